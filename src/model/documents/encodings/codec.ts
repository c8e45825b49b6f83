import { TextFileError, type TextFormat } from '../text-format.js';

/** What a file's bytes say, and what else is needed to write them again. */
export type Reading = { text: string } & Pick<TextFormat, 'strayBytes' | 'loneSurrogates' | 'spellings'>;

/** One encoding, without its byte-order mark. */
export interface Codec {
  /** Null if the bytes can't be in this encoding at all. */
  decode(bytes: Uint8Array): Reading | null;
  encode(text: string, format: TextFormat): Uint8Array;
}

/** No decoder gives half of a surrogate pair, so those are free to stand for stray bytes. */
export const STRAY_BASE = 0xdc00;

export const isStray = (code: number, { strayBytes }: TextFormat): boolean =>
  !!strayBytes && code >= STRAY_BASE + 0x80 && code <= STRAY_BASE + 0xff;

const MOST_ARGUMENTS = 8192;

export function fromCodes(codes: Uint16Array): string {
  const pieces: string[] = [];
  for (let start = 0; start < codes.length; start += MOST_ARGUMENTS) {
    pieces.push(Reflect.apply(String.fromCharCode, null, codes.subarray(start, start + MOST_ARGUMENTS)) as string);
  }
  return pieces.join('');
}

/** Finds half of a surrogate pair, which is no character. */
export const LONE_SURROGATE = /\p{Cs}/u;

export const lineAt = (text: string, index: number): number => text.slice(0, index).split(/\r\n?|\n/).length;

export function refuseCharacter(text: string, index: number, encoding: string): never {
  const code = text.codePointAt(index) as number;
  const character = String.fromCodePoint(code);
  const where = `"${character}" (U+${code.toString(16).toUpperCase().padStart(4, '0')}) on line ${lineAt(text, index)}`;
  const remedy = LONE_SURROGATE.test(character) ? 'It is half of a character: delete it' : 'Save as UTF-8 to keep it';
  throw new TextFileError(`${encoding} can't hold ${where}. ${remedy}.`, 'unencodable', character);
}
