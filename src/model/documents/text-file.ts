import { type Codec, LONE_SURROGATE, type Reading, refuseCharacter } from './encodings/codec.js';
import { detect, isText, markLength, MARKS } from './encodings/detect.js';
import { legacy, readOnly } from './encodings/legacy.js';
import { utf16, utf8 } from './encodings/unicode.js';
import { type DecodedText, TextFileError, type TextFormat, UTF_8 } from './text-format.js';

export const MEGABYTE = 2 ** 20;
export const DEFAULT_SIZE_LIMIT = 64 * MEGABYTE;

/** The standard name for a label such as `latin1` or `SJIS`. */
function encodingNamed(label: string): string {
  try {
    return new TextDecoder(String(label)).encoding;
  } catch {
    throw new TextFileError(`The encoding ${label} is not known here`, 'unsupported');
  }
}

export function codecOf(encoding: string): Codec {
  if (encoding.startsWith('utf-')) return encoding === 'utf-8' ? utf8 : utf16(encoding === 'utf-16le');
  return encoding === 'iso-2022-jp' ? readOnly(encoding) : legacy(encoding);
}

/** Text from Windows-1252 is sometimes appended to a file that was begun as UTF-8. */
export const markOf = (encoding: string, bom?: boolean): number[] =>
  (bom && MARKS[encoding === 'windows-1252' ? 'utf-8' : encoding]) || [];

function decodeAs(bytes: Uint8Array, encoding: string): [Reading | null, TextFormat] {
  const mark = markLength(bytes, encoding);
  return [codecOf(encoding).decode(bytes.subarray(mark)), { encoding, bom: mark > 0, guessed: false }];
}

/**
 * Reads bytes in `encoding`, which is any that `TextDecoder` knows; without one, as UTF-8, UTF-16 or, failing those,
 * Windows-1252. Throws a {@link TextFileError} that names the file if it is binary or larger than `maxBytes` (64 MB).
 */
export function readText(
  bytes: Uint8Array,
  {
    name = 'The file',
    maxBytes = DEFAULT_SIZE_LIMIT,
    encoding,
  }: { name?: string; maxBytes?: number; encoding?: string } = {},
): DecodedText {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError(`readText needs a Uint8Array, not ${String(bytes).slice(0, 40)}`);
  if (bytes.length > maxBytes) {
    throw new TextFileError(`${name} is too large: ${bytes.length} bytes, and the limit is ${maxBytes}`, 'tooLarge');
  }
  const [reading, format] = encoding ? decodeAs(bytes, encodingNamed(encoding)) : detect(bytes);
  if (!isText(reading)) {
    throw new TextFileError(`${name} is binary, not text in ${encoding || 'UTF-8, UTF-16 or Windows-1252'}`, 'binary');
  }
  const { text, ...oddities } = reading;
  return { text, format: { ...format, ...oddities } };
}

/** Beside the text of an edit, a stray byte can become part of a character that nobody typed. */
function refuseJoinedStrays(text: string, bytes: Uint8Array, encoding: string): void {
  const read = codecOf(encoding).decode(bytes)?.text ?? '';
  if (read === text) return;
  const joined = [...text.matchAll(/\p{Cs}/gu)].find(({ 0: stray, index }) => read[index] !== stray);
  refuseCharacter(text, joined?.index ?? text.search(LONE_SURROGATE), encoding);
}

/** The inverse of `readText`. Throws a {@link TextFileError} for a character or an encoding that can't be written. */
export function writeText(
  text: string,
  format: Pick<TextFormat, 'encoding'> & Partial<TextFormat> = UTF_8,
): Uint8Array<ArrayBuffer> {
  const encoding = encodingNamed(format.encoding);
  const mark = markOf(encoding, format.bom);
  const body = codecOf(encoding).encode(text, { ...UTF_8, ...format });
  if (format.strayBytes && LONE_SURROGATE.test(text)) refuseJoinedStrays(text, body, encoding);
  const bytes = new Uint8Array(mark.length + body.length);
  bytes.set(mark);
  bytes.set(body, mark.length);
  return bytes;
}
