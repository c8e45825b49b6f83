export const shortcutStrings = {
  unbound: 'Not set',
  pressKeys: 'Press keys…',
  recording: 'Recording. Press the keys, or Escape to cancel.',
  recorded: 'Recorded {0}.',
  typeShortcut: 'Type as text',
  clearShortcut: 'Clear',
  shortcutMissing: 'Choose a shortcut.',
  keptByBrowsers: 'Browsers keep these keys for themselves, so they may not work.',
  keyMissing: 'Add a key to the modifiers, as in Ctrl+S.',
  keyUnknown: 'No key is called “{0}”.',
  keySequence: 'A shortcut has one key. Sequences are not supported.',
};
