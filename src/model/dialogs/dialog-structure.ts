import { Area, type ContentRoot, TopArea } from '../shared/area.js';
import { Burst } from '../shared/burst.js';
import { type Contenter, SHOWN_ROOT } from './contenter.js';
import { Unproxied } from '../shared/unproxied.js';

/** A page in the tree of pages. */
export interface PageTreeNode<Facet = unknown> {
  /** The page that the node shows. */
  readonly page: Area<Facet>;
  /** The nodes under it. */
  readonly children: readonly PageTreeNode<Facet>[];
}

/** One contenter as a surface shows it. */
export interface ShownContent<Facet> {
  readonly contenter: Contenter<Facet>;
  readonly root: ContentRoot<Facet>;
}

const typeIds = new WeakMap<object, number>();
let typeCount = 0;

const descendants = <Facet>(area: Area<Facet>): Area<Facet>[] => [area, ...area.children.flatMap(descendants)];

const pagesInOrder = <Facet>(nodes: readonly PageTreeNode<Facet>[]): Area<Facet>[] =>
  nodes.flatMap(({ page, children }) => [page, ...pagesInOrder(children)]);

/** The half of `DialogSurface` that arranges contenters into an area tree and keeps it up to date. */
export abstract class DialogStructure<Facet> extends Unproxied {
  /** Where the pages are among the children of a multi-page root. */
  static readonly MULTI_AREA_PAGES = 0;
  /** Where the page tree is among the children of a multi-page root. */
  static readonly MULTI_AREA_TREE = 1;

  #contents: readonly Contenter<Facet>[];
  #shown: ShownContent<Facet>[] = [];
  #stops: ShownContent<Facet>[] = [];
  #byRoot = new Map<Area<Facet>, ShownContent<Facet>>();
  #pages: readonly Area<Facet>[] = [];
  #root?: Area<Facet>;
  readonly #retargeting = new Burst(() => this.#root && this.retarget(this.#root));

  constructor(contents: readonly Contenter<Facet>[]) {
    super();
    if (!contents?.length) throw new RangeError(`A dialog needs at least one contenter, not [${String(contents)}]`);
    this.#contents = [...contents];
  }

  /** Makes a node for `newPageTreeNodes` to return. */
  static newPageTreeNode<Facet>(page: Area<Facet>, ...children: PageTreeNode<Facet>[]): PageTreeNode<Facet> {
    return { page, children };
  }

  /** The top of the tree that `area` is in. */
  static findRootArea<Facet>(area: Area<Facet>): Area<Facet> {
    return area.parent ? DialogStructure.findRootArea(area.parent) : area;
  }

  /** Equal for contenters of the same exact types in the same order. Not for storing: it differs between runs. */
  static contentsKey(contents: readonly object[]): string {
    return contents
      .map(({ constructor }) => typeIds.get(constructor) ?? (typeIds.set(constructor, ++typeCount), typeCount))
      .join();
  }

  abstract title(): string;

  /** The contenters, in order. */
  contents(): readonly Contenter<Facet>[] {
    return this.#contents;
  }

  /** Whether there is more than one page. */
  isMultiPage(): boolean {
    return this.#pages.length > 1;
  }

