import { analyse } from 'chardet';

const SAMPLE_BYTES = 2 ** 16;
const WORDS_LENGTH = 400;
/** Out of 100. Below it, Windows-1252 is as good a guess. */
const LEAST_CONFIDENCE = 25;

/** Guesses from the words beyond ASCII alone: JSON's keys and brackets would make any file look English. */
export function detectEncoding(bytes: Uint8Array): string | null {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 20);
  const sample = Array.from(bytes.subarray(start, start + SAMPLE_BYTES), (byte) => String.fromCharCode(byte)).join('');
  const words = ` ${sample.match(/[a-z]{0,20}[\x80-\xff][@-~\x80-\xff]*/gi)?.join(' ') ?? ''} `;
  // The detector trusts no text of only a few characters.
  const enough = words.repeat(Math.ceil(WORDS_LENGTH / words.length));
  const [best] = analyse(Uint8Array.from(enough, (character) => character.charCodeAt(0)));
  return best && best.confidence >= LEAST_CONFIDENCE && !/^(UTF|ASCII|ISO-2022)/.test(best.name) ? best.name : null;
}
