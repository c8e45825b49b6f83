import { codeIn1252 } from './windows-1252.js';

/** Big5's letters with an accent. Chromium's decoder gives halves of other characters for them. */
const BIG5_ACCENTED: Record<number, string> = {
  0x8862: '\xca\u0304',
  0x8864: '\xca\u030c',
  0x88a3: '\xea\u0304',
  0x88a5: '\xea\u030c',
};

/** ISO-8859-16 from 0xA1. WebKitGTK accepts its name, and then decodes nothing. */
const LATIN_10 = 'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ';

/** The Encoding Standard's reading of a sequence beyond ASCII, where some runtime's decoder has another. */
export function correction(encoding: string, sequence: number): string | undefined {
  if (encoding === 'windows-1252') return String.fromCharCode(codeIn1252(sequence));
  if (encoding === 'iso-8859-16') return LATIN_10[sequence - 0xa1] ?? String.fromCharCode(sequence);
  return encoding === 'big5' ? BIG5_ACCENTED[sequence] : undefined;
}
