import { utf16 } from './unicode.js';

const SAMPLE_LENGTH = 8192;
/** What any language's text may hold: ASCII, Latin-1, general punctuation and emoji. */
const COMMON = /[\t\n\r -~\xa0-\xff\u2000-\u22ff\p{Extended_Pictographic}]/gu;
const EAST_ASIAN = /^[\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff9f]{4,}$/;

/** 2 for the words of one alphabet, 1 for East Asian text, else 0. Bytes in the wrong order often pass for Chinese. */
function likeness(text: string): number {
  const rest = text.replace(/[\ud800-\udbff]$/, '').replace(COMMON, '');
  const rows = new Map<number, number>();
  for (const [letter] of rest.matchAll(/(?=[\u0100-\u1fff])[\p{L}\p{M}\p{N}\p{P}]/gu)) {
    const row = letter.charCodeAt(0) >> 8;
    rows.set(row, (rows.get(row) ?? 0) + 1);
  }
  const foreign = rest.length - Math.max(0, ...rows.values());
  if (text.length > 1 && foreign <= text.length / 10) return 2;
  return rest.length < text.length && EAST_ASIAN.test(rest) ? 1 : 0;
}

/** The byte order of UTF-16 that has no mark, or undefined if the bytes don't look like it. */
export function guessUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zeros = (parity: number): number => sample.filter((byte, index) => !byte && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  // In ASCII characters every other byte is zero.
  if (Math.max(even, odd) > sample.length / 4 && Math.min(even, odd) <= sample.length / 32) {
    return odd > even ? 'utf-16le' : 'utf-16be';
  }
  // With no control bytes it reads as it is: "1\n2\n" would also be Punjabi.
  if (bytes.length % 2 || !sample.some((byte) => byte < 9 || byte === 14)) return undefined;
  const [little, big] = [true, false].map((order) => likeness(utf16(order).decode(sample)?.text ?? '')) as [
    number,
    number,
  ];
  if (!little && !big) return undefined;
  return little > big || (little === big && odd >= even) ? 'utf-16le' : 'utf-16be';
}
