export const MODIFIERS = ['Mod', 'Ctrl', 'Meta', 'Alt', 'Shift'] as const;

export type Modifier = (typeof MODIFIERS)[number];

/** Each name, followed by the other ways in which people write it. */
const NAMES = [
  'Mod cmdorctrl commandorcontrol accel primary $mod',
  'Ctrl control ctl strg ⌃',
  'Meta cmd command win windows super ⌘',
  'Alt option opt ⌥',
  'Shift umschalt maj ⇧',
  'Space spacebar ␣',
  'Enter return ↩ ↵ ⏎',
  'Tab ⇥',
  'Escape esc ⎋',
  'Backspace ⌫',
  'Delete del entf ⌦',
  'Insert ins',
  'Home ↖',
  'End ↘',
  'PageUp pgup ⇞',
  'PageDown pgdn pgdown ⇟',
  'ArrowUp up uparrow ↑',
  'ArrowDown down downarrow ↓',
  'ArrowLeft left leftarrow ←',
  'ArrowRight right rightarrow →',
  'ContextMenu menu apps',
  'PrintScreen prtsc',
  'Pause break',
  '+ plus',
  '- minus −',
  ', comma',
  '. period',
  '/ slash',
  '\\ backslash',
  ...'Clear Help Copy Cut Paste Undo Redo Find Select Cancel Again Props Open New Save Print Close Eject'.split(' '),
];

const BY_SPELLING = /* @__PURE__ */ (() =>
  new Map(
    NAMES.flatMap((line) => {
      const spellings = line.split(' ');
      return spellings.map((each) => [each.toLowerCase(), spellings[0] as string] as const);
    }),
  ))();

/** The families of `KeyboardEvent.key` names that are too many to list. */
const EXTRA_KEY = /^(media|audiovolume|browser|launch|brightness|zoom)([a-z]{2,}\d*)$/i;
const WORD_OF_EXTRA_KEY = /play|pause|stop|track|next|previous|fast|forward|rewind|player|browser|web|^./g;

const capitalised = (word: string): string => word.replace(/^./, (first) => first.toUpperCase());

/** A letter as a capital, if it has one of its own. `ß` and `µ` stay, and both of Turkish's i's are `I`. */
function capitalOf(character: string): string {
  const small = character === 'İ' ? 'i' : character.toLowerCase();
  const capital = small.toUpperCase();
  return capital.length > small.length || small === 'µ' ? small : capital;
}

/** The name that a shortcut's text has for a key or a modifier. Undefined if the word names none. */
export function keyNamed(word: string): string | undefined {
  const known = BY_SPELLING.get(word.toLowerCase());
  if (known) return known;
  if (/^f([1-9]|1\d|2[0-4])$/i.test(word)) return word.toUpperCase();
  if (/^[^\s\p{C}]$/u.test(word)) return capitalOf(word);
  const [, family, rest] = EXTRA_KEY.exec(word.toLowerCase()) ?? [];
  if (!family || !rest) return undefined;
  return capitalised(family).replace('volume', 'Volume') + rest.replace(WORD_OF_EXTRA_KEY, capitalised);
}

export const isModifier = (name: string): name is Modifier => MODIFIERS.includes(name as Modifier);

export const isCharacter = (key: string): boolean => [...key].length === 1;
