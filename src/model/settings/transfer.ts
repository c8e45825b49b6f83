import { STRAY_BASE } from '../documents/encodings/codec.js';
import { detect, isText } from '../documents/encodings/detect.js';
import { codeIn1252 } from '../documents/encodings/windows-1252.js';
import { isUnicode } from '../documents/text-format.js';
import type { Inspector } from './inspect/inspector.js';
import { MOST_MEGABYTES } from './text/parse.js';
import type { SettingsText } from './text/settings-text.js';

/** UTF-16 takes two bytes for a character. */
export const MOST_FILE_BYTES = 2 * MOST_MEGABYTES * 2 ** 20;

/** A file's text, as `readText` gives it; null if it is binary. Stray bytes become letters, which any storage can hold. */
export function decodeSettings(bytes: Uint8Array): { text: string; isUnicode: boolean } | null {
  const [reading, format] = detect(bytes);
  if (!isText(reading)) return null;
  if (!reading.strayBytes) return { text: reading.text, isUnicode: isUnicode(format) };
  const asLetter = (stray: string): string => String.fromCharCode(codeIn1252(stray.charCodeAt(0) - STRAY_BASE));
  return { text: reading.text.replace(/\p{Cs}/gu, asLetter), isUnicode: false };
}

/** Whether a text has any setting that the schema describes, under its present key or an old one. */
export function holdsSettings(inspector: Inspector, text: SettingsText): boolean {
  const { root, data } = inspector.inspect(text.data);
  return Object.keys(data).some(
    (key) => key !== '$schema' && (root.member(key).isDescribed || !root.node?.children?.size),
  );
}
