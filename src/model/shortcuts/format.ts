import { currentPlatform, onPlatform, type Platform } from './platform.js';
import { readShortcut, type Shortcut } from './shortcut-text.js';

const ARROWS = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

/** In the order in which Apple writes them. */
const APPLE_MODIFIERS = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Meta: '⌘' };

const APPLE_KEYS: Record<string, string> = {
  Enter: '↩',
  Tab: '⇥',
  Escape: '⎋',
  Backspace: '⌫',
  Delete: '⌦',
  Home: '↖',
  End: '↘',
  PageUp: '⇞',
  PageDown: '⇟',
};

export function showShortcut(shortcut: Shortcut, platform: Platform): string {
  const { modifiers, key } = onPlatform(shortcut, platform);
  const arrow = (ARROWS as Record<string, string>)[key];
  if (platform === 'apple') {
    const signs = Object.entries(APPLE_MODIFIERS).filter(([name]) => (modifiers as string[]).includes(name));
    return signs.map(([, sign]) => sign).join('') + (arrow ?? APPLE_KEYS[key] ?? key);
  }
  const names = modifiers.map((each) => (each === 'Meta' && platform === 'windows' ? 'Win' : each));
  return [...names, arrow ?? (key === 'Escape' ? 'Esc' : key)].join('+');
}

/**
 * A shortcut as this platform writes it: `Mod+S` is `Ctrl+S`, or `⌘S`. A text that can't be read is given back as it
 * is, and the shortcuts of a list are joined by commas.
 */
export function formatShortcut(shortcuts: unknown): string {
  const show = (text: unknown): string => {
    if (typeof text !== 'string') return '';
    const { shortcut, refusal } = readShortcut(text);
    return shortcut ? showShortcut(shortcut, currentPlatform()) : refusal ? text : '';
  };
  return [shortcuts].flat().map(show).filter(Boolean).join(', ');
}
