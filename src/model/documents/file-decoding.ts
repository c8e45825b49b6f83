import { readText } from './text-file.js';
import { type DecodedText, isUnicode } from './text-format.js';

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

const PREVIEW_BYTES = 1200;

/** A few lines in an encoding, from the first place where encodings differ. */
export function previewText(bytes: Uint8Array, encoding: string): string {
  const telling = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7f),
  );
  const lineStart = Math.max(bytes.lastIndexOf(0x0a, telling) + 1, telling - 40);
  const start = encoding.startsWith('utf-16') ? lineStart + (lineStart % 2) : lineStart;
  return new TextDecoder(encoding).decode(bytes.subarray(start, start + PREVIEW_BYTES));
}
