import { html, render } from 'lit';
import { AppValues, type DialogApp } from '../../../model/dialogs/app-values.js';
import type { Contenter } from '../../../model/dialogs/contenter.js';
import type { DialogActions, DialogTrigger } from '../../../model/dialogs/dialog-actions.js';
import type { PageTreeNode } from '../../../model/dialogs/dialog-structure.js';
import { DialogSurface } from '../../../model/dialogs/dialog-surface.js';
import { Area, type ContentRoot } from '../../../model/shared/area.js';
import type { FacetPage } from '../../page/page.js';
import { facetOf } from '../../shared/area-facet.js';
import { create, emit, holdsFocus, listen } from '../../shared/dom.js';
import type { Localizer } from '../../shared/localizer.js';
import { statusMark } from '../../shared/status-mark.js';
import { tabList } from '../../shared/tab-list.js';
import type { FacetDialog } from '../dialog.js';
import { ActionButtons } from './action-buttons.js';
import { DialogBody, type DialogLayoutName } from './dialog-body.js';
import { displayPage } from './page-display.js';
import { type PageEntry, statusOf } from './page-entry.js';

/** Reaching for `localStorage` can itself throw, so that is left to each use. */
const browserApp: DialogApp = {
  values: new AppValues(
    {},
    { getItem: (key) => localStorage.getItem(key), setItem: (key, value) => localStorage.setItem(key, value) },
  ),
};

/** Measuring lays a page out, so with many of them a usual size has to do. */
const MOST_PAGES_MEASURED = 12;

const isWithin = (area: Area<Node> | null, top: Area<Node>): boolean =>
  !!area && (area === top || isWithin(area.parent, top));

/** A `DialogSurface` whose facets are DOM nodes, shown in a `<facet-dialog>`. */
export class FacetDialogSurface extends DialogSurface<Node> {
  /** The element that it is shown in. */
  readonly dialog: FacetDialog;
  /** @internal */
  readonly buttons = new ActionButtons(this);
  readonly #body = new DialogBody(this);
  readonly #ownsDialog: boolean;
  #nodes: PageTreeNode<Node>[] = [];
  #pages = new Map<Contenter<Node> | null, FacetPage>();
  #displayed: FacetPage[] = [];
  #inView?: FacetPage;
  #announced?: string;

  /**
   * With no `app`, state is remembered in `localStorage`. With no `host`, it makes a `<facet-dialog>`
   * that is on the page only while open.
   */
  constructor(
    app: DialogApp | null,
    host: FacetDialog | null,
    title: string,
    actions: DialogActions,
    contents: readonly Contenter<Node>[],
  ) {
    const dialog = host ?? document.createElement('facet-dialog');
    if (dialog.dialogWindow?.surface?.isOpen()) throw new TypeError(`The host of "${title}" is already open`);
    if (!dialog.dialogWindow) throw new TypeError(`The host of "${title}" must be a <facet-dialog> or null`);
    super(app ?? browserApp, dialog.dialogWindow, title, actions, contents);
    this.dialog = dialog;
    this.#ownsDialog = !host;
    dialog.dialogWindow.surface = this;
  }

  /** @internal */
  get localizer(): Localizer {
    return this.dialog.dialogWindow.localizer;
  }

