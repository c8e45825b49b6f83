import { forgetSaved } from '../../model/documents/document-saver.js';
import { type EncodingGuesser, encodingToKeep, readAgain, readGuessing } from '../../model/documents/file-decoding.js';
import type { FileSink, FileSource } from '../../model/documents/files.js';
import { MEGABYTE, readText } from '../../model/documents/text-file.js';
import { type DecodedText, isTextFileError, type TextFormat } from '../../model/documents/text-format.js';
import {
  type AnyDocument,
  type DocumentType,
  typeFor,
  type WorkspaceModel,
} from '../../model/documents/workspace-model.js';
import { messageOf } from '../../model/shared/failure.js';
import type { BrowserHost } from './browser-host.js';
import type { Openable } from './file-access.js';
import { type FileStamp, HandleSink } from './handle-sink.js';

type Document = AnyDocument<Node>;

/** The workspace's properties that bear on reading a file. */
export interface FileRules {
  types(): readonly DocumentType<Node>[];
  sizeLimit(): number;
  guesser(): EncodingGuesser | null | undefined;
}

export function handleSinkOf(document: Document): HandleSink | null {
  const sink = document.sink();
  return sink instanceof HandleSink ? sink : null;
}

/** Reads files into a workspace's documents: for the first time, and again. What fails is reported, not thrown. */
export class DocumentFiles {
  /** Documents whose files have changed on disk, and which the user has yet to reload or keep. */
  readonly #outdated = new WeakSet<Document>();
  /** The format that each file was last read or written in. After Undo, its document may have another. */
  readonly #fileFormats = new WeakMap<Document, TextFormat | null>();
  /** Documents whose files another has saved over: through which sink, and in what format. */
  readonly #savedOver = new WeakMap<Document, { sink: HandleSink; format: TextFormat | null }>();
  readonly #model: WorkspaceModel<Node>;
  readonly #host: BrowserHost;
  readonly #rules: FileRules;

  constructor(model: WorkspaceModel<Node>, host: BrowserHost, rules: FileRules) {
    this.#model = model;
    this.#host = host;
    this.#rules = rules;
  }

  /** Resolves to the last that opened. */
  async openAll(files: Openable[]): Promise<Document | null> {
    let opened: Document | null = null;
    const problems: string[] = [];
    for (const file of files) {
      try {
        opened = await this.#open(file);
      } catch (failure) {
        problems.push(this.whyNot(file.name, failure));
      }
    }
    if (files.length) this.#host.report(...problems);
    return opened;
  }

