import type { FileSink } from '../../model/documents/files.js';

/** Enough to find a file again after a reload of the page, and to tell whether it has changed since. */
export interface FileStamp {
  readonly handle: FileSystemFileHandle;
  readonly size?: number;
  readonly lastModified?: number;
}

type Permitting = FileSystemFileHandle & { requestPermission?(options: { mode: string }): Promise<string> };

/** A file on disk, written in place. */
export class HandleSink implements FileSink {
  readonly name: string;
  readonly handle: FileSystemFileHandle;
  #stamp: FileStamp;
  /** Bytes are compared where they are known, since a time stamp can miss a change, or report one that isn't. */
  #known?: Uint8Array;
  #lastRead?: File;
  #lookedAt?: number;

  constructor({ handle, size, lastModified }: FileStamp, known?: Uint8Array) {
    this.name = handle.name;
    this.handle = handle;
    this.#stamp = { handle, size, lastModified };
    this.#known = known;
  }

  /** The file as it was last read or written. */
  get stamp(): FileStamp {
    return this.#stamp;
  }

  /** The browser writes to a temporary file, which replaces the real one only on closing. */
  async write(bytes: Uint8Array): Promise<void> {
    const stream = await this.handle.createWritable();
    try {
      await stream.write(bytes as Uint8Array<ArrayBuffer>);
      await stream.close();
    } catch (error) {
      await stream.abort().catch(() => {});
      throw error;
    }
    this.#know(bytes, await this.#permittedFile().catch(() => undefined));
  }

  /** The file as it is now, not yet read. */
  async file(): Promise<File> {
    return (this.#lastRead = await this.#permittedFile());
  }

  async read(): Promise<Uint8Array> {
    return new Uint8Array(await (await this.file()).arrayBuffer());
  }

  wasRead(bytes: Uint8Array): void {
    this.#know(bytes, this.#lastRead);
  }

  async wasChangedElsewhere(): Promise<boolean> {
    const file = await this.#permittedFile().catch(() => null);
    return !file || this.#differsFrom(file);
  }

  /** A quick look that asks for no permission. It tells of each change once, and not of a file that can't be seen. */
  async seemsChanged(): Promise<boolean> {
    const file = await this.handle.getFile().catch(() => null);
    if (!file || this.#hasStampOf(file) || file.lastModified === this.#lookedAt) return false;
    this.#lookedAt = file.lastModified;
    return this.#differsFrom(file).catch(() => false);
  }

  /** Whether the file has been deleted or moved. One that is only out of bounds is not gone. */
  async isGone(): Promise<boolean> {
    return this.handle.getFile().then(
      () => false,
      (failure: Partial<Error> | undefined) => failure?.name === 'NotFoundError',
    );
  }

  async isFile(handle: FileSystemFileHandle): Promise<boolean> {
    return this.handle.isSameEntry(handle);
  }

  #hasStampOf({ size, lastModified }: File): boolean {
    return size === this.#stamp.size && lastModified === this.#stamp.lastModified;
  }

  async #differsFrom(file: File): Promise<boolean> {
    const known = this.#known;
    if (!known) return !this.#hasStampOf(file);
    if (file.size !== known.length) return true;
    return new Uint8Array(await file.arrayBuffer()).some((byte, index) => byte !== known[index]);
  }

  #know(bytes: Uint8Array, file?: File): void {
    this.#known = bytes;
    this.#stamp = { handle: this.handle, size: file?.size, lastModified: file?.lastModified };
  }

  /** A handle that was stored has lost its permission. */
  async #permittedFile(): Promise<File> {
    if (!this.#known) await (this.handle as Permitting).requestPermission?.({ mode: 'readwrite' }).catch(() => {});
    return this.handle.getFile();
  }
}
