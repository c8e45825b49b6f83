import type { DecodedText } from './text-format.js';

/** A kind of file, for pickers. */
export interface FileSpecifier {
  /** What a picker calls this kind of file. */
  readonly description: string;
  /** With or without the dot. */
  readonly extensions: readonly string[];
  /** Such as `text/plain`. */
  readonly mediaType: string;
}

/** Somewhere to save a document. */
export interface FileSink {
  /** The file's name. */
  readonly name: string;
  /** Replaces all that the file holds. */
  write(bytes: Uint8Array): Promise<void>;
  /** Whether something else has changed it since it was last read or written. */
  wasChangedElsewhere?(): Promise<boolean>;
  /** Its present bytes, for a reload. */
  read?(): Promise<Uint8Array>;
  /** @internal The document now shows these bytes. */
  wasRead?(bytes: Uint8Array): void;
}

/** A file that has been read. It is a sink too if it can be written in place. */
export interface FileSource extends Partial<FileSink> {
  /** The file's name. */
  readonly name: string;
  /** All that the file holds. */
  readonly bytes: Uint8Array;
  /** Its text, if the workspace has already settled on an encoding. Else use `readText(bytes)`. */
  readonly decoded?: DecodedText;
}

export const dottedExtensions = ({ extensions }: FileSpecifier): string[] =>
  extensions.map((extension) => extension.toLowerCase().replace(/^\.?/, '.'));
