import { detect } from './encodings/detect.js';
import { readUtf8 } from './encodings/unicode.js';
import { codecOf, markOf, readText } from './text-file.js';
import { type DecodedText, isUnicode, type TextFormat } from './text-format.js';

/** Names the encoding of a file that isn't Unicode, or gives nothing if it can't tell. */
export type EncodingGuesser = (
  bytes: Uint8Array,
  name: string,
) => string | null | undefined | Promise<string | null | undefined>;

/** Reads a file as an application's detector says. Undefined if it is binary; a detector that fails is passed over. */
export async function readGuessing(
  bytes: Uint8Array,
  name: string,
  guess: EncodingGuesser,
): Promise<DecodedText | undefined> {
  let usual: DecodedText | undefined;
  try {
    usual = readText(bytes, { name, maxBytes: Infinity });
    const encoding = isUnicode(usual.format) || usual.format.bom ? null : await guess(bytes, name);
    if (!encoding) return usual;
    const { text, format } = readText(bytes, { name, maxBytes: Infinity, encoding });
    return { text, format: { ...format, guessed: true } };
  } catch (failure) {
    if (usual) console.error(failure);
    return usual;
  }
}

/** Legacy text has pairs of bytes that are UTF-8 by chance, but never so many for each that isn't. */
const LETTERS_PER_STRAY = 4;

/** Whether bytes can only be Unicode. ASCII can be anything. */
function isSurelyUnicode(bytes: Uint8Array): boolean {
  const [, { encoding, bom }] = detect(bytes);
  if (bom || encoding.startsWith('utf-16')) return true;
  const { letters, strays } = readUtf8(bytes);
  return letters > strays * LETTERS_PER_STRAY && bytes.some((byte) => byte > 0x7f);
}

const SAMPLE_LENGTH = 8192;

/** Whether bytes read in `encoding` have mostly the characters of `text`. Those of another encoding would have few. */
function resembles(bytes: Uint8Array, encoding: string, text: string): boolean {
  const now = new Set(codecOf(encoding).decode(bytes)?.text.slice(0, SAMPLE_LENGTH));
  const before = new Set(text.slice(0, SAMPLE_LENGTH));
  return [...now].filter((character) => before.has(character)).length * 2 > Math.min(now.size, before.size);
}

/**
 * The encoding to read a document's file in again, or undefined if it has to be detected anew. Nothing in a file tells
 * of a legacy encoding that the user chose, so that stands until another program makes the file Unicode. UTF-16 with no mark
 * can't always be detected, so that stands while the file resembles the document's `content`.
 */
export function encodingToKeep(
  format: TextFormat | null,
  bytes: Uint8Array,
  mayDiffer: boolean,
  content: unknown,
): string | undefined {
  if (!format || format.guessed) return undefined;
  const { encoding } = format;
  if (encoding.startsWith('utf-16') && typeof content === 'string' && resembles(bytes, encoding, content))
    return encoding;
  return mayDiffer && (isUnicode(format) || isSurelyUnicode(bytes)) ? undefined : encoding;
}

/** Reads bytes that were read or written in `format` before. Detecting it anew could give other letters. */
export function readAgain(bytes: Uint8Array, { encoding, bom, guessed }: TextFormat): DecodedText | undefined {
  const reading = codecOf(encoding).decode(bytes.subarray(markOf(encoding, bom).length));
  if (!reading) return undefined;
  const { text, ...oddities } = reading;
  return { text, format: { encoding, bom, guessed, ...oddities } };
}

const PREVIEW_BYTES = 1200;

/** A few lines in an encoding, from the first place where encodings differ. */
export function previewText(bytes: Uint8Array, encoding: string): string {
  const telling = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7f),
  );
  const lineStart = Math.max(bytes.lastIndexOf(0x0a, telling) + 1, telling - 40);
  const start = encoding.startsWith('utf-16') ? lineStart + (lineStart % 2) : lineStart;
  const reading = codecOf(encoding).decode(bytes.subarray(start, start + PREVIEW_BYTES));
  return reading?.text.replace(/\p{Cs}/gu, '\ufffd') ?? '';
}
