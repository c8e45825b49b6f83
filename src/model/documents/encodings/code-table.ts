import { correction } from './corrections.js';

/** An encoding's characters beyond ASCII. A sequence is up to four bytes as one number, the first byte highest. */
export interface CodeTable {
  /** The most bytes in a sequence. */
  readonly longest: number;
  characterOf(sequence: number): string | undefined;
  /** The spelling that a browser's own encoder would choose. */
  sequenceOf(character: string): number | undefined;
  /** How many bytes a decoder passes over where it finds no character. The next one starts after them. */
  unreadableLength(bytes: Uint8Array, at: number): number;
}

const PAIR = /^[\x81-\xfe][\x80-\xff]/;
const PAIR_OR_FOUR = /^[\x81-\xfe](\d[\x81-\xfe]\d|[\x80-\xff])/;
/** The most bytes in a sequence, and the bytes that a decoder takes together even if they are no character. */
const MULTIBYTE: Record<string, [longest: number, shape: RegExp]> = {
  shift_jis: [2, /^[\x81-\x9f\xe0-\xfc][\x80-\xff]/],
  big5: [2, PAIR],
  'euc-kr': [2, PAIR],
  'euc-jp': [3, /^(\x8f[\xa1-\xfe]|[\x8e\x8f\xa1-\xfe])[\x80-\xff]/],
  gbk: [4, PAIR_OR_FOUR],
  gb18030: [4, PAIR_OR_FOUR],
};
/** First bytes of the spellings that are read, but written only for want of another. */
const DISFAVOURED: Record<string, [number, number]> = {
  shift_jis: [0xed, 0xee],
  big5: [0x81, 0xa0],
  gb18030: [0x80, 0x80],
};
/** The characters for which the Encoding Standard writes the last of their Big5 spellings, and not the first. */
const BIG5_LAST = new Set('═╞╡╪十卅');
/** GB 18030 numbers its four-byte sequences: so many are in the basic plane, and from here on come the other planes. */
const [BASIC_COUNT, ASTRAL_START] = [39_420, 189_000];

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

const fourBytes = (place: number): number[] => [
  0x81 + Math.floor(place / 12_600),
  0x30 + (Math.floor(place / 1260) % 10),
  0x81 + (Math.floor(place / 10) % 126),
  0x30 + (place % 10),
];

const joined = (bytes: number[]): number => bytes.reduce((sequence, byte) => sequence * 256 + byte);

function astralCharacter(sequence: number): string | undefined {
  const byte = (shift: number): number => (sequence >>> shift) & 0xff;
  const place = (byte(24) - 0x81) * 12_600 + (byte(16) - 0x30) * 1260 + (byte(8) - 0x81) * 10 + byte(0) - 0x30;
  const code = 0x10000 + place - ASTRAL_START;
  return code > 0xffff && code <= 0x10ffff && joined(fourBytes(place)) === sequence
    ? String.fromCodePoint(code)
    : undefined;
}

/** Asks the runtime's decoder about every sequence, so that no table has to be shipped. */
function invertDecoder(encoding: string): CodeTable {
  let decoder = new TextDecoder(encoding);
  const [longest, shape] = MULTIBYTE[encoding] ?? [1];
  const characters = new Map<number, string>();
  const sequences = new Map<string, number>();
  const learn = (...bytes: number[]): boolean => {
    const first = bytes[0] as number;
    const character = correction(encoding, joined(bytes)) ?? decoder.decode(Uint8Array.from(bytes));
    if (!character || (character.includes('\ufffd') && (bytes.length < 4 || character.length > 1))) {
      // Chromium's decoder would carry a sequence that it couldn't finish into the next call.
      decoder = new TextDecoder(encoding);
      return false;
    }
    characters.set(joined(bytes), character);
    const isPreferred = !sequences.has(character) || (encoding === 'big5' && first > 0xa0 && BIG5_LAST.has(character));
    // GBK is read as GB 18030, but its other readers know no four-byte sequences.
    if (isPreferred && (bytes.length < 4 || encoding !== 'gbk')) sequences.set(character, joined(bytes));
    return true;
  };

  const [low, high] = DISFAVOURED[encoding] ?? [0, 0];
  const isLate = (lead: number): number => Number(lead >= low && lead <= high);
  for (const lead of range(0x80, 0xff).sort((one, other) => isLate(one) - isLate(other))) {
    if (!learn(lead) && longest > 1) for (const trail of range(0x40, 0xfe)) learn(lead, trail);
  }
  if (longest === 3) for (const row of range(0xa1, 0xfe)) for (const cell of range(0xa1, 0xfe)) learn(0x8f, row, cell);
  if (longest === 4) for (const place of range(0, BASIC_COUNT - 1)) learn(...fourBytes(place));

  return {
    longest,
    characterOf: (sequence) =>
      characters.get(sequence) ?? (sequence > 0xffffff ? astralCharacter(sequence) : undefined),
    sequenceOf(character) {
      const beyond = (character.codePointAt(0) as number) - 0x10000;
      const isComputed = encoding === 'gb18030' && beyond >= 0;
      return sequences.get(character) ?? (isComputed ? joined(fourBytes(ASTRAL_START + beyond)) : undefined);
    },
    unreadableLength: (bytes, at) => shape?.exec(String.fromCharCode(...bytes.subarray(at, at + 4)))?.[0].length ?? 1,
  };
}

const tables = new Map<string, CodeTable>();

export function codeTable(encoding: string): CodeTable {
  if (!tables.has(encoding)) tables.set(encoding, invertDecoder(encoding));
  return tables.get(encoding) as CodeTable;
}
