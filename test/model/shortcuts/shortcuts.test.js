import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeEach, test } from 'node:test';
import { formatShortcut, matchesShortcut } from 'facet-elements/model';
import fc from 'fast-check';
import { shortcutPressed } from '../../../dist/model/shortcuts/key-press.js';
import { currentPlatform, identityOf, isKeptByBrowsers } from '../../../dist/model/shortcuts/platform.js';
import { readShortcut, tidyShortcut, writeShortcut } from '../../../dist/model/shortcuts/shortcut-text.js';
import { forAll } from '../../support/property.js';

const [LINUX, MAC, WINDOWS] = ['Linux x86_64', 'MacIntel', 'Win32'];
const use = (platform) => Object.defineProperty(globalThis, 'navigator', { value: { platform }, configurable: true });
beforeEach(() => use(LINUX));

/** A made-up event. `held` has the words ctrl, meta, alt, shift and graph. */
const press = (key, code, held = '', more = {}) => ({
  key,
  code,
  ...Object.fromEntries(['ctrl', 'meta', 'alt', 'shift'].map((each) => [`${each}Key`, held.includes(each)])),
  getModifierState: () => held.includes('graph'),
  ...more,
});

function recorded(event) {
  const shortcut = shortcutPressed(event, currentPlatform());
  return shortcut && writeShortcut(shortcut);
}

test('the texts of format version 1 read back unchanged, and show as each platform writes them', () => {
  const fixture = JSON.parse(readFileSync('test/fixtures/shortcuts.v1.json', 'utf8'));
  for (const [text, shown] of Object.entries(fixture)) {
    assert.equal(readShortcut(text).refusal, undefined, text);
    assert.equal(tidyShortcut(text), text);
    assert.deepEqual(
      [LINUX, MAC].map((platform) => (use(platform), formatShortcut(text))),
      shown,
    );
  }
  use(WINDOWS);
  assert.equal(formatShortcut(['Meta+E', '', 'Ctrl+K Ctrl+S']), 'Win+E, Ctrl+K Ctrl+S');
});

test('reading forgives case, order, spaces and other names', () => {
  const spellings = {
    'Mod+Shift+S': [
      ' shift + MOD + s ',
      'S+Shift+Mod',
      'CmdOrCtrl-Shift-s',
      'Accel Shift S',
      '\ufeffｍｏｄ＋shift＋ｓ\r\n',
    ],
    'Meta+Alt+Shift+S': ['⌥⇧⌘S', 'cmd+option+shift+s', '⌘ ⌥ ⇧ s'],
    'Ctrl+Escape': ['control+esc', 'Strg+ESC', '⌃⎋'],
    'Mod++': ['mod+plus', 'Mod + +', '++Mod'],
    'Ctrl+-': ['Ctrl--', 'Ctrl -', 'ctrl+minus'],
    'Alt+PageUp': ['alt+page up', 'Alt+PgUp', 'alt+page_up'],
    'Alt+ArrowUp': ['alt+up', 'Alt+Arrow Up', 'Alt+Up Arrow', 'Alt+↑'],
    'Mod+É': ['mod+e\u0301'],
    Space: ['space', 'Space Bar'],
    AudioVolumeUp: ['audiovolumeup'],
    '': ['  '],
  };
  for (const [text, others] of Object.entries(spellings))
    for (const other of others) assert.equal(tidyShortcut(other), text, other);
});

test('what is no shortcut is refused with its reason', () => {
  const refused = {
    keySequence: ['Ctrl+K Ctrl+S', 'g g', 'Ctrl+K, S', 'Ctrl+A+B'],
    keyMissing: ['Ctrl', 'Mod+', 'Ctrl+Shift+', '⌘'],
    keyUnknown: ['Ctrl+Foo', 'Hyper+S', 'F25', 'constructor', 'x'.repeat(1e6)],
  };
  for (const [reason, texts] of Object.entries(refused))
    for (const text of texts) assert.equal(readShortcut(text).refusal?.reason, reason, text.slice(0, 20));
});

