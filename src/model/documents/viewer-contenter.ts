import { Area } from '../shared/area.js';
import type { FileSink, FileSpecifier } from './files.js';
import { isSameEncoding, type TextFormat } from './text-format.js';
import { ViewableFrame, ViewSelection } from './viewable-frame.js';
import { type DocumentCommand, Viewer, ViewerRoot } from './viewer-areas.js';
import { Unproxied } from '../shared/unproxied.js';

/** A source that makes its own content. */
export abstract class ContentSource<Content = unknown> {
  /** Makes the content. */
  abstract newContent(): Content;
}

/** One viewer, or several, or areas that arrange them. A bare facet stands for a viewer that has it. */
export type Viewers<Facet> = Area<Facet> | Facet | readonly (Area<Facet> | Facet)[];

/** A document on one side of a reload. */
interface Version<Content> {
  readonly content: Content;
  format: TextFormat | null;
}

const showsOther = <Facet>(area: Area<Facet>, viewable: object): boolean =>
  (area instanceof Viewer && area.viewable !== viewable) || area.children.some((child) => showsOther(child, viewable));

/** Turns a source into content, builds viewers on it, and saves it to a sink. */
export abstract class ViewerContenter<Content = unknown, Facet = unknown, Source = unknown> extends Unproxied {
  /** The base class for a source that makes its own content. */
  static readonly ContentSource = ContentSource;
  /** What `contentFrame()` returns until a root has been built. */
  static readonly VIEWABLE_NONE = new ViewableFrame<unknown>('', null);

  /** For a text file: its encoding, which a workspace shows, and changes if the user asks or agrees. */
  textFormat: TextFormat | null = null;
  readonly #source: Source;
  #sink: Source | FileSink;
  #frame?: ViewableFrame<Content>;

  /** Throws a `TypeError` if there is no source. */
  constructor(sourceOrSink: Source) {
    super();
    if (sourceOrSink === null || sourceOrSink === undefined) {
      throw new TypeError(`${new.target.name} needs a source, not ${String(sourceOrSink)}`);
    }
    this.#source = this.#sink = sourceOrSink;
  }

