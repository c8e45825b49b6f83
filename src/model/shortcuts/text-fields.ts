import { isCharacter } from './key-names.js';
import type { Platform } from './platform.js';
import type { Shortcut } from './shortcut-text.js';

/** As much of an element as tells whether keys edit it. */
export interface KeyTarget {
  readonly localName?: string;
  readonly type?: string;
  readonly readOnly?: boolean;
  readonly isContentEditable?: boolean;
  readonly editContext?: unknown;
  closest?(selector: string): unknown;
}

const NOT_TEXT = /^(button|submit|reset|image|file|color|checkbox|radio|range)$/;

/** Whether these keys would type, edit, select or move the caret in the element. */
export function editsText(target: KeyTarget, { modifiers, key }: Shortcut, platform: Platform): boolean {
  const { localName, type = '', isContentEditable } = target;
  const hasLines = localName === 'textarea' || !!isContentEditable || !!target.editContext;
  if (!hasLines && localName !== 'select' && (localName !== 'input' || NOT_TEXT.test(type))) return false;
  const isApple = platform === 'apple';
  // On a Mac, Option types and moves as Shift does.
  const held = modifiers
    .filter((each) => each !== 'Shift' && !(isApple && each === 'Alt' && modifiers[0] !== 'Mod'))
    .join('+');
  const command = modifiers.includes('Shift') ? `Shift+${key}` : key;
  const isMove = /^(Arrow.*|Home|End)$/.test(key) || (!held && hasLines && /^Page/.test(key));
  if ((!held || held === 'Mod') && isMove) return true;
  if (held === 'Mod' && /^(A|C|Insert)$/.test(command)) return true;
  if (target.readOnly) return false;
  if (!held) return isCharacter(key) || /^(Space|Backspace|Delete|Insert)$/.test(key) || (hasLines && key === 'Enter');
  // A Mac's text fields have these keys of Emacs.
  if (held === 'Ctrl') return /^[ABDEFHKNOPTVY]$/.test(command);
  const isRich = isContentEditable && !target.closest?.('[contenteditable=plaintext-only]');
  return (
    held === 'Mod' &&
    (/^([XY]|(Shift\+)?([VZ]|Backspace|Delete))$/.test(command) || (!!isRich && /^[BIU]$/.test(command)))
  );
}
