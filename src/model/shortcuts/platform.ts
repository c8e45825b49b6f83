import { isCharacter } from './key-names.js';
import { type Shortcut, shortcutOf, writeShortcut } from './shortcut-text.js';
import { usShifted } from './us-layout.js';

export type Platform = 'apple' | 'windows' | 'other';

interface WithNavigator {
  navigator?: { platform?: string; userAgentData?: { platform?: string } };
  process?: { platform?: string };
}

export function currentPlatform(): Platform {
  const { navigator, process } = globalThis as WithNavigator;
  const name = navigator ? `${navigator.platform} ${navigator.userAgentData?.platform}` : String(process?.platform);
  return /mac|iphone|ipad|ipod|darwin/i.test(name) ? 'apple' : /\bwin/i.test(name) ? 'windows' : 'other';
}

/** The keys that are really held on a platform, with `Mod` as one of them. */
export function onPlatform({ modifiers, key }: Shortcut, platform: Platform): Shortcut {
  const mod = platform === 'apple' ? 'Meta' : 'Ctrl';
  return shortcutOf(
    modifiers.map((each) => (each === 'Mod' ? mod : each)),
    key,
  );
}

/** Whether it is a sign such as `?`, to which the Shift that types it belongs. */
export const isSign = (key: string): boolean => isCharacter(key) && !/[\d\p{Lu}]/u.test(key);

/** Two shortcuts are the same on a platform if this is. `Shift+/` is how people write `?`. */
export function identityOf(shortcut: Shortcut, platform: Platform): string {
  const { modifiers, key } = onPlatform(shortcut, platform);
  if (!isSign(key) || !modifiers.includes('Shift')) return writeShortcut({ modifiers, key });
  return writeShortcut({ modifiers: modifiers.slice(0, -1), key: usShifted(key) ?? key });
}

/** Whether browsers keep it for their tabs and windows, so that a page may never hear it. */
export function isKeptByBrowsers(shortcut: Shortcut, platform: Platform): boolean {
  const kept = platform === 'apple' ? /^Meta\+(Shift\+)?[NTW]$/ : /^Ctrl\+(Shift\+)?[NTW]$/;
  const identity = identityOf(shortcut, platform);
  return kept.test(identity) || /^Ctrl\+(Shift\+)?Tab$/.test(identity);
}