  /** Opens unsaved content as a changed document. Throws if no type will have it. */
  openRecovered(source: FileSource, mediaType: string, file?: FileStamp): Document {
    const type = this.#typeFor(source.name, mediaType);
    // These bytes were never saved, so a reload must not take them for the file's.
    const read = (): Promise<never> => Promise.reject(new Error(this.#host.say('noSavedCopy')));
    const document = type.open(Object.assign(file ? new HandleSink(file) : { read }, source));
    this.#model.addView(document, true, type);
    document.contentFrame().forgetSaved();
    return document;
  }

  /** Asks first if that would replace changes. Resolves to whether it was reloaded. */
  async reload(document: Document, encoding?: string): Promise<boolean> {
    this.#host.commitEdits();
    if (document.hasChanged() && (await this.#host.askToReload(document.title())) !== 'reload') return false;
    return this.reread(document, encoding);
  }

  async reread(document: Document, encoding?: string): Promise<boolean> {
    try {
      return await this.#reread(document, encoding);
    } catch (failure) {
      this.#host.report(this.whyNot(document.title(), failure));
      return false;
    }
  }

  /** Brings up to date the other documents of a file that has just been written. */
  async followSave(saved: Document): Promise<void> {
    this.#outdated.delete(saved);
    this.#fileFormats.set(saved, saved.textFormat);
    this.#savedOver.delete(saved);
    const [sink, format] = [handleSinkOf(saved), saved.textFormat];
    if (!sink) return;
    for (const document of await this.#documentsOf(sink.handle, saved)) {
      this.#savedOver.set(document, { sink, format });
      await this.#catchUp(document).catch((failure: unknown) =>
        this.#host.report(this.whyNot(document.title(), failure)),
      );
    }
  }

  isOutdated(document: Document): boolean {
    return this.#outdated.has(document);
  }

  /** The user has seen the offer to reload, and declined it. What they keep is in no file. Saving still asks. */
  keepOutdated(document: Document): void {
    forgetSaved(document);
    this.#outdated.delete(document);
    this.#model.notify();
  }

  /** Looks whether other programs have changed or removed the open files. */
  async checkDisk(): Promise<void> {
    for (const document of this.#model.documents) {
      const sink = handleSinkOf(document);
      if (!sink || this.#model.isSaving(document)) continue;
      const isGone = await sink.isGone();
      if (!isGone && !(await sink.seemsChanged())) continue;
      if (this.#model.isSaving(document) || sink !== document.sink()) continue;
      // With its file gone there is nothing to reload, and the document is the only copy.
      if (isGone) this.keepOutdated(document);
      else this.#outdated.add(document);
      this.#model.notify();
    }
  }

  /** Lets the user reopen or save a text document in another encoding. */
  async changeEncoding(document: Document): Promise<void> {
    if (!document.textFormat) return;
    const bytes = await this.#savedBytes(document).catch(() => null);
    const { action, choice } = await this.#host.askForEncoding(document.title(), document.textFormat, bytes);
    if (action === 'cancel') return;
    this.#host.report();
    await (action === 'save' ? this.#model.save(document, { format: choice }) : this.reload(document, choice.encoding));
  }

  whyNot(name: string, failure: unknown): string {
    const cause = isTextFileError(failure, 'binary') ? this.#host.say('binaryFile') : messageOf(failure);
    return `${this.#host.say('openFailed', name)} ${cause}`;
  }

  async #open(given: Openable): Promise<Document> {
    if ('kind' in given && given.kind === 'directory') throw new TypeError(this.#host.say('folder'));
    const handle = 'getFile' in given ? given : null;
    const [open] = handle ? await this.#documentsOf(handle) : [];
    if (open) {
      this.#model.show(open);
      await this.#catchUp(open);
      return open;
    }
    const file = handle ? await handle.getFile() : (given as File);
    const type = this.#typeFor(file.name, file.type);
    const bytes = await this.#bytesOf(file);
    const decoded = await this.#decode(bytes, file.name);
    const place = handle
      ? new HandleSink({ handle, size: file.size, lastModified: file.lastModified }, bytes)
      : { name: file.name };
    const document = type.open(Object.assign(place, { bytes }, decoded && { decoded }));
    this.#model.addView(document, true, type);
    this.#fileFormats.set(document, document.textFormat);
    return document;
  }

  async #documentsOf(handle: FileSystemFileHandle, except?: Document): Promise<Document[]> {
    const others = this.#model.documents.filter((document) => document !== except);
    const matches = await Promise.all(others.map((document) => handleSinkOf(document)?.isFile(handle)));
    return others.filter((_, at) => matches[at]);
  }

  /** If its file has changed, an unedited document is reloaded, and an edited one offered that. */
  async #catchUp(document: Document): Promise<void> {
    if (!(await handleSinkOf(document)?.wasChangedElsewhere())) return;
    this.#host.commitEdits();
    if (document.hasChanged()) this.#outdated.add(document);
    else await this.#reread(document);
    this.#model.notify();
  }

  async #reread(document: Document, encoding?: string): Promise<boolean> {
    const [name, { content }, format] = [document.title(), document.contentFrame(), document.textFormat];
    const bytes = await this.#savedBytes(document);
    const sink = document.sink() as Partial<FileSink>;
    const mayDiffer = (await sink.wasChangedElsewhere?.()) ?? !!sink.read;
    const over = mayDiffer ? this.#savedOver.get(document) : undefined;
    const lastFormat = mayDiffer
      ? over && !(await over.sink.wasChangedElsewhere()) && over.format
      : this.#fileFormats.get(document);
    const known = !encoding && lastFormat;
    const decoded = known
      ? readAgain(bytes, known)
      : await this.#decode(bytes, name, encoding ?? encodingToKeep(over?.format ?? format, bytes, mayDiffer, content));
    // An edit that came meanwhile was not among those that the user gave up.
    if (document.contentFrame().content !== content) return false;
    document.replaceSource({ name, bytes, ...(decoded && { decoded }) });
    sink.wasRead?.(bytes);
    this.#savedOver.delete(document);
    this.#fileFormats.set(document, document.textFormat);
    this.#outdated.delete(document);
    return true;
  }

  async #savedBytes(document: Document): Promise<Uint8Array> {
    const sink = document.sink() as Partial<FileSource>;
    if (sink instanceof HandleSink) return this.#bytesOf(await sink.file());
    const bytes = sink.read ? await sink.read() : !sink.write && sink.bytes;
    if (!bytes) throw new Error(this.#host.say('noSavedCopy'));
    return bytes;
  }

  #typeFor(name: string, mediaType: string): DocumentType<Node> {
    const type = typeFor(this.#rules.types(), name, mediaType);
    if (!type) throw new TypeError(this.#host.say('unknownType'));
    return type;
  }

  async #bytesOf(file: File): Promise<Uint8Array> {
    const limit = this.#rules.sizeLimit();
    if (file.size > limit) throw new RangeError(this.#host.say('tooLarge', Number((limit / MEGABYTE).toPrecision(3))));
    return new Uint8Array(await file.arrayBuffer());
  }

  async #decode(bytes: Uint8Array, name: string, encoding?: string): Promise<DecodedText | undefined> {
    if (encoding) return readText(bytes, { name, encoding, maxBytes: Infinity });
    const guess = this.#rules.guesser();
    return guess ? readGuessing(bytes, name, guess) : undefined;
  }
}
