import { type TextFormat, UTF_8 } from '../text-format.js';
import type { Reading } from './codec.js';
import { readUtf8, utf16 } from './unicode.js';
import { guessUtf16 } from './unmarked-utf16.js';
import { read1252 } from './windows-1252.js';

export const MARKS: Record<string, number[]> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};
const SAMPLE_LENGTH = 8192;

/** The length of the encoding's byte-order mark, if the bytes start with it; else 0. */
export const markLength = (bytes: Uint8Array, encoding: string): number =>
  MARKS[encoding]?.every((byte, index) => bytes[index] === byte) ? MARKS[encoding].length : 0;

/** Reads bytes as UTF-8, UTF-16 or, failing those, Windows-1252. It needs none of the other encodings' code. */
export function detect(bytes: Uint8Array): [Reading | null, TextFormat] {
  const marked = Object.keys(MARKS).find((name) => markLength(bytes, name));
  const encoding = marked ?? guessUtf16(bytes) ?? 'utf-8';
  const body = bytes.subarray(markLength(bytes, encoding));
  const bom = !!marked;
  const format = { encoding, bom, guessed: !bom };
  if (encoding !== 'utf-8') return [utf16(encoding === 'utf-16le').decode(body), format];

  const { text, letters, strays } = readUtf8(body);
  if (!strays) return [{ text }, { ...UTF_8, bom }];
  if (letters + Number(bom) > strays) return [{ text, strayBytes: true }, format];
  return [{ text: read1252(body) }, { encoding: 'windows-1252', bom, guessed: true }];
}

/** Whether what has been read is text, and not a binary file. */
export function isText(reading: Reading | null): reading is Reading {
  if (!reading || reading.text.includes('\0')) return false;
  const sample = reading.text.slice(0, SAMPLE_LENGTH);
  // eslint-disable-next-line no-control-regex -- controls other than white space, backspace, end of file and escape
  const controls = sample.match(/[\x01-\x07\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls <= 1 + sample.length / 32;
}