  /** Builds a view. Later calls build others on the same content, with the same selection if `shareSelection`. */
  newContentRoot(faceted = true, shareSelection = true): ViewerRoot<Facet> {
    const ready = this.newViewableContentRoot(this.#source, faceted);
    if (ready) return ready;

    const isFirst = !this.#frame;
    const viewable = this.#frame ?? this.newContentViewable(this.#source);
    if (!(viewable instanceof ViewableFrame)) {
      throw new TypeError(
        `${this.constructor.name}.newContentViewable() must return a ViewableFrame, not ${String(viewable)}`,
      );
    }
    this.#frame = viewable;
    const viewers = ([this.newContentViewers(viewable)].flat() as (Area<Facet> | Facet)[]).map((each) =>
      each instanceof Area ? each : new Viewer<Facet, Content>(viewable.title, viewable).attachFacet(each),
    );
    if (viewers.some((viewer) => showsOther(viewer, viewable))) {
      throw new RangeError(`${this.constructor.name}.newContentViewers() made a viewer of another viewable`);
    }
    const root = this.newAppContentRoot(this.newContentRootTitle(viewable), viewers);
    const selection = isFirst || shareSelection ? viewable.selection : new ViewSelection();
    root.follow(viewable, selection, () => this.lazyContentRootElements(root));
    if (faceted) this.attachContentRootFacets(root);
    return root;
  }

  /** Copies view state to a further root. By default, what is selected. */
  alignAddedRoot(existing: ViewerRoot<Facet>, added: ViewerRoot<Facet>): void {
    if (added.selection && existing.selection) added.selection.value = existing.selection.value;
  }

  /** The content that all of its viewers share. */
  contentFrame(): ViewableFrame<Content> {
    return this.#frame ?? (ViewerContenter.VIEWABLE_NONE as ViewableFrame<Content>);
  }

  /** The document's title: by default, its frame's. */
  title(): string {
    return this.contentFrame().title;
  }

  /** True by default, so that nothing is dropped unasked. `contentFrame().hasChanged()` is the usual answer. */
  hasChanged(): boolean {
    return true;
  }

  /** Called at each retargeting of a root, before its facets are brought up to date. */
  rootRetargeted(_root: ViewerRoot<Facet>): void {}

  /** Called when the document joins a workspace. */
  wasAdded(): void {}

  /** Called when its last view has closed. */
  wasRemoved(): void {}

  /** Where it is saved: at first, the source. */
  sink(): Source | FileSink {
    return this.#sink;
  }

  /** Override it to return false for a sink that won't do. */
  setSink(sink: Source | FileSink): boolean {
    this.#sink = sink;
    return true;
  }

  /** Must be supplied for a document that is saved. */
  async saveToSink(_sink: FileSink): Promise<void> {
    this.#missing('saveToSink');
  }

  /**
   * Takes the content of its file as read again, and counts as saved. Undo brings back what it replaced. Override it
   * if `newContentViewable` may run only once.
   */
  replaceSource(source: Source): void {
    const frame = this.#frame ?? this.#missing('replaceSource');
    const old = { content: frame.content, format: this.textFormat };
    const read = { content: this.newContentViewable(source).content, format: this.textFormat };
    if (!Object.is(read.content, old.content)) {
      this.textFormat = old.format;
      frame.edit({ apply: () => this.#turn(old, read), revert: () => this.#turn(read, old) });
    }
    frame.beginSave()();
  }

  /** Return the file as it would be saved now, and a workspace with `recover` keeps it through a crash. */
  recoveryContent(): string | Uint8Array | null {
    return null;
  }

  /** The kinds of file that Save As offers. With none, it offers the document's type. */
  sinkFileSpecifiers(): readonly FileSpecifier[] {
    return [];
  }

  /** A root returned here is the result of `newContentRoot`, and the other steps are skipped. */
  protected newViewableContentRoot(_source: Source, _faceted: boolean): ViewerRoot<Facet> | null {
    return null;
  }

  /** Must be supplied. Called once, and again for each reload. */
  protected newContentViewable(_source: Source): ViewableFrame<Content> {
    return this.#missing('newContentViewable');
  }

  /** Must be supplied. Called for each root. */
  protected newContentViewers(_viewable: ViewableFrame<Content>): Viewers<Facet> {
    return this.#missing('newContentViewers');
  }

  /** The title of a new root: by default, the frame's. */
  protected newContentRootTitle(viewable: ViewableFrame<Content>): string {
    return viewable.title;
  }

  /** Called when `root.elements()` is first asked for. */
  protected lazyContentRootElements(_root: ViewerRoot<Facet>): readonly DocumentCommand[] {
    return [];
  }

  /** By default the viewers stand side by side. */
  protected newAppContentRoot(title: string, viewers: Area<Facet>[]): ViewerRoot<Facet> {
    return new ViewerRoot(title, viewers, 'row');
  }

  /** Must be supplied for faceted roots: gives each viewer its facet. */
  protected attachContentRootFacets(_root: ViewerRoot<Facet>): void {
    this.#missing('attachContentRootFacets');
  }

  /** Undoes or redoes a reload. An encoding that the document has been saved in since then stays. */
  #turn(from: Version<Content>, to: Version<Content>): Content {
    const present = this.textFormat;
    // A guess that was corrected has wrong letters, which only its own encoding turns back into the right bytes.
    const isMisread = to.format?.guessed && !isSameEncoding(from.format, to.format);
    if (!isSameEncoding(present, from.format) && !isMisread) to.format = present;
    from.format = present;
    this.textFormat = to.format;
    return to.content;
  }

  #missing(method: string): never {
    throw new TypeError(`${this.constructor.name} must supply ${method}()`);
  }
}

type AnyContentSource<Content> = ContentSource<Content>;

// eslint-disable-next-line @typescript-eslint/no-namespace -- lets `ViewerContenter.ContentSource` name the type too
export declare namespace ViewerContenter {
  type ContentSource<Content = unknown> = AnyContentSource<Content>;
}
