import { memo } from '../shared/memo.js';
import { type KeyPress, OF_OTHER_SCRIPT, shortcutPressed } from './key-press.js';
import { currentPlatform, identityOf } from './platform.js';
import { readShortcut, type Shortcut } from './shortcut-text.js';
import { editsText, type KeyTarget } from './text-fields.js';

/** A `KeyboardEvent`, or a framework's wrapper of one. */
export interface ShortcutEvent extends KeyPress {
  readonly target?: unknown;
  readonly nativeEvent?: ShortcutEvent;
  composedPath?(): readonly unknown[];
}

/** An app asks about each of its bindings at each key. */
const shortcutIn = memo((text: string): Shortcut | null => readShortcut(text).shortcut ?? null);

/**
 * Whether a key event is a shortcut, or one of a list of them. It is false for a text that is empty or can't be read,
 * and for keys that would edit the text field which has focus.
 */
export function matchesShortcut(event: ShortcutEvent, shortcuts: unknown): boolean {
  const press = (event as ShortcutEvent | null)?.nativeEvent ?? event;
  const platform = currentPlatform();
  const pressed = press && shortcutPressed(press, platform);
  if (!pressed) return false;
  const identities = [identityOf(pressed, platform)];
  // Shift and a digit's key types another sign on each layout, and `Shift+1` is how people write them all.
  if (press.shiftKey && !pressed.modifiers.length && /^Digit\d$/.test(press.code ?? '') && !/\d/.test(press.key))
    identities.push(`Shift+${press.code?.at(-1)}`);
  // Nothing records a letter of another script, but its user may well type one.
  if (OF_OTHER_SCRIPT.test(press.key))
    identities.push(identityOf({ ...pressed, key: press.key.toUpperCase() }, platform));
  const isPressed = (text: unknown): boolean => {
    const shortcut = typeof text === 'string' && shortcutIn(text);
    return !!shortcut && identities.includes(identityOf(shortcut, platform));
  };
  if (![shortcuts].flat().some(isPressed)) return false;
  const target = (press.composedPath?.()[0] ?? press.target ?? {}) as KeyTarget;
  // A listener that captures on the window hears a recorder's keys before the recorder can stop them.
  return !target.closest?.('[data-facet-recording]') && !editsText(target, pressed, platform);
}
