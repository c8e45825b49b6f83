import {
  type Conversion,
  type EncodingChoice,
  fallBackToUtf8,
  needsConsent,
  planConversion,
  replaceStrays,
} from './conversion.js';
import type { FileSink, FileSpecifier } from './files.js';
import type { TextFormat } from './text-format.js';
import type { ViewerContenter } from './viewer-contenter.js';

/** What saving needs of the world. A question resolves to the name of its answer. */
export interface SaveHost {
  /** Null if the user cancels. With `asks` false, the host may skip asking if it has no need to. */
  pickSink(name: string, kinds: readonly FileSpecifier[], asks: boolean): Promise<FileSink | null>;
  askToOverwrite(name: string, canReload: boolean): Promise<'overwrite' | 'saveAs' | 'reload' | 'cancel'>;
  askToConvert(name: string, conversion: Conversion): Promise<'convert' | 'cancel'>;
  /** With no `failure`, the document refused the sink. */
  saveFailed(name: string, failure?: unknown): void;
  /** Makes viewers hand over whatever the user is still typing. */
  commitEdits(): void;
}

export interface SaveRequest {
  /** Whether to ask where. */
  readonly as?: boolean;
  /** An encoding to save in, other than the document's. */
  readonly format?: EncodingChoice;
  /** What a picker offers, if the document has no kinds of its own. */
  readonly type?: FileSpecifier;
}

export type SaveOutcome = 'saved' | 'unsaved' | 'reload';

/** A document that builds its own root has only the shared, empty frame, which must stay as it is. */
export function forgetSaved<Facet>(document: ViewerContenter<unknown, Facet>): void {
  if (document.contentFrame().title) document.contentFrame().forgetSaved();
}

/** One save of one document, with its questions. Unless it succeeds, the document keeps its sink and encoding. */
export class DocumentSave<Facet> {
  readonly #document: ViewerContenter<unknown, Facet>;
  readonly #host: SaveHost;
  readonly #request: SaveRequest;
  readonly #oldFormat: TextFormat | null;
  #agreed?: Conversion;

  constructor(document: ViewerContenter<unknown, Facet>, host: SaveHost, request: SaveRequest) {
    this.#document = document;
    this.#host = host;
    this.#request = request;
    this.#oldFormat = document.textFormat;
  }

  async run(): Promise<SaveOutcome> {
    const document = this.#document;
    const oldSink = document.sink();
    let sink: FileSink | 'reload' | null = null;
    try {
      // A picker empties the file that it picks, so whatever can stop the save comes first.
      sink = (await this.#settleFormat()) ? await this.#chooseSink(!!this.#request.as) : null;
      if (sink && sink !== 'reload') {
        if (sink !== oldSink && !document.setSink(sink)) this.#host.saveFailed(document.title());
        else if (await this.#write(sink)) return 'saved';
      }
    } catch (failure) {
      this.#host.saveFailed(document.title(), failure);
    }
    if (document.sink() !== oldSink) document.setSink(oldSink);
    document.textFormat = this.#oldFormat;
    return sink === 'reload' ? sink : 'unsaved';
  }

  /** Resolves to false if the user won't have an encoding that holds the text. */
  async #settleFormat(): Promise<boolean> {
    this.#host.commitEdits();
    const from = this.#oldFormat;
    return !from || this.#adopt(planConversion(this.#document.contentFrame().content, from, this.#request.format));
  }

  async #adopt(conversion: Conversion): Promise<boolean> {
    const asks = needsConsent(conversion);
    if (asks && (await this.#host.askToConvert(this.#document.title(), conversion)) !== 'convert') return false;
    this.#agreed = conversion;
    this.#document.textFormat = conversion.to;
    return true;
  }

  async #chooseSink(as: boolean): Promise<FileSink | 'reload' | null> {
    const document = this.#document;
    const sink = document.sink() as FileSink;
    if (as || typeof sink.write !== 'function') {
      const [kinds, { type }] = [document.sinkFileSpecifiers(), this.#request];
      return this.#host.pickSink(document.title(), kinds.length || !type ? kinds : [type], as);
    }
    if (!(await sink.wasChangedElsewhere?.())) return sink;
    const answer = await this.#host.askToOverwrite(document.title(), !!sink.read);
    // The saved text is no longer in any file, so Undo must not lead back to a document that counts as saved.
    if (answer !== 'reload') forgetSaved(document);
    if (answer === 'saveAs') return this.#chooseSink(true);
    return { overwrite: sink, reload: 'reload' as const, cancel: null }[answer];
  }

  async #write(sink: FileSink): Promise<boolean> {
    this.#host.commitEdits();
    const frame = this.#document.contentFrame();
    const { content } = frame;
    // It is an edit, so that the document shows what its file holds.
    const written = typeof content === 'string' && this.#agreed ? replaceStrays(content, this.#agreed) : content;
    frame.content = written;
    const markSaved = frame.beginSave();
    try {
      await this.#document.saveToSink(sink);
    } catch (failure) {
      if (written !== content && frame.content === written) frame.undo();
      const [from, wanted] = [this.#oldFormat, this.#document.textFormat];
      if (!from || !wanted) throw failure;
      // Content that isn't a string becomes text only now.
      return (await this.#adopt(fallBackToUtf8(failure, from, wanted))) && this.#write(sink);
    }
    this.#host.commitEdits();
    // A document that builds its own root has only the shared, empty frame.
    if (frame.title) frame.title = sink.name ?? frame.title;
    markSaved();
    return true;
  }
}
