import { dottedExtensions, type FileSink, type FileSpecifier } from '../../model/documents/files.js';
import { create } from '../shared/dom.js';
import { download } from '../shared/download.js';

/** A file to open. Only one with a handle can be written in place. */
export type Openable = File | FileSystemFileHandle;

interface Pickers {
  showOpenFilePicker?(options: object): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
}

const pickerTypes = (kinds: readonly FileSpecifier[]): object[] =>
  kinds.map((kind) => ({ description: kind.description, accept: { [kind.mediaType]: dottedExtensions(kind) } }));

/** Resolves to null if the user cancels, and to undefined if there is no such picker or this frame may not use it. */
async function tryPicker<Picked>(picking: Promise<Picked> | undefined): Promise<Picked | null | undefined> {
  try {
    return await picking;
  } catch (error) {
    const { name } = error as Error;
    if (name === 'AbortError') return null;
    if (name === 'SecurityError') return undefined;
    throw error;
  }
}

/** A file on disk, written in place. */
export class HandleSink implements FileSink {
  readonly name: string;
  readonly handle: FileSystemFileHandle;
  /** Bytes are compared, since a time stamp can miss a change, or report one that isn't. */
  #known?: Uint8Array;

  constructor(handle: FileSystemFileHandle, known?: Uint8Array) {
    this.name = handle.name;
    this.handle = handle;
    this.#known = known;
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
    this.#known = bytes;
  }

  async wasChangedElsewhere(): Promise<boolean> {
    const known = this.#known;
    const file = await this.handle.getFile().catch(() => null);
    if (!known || file?.size !== known.length) return true;
    return new Uint8Array(await file.arrayBuffer()).some((byte, index) => byte !== known[index]);
  }
}

export const downloadSink = (name: string, mediaType?: string): FileSink => ({
  name,
  write: async (bytes) => download(bytes as Uint8Array<ArrayBuffer>, name, mediaType),
});

/** Null if the user cancels; undefined if the browser can only download. */
export async function pickFileToSave(
  name: string,
  kinds: readonly FileSpecifier[],
): Promise<FileSink | null | undefined> {
  const handle = await tryPicker(
    (window as Pickers).showSaveFilePicker?.({ suggestedName: name, types: pickerTypes(kinds) }),
  );
  return handle && new HandleSink(handle);
}

export async function pickFilesToOpen(kinds: readonly FileSpecifier[]): Promise<Openable[]> {
  const handles = await tryPicker(
    (window as Pickers).showOpenFilePicker?.({ multiple: true, types: pickerTypes(kinds) }),
  );
  if (handles !== undefined) return handles ?? [];
  const input = create('input', { type: 'file', multiple: true, accept: kinds.flatMap(dottedExtensions).join() });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Must be called during the drop event: afterwards its items are gone. */
export function droppedFiles({ items }: DataTransfer): Promise<Openable[]> {
  const files = [...items].filter(({ kind }) => kind === 'file');
  return Promise.all(
    files.map(async (item: DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> }) => {
      const file = item.getAsFile() as File;
      const handle = isSecureContext ? await item.getAsFileSystemHandle?.().catch(() => null) : null;
      return handle?.kind === 'file' ? (handle as FileSystemFileHandle) : file;
    }),
  );
}