  /** The root of the whole area tree. Areas retarget their own facets, so it is its own targeter. */
  surfaceRootTargeter(): Area<Facet> {
    if (!this.#root) this.buildRetargeted();
    return this.#root as Area<Facet>;
  }

  /** Builds the areas and their facets, and lays out the host. Building again keeps the active page. */
  buildRetargeted(): void {
    this.rebuild(this.#contents);
  }

  /** Compares two lists, `existing` and `proposed`, as in Java; or one with the surface's own. */
  contentsMatch(
    contents: readonly Contenter<Facet>[],
    proposed: readonly Contenter<Facet>[] = this.#contents,
  ): boolean {
    return DialogStructure.contentsKey(contents) === DialogStructure.contentsKey(proposed);
  }

  /** Binds the surface to other contenters of the same exact types, and keeps the active page. */
  replaceContents(contents: readonly Contenter<Facet>[]): void {
    // An override may have either form.
    if (
      !(this.contentsMatch.length > 1 ? this.contentsMatch(this.#contents, contents) : this.contentsMatch(contents))
    ) {
      const types = (list: readonly object[]): string => list.map((each) => each.constructor.name).join(', ');
      throw new TypeError(`replaceContents needs [${types(this.#contents)}], not [${types(contents)}]`);
    }
    const active = this.#contents.indexOf(this.activeContenter() as Contenter<Facet>);
    this.rebuild(
      contents,
      contents[active],
      this.#shown.map(({ root }) => root),
    );
  }

  /** Asks for a retargeting, which comes once for a burst of changes. */
  notify(_notice?: unknown): void {
    this.#retargeting.request();
  }

  /** The contenter whose root is in view. */
  activeContenter(): Contenter<Facet> | null {
    let area: Area<Facet> | null | undefined = this.#root;
    while (area && !this.#byRoot.has(area)) area = area.activeChild;
    return (area && this.#byRoot.get(area)?.contenter) ?? null;
  }

  /** The content that a user can turn to, in the order of the pages. @internal */
  protected stops(): readonly ShownContent<Facet>[] {
    return this.#stops;
  }

  /** The content that is on one page. @internal */
  protected stopsIn(page: Area<Facet>): ShownContent<Facet>[] {
    return descendants(page).flatMap((area) => this.#byRoot.get(area) ?? []);
  }

  /** @internal */
  protected retargetNow(): void {
    this.#retargeting.runNow();
  }

  /** @internal */
  protected retarget(root: Area<Facet>): void {
    for (const { contenter, root } of this.#shown) contenter.rootRetargeted(root);
    root.retarget();
  }

  /** Builds on any contents. If a step throws, the surface stays as it was. @internal */
  protected rebuild(
    contents: readonly Contenter<Facet>[],
    active: Contenter<Facet> | null = this.activeContenter(),
    previous: ContentRoot<Facet>[] = [],
  ): void {
    const shown = contents.map((contenter, index) => ({ contenter, root: contenter.newContentRoot(previous[index]) }));
    const roots = shown.map(({ root }) => root);
    const pages = this.newContentPages(contents, roots);
    if (!pages.length) throw new RangeError(`newContentPages made no page for "${this.title()}"`);
    const byRoot = new Map<Area<Facet>, ShownContent<Facet>>(shown.map((each) => [each.root, each]));
    for (const page of pages) if (!byRoot.has(page)) this.attachPageFacet(page);

    const nodes = pages.length > 1 ? this.newPageTreeNodes(pages) : null;
    const children = nodes ? [new Area(this.title(), pages), this.newPagesTreeView(nodes)] : pages;
    const root = new TopArea(this.title(), children, this);

    for (const contenter of this.#contents) Reflect.deleteProperty(contenter, SHOWN_ROOT);
    for (const { contenter, root } of shown) Reflect.set(contenter, SHOWN_ROOT, root);
    this.#contents = [...contents];
    this.#shown = shown;
    this.#pages = pages;
    this.#root = root;
    this.#byRoot = byRoot;
    this.#stops = [...new Set([...pagesInOrder(nodes ?? []), ...pages])].flatMap((page) => this.stopsIn(page));
    const usable = this.#stops.filter(({ contenter }) => !contenter.isDisabled());
    (usable.find(({ contenter }) => contenter === active) ?? usable[0])?.root.activate();

    this.layOutHost(root);
    this.retargetNow();
  }

  /** @internal */
  protected abstract layOutHost(root: Area<Facet>): void;

  /** Arranges the roots into at least one page. By default one: the single root, or all of them as tabs. */
  protected newContentPages(_contents: readonly Contenter<Facet>[], roots: ContentRoot<Facet>[]): Area<Facet>[] {
    return roots.length > 1 ? [new Area(this.title(), roots)] : roots;
  }

  /** Gives a facet to a page that is not itself a content root. */
  protected abstract attachPageFacet(page: Area<Facet>): void;

  /** Arranges several pages into a tree. By default it is flat. */
  protected newPageTreeNodes(pages: Area<Facet>[]): PageTreeNode<Facet>[] {
    return pages.map((page) => DialogStructure.newPageTreeNode(page));
  }

  /** The area that shows the tree of pages. */
  protected newPagesTreeView(nodes: PageTreeNode<Facet>[]): Area<Facet> {
    const view = ({ page, children }: PageTreeNode<Facet>): Area<Facet> => new Area(page.title, children.map(view));
    return new Area(this.title(), nodes.map(view));
  }
}
