/** How a text file is encoded. Line ends are not part of it: they stay in the text. */
export interface TextFormat {
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  /** Whether the file starts with a byte-order mark. */
  readonly bom: boolean;
  /** True if nothing in the file says so, and other encodings would read it too. */
  readonly guessed: boolean;
}

/** Why bytes can't be read as text, or text can't be written. */
export class TextFileError extends RangeError {
  override readonly name = 'TextFileError';

  constructor(
    message: string,
    readonly reason: 'binary' | 'tooLarge' | 'unencodable',
    /** The character that the encoding can't hold. */
    readonly character = '',
  ) {
    super(message);
  }
}

/** By name, since the error may come from another copy of the toolkit. */
export const isTextFileError = (failure: unknown, reason: TextFileError['reason']): failure is TextFileError =>
  (failure as Error | null)?.name === 'TextFileError' && (failure as TextFileError).reason === reason;

export const MEGABYTE = 2 ** 20;
export const DEFAULT_SIZE_LIMIT = 64 * MEGABYTE;
export const UTF_8: TextFormat = { encoding: 'utf-8', bom: false, guessed: false };

const MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] } as const;
/** Windows-1252 from 0x80 to 0x9F. Some runtimes' own decoders get these wrong. */
const HIGH_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_LENGTH = 8192;

function fromCodes(length: number, codeAt: (index: number) => number): string {
  const pieces: string[] = [];
  for (let start = 0; start < length; start += SAMPLE_LENGTH) {
    const codes: number[] = [];
    for (let index = start; index < Math.min(length, start + SAMPLE_LENGTH); index++) codes.push(codeAt(index));
    pieces.push(String.fromCharCode(...codes));
  }
  return pieces.join('');
}

/** UTF-16 with no mark shows in its ASCII characters: every other byte is zero. */
function guessUtf16(bytes: Uint8Array): TextFormat['encoding'] | undefined {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zeros = (parity: number): number => sample.filter((byte, index) => !byte && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= sample.length / 4 || Math.min(even, odd) > sample.length / 32) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Decodes by code unit, since a `TextDecoder` would replace a lone surrogate and so change the file. */
function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return bytes.length % 2 ? null : fromCodes(bytes.length / 2, (index) => view.getUint16(index * 2, littleEndian));
}

function decode(bytes: Uint8Array): { text: string | null; format: TextFormat } {
  const marked = (['utf-8', 'utf-16le', 'utf-16be'] as const).find((name) =>
    MARKS[name].every((byte, index) => bytes[index] === byte),
  );
  const body = bytes.subarray(marked ? MARKS[marked].length : 0);
  const encoding = marked ?? guessUtf16(bytes) ?? 'utf-8';
  const bom = !!marked;
  if (encoding !== 'utf-8')
    return { text: decodeUtf16(body, encoding === 'utf-16le'), format: { encoding, bom, guessed: !bom } };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(body), format: { ...UTF_8, bom } };
  } catch {
    const codeAt = (index: number): number =>
      HIGH_1252.charCodeAt((body[index] as number) - 0x80) || (body[index] as number);
    return { text: fromCodes(body.length, codeAt), format: { encoding: 'windows-1252', bom, guessed: true } };
  }
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  // eslint-disable-next-line no-control-regex -- controls other than white space, backspace, end of file and escape
  const controls = sample.match(/[\x01-\x07\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return text.includes('\0') || controls > 1 + sample.length / 32;
}

/**
 * Reads UTF-8, UTF-16 or, failing those, Windows-1252. Throws a {@link TextFileError} that names the
 * file if it is binary or larger than `maxBytes` (64 MB).
 */
export function readText(
  bytes: Uint8Array,
  { name = 'The file', maxBytes = DEFAULT_SIZE_LIMIT }: { name?: string; maxBytes?: number } = {},
): { text: string; format: TextFormat } {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError(`readText needs a Uint8Array, not ${String(bytes).slice(0, 40)}`);
  if (bytes.length > maxBytes) {
    throw new TextFileError(`${name} is too large: ${bytes.length} bytes, and the limit is ${maxBytes}`, 'tooLarge');
  }
  const { text, format } = decode(bytes);
  if (text === null || looksBinary(text)) {
    throw new TextFileError(`${name} is binary, not text in UTF-8, UTF-16 or Windows-1252`, 'binary');
  }
  return { text, format };
}

function encode(text: string, encoding: TextFormat['encoding']): Uint8Array {
  const refuse = (index: number): never => {
    const code = text.codePointAt(index) as number;
    const character = String.fromCodePoint(code);
    const where = `"${character}" (U+${code.toString(16).toUpperCase().padStart(4, '0')}) on line ${text.slice(0, index).split(/\r\n?|\n/).length}`;
    const remedy = encoding === 'utf-8' ? 'It is half of a character: delete it' : 'Save as UTF-8 to keep it';
    throw new TextFileError(`${encoding} can't hold ${where}. ${remedy}.`, 'unencodable', character);
  };
  if (encoding === 'utf-8') {
    const loneSurrogate = text.search(/\p{Cs}/u);
    return loneSurrogate < 0 ? new TextEncoder().encode(text) : refuse(loneSurrogate);
  }
  const wide = encoding !== 'windows-1252';
  const view = new DataView(new ArrayBuffer(text.length * (wide ? 2 : 1)));
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (wide) view.setUint16(index * 2, code, encoding === 'utf-16le');
    else if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) view.setUint8(index, code);
    else view.setUint8(index, 0x7f + (HIGH_1252.indexOf(text[index] as string) + 1 || refuse(index)));
  }
  return new Uint8Array(view.buffer);
}

/** The inverse of `readText`. Throws a {@link TextFileError} for a character that the encoding can't hold. */
export function writeText(text: string, { encoding, bom }: TextFormat = UTF_8): Uint8Array<ArrayBuffer> {
  const fullMark = encoding === 'windows-1252' ? MARKS['utf-8'] : MARKS[encoding];
  if (!fullMark) throw new RangeError(`writeText doesn't know the encoding ${encoding}`);
  const mark = bom ? fullMark : [];
  const body = encode(text, encoding);
  const bytes = new Uint8Array(mark.length + body.length);
  bytes.set(mark);
  bytes.set(body, mark.length);
  return bytes;
}
