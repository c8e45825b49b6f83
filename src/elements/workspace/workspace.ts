import { type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import type { EncodingGuesser } from '../../model/documents/file-decoding.js';
import { DEFAULT_SIZE_LIMIT } from '../../model/documents/text-file.js';
import type { DocumentCommand } from '../../model/documents/viewer-areas.js';
import {
  type AnyDocument,
  type DocumentType,
  type DocumentView,
  WorkspaceModel,
} from '../../model/documents/workspace-model.js';
import { facetOf } from '../shared/widgets/area-facet.js';
import { buttonStyles } from '../shared/styles/button.styles.js';
import {
  create,
  emit,
  focusedElement,
  holdsFocus,
  listen,
  setAttributes,
  stopAll,
  windowOf,
} from '../shared/dom/dom.js';
import { descendants } from '../shared/dom/flat-dom.js';
import { ownTarget } from '../shared/dom/own-target.js';
import { PortableLitElement } from '../shared/base/portable-lit.js';
import { symbolStyles } from '../shared/widgets/status-mark.js';
import { actionStrings } from '../shared/language/strings.js';
import { tabStyles } from '../shared/widgets/tab-list.js';
import { tokens } from '../shared/styles/tokens.styles.js';
import { warnUnusable } from '../shared/base/warn.js';
import { BrowserHost } from './browser-host.js';
import { DocumentFiles } from './document-files.js';
import { droppedFiles, pickFilesToOpen } from './file-access.js';
import { LeaveGuard } from './leave-guard.js';
import { Recovery } from './recovery.js';
import { holdsRefusedEntry, listenForShortcuts, type ShortcutName } from './shortcuts.js';
import { workspaceStyles } from './workspace.styles.js';
import { workspaceTemplate } from './workspace-template.js';

/** A document whose facets are DOM nodes. */
export type WorkspaceDocument = AnyDocument<Node>;

/** Another document is in view, or none is. */
export type FacetDocumentChangeEvent = CustomEvent<{
  /** The document in view, or null. */
  document: WorkspaceDocument | null;
}>;

type CommandName = ShortcutName | 'newView';

/**
 * Documents in tabs, each with several live views, and saving that never loses an edit.
 *
 * @tag facet-workspace
 * @slot tools - The application's own buttons, at the end of the toolbar.
 * @slot empty - Shown while no document is open.
 * @csspart toolbar - The bar of commands.
 * @csspart button - Each command.
 * @csspart message - Why a file could not be opened or saved.
 * @csspart tabs - The row of tabs.
 * @csspart tab - Each tab.
 * @csspart mark - The changed marker.
 * @csspart view - Round the active view.
 * @csspart empty - In its place while there is none.
 * @csspart status - The bar that shows the encoding.
 * @csspart encoding - The button in that bar.
 * @cssstate dropping - Files are being dragged over it.
 * @fires {FacetDocumentChangeEvent} facet-document-change - Another document is in view; `detail.document` is it, or null.
 */
export class FacetWorkspace extends PortableLitElement {
  static override styles = [tokens, symbolStyles, buttonStyles, tabStyles, workspaceStyles];
  static override properties: PropertyDeclarations = {
    types: { attribute: false },
    maxFileSize: { type: Number, attribute: 'max-file-size' },
    guessEncoding: { attribute: false },
    recover: {},
    locale: {},
  };

  /** The kinds of document that it opens. */
  declare types: readonly DocumentType<Node>[];
  /** Larger files are refused before they are read. In bytes; 64 MB by default. */
  declare maxFileSize: number;
  /** Given the bytes and name of a file that isn't Unicode, it names the encoding, or gives null. It may be async. */
  declare guessEncoding: EncodingGuesser | null | undefined;
  /** A name under which unsaved documents are kept in IndexedDB, and come back after a reload or a crash. */
  declare recover: string | null | undefined;
  /** A BCP 47 tag. By default the nearest `lang`, else the browser's. */
  declare locale: string | null | undefined;

  readonly #host = new BrowserHost(this, () => this.#showViews());
  readonly #model: WorkspaceModel<Node> = new WorkspaceModel<Node>(this.#host, {
    hasRefusedEntry: (view) => this.#hasRefusedEntry(view),
    reread: (document) => this.#files.reread(document),
    wasSaved: (document) => this.#files.followSave(document),
  });
  readonly #files = new DocumentFiles(this.#model, this.#host, {
    types: () => this.types,
    sizeLimit: () => this.#sizeLimit(),
    guesser: () => this.guessEncoding,
  });
  readonly #recovery = new Recovery(this.#model, this.#files, this.#host);
  readonly #leaveGuard = new LeaveGuard(
    this,
    () => this.#model.views.some((view) => view.document.hasChanged() || this.#hasRefusedEntry(view)),
    () => this.#host.commitEdits(),
  );
  readonly #holders = new Map<DocumentView<Node>, HTMLElement>();
  readonly #states = this.attachInternals().states;
  #announced: WorkspaceDocument | null = null;
  #stopListening?: () => void;

  constructor() {
    super();
    this.types = [];
    this.maxFileSize = DEFAULT_SIZE_LIMIT;
    const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
    // Capturing keeps a viewer from pasting a dropped file into its text.
    listen(
      this,
      {
        dragover: (event) => {
          if (!hasFiles(event)) return;
          event.preventDefault();
          this.#states.add('dropping');
        },
        dragleave: () => this.#states.clear(),
        drop: (event) => {
          this.#states.clear();
          if (!hasFiles(event) || ownTarget(event, this, 'input[type=file]')) return;
          event.preventDefault();
          event.stopPropagation();
          void droppedFiles(event.dataTransfer as DataTransfer).then((files) => this.#files.openAll(files));
        },
      },
      { capture: true },
    );
  }

  /** The open documents. */
  get documents(): WorkspaceDocument[] {
    return this.#model.documents;
  }

  /** The document in view. */
  get activeDocument(): WorkspaceDocument | null {
    return this.#model.active?.document ?? null;
  }

  /** Opens a file, or with none those that the user picks. Resolves to the document, or to null after showing why not. */
  async open(file?: File | FileSystemFileHandle): Promise<WorkspaceDocument | null> {
    const files = file ? [file] : await pickFilesToOpen(windowOf(this), this.types);
    if (!files) this.#host.report(this.#host.say('needsGesture'));
    return this.#files.openAll(files ?? []);
  }

  /** Adds a document that the application has made, or shows it if it is already there. */
  add(document: WorkspaceDocument): void {
    if (!this.#model.show(document)) this.#model.addView(document, true);
  }

  /** Opens another view of the active document. */
  newView({ shareSelection = true }: { shareSelection?: boolean } = {}): void {
    if (this.activeDocument) this.#model.addView(this.activeDocument, shareSelection);
  }

  /** Saves a document, by default the active one. Resolves to whether it was written. */
  save(document: WorkspaceDocument | null = this.activeDocument): Promise<boolean> {
    return this.#save(document, false);
  }

  /** As `save`, but asks where. */
  saveAs(document: WorkspaceDocument | null = this.activeDocument): Promise<boolean> {
    return this.#save(document, true);
  }

  /** Reads a document's file again, asking first if it has changes. Resolves to whether it did. Undo takes it back. */
  async reload(
    document: WorkspaceDocument | null = this.activeDocument,
    { encoding }: { encoding?: string } = {},
  ): Promise<boolean> {
    if (!document) return false;
    this.#host.report();
    return this.#files.reload(document, encoding);
  }

  /** Closes all views of a document, asking first if it has changes. Resolves to whether it closed. */
  close(document: WorkspaceDocument | null = this.activeDocument): Promise<boolean> {
    return this.#model.close(...this.#model.views.filter((view) => view.document === document));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const view = windowOf(this);
    const run = (name: ShortcutName): void => {
      this.#host.commitEdits();
      this.#commands()[name].run();
    };
    this.#stopListening = stopAll(
      listenForShortcuts(this, () => !!this.activeDocument, run),
      listen(view, {
        resize: () => this.#model.notify(),
        focus: () => this.#files.checkDisk(),
        pagehide: () => this.#recovery.flush(),
      }),
      // A phone ends a hidden page with no further event.
      listen(this.ownerDocument, { visibilitychange: () => this.#recovery.flush() }),
    );
    this.#model.notify();
    if (this.hasUpdated) this.#followRecover();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
    this.#leaveGuard.update();
    this.#followRecover();
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('recover') || changed.has('types')) this.#followRecover();
  }

  protected override render(): TemplateResult {
    const { active } = this.#model;
    const close = {
      title: this.#host.localizer.say(actionStrings, 'close'),
      run: () => active && this.#model.close(active),
      isLive: () => !!active,
    };
    return workspaceTemplate(this.#model, this.#host, this.#files, [...Object.values(this.#commands()), close]);
  }

  #commands(): Record<CommandName, DocumentCommand> {
    const frame = this.activeDocument?.contentFrame();
    const command = (name: CommandName, run: () => unknown, isLive = (): unknown => frame): DocumentCommand => ({
      title: this.#host.say(name),
      run,
      isLive: () => !!isLive(),
    });
    return {
      open: command(
        'open',
        () => this.open(),
        () => true,
      ),
      save: command('save', () => this.save()),
      saveAs: command('saveAs', () => this.saveAs()),
      undo: command(
        'undo',
        () => frame?.undo(),
        () => frame?.canUndo(),
      ),
      redo: command(
        'redo',
        () => frame?.redo(),
        () => frame?.canRedo(),
      ),
      newView: command('newView', () => this.newView()),
    };
  }

  #sizeLimit(): number {
    if (this.maxFileSize > 0) return this.maxFileSize;
    if (this.maxFileSize !== null) warnUnusable(this, 'max-file-size', this.maxFileSize);
    return DEFAULT_SIZE_LIMIT;
  }

  #hasRefusedEntry(view: DocumentView<Node>): boolean {
    const holder = this.#holders.get(view);
    return !!holder && descendants(holder).some(holdsRefusedEntry);
  }

  #followRecover(): void {
    this.#recovery.use((this.isConnected && this.recover) || '');
    if (this.types?.length) void this.#recovery.restore(this.types);
  }

  async #save(document: WorkspaceDocument | null, as: boolean): Promise<boolean> {
    if (!document) return false;
    this.#host.report();
    return this.#model.save(document, { as });
  }

  /** Views' nodes are the application's, so they go in the light DOM, where its styles reach them. */
  #showViews(): void {
    const { views, active } = this.#model;
    const hadFocus = holdsFocus(this);
    for (const [view, holder] of this.#holders) {
      if (views.includes(view)) continue;
      holder.remove();
      this.#holders.delete(view);
    }
    for (const view of views) {
      const holder =
        this.#holders.get(view) ?? this.appendChild(create('div', {}, facetOf(view.root, this.#host.localizer)));
      this.#holders.set(view, holder);
      setAttributes(holder, { slot: view === active && 'facet-view' });
    }
    this.#leaveGuard.update();
    this.#recovery.follow();
    this.requestUpdate();
    if (this.isConnected) this.performUpdate();

    const focused = focusedElement(this);
    const lostFocus = hadFocus && (!holdsFocus(this) || !focused?.checkVisibility());
    if (lostFocus) this.renderRoot.querySelector<HTMLElement>(active ? '#tab' : '[part=button]')?.focus();
    if (this.#announced === this.activeDocument) return;
    this.#announced = this.activeDocument;
    this.renderRoot?.querySelector('#tab')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    emit(this, 'facet-document-change', { document: this.activeDocument });
  }
}
