import { isCharacter, keyNamed } from './key-names.js';
import { isSign, type Platform } from './platform.js';
import { readShortcut, type Shortcut, shortcutOf } from './shortcut-text.js';
import { usKeyAt, usShifted } from './us-layout.js';

/** As much of a `KeyboardEvent` as a shortcut depends on. */
export interface KeyPress {
  readonly key: string;
  readonly code?: string;
  readonly keyCode?: number;
  readonly ctrlKey?: boolean;
  readonly metaKey?: boolean;
  readonly altKey?: boolean;
  readonly shiftKey?: boolean;
  readonly isComposing?: boolean;
  getModifierState?(key: 'AltGraph'): boolean;
}

export const OF_OTHER_SCRIPT = /^((?![\p{sc=Latin}\p{sc=Common}])[\p{L}\p{M}\p{N}]+|[،؛؟ـ])$/u;

/** What a Latin layout may have where a US keyboard has a letter. Dvorak, AZERTY and their like put these signs there. */
const ON_LATIN_LETTER_KEY = /[\p{sc=Latin}'’",<.>;:?]/u;

/** Whether AltGr typed the character. On Windows the left Ctrl and Alt do that too, and only the character tells. */
function isTypedByAltGr(press: KeyPress, platform: Platform): boolean {
  const { key, code = '', ctrlKey, altKey, shiftKey } = press;
  if (platform === 'apple' || !isCharacter(key)) return false;
  if (press.getModifierState?.('AltGraph')) return true;
  if (!ctrlKey || !altKey || OF_OTHER_SCRIPT.test(key)) return false;
  // Dvorak and AZERTY have these few signs where a US keyboard has letters.
  if (code.startsWith('Key')) return !/[a-zı',.;:"<>?]/i.test(key);
  return code.startsWith('Digit') && !shiftKey && /[@#£$€{}[\]|\\`^~²³¬¦]/.test(key);
}

/** The key as the user's layout names it. Where the layout has no Latin name for it, its position stands for that. */
function keyOf(press: KeyPress, platform: Platform): string | undefined {
  const { key, code = '', keyCode = 0, ctrlKey, metaKey, altKey, shiftKey } = press;
  const hasModifier = ctrlKey || metaKey || altKey;
  const position = usKeyAt(code);
  const atPosition = (position && shiftKey && usShifted(position)) || position;
  // The old key code follows the layout, where Option or another script hides the letter.
  const coded = keyCode >= 65 && keyCode <= 90 ? String.fromCharCode(keyCode) : undefined;
  const isTyped = isCharacter(key) || OF_OTHER_SCRIPT.test(key) || key === 'Dead';
  if (!isTyped) return keyNamed(key);
  if (code === 'Space' || key === ' ') return 'Space';
  if (code.startsWith('Digit') && hasModifier) return position;
  const isHiddenByOption =
    platform === 'apple' && altKey && !(code.startsWith('Key') ? /^[a-z]$/i : /^[!-~]$/).test(key);
  if (isHiddenByOption) return coded ?? atPosition;
  if (key === 'Dead') return undefined;
  if (OF_OTHER_SCRIPT.test(key)) return atPosition;
  // Other scripts have signs on a few letters' keys and on the slash's. The sign or the old key code gives those away.
  const isLetterKey = code.startsWith('Key') && (coded === position || !ON_LATIN_LETTER_KEY.test(key));
  const isSlashKey = code === 'Slash' && keyCode === 191;
  if (hasModifier && isSign(key) && (isLetterKey || isSlashKey)) return atPosition;
  // While ⌘ is down, a Mac reports the key without its Shift.
  return platform === 'apple' && metaKey && key === position ? atPosition : keyNamed(key);
}

/** The one shortcut that a key press is. Undefined if it is none, such as a lone modifier or an input method's key. */
export function shortcutPressed(press: KeyPress, platform: Platform): Shortcut | undefined {
  if (typeof press.key !== 'string' || press.isComposing || press.keyCode === 229) return undefined;
  const { ctrlKey, metaKey, altKey, shiftKey } = press;
  const isAltGr = isTypedByAltGr(press, platform);
  // A sign that needs AltGr is that sign, so `[` works on a German keyboard. A letter is only being typed.
  const key = !isAltGr ? keyOf(press, platform) : /\p{L}/u.test(press.key) ? undefined : press.key;
  // A key that a text would read as another, such as the sign `←`, can't be stored.
  if (!key || readShortcut(key).shortcut?.key !== key) return undefined;
  const isApple = platform === 'apple';
  const isPlain = !ctrlKey && !metaKey && !altKey;
  // AZERTY's digits need Shift too.
  const ownsShift = isSign(key) || isAltGr || (isPlain && /^\d$/.test(key) && !!press.code?.startsWith('Digit'));
  const isAltGrAlone = isAltGr && ctrlKey && altKey;
  return shortcutOf(
    [
      ctrlKey && !isAltGrAlone && (isApple ? 'Ctrl' : 'Mod'),
      metaKey && (isApple ? 'Mod' : 'Meta'),
      altKey && !isAltGrAlone && 'Alt',
      shiftKey && !ownsShift && 'Shift',
    ],
    key,
  );
}