test('Windows’ AltGr only types, whether or not the event says that it was AltGr', () => {
  use(WINDOWS);
  for (const held of ['ctrl alt graph', 'graph', 'ctrl alt']) {
    assert.equal(recorded(press('ą', 'KeyA', held)), undefined);
    assert.equal(recorded(press('Ą', 'KeyA', `${held} shift`)), undefined);
    assert.equal(recorded(press('@', 'KeyQ', held)), '@');
    assert.equal(recorded(press('[', 'Digit8', held)), '[');
  }
  assert.equal(recorded(press('a', 'KeyA', 'ctrl alt')), 'Mod+Alt+A');
  assert.equal(recorded(press('ы', 'KeyS', 'ctrl alt')), 'Mod+Alt+S');
  assert.equal(recorded(press('&', 'Digit1', 'ctrl alt')), 'Mod+Alt+1');
});

test('a Mac’s Option and ⌘ give the key that was pressed', () => {
  use(MAC);
  const presses = {
    'Alt+F': press('ƒ', 'KeyF', 'alt graph'),
    'Alt+Shift+F': press('Ï', 'KeyF', 'alt shift'),
    'Alt+E': press('Dead', 'KeyE', 'alt'),
    'Alt+A': press('æ', 'KeyQ', 'alt', { keyCode: 65 }),
    'Alt+O': press('ø', 'KeyS', 'alt', { keyCode: 79 }),
    'Alt+,': press('≤', 'Comma', 'alt'),
    'Alt+2': press('™', 'Digit2', 'alt'),
    'Alt+Space': press('\u00a0', 'Space', 'alt'),
    'Mod+Shift+Z': press('z', 'KeyZ', 'meta shift'),
    'Mod+{': press('[', 'BracketLeft', 'meta shift'),
    'Ctrl+S': press('s', 'KeyS', 'ctrl'),
  };
  for (const [text, event] of Object.entries(presses)) assert.equal(recorded(event), text);
  assert.deepEqual(
    ['Mod+Shift+[', 'Mod+['].map((text) => matchesShortcut(presses['Mod+{'], text)),
    [true, false],
  );
  assert.deepEqual(
    ['Ctrl+S', 'Mod+S'].map((text) => matchesShortcut(presses['Ctrl+S'], text)),
    [true, false],
  );
});

test('a sign on another script’s layout gives way to the US key, where the event shows that it is such a layout', () => {
  assert.equal(recorded(press('/', 'KeyQ', 'ctrl')), 'Mod+Q');
  assert.equal(recorded(press('/', 'KeyQ')), '/');
  assert.equal(recorded(press(';', 'KeyQ', 'ctrl', { keyCode: 81 })), 'Mod+Q');
  assert.equal(recorded(press('.', 'Slash', 'ctrl', { keyCode: 191 })), 'Mod+/');
  assert.equal(recorded(press('.', 'Slash', 'ctrl', { keyCode: 190 })), 'Mod+.');
  assert.ok(matchesShortcut(press('ы', 'KeyS', 'ctrl'), 'ctrl+ы'));
});

test('Shift with a sign or a digit may be written either way', () => {
  for (const text of ['Mod+?', 'Mod+Shift+/', 'Mod+Shift+?'])
    assert.ok(matchesShortcut(press('?', 'Slash', 'ctrl shift'), text));
  for (const text of ['!', 'Shift+1']) assert.ok(matchesShortcut(press('!', 'Digit1', 'shift'), text));
  assert.ok(!matchesShortcut(press('/', 'Slash', 'ctrl'), 'Mod+Shift+/'));
});

test('an input method’s key, a dead key and a lone modifier match nothing, and nothing throws', () => {
  const events = [
    press('s', 'KeyS', 'ctrl', { isComposing: true }),
    press('s', 'KeyS', 'ctrl', { keyCode: 229 }),
    press('Process', 'KeyS', 'ctrl'),
    press('Dead', 'Equal', 'ctrl'),
    press('Control', 'ControlLeft', 'ctrl'),
    press('CapsLock', 'CapsLock'),
    {},
    null,
  ];
  for (const event of events)
    assert.equal(matchesShortcut(event, ['Mod+S', 'Mod+=', 'Mod+2', 'Ctrl', 'Dead', '']), false);
  forAll([fc.anything(), fc.string()], (junk, text) => {
    assert.equal(typeof matchesShortcut(press('s', 'KeyS', 'ctrl'), [junk, text]), 'boolean');
    assert.equal(typeof formatShortcut([junk, text]), 'string');
  });
});

