import type { FileSink, FileSpecifier } from './files.js';
import { writeText } from './text-file.js';
import { isTextFileError, isUnicode, type TextFormat, UTF_8 } from './text-format.js';
import type { ViewerContenter } from './viewer-contenter.js';

/** A change of encoding that the user has to agree to. */
export interface Conversion {
  readonly from: TextFormat;
  readonly to: TextFormat;
  /** Why the encoding that was wanted won't do, if that is the reason. */
  readonly refused?: { readonly encoding: string; readonly character: string };
}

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
  readonly format?: Pick<TextFormat, 'encoding' | 'bom'>;
  /** What a picker offers, if the document has no kinds of its own. */
  readonly type?: FileSpecifier;
}

export type SaveOutcome = 'saved' | 'unsaved' | 'reload';

/** One save of one document, with its questions. Unless it succeeds, the document keeps its sink and encoding. */
export class DocumentSave<Facet> {
  readonly #document: ViewerContenter<unknown, Facet>;
  readonly #host: SaveHost;
  readonly #request: SaveRequest;
  readonly #oldFormat: TextFormat | null;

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
    const { content } = this.#document.contentFrame();
    const from = this.#oldFormat;
    if (!from) return true;
    const to = this.#request.format ? this.#turnedTo(this.#request.format) : from;
    try {
      if (typeof content === 'string') writeText(content, to);
    } catch (failure) {
      return this.#offerUtf8(failure, to);
    }
    if (from.guessed && to.encoding !== from.encoding) return this.#agrees({ from, to });
    this.#document.textFormat = to;
    return true;
  }

  #turnedTo({ encoding, bom }: Pick<TextFormat, 'encoding' | 'bom'>): TextFormat {
    const from = this.#oldFormat as TextFormat;
    const kept = encoding === from.encoding ? from : from.strayBytes && { strayBytes: from.strayBytes };
    return { ...kept, encoding, bom, guessed: false };
  }

  async #agrees(conversion: Conversion): Promise<boolean> {
    if ((await this.#host.askToConvert(this.#document.title(), conversion)) !== 'convert') return false;
    this.#document.textFormat = conversion.to;
    return true;
  }

  /** Throws the failure again unless UTF-8 would cure it. */
  #offerUtf8(failure: unknown, wanted = this.#document.textFormat): Promise<boolean> {
    const from = this.#oldFormat;
    const isEncodings = isTextFileError(failure, 'unencodable') || isTextFileError(failure, 'unsupported');
    if (!isEncodings || !from || !wanted || isUnicode(wanted) || /\p{Cs}/u.test(failure.character)) throw failure;
    const to = this.#turnedTo(UTF_8);
    return this.#agrees({ from, to, refused: { encoding: wanted.encoding, character: failure.character } });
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
    if (answer === 'saveAs') return this.#chooseSink(true);
    return { overwrite: sink, reload: 'reload' as const, cancel: null }[answer];
  }

  async #write(sink: FileSink): Promise<boolean> {
    this.#host.commitEdits();
    const frame = this.#document.contentFrame();
    const markSaved = frame.beginSave();
    try {
      await this.#document.saveToSink(sink);
    } catch (failure) {
      // Content that isn't a string becomes text only now.
      return (await this.#offerUtf8(failure)) && this.#write(sink);
    }
    this.#host.commitEdits();
    // A document that builds its own root has only the shared, empty frame.
    if (frame.title) frame.title = sink.name ?? frame.title;
    markSaved();
    return true;
  }
}