  override launch(options: { page?: string | null } = {}): Promise<string> {
    if (this.isOpen()) return super.launch(options);
    if (this.#ownsDialog) document.body.append(this.dialog);
    const splitter = this.recall('splitter');
    this.#body.sideWidth = Number.isFinite(splitter) ? (splitter as number) : undefined;
    this.#announced = undefined;
    const result = super.launch(options);
    this.#body.drilledIn = !!options.page;
    this.#announced = this.activeContenter()?.name() ?? '';
    this.retargetNow();
    this.#fitTallestPage();
    if (!this.#body.focusContent()) this.buttons.focus();
    emit(this.dialog, 'facet-open');
    return result;
  }

  /** On a narrow screen it also leaves the list of pages, unless `drillIn` is false. @internal */
  override showPage(page?: string | Contenter<Node> | null, drillIn = true): boolean {
    this.#body.drilledIn ||= drillIn && !!page;
    return super.showPage(page);
  }

  /** Catches up with what scripts have done without an event. @internal */
  catchUp(): this {
    this.notify();
    return this;
  }

  /** @internal */
  escape(): void {
    if (!this.#body.clearSearch()) this.requestCancel();
  }

  /** @internal */
  redraw(): void {
    this.retargetNow();
  }

  /** @internal */
  layoutName(): DialogLayoutName {
    if (this.isMultiPage()) return this.isWizard() ? 'wizard' : 'tree';
    return this.stops().length > 1 ? 'tabs' : 'single';
  }

  /** The element that holds a contenter's nodes. @internal */
  pageOf(contenter: Contenter<Node> | null): HTMLElement {
    return this.#pages.get(contenter) ?? this.dialog;
  }

  /** The facet of the active page, if that is a group of content roots. @internal */
  tabsInView(): Node | null {
    const root = this.surfaceRootTargeter();
    const page = this.isMultiPage() ? root.children[DialogSurface.MULTI_AREA_PAGES]?.activeChild : root.activeChild;
    return page && !this.stops().some((stop) => stop.root === page) ? page.facet : null;
  }

  /** A wizard has a page for each root. */
  protected override newContentPages(contents: readonly Contenter<Node>[], roots: ContentRoot<Node>[]): Area<Node>[] {
    return this.isWizard() ? roots : super.newContentPages(contents, roots);
  }

  /** Gives the page a tab for each content root in it. */
  protected attachPageFacet(page: Area<Node>): void {
    const strip = create('div');
    page.attachFacet(strip, () => {
      const tabs = this.stops()
        .filter(({ root }) => isWithin(root, page))
        .map(({ root, contenter }) => ({
          content: html`${root.title}${statusMark(statusOf([contenter]), this.localizer)}`,
          selected: contenter === this.activeContenter(),
          disabled: contenter.isDisabled(),
          select: () => this.turnTo(contenter),
        }));
      render(tabList(page.title, tabs), strip);
    });
  }

  protected override newPagesTreeView(nodes: PageTreeNode<Node>[]): Area<Node> {
    this.#nodes = nodes;
    return new Area(this.title());
  }

  protected attachSurfaceRootFacets(root: Area<Node>): void {
    const entryOf = ({ page, children }: PageTreeNode<Node>, parent: PageEntry | null, index: number): PageEntry => {
      const contents = this.stops()
        .filter(({ root }) => isWithin(root, page))
        .map(({ contenter }) => contenter);
      let id = contents[0]?.name() ?? `${parent?.id}/${index}`;
      while (ids.has(id)) id += '+';
      ids.add(id);
      const entry: PageEntry = { id, page, parent, contents, children: [] };
      entry.children.push(...children.map((child, index) => entryOf(child, entry, index)));
      return entry;
    };
    const ids = new Set<string>();
    for (const page of this.#displayed.splice(0)) page.display(null);
    this.#pages = this.placePages([...this.#pages.values()]);
    this.#body.setEntries(this.isMultiPage() ? this.#nodes.map((node, index) => entryOf(node, null, index)) : []);
    root.attachFacet(this.#body.node, () => this.#refresh());
  }

  /** Puts each content root's nodes in a `<facet-page>` of the dialog, in place of the `old` ones. @internal */
  protected placePages(old: FacetPage[]): Map<Contenter<Node> | null, FacetPage> {
    for (const page of old) page.remove();
    return new Map(
      this.stops().map(({ contenter, root }) => {
        const page = create('facet-page', { label: root.title });
        const facet = facetOf(root, this.localizer);
        // A subclass's own page facet may already hold it.
        if (!root.parent?.facet?.contains(facet)) page.append(facet);
        const notify = (): void => contenter.notify();
        listen(page, { input: notify, change: notify });
        this.dialog.append(page);
        return [contenter, page];
      }),
    );
  }

  protected newControlButtons(triggers: DialogTrigger[]): Node {
    this.buttons.triggers = triggers;
    return this.buttons.node;
  }

  protected override mayDismiss(action: string, source: unknown): boolean {
    const target = source instanceof Element && source.isConnected ? source : this.dialog;
    return emit(target, 'facet-dismiss', { action }, { bubbles: true, composed: true, cancelable: true });
  }

  protected override wasDismissed(action: string): void {
    const { sideWidth } = this.#body;
    if (sideWidth !== undefined && this.persistBoundsState()) this.remember('splitter', sideWidth);
    this.#body.clearSearch();
    this.dialog.dialogWindow.announceClosed(action);
    if (this.#ownsDialog && !this.isOpen()) this.dialog.remove();
  }

  #display(page?: FacetPage): void {
    if (this.layoutName() === 'single' && this.#pages.size > 1) {
      this.#displayed = [...this.#pages.values()];
      for (const each of this.#displayed) each.display('stacked');
    } else if (page !== this.#displayed[0]) {
      for (const each of this.#displayed) each.display(null);
      this.#displayed = page ? displayPage(page) : [];
    }
  }

  #refresh(): void {
    const active = this.activeContenter();
    const page = this.#pages.get(active);
    const left = page !== this.#inView && this.#inView;
    // A page that was removed has already dropped its focus.
    const hadFocus = left && (holdsFocus(left) || document.activeElement === document.body);
    this.#inView = page;
    // A lazy page is built only when it is really seen.
    if (this.isOpen()) this.#display(page);
    this.#body.refresh();
    this.dialog.dialogWindow.refresh();
    this.buttons.refresh();
    if (!this.isOpen() || this.#announced === undefined || !active) return;
    if (hadFocus && !this.#body.focusContent()) this.buttons.focus();
    if (this.#announced === active.name()) return;
    this.#announced = active.name();
    emit(this.dialog, 'facet-page-change', { page: this.#announced });
  }

  /** Keeps the height of tabs and wizards from jumping between pages. */
  #fitTallestPage(): void {
    const { native } = this.dialog.dialogWindow;
    const pages = [...this.#pages.values()].filter((page) => !page.querySelector(':scope > template'));
    const measure = (): number => native.offsetHeight;
    native.style.removeProperty('--_tallest');
    if (!/tabs|wizard/.test(this.layoutName()) || this.#pages.size > MOST_PAGES_MEASURED) return;
    native.style.setProperty('--_tallest', 'fit-content');
    const heights = [measure(), ...pages.map((page) => (this.#display(page), measure()))];
    this.#display(this.#pages.get(this.activeContenter()));
    // A little more leaves room for a message.
    native.style.setProperty('--_tallest', `${Math.max(...heights) + 40}px`);
  }
}
