import { type Area, TopArea } from '../shared/area.js';
import { Burst } from '../shared/burst.js';
import { DocumentSave, type SaveHost, type SaveRequest } from './document-saver.js';
import { dottedExtensions, type FileSource, type FileSpecifier } from './files.js';
import type { ViewerRoot } from './viewer-areas.js';
import type { ViewerContenter } from './viewer-contenter.js';

/** A document of any content and source. */
export type AnyDocument<Facet> = ViewerContenter<unknown, Facet, unknown>;

/** A kind of document that a workspace can open. */
export interface DocumentType<Facet = unknown> extends FileSpecifier {
  /** Makes a document of a file. */
  open(file: FileSource): AnyDocument<Facet>;
}

/** One tab: a root on a document. */
export interface DocumentView<Facet> {
  readonly document: AnyDocument<Facet>;
  readonly root: ViewerRoot<Facet>;
  /** 1 for the document's first view. */
  readonly number: number;
}

/** What a workspace needs of the world. A question resolves to the name of its answer. */
export interface WorkspaceHost extends SaveHost {
  askToSave(name: string): Promise<'save' | 'discard' | 'cancel'>;
  askToDropEntry(name: string): Promise<'discard' | 'cancel'>;
  retargeted(): void;
}

/** What a workspace needs of whoever shows its documents and reads their files. */
export interface WorkspaceOwner<Facet> {
  /** Whether a view has a field with an entry that it refused, and that the document therefore lacks. */
  hasRefusedEntry(view: DocumentView<Facet>): boolean;
  /** Replaces a document's content with its file's, unasked. */
  reread(document: AnyDocument<Facet>): Promise<unknown>;
  wasSaved(document: AnyDocument<Facet>): Promise<void>;
}

/** The type that claims a file's extension, else its media type. With a single type, that one may as well try. */
export function typeFor<Type extends FileSpecifier>(
  types: readonly Type[],
  name: string,
  mediaType: string,
): Type | undefined {
  return (
    types.find((type) => dottedExtensions(type).some((extension) => name.toLowerCase().endsWith(extension))) ??
    types.find((type) => type.mediaType === mediaType) ??
    (types.length === 1 ? types[0] : undefined)
  );
}

/** The open documents and their views, and the rules for saving and closing them without loss. */
export class WorkspaceModel<Facet> {
  views: readonly DocumentView<Facet>[] = [];
  active: DocumentView<Facet> | null = null;
  readonly #host: WorkspaceHost;
  readonly #owner: WorkspaceOwner<Facet>;
  readonly #types = new WeakMap<AnyDocument<Facet>, FileSpecifier>();
  readonly #saves = new Map<AnyDocument<Facet>, Promise<boolean>>();
  readonly #closing = new Set<AnyDocument<Facet>>();
  readonly #retargeting = new Burst(() => {
    this.#host.retargeted();
    for (const { document, root } of this.views) {
      document.rootRetargeted(root);
      root.retarget();
    }
  });

  constructor(host: WorkspaceHost, owner: WorkspaceOwner<Facet>) {
    this.#host = host;
    this.#owner = owner;
  }

  get documents(): AnyDocument<Facet>[] {
    return [...new Set(this.views.map(({ document }) => document))];
  }

  notify(): void {
    this.#retargeting.request();
  }

  /** Adds a view, and the document if it is new. If the document can't build one, nothing changes. */
  addView(document: AnyDocument<Facet>, shareSelection: boolean, type?: FileSpecifier): void {
    const others = this.#viewsOf(document);
    const existing = others.find((view) => view === this.active) ?? others[0];
    const root = document.newContentRoot(true, shareSelection);
    if (existing) document.alignAddedRoot(existing.root, root);
    // It makes itself the root's parent, and so passes the root's notices on.
    new TopArea<Facet>(root.title, [root as Area<Facet>], this);
    const view = { document, root, number: Math.max(0, ...others.map(({ number }) => number)) + 1 };
    this.views = [...this.views, view];
    if (type) this.#types.set(document, type);
    if (!existing) document.wasAdded();
    this.activate(view);
  }

  /** Brings a document into view. Returns false if it isn't open. */
  show(document: AnyDocument<Facet>): boolean {
    const [view] = this.#viewsOf(document);
    if (view) this.activate(view);
    return !!view;
  }

  activate(view: DocumentView<Facet> | null): void {
    this.active = view;
    this.#retargeting.runNow();
  }

  isSaving(document: AnyDocument<Facet>): boolean {
    return this.#saves.has(document);
  }

  typeOf(document: AnyDocument<Facet>): FileSpecifier | undefined {
    return this.#types.get(document);
  }

  /** Resolves to whether it was written. Saves of one document take turns. */
  save(document: AnyDocument<Facet>, request: SaveRequest = {}): Promise<boolean> {
    const start = async (): Promise<boolean> => {
      const outcome = await new DocumentSave(document, this.#host, { ...request, type: this.typeOf(document) }).run();
      if (outcome === 'reload') await this.#owner.reread(document);
      if (outcome === 'saved') await this.#owner.wasSaved(document);
      return outcome === 'saved';
    };
    const saved = (this.#saves.get(document)?.then(start) ?? start()).finally(() => {
      if (this.#saves.get(document) === saved) this.#saves.delete(document);
      this.notify();
    });
    this.#saves.set(document, saved);
    this.notify();
    return saved;
  }

  /** Closes views of one document. If none would be left and it has changes, it asks. Resolves to whether it closed. */
  async close(...views: DocumentView<Facet>[]): Promise<boolean> {
    const document = views[0]?.document;
    if (!document || this.#closing.has(document)) return false;
    const isLast = this.#viewsOf(document).every((view) => views.includes(view));
    const hasEntry = views.some((view) => this.#owner.hasRefusedEntry(view));
    if (isLast || hasEntry) {
      this.#closing.add(document);
      const settle = async (): Promise<boolean> =>
        (!hasEntry || (await this.#host.askToDropEntry(document.title())) === 'discard') &&
        (!isLast || this.#settleChanges(document));
      if (!(await settle().finally(() => this.#closing.delete(document)))) return false;
    }

    const index = this.views.indexOf(this.active as DocumentView<Facet>);
    this.views = this.views.filter((view) => !views.includes(view));
    for (const { root } of views) root.release();
    if (!this.#viewsOf(document).length) document.wasRemoved();
    this.activate(this.views.find((view) => view === this.active) ?? this.views[index] ?? this.views.at(-1) ?? null);
    return true;
  }

  #viewsOf(document: AnyDocument<Facet>): DocumentView<Facet>[] {
    return this.views.filter((view) => view.document === document);
  }

  async #settleChanges(document: AnyDocument<Facet>): Promise<boolean> {
    await this.#saves.get(document);
    this.#host.commitEdits();
    if (!document.hasChanged()) return true;
    const answer = await this.#host.askToSave(document.title());
    if (answer !== 'save') return answer === 'discard';

    // The frame is asked, since a document may always claim to have changed. It has if an edit overtook the save.
    return (await this.save(document)) && !document.contentFrame().hasChanged();
  }
}
