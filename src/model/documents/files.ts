/** A kind of file, for pickers. */
export interface FileSpecifier {
  readonly description: string;
  /** With or without the dot. */
  readonly extensions: readonly string[];
  readonly mediaType: string;
}

/** Somewhere to save a document. */
export interface FileSink {
  readonly name: string;
  write(bytes: Uint8Array): Promise<void>;
  /** Whether something else has changed it since it was last read or written. */
  wasChangedElsewhere?(): Promise<boolean>;
}

/** A file that has been read. It is a sink too if it can be written in place. */
export interface FileSource extends Partial<FileSink> {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const dottedExtensions = ({ extensions }: FileSpecifier): string[] =>
  extensions.map((extension) => extension.toLowerCase().replace(/^\.?/, '.'));
