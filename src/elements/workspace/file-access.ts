import { dottedExtensions, type FileSink, type FileSpecifier } from '../../model/documents/files.js';
import { create } from '../shared/dom/dom.js';
import { download } from '../shared/dom/download.js';
import { HandleSink } from './handle-sink.js';

/** A file to open, or a folder to refuse. Only a file with a handle can be written in place. */
export type Openable = File | FileSystemFileHandle | { readonly kind: 'directory'; readonly name: string };

type Picker<Picked> = (options: object) => Promise<Picked>;

interface Pickers {
  showOpenFilePicker?: Picker<FileSystemFileHandle[]>;
  showSaveFilePicker?: Picker<FileSystemFileHandle>;
}

/** A download was started where the browser may silently drop it. */
export class UnconfirmedDownload extends Error {}

/** The browser shows no picker, since the user has done nothing to ask for one. */
export class MissingGesture extends Error {}

const lacksGesture = (view: Window): boolean => view.navigator.userActivation?.isActive === false;

/** Resolves to null if the user cancels, and to undefined if there is no such picker or this frame may not use it. */
async function tryPicker<Picked>(
  pick: Picker<Picked> | undefined,
  options: object,
  kinds: readonly FileSpecifier[],
): Promise<Picked | null | undefined> {
  const types = kinds.map((kind) => ({
    description: kind.description,
    accept: { [kind.mediaType]: dottedExtensions(kind) },
  }));
  try {
    return await pick?.({ ...options, types });
  } catch (error) {
    const { name } = error as Error;
    if (name === 'AbortError') return null;
    if (name === 'SecurityError') return undefined;
    // A picker refuses some real extensions, such as one with a hyphen. Then it shows every file.
    if (name === 'TypeError' && kinds.length) return tryPicker(pick, options, []);
    throw error;
  }
}

/** Whether no frame round the window has a sandbox that blocks downloads. Another origin's can't be seen. */
function surelyDownloads(view: Window): boolean {
  if (view === view.parent) return true;
  const frame = view.frameElement as HTMLIFrameElement | null;
  const isBlocked = !frame || (frame.hasAttribute('sandbox') && !frame.sandbox.contains('allow-downloads'));
  return !isBlocked && surelyDownloads(view.parent);
}

export function downloadSink(name: string, mediaType?: string): FileSink {
  let written: Uint8Array = new Uint8Array();
  return {
    name,
    read: async () => written,
    async write(bytes) {
      download(bytes as Uint8Array<ArrayBuffer>, name, mediaType);
      if (!surelyDownloads(window)) throw new UnconfirmedDownload(name);
      written = bytes;
    },
  };
}

/** Null if the user cancels; undefined if the browser can only download. */
export async function pickFileToSave(
  view: Window,
  name: string,
  kinds: readonly FileSpecifier[],
): Promise<FileSink | null | undefined> {
  const pick = (view as Pickers).showSaveFilePicker?.bind(view);
  const handle = await tryPicker(pick, { suggestedName: name }, kinds);
  // With a gesture there would have been a picker, so a download would not be the file that the user expects.
  if (pick && handle === undefined && lacksGesture(view)) throw new MissingGesture();
  return handle && new HandleSink({ handle });
}

/** Null if the browser will show no picker, since the user has done nothing to ask for one. */
export async function pickFilesToOpen(view: Window, kinds: readonly FileSpecifier[]): Promise<Openable[] | null> {
  const handles = await tryPicker((view as Pickers).showOpenFilePicker?.bind(view), { multiple: true }, kinds);
  if (handles !== undefined) return handles ?? [];
  if (lacksGesture(view)) return null;
  const input = create('input', { type: 'file', multiple: true, accept: kinds.flatMap(dottedExtensions).join() });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    view.document.adoptNode(input).click();
  });
}

/** Must be called during the drop event: afterwards its items are gone. */
export function droppedFiles({ items }: DataTransfer): Promise<Openable[]> {
  const files = [...items].filter(({ kind }) => kind === 'file');
  return Promise.all(
    files.map(async (item: DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> }) => {
      const file = item.getAsFile() as File;
      const entry = item.webkitGetAsEntry?.();
      if (entry?.isDirectory) return { kind: 'directory' as const, name: entry.name };
      const handle = isSecureContext ? await item.getAsFileSystemHandle?.().catch(() => null) : null;
      return (handle as Openable | null) ?? file;
    }),
  );
}
