import { type Spelling, TextFileError } from '../text-format.js';
import { type CodeTable, codeTable } from './code-table.js';
import { type Codec, fromCodes, isStray, type Reading, refuseCharacter, STRAY_BASE } from './codec.js';
import { placeAt, respell } from './spellings.js';

/** Decodes, and tells `visit` of each character beyond ASCII. */
function walk(
  bytes: Uint8Array,
  table: CodeTable,
  visit: (character: string, sequence: number, index: number) => void,
): Reading {
  const codes = new Uint16Array(bytes.length);
  let [length, hasStrays] = [0, false];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte < 0x80) {
      codes[length++] = byte;
      continue;
    }
    let [sequence, last] = [byte, at];
    let character = table.characterOf(sequence);
    while (!character && ++last < Math.min(at + table.longest, bytes.length)) {
      character = table.characterOf((sequence = sequence * 256 + (bytes[last] as number)));
    }
    if (character) {
      visit(character, sequence, length);
      for (let unit = 0; unit < character.length; unit++) codes[length++] = character.charCodeAt(unit);
      at = last;
    } else {
      const unreadable = bytes.subarray(at, at + table.unreadableLength(bytes, at));
      for (const each of unreadable) codes[length++] = each < 0x80 ? each : STRAY_BASE + each;
      at += unreadable.length - 1;
      hasStrays = true;
    }
  }
  return { text: fromCodes(codes.subarray(0, length)), ...(hasStrays && { strayBytes: true }) };
}

function decode(bytes: Uint8Array, table: CodeTable): Reading {
  const seen = new Map<number, string>();
  const reading = walk(bytes, table, (character, sequence) => seen.set(sequence, character));
  const unusual = new Set([...seen].flatMap(([sequence, each]) => (table.sequenceOf(each) === sequence ? [] : each)));
  if (!unusual.size) return reading;

  const ways = new Map<string, number>();
  for (const character of seen.values()) ways.set(character, (ways.get(character) ?? 0) + 1);
  const spellings: Spelling[] = [];
  walk(bytes, table, (character, sequence, index) => {
    if (!unusual.has(character)) return;
    spellings.push({ ...placeAt(reading.text, index, character), sequence });
    // A character that is always spelt alike needs only one note.
    if (ways.get(character) === 1) unusual.delete(character);
  });
  return { ...reading, spellings };
}

/** An encoding in which a character's bytes don't depend on those before. */
export const legacy = (encoding: string): Codec => ({
  decode: (bytes) => decode(bytes, codeTable(encoding)),
  encode(text, format) {
    const table = codeTable(encoding);
    const kept = respell(text, format.spellings ?? []);
    const bytes = new Uint8Array(text.length * table.longest);
    let length = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.codePointAt(index) as number;
      if ((code < 0x80 && !kept.has(index)) || isStray(code, format)) {
        bytes[length++] = code & 0xff;
        continue;
      }
      // Big5 has a few sequences for a letter with its accent.
      const pair = text.slice(index, index + 2);
      const character = code > 0xffff || table.sequenceOf(pair) ? pair : (text[index] as string);
      const sequence = kept.get(index) ?? table.sequenceOf(character) ?? refuseCharacter(text, index, encoding);
      for (let shift = 24; shift >= 0; shift -= 8) if (sequence >>> shift) bytes[length++] = sequence >>> shift;
      index += character.length - 1;
    }
    return bytes.subarray(0, length);
  },
});

/** An encoding that switches between character sets, so that its decoder can't be inverted one character at a time. */
export const readOnly = (encoding: string): Codec => ({
  decode: (bytes) => ({ text: new TextDecoder(encoding).decode(bytes) }),
  encode() {
    throw new TextFileError(`${encoding} can be read, but not written. Save as UTF-8.`, 'unsupported');
  },
});
