import { type PropertyDeclarations, type TemplateResult } from 'lit';
import type { FileSource } from '../../model/documents/files.js';
import { DEFAULT_SIZE_LIMIT, isTextFileError, MEGABYTE } from '../../model/documents/text-file.js';
import type { DocumentCommand } from '../../model/documents/viewer-areas.js';
import {
  type AnyDocument,
  type DocumentType,
  type DocumentView,
  typeFor,
  WorkspaceModel,
} from '../../model/documents/workspace-model.js';
import { messageOf } from '../../model/shared/failure.js';
import { facetOf } from '../shared/area-facet.js';
import { buttonStyles } from '../shared/button.styles.js';
import {
  create,
  emit,
  focusedElement,
  holdsFocus,
  isComposing,
  listen,
  setAttributes,
  windowOf,
} from '../shared/dom.js';
import { ownTarget } from '../shared/own-target.js';
import { PortableLitElement } from '../shared/portable-lit.js';
import { symbolStyles } from '../shared/status-mark.js';
import { actionStrings } from '../shared/strings.js';
import { tabStyles } from '../shared/tab-list.js';
import { tokens } from '../shared/tokens.styles.js';
import { warnUnusable } from '../shared/warn.js';
import { BrowserHost } from './browser-host.js';
import { droppedFiles, HandleSink, type Openable, pickFilesToOpen } from './file-access.js';
import { workspaceStyles } from './workspace.styles.js';
import { workspaceTemplate } from './workspace-template.js';

/** A document whose facets are DOM nodes. */
export type WorkspaceDocument = AnyDocument<Node>;

/** Another document is in view, or none is. */
export type FacetDocumentChangeEvent = CustomEvent<{ document: WorkspaceDocument | null }>;

type CommandName = 'open' | 'save' | 'saveAs' | 'undo' | 'redo' | 'newView';

const SHORTCUTS: Record<string, CommandName> = { o: 'open', s: 'save', S: 'saveAs', z: 'undo', Z: 'redo', y: 'redo' };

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
 * @cssstate dropping - Files are being dragged over it.
 * @fires {FacetDocumentChangeEvent} facet-document-change - Another document is in view; `detail.document` is it, or null.
 */
export class FacetWorkspace extends PortableLitElement {
  static override styles = [tokens, symbolStyles, buttonStyles, tabStyles, workspaceStyles];
  static override properties: PropertyDeclarations = {
    types: { attribute: false },
    maxFileSize: { type: Number, attribute: 'max-file-size' },
    locale: {},
  };

  /** The kinds of document that it opens. */
  declare types: readonly DocumentType<Node>[];
  /** Larger files are refused before they are read. In bytes; 64 MB by default. */
  declare maxFileSize: number;
  /** A BCP 47 tag. By default the nearest `lang`, else the browser's. */
  declare locale: string | null | undefined;

  readonly #host = new BrowserHost(this, () => this.#showViews());
  readonly #model = new WorkspaceModel<Node>(this.#host);
  readonly #holders = new Map<DocumentView<Node>, HTMLElement>();
  readonly #states = this.attachInternals().states;
  #announced: WorkspaceDocument | null = null;
  #stopListening?: () => void;

  constructor() {
    super();
    this.types = [];
    this.maxFileSize = DEFAULT_SIZE_LIMIT;
    const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
    listen(this, { keydown: (event) => this.#onKey(event) });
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
          void droppedFiles(event.dataTransfer as DataTransfer).then((files) => this.#openAll(files));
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
    return this.#openAll(file ? [file] : await pickFilesToOpen(this.types));
  }

  /** Adds a document that the application has made, or shows it if it is already there. */
  add(document: WorkspaceDocument): void {
    const view = this.#model.views.find((each) => each.document === document);
    if (view) this.#model.activate(view);
    else this.#model.addView(document, true);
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

  /** Closes all views of a document, asking first if it has changes. Resolves to whether it closed. */
  close(document: WorkspaceDocument | null = this.activeDocument): Promise<boolean> {
    return this.#model.close(...this.#model.views.filter((view) => view.document === document));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const warnOfChanges = (event: Event): void => {
      this.#host.commitEdits();
      if (this.documents.some((each) => each.hasChanged())) event.preventDefault();
    };
    this.#stopListening = listen(windowOf(this), { resize: () => this.#model.notify(), beforeunload: warnOfChanges });
    this.#model.notify();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
  }

  protected override render(): TemplateResult {
    const { active } = this.#model;
    const close = {
      title: this.#host.localizer.say(actionStrings, 'close'),
      run: () => active && this.#model.close(active),
      isLive: () => !!active,
    };
    return workspaceTemplate(this.#model, this.#host, [...Object.values(this.#commands()), close]);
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

  #onKey(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented || isComposing(event)) return;
    // In other scripts, the shortcut is the key where the Latin letter would be.
    const letter = /^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '');
    const name = SHORTCUTS[event.shiftKey ? letter.toUpperCase() : letter.toLowerCase()];
    const keepsOwnUndo = (name === 'undo' || name === 'redo') && ownTarget(event, this, '[type=search],[role=search]');
    if (!name || keepsOwnUndo || !ownTarget(event, this, '*')) return;
    event.preventDefault();
    this.#host.commitEdits();
    this.#commands()[name].run();
  }

  async #save(document: WorkspaceDocument | null, as: boolean): Promise<boolean> {
    if (!document) return false;
    this.#host.report();
    return this.#model.save(document, as);
  }

  async #openAll(files: Openable[]): Promise<WorkspaceDocument | null> {
    const host = this.#host;
    let opened: WorkspaceDocument | null = null;
    const problems: string[] = [];
    for (const file of files) {
      try {
        opened = await this.#open(file);
      } catch (failure) {
        const isBinary = isTextFileError(failure, 'binary');
        problems.push(`${host.say('openFailed', file.name)} ${isBinary ? host.say('binaryFile') : messageOf(failure)}`);
      }
    }
    if (files.length) host.report(...problems);
    return opened;
  }

  async #open(given: Openable): Promise<WorkspaceDocument> {
    const handle = 'getFile' in given ? given : null;
    for (const document of this.documents) {
      const sink = document.sink();
      if (handle && sink instanceof HandleSink && (await sink.handle.isSameEntry(handle)))
        return (this.add(document), document);
    }
    const file = handle ? await handle.getFile() : (given as File);
    const type = typeFor(this.types, file.name, file.type);
    const limit = this.maxFileSize > 0 ? this.maxFileSize : DEFAULT_SIZE_LIMIT;
    if (!(this.maxFileSize > 0) && this.maxFileSize !== null) warnUnusable(this, 'max-file-size', this.maxFileSize);
    if (!type) throw new TypeError(this.#host.say('unknownType'));
    if (file.size > limit) throw new RangeError(this.#host.say('tooLarge', Number((limit / MEGABYTE).toPrecision(3))));

    const bytes = new Uint8Array(await file.arrayBuffer());
    const source: FileSource = Object.assign(handle ? new HandleSink(handle, bytes) : { name: file.name }, { bytes });
    const document = type.open(source);
    this.#model.addView(document, true, type);
    return document;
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