test('in a text field, only keys that would not type or edit match', () => {
  const matching = (target, events) =>
    events.filter((each) => matchesShortcut({ ...each, target }, recorded(each))).map(recorded);
  const events = [
    press('j', 'KeyJ'),
    press('?', 'Slash', 'shift'),
    press('Backspace', 'Backspace', 'ctrl'),
    press('ArrowLeft', 'ArrowLeft', 'ctrl shift'),
    press('z', 'KeyZ', 'ctrl'),
    press('c', 'KeyC', 'ctrl'),
    press('Enter', 'Enter'),
    press('b', 'KeyB', 'ctrl'),
    press('s', 'KeyS', 'ctrl'),
    press('f', 'KeyF', 'alt'),
    press('Escape', 'Escape'),
  ];
  const always = ['Mod+S', 'Alt+F', 'Escape'];
  assert.deepEqual(matching({ localName: 'input', type: 'text' }, events), ['Enter', 'Mod+B', ...always]);
  assert.deepEqual(matching({ localName: 'textarea' }, events), ['Mod+B', ...always]);
  assert.deepEqual(matching({ isContentEditable: true }, events), always);
  assert.equal(matching({ localName: 'input', type: 'checkbox' }, events).length, events.length);
  use(MAC);
  const onMac = [press('ƒ', 'KeyF', 'alt'), press('k', 'KeyK', 'ctrl'), press('ƒ', 'KeyF', 'alt meta')];
  assert.deepEqual(matching({ localName: 'textarea' }, onMac), ['Mod+Alt+F']);
});

test('browsers keep their own keys for tabs and windows', () => {
  const kept = (platform) =>
    ['Mod+T', 'Mod+Shift+N', 'Ctrl+W', 'Ctrl+Tab', 'Mod+Alt+T', 'Mod+S'].filter((text) =>
      isKeptByBrowsers(readShortcut(text).shortcut, platform),
    );
  assert.deepEqual(kept('other'), ['Mod+T', 'Mod+Shift+N', 'Ctrl+W', 'Ctrl+Tab']);
  assert.deepEqual(kept('apple'), ['Mod+T', 'Mod+Shift+N', 'Ctrl+Tab']);
});

test('whatever is recorded matches the keys that made it, and reads back the same', () => {
  const key = fc.oneof(
    fc.constantFrom(...'aZ1+- ,/?&éÉßẞµİıыЫσąƒ€←⌘'),
    fc.constantFrom(
      'Enter',
      'Escape',
      'ArrowUp',
      'F5',
      'PageDown',
      'Dead',
      'Shift',
      'Unidentified',
      'MediaTrackNext',
      'لا',
    ),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    fc.integer({ min: 32, max: 0x2fff }).map(String.fromCodePoint),
  );
  const code = fc.constantFrom(
    'KeyA',
    'KeyQ',
    'Digit1',
    'Digit7',
    'Slash',
    'Equal',
    'Space',
    'NumpadAdd',
    'IntlBackslash',
    '',
  );
  const held = fc.subarray(['ctrl', 'meta', 'alt', 'shift', 'graph']);
  const arbitraries = [fc.constantFrom(LINUX, MAC, WINDOWS), key, code, held, fc.constantFrom(0, 65, 81, 191)];
  let count = 0;
  forAll(
    arbitraries,
    (platform, key, code, held, keyCode) => {
      use(platform);
      const event = press(key, code, held.join(' '), { keyCode });
      const text = recorded(event);
      if (text === undefined) return;
      const identity = (each) => identityOf(readShortcut(each).shortcut, currentPlatform());
      count++;
      assert.ok(matchesShortcut(event, text), text);
      assert.equal(readShortcut(text).refusal, undefined);
      assert.equal(tidyShortcut(text), text);
      assert.equal(identity(formatShortcut(text)), identity(text));
      for (const name of ['metaKey', 'ctrlKey'])
        assert.ok(!matchesShortcut({ ...event, [name]: !event[name] }, text) || event.altKey);
    },
    20_000,
  );
  assert.ok(count > 5000);
});
