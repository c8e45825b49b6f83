import { isModifier, keyNamed, type Modifier, MODIFIERS } from './key-names.js';

/** One key with the modifiers that are held for it, in the format's order. */
export interface Shortcut {
  readonly modifiers: readonly Modifier[];
  readonly key: string;
}

/** Why a text is no shortcut. The reasons are keys of the strings. */
export interface ShortcutRefusal {
  readonly reason: 'keyMissing' | 'keyUnknown' | 'keySequence';
  readonly word?: string;
}

/** A shortcut, a refusal, or neither for an empty text. */
export interface ShortcutReading {
  shortcut?: Shortcut;
  refusal?: ShortcutRefusal;
}

const LONGEST_TEXT = 200;

export const shortcutOf = (modifiers: readonly (Modifier | false | undefined)[], key: string): Shortcut => ({
  modifiers: MODIFIERS.filter((each) => modifiers.includes(each)),
  key,
});

/** The text in format version 1. */
export const writeShortcut = ({ modifiers, key }: Shortcut): string => [...modifiers, key].join('+');

/** The words and signs of a text, less the `+` or `-` that joins them. Undefined if it ends in a join. */
function wordsOf(text: string): string[] | undefined {
  const tokens =
    text
      .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
      .normalize()
      .replace(/\p{Cf}/gu, '')
      .replace(/\b(page|pg|arrow|print|context|space(?= bar))[\s_]+(?=\w)|\s+(?=arrow\b(?!\s\w))/gi, '$1')
      .match(/\$?[\p{L}\p{N}]+|\S/gu) ?? [];
  const words: string[] = [];
  let isAfterWord = false;
  for (const [at, token] of tokens.entries()) {
    const isLast = at === tokens.length - 1;
    // A Mac's signs need no join, so `⌘+` has a key.
    const isKey: boolean =
      !isAfterWord || !/^[+-]$/.test(token) || (isLast && (token === '-' || /[⌃⌥⇧⌘]/.test(tokens[at - 1] ?? '')));
    if (isKey) words.push(token);
    else if (isLast) return undefined;
    isAfterWord = isKey;
  }
  return words;
}

/** Reads a text as people write it: in any case and order, with spaces, and with the keys' other names. */
export function readShortcut(text: string): ShortcutReading {
  if (text.length > LONGEST_TEXT) return { refusal: { reason: 'keyUnknown', word: `${text.slice(0, 20)}…` } };
  const words = wordsOf(text);
  if (words?.length === 0) return {};
  const word = words?.find((each) => !keyNamed(each));
  if (word) return { refusal: { reason: 'keyUnknown', word } };
  const names = (words ?? []).map((each) => keyNamed(each) as string);
  const [key, another] = names.filter((name) => !isModifier(name));
  if (!key || another) return { refusal: { reason: key ? 'keySequence' : 'keyMissing' } };
  return { shortcut: shortcutOf(names.filter(isModifier), key) };
}

/** A text in format version 1. One that can't be read stays as it is. */
export function tidyShortcut(text: string): string {
  const { shortcut, refusal } = readShortcut(text);
  return shortcut ? writeShortcut(shortcut) : refusal ? text : '';
}
