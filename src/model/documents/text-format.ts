/** How a file spelt one character, where its encoding has several ways. */
export interface Spelling {
  readonly character: string;
  /** Its bytes, as one number. */
  readonly sequence: number;
  /** The text round it, by which it is found again after edits. */
  readonly before: string;
  readonly after: string;
}

/** How a text file is encoded. Line ends are not part of it: they stay in the text. */
export interface TextFormat {
  /** As `TextDecoder` names it. */
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | (string & {});
  /** Whether the file starts with a byte-order mark. */
  readonly bom: boolean;
  /** True if nothing in the file says so, and other encodings would read it too. */
  readonly guessed: boolean;
  /** Set if the file has bytes that mean nothing in its encoding. Each is in the text as U+DC00 plus the byte. */
  readonly strayBytes?: true;
  /** Set if a UTF-16 file has halves of surrogate pairs. Only then is such a half written. */
  readonly loneSurrogates?: true;
  /** What `writeText` needs to give untouched text its old bytes. Pass it on as it is. */
  readonly spellings?: readonly Spelling[];
}

/** A text, and how its file was encoded. */
export interface DecodedText {
  /** The text. */
  text: string;
  /** What to give `writeText` to write it back the same way. */
  format: TextFormat;
}

/** Why bytes can't be read as text, or text can't be written. */
export class TextFileError extends RangeError {
  /** Tells it from other errors, even one from another copy of the toolkit. */
  override readonly name = 'TextFileError';

  /** `character` is for the reason `unencodable`. */
  constructor(
    message: string,
    /** Which kind of failure it is. */
    readonly reason: 'binary' | 'tooLarge' | 'unencodable' | 'unsupported',
    /** The character that the encoding can't hold. */
    readonly character = '',
  ) {
    super(message);
  }
}

/** By name, since the error may come from another copy of the toolkit. */
export const isTextFileError = (failure: unknown, reason: TextFileError['reason']): failure is TextFileError =>
  (failure as Error | null)?.name === 'TextFileError' && (failure as TextFileError).reason === reason;

export const UTF_8: TextFormat = { encoding: 'utf-8', bom: false, guessed: false };

export const isUnicode = ({ encoding }: Pick<TextFormat, 'encoding'>): boolean => encoding.startsWith('utf-');

export const isSameEncoding = (one: TextFormat | null, other: TextFormat | null): boolean =>
  one?.encoding === other?.encoding && one?.bom === other?.bom;
