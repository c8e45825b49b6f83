import { type Codec, fromCodes, isStray, LONE_SURROGATE, refuseCharacter, STRAY_BASE } from './codec.js';

/** The least character that takes two, three and four bytes. A longer spelling is not valid. */
const LEAST = [0x80, 0x800, 0x10000];

/** The character of several bytes that starts at `at`, or 0. */
function multibyteAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] as number;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const trails = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
  let code = lead & (0x3f >> trails);
  for (let index = 1; index <= trails; index++) {
    const trail = bytes[at + index] ?? 0;
    if (trail >> 6 !== 2) return 0;
    code = (code << 6) | (trail & 0x3f);
  }
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code < (LEAST[trails - 1] as number) || code > 0x10ffff || isSurrogate ? 0 : code;
}

/** Reads what it can as UTF-8, and counts the evidence for and against. */
export function readUtf8(bytes: Uint8Array): { text: string; letters: number; strays: number } {
  try {
    return { text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes), letters: 1, strays: 0 };
  } catch {
    const codes = new Uint16Array(bytes.length);
    let [length, letters, strays] = [0, 0, 0];
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      const code = multibyteAt(bytes, at);
      if (code > 0xffff) codes[length++] = 0xd7c0 + (code >> 10);
      codes[length++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code || (byte < 0x80 ? byte : STRAY_BASE + byte);
      if (code) letters++;
      else if (byte >= 0x80) strays++;
      at += code > 0xffff ? 3 : code > 0x7ff ? 2 : code ? 1 : 0;
    }
    return { text: fromCodes(codes.subarray(0, length)), letters, strays };
  }
}

export const utf8: Codec = {
  decode(bytes) {
    const { text, strays } = readUtf8(bytes);
    return strays ? { text, strayBytes: true } : { text };
  },
  encode(text, format) {
    const encoder = new TextEncoder();
    // The encoder gives each lone half three bytes, so there is room. The text is then laid over it in stretches.
    const bytes = encoder.encode(text);
    let [from, length] = [0, 0];
    for (const { index } of text.matchAll(/\p{Cs}/gu)) {
      if (!isStray(text.charCodeAt(index), format)) refuseCharacter(text, index, 'utf-8');
      length += encoder.encodeInto(text.slice(from, index), bytes.subarray(length)).written;
      bytes[length++] = text.charCodeAt(index) - STRAY_BASE;
      from = index + 1;
    }
    if (!from) return bytes;
    return bytes.subarray(0, length + encoder.encodeInto(text.slice(from), bytes.subarray(length)).written);
  },
};

/** By code unit, since a `TextDecoder` would replace a lone surrogate and so change the file. */
export const utf16 = (littleEndian: boolean): Codec => ({
  decode(bytes) {
    if (bytes.length % 2) return null;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const text = fromCodes(new Uint16Array(bytes.length / 2).map((_, at) => view.getUint16(at * 2, littleEndian)));
    return LONE_SURROGATE.test(text) ? { text, loneSurrogates: true } : { text };
  },
  encode(text, { loneSurrogates }) {
    const half = loneSurrogates ? -1 : text.search(LONE_SURROGATE);
    if (half >= 0) refuseCharacter(text, half, littleEndian ? 'utf-16le' : 'utf-16be');
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
    return new Uint8Array(view.buffer);
  },
});
