import type { faultStrings } from '../../../model/settings/faults.js';
import { settingsStrings } from './settings-strings.js';
import { shortcutStrings } from './shortcut-strings.js';

/** A message for each plural category that the language has. It is chosen by `{count}`. */
export type PluralMessage = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

// One table, in sections so that a bundle takes only those of its own tags.

export const numberStrings = {
  decrement: 'Less',
  increment: 'More',
  valueMissing: 'Enter a number.',
  syntax: 'This is not a number.',
  ambiguous: 'This could be {0} or {1}. Enter one of them.',
  precision: 'This number can’t be held exactly.',
  rangeUnderflow: 'Enter {0} or more.',
  rangeOverflow: 'Enter {0} or less.',
  outOfRange: 'This number is out of range.',
  stepMismatch: 'The nearest valid values are {0} and {1}.',
  stepMismatchOne: 'The nearest valid value is {0}.',
  unknownUnit: 'Use one of these units: {0}.',
  snapped: 'Changed to {0}.',
  noValue: 'Not set',
};

export const sliderStrings = {
  lowEnd: '{0}, from',
  highEnd: '{0}, to',
};

export const statusStrings = {
  changed: 'Changed',
  error: 'Has errors',
};

export const areaStrings = {
  resizePanes: 'Resize the panes',
};

export const treeStrings = {
  loadFailed: 'Couldn’t load. Retry',
};

export const actionStrings = {
  ok: 'OK',
  cancel: 'Cancel',
  apply: 'Apply',
  close: 'Close',
  defaults: 'Restore defaults',
  back: 'Back',
  next: 'Next',
  finish: 'Finish',
};

export const dialogStrings = {
  pages: 'Pages',
  steps: 'Steps',
  search: 'Search',
  matches: { one: '{count} page matches', other: '{count} pages match' } as string | PluralMessage,
  noMatches: 'No page matches',
  moveDialog: 'Move with the arrow keys; resize with Shift and the arrow keys',
  discardQuestion: 'Discard your changes?',
  discard: 'Discard',
  keepEditing: 'Keep editing',
  applying: 'Applying…',
  applied: 'Applied.',
  restored: 'Defaults restored.',
  step: 'Step {0} of {1}: {2}',
  applyFailed: 'The changes could not be applied.',
  stopWaiting: 'Stop waiting',
  stoppedWaiting: 'Waiting was stopped. Your changes may not have been applied.',
  tryAgain: 'Try again',
  invalid: 'This value is not valid.',
};

export const fileStrings = {
  overwrite: 'Overwrite',
  openFailed: 'Couldn’t open {0}.',
  binaryFile: 'It is a binary file, not text.',
};

export const workspaceStrings = {
  open: 'Open…',
  save: 'Save',
  saveAs: 'Save as…',
  undo: 'Undo',
  redo: 'Redo',
  newView: 'New view',
  documents: 'Documents',
  nothingOpen: 'Open a file, or drop one here.',
  saving: 'Saving…',
  guessed: '{0} (guessed)',
  fileName: 'File name',
  saveQuestion: 'Save your changes before closing?',
  dontSave: 'Don’t save',
  overwriteQuestion: 'The file has changed on disk since it was read. Overwriting it loses those changes.',
  strayWarning: 'Some of the file’s bytes aren’t characters, the first on line {0}. Saving replaces each with “{1}”.',
  convertQuestion: 'The file’s encoding can’t hold “{0}”.',
  convert: 'Save as UTF-8',
  convertTo: 'Save as {0}',
  unwritable: '{0} can be read, but not written.',
  guessWarning:
    '{0} is only a guess. If any letters look wrong, converting keeps them wrong for good: cancel, and reopen the file in its own encoding.',
  encoding: 'Encoding',
  preview: 'Preview of the saved file',
  reopen: 'Reopen',
  reload: 'Reload',
  reloadQuestion: 'Replace your changes with the saved file?',
  changedOnDisk: '{0} has changed on disk.',
  noSavedCopy: 'There is no saved copy to read.',
  entryQuestion: 'An entry isn’t valid, so it isn’t in the document. Close anyway?',
  folder: 'It is a folder.',
  needsGesture: 'Files can be chosen only after a click or a key press.',
  downloadTried: 'This page could only try to download {0}, which its frame may block. Check that it arrived.',
  recoveryFailed: 'Unsaved changes can’t be kept safe from a crash.',
  tooLarge: 'It is larger than the limit of {0} MB.',
  unknownType: 'This type of file isn’t supported.',
  saveFailed: 'Couldn’t save {0}.',
  sinkRefused: 'The document can’t be saved there.',
};

export { settingsStrings, shortcutStrings };

/** Everything that the toolkit itself says. */
export type AllStrings = typeof numberStrings &
  typeof sliderStrings &
  typeof statusStrings &
  typeof areaStrings &
  typeof treeStrings &
  typeof actionStrings &
  typeof dialogStrings &
  typeof fileStrings &
  typeof workspaceStrings &
  typeof shortcutStrings &
  typeof settingsStrings &
  typeof faultStrings;

// prettier-ignore
type FirstKey =
  | 'decrement' | 'increment' | 'valueMissing' | 'syntax' | 'ambiguous' | 'precision' | 'rangeUnderflow'
  | 'rangeOverflow' | 'outOfRange' | 'stepMismatch' | 'stepMismatchOne' | 'snapped' | 'noValue' | 'changed'
  | 'error' | 'resizePanes' | 'loadFailed' | 'ok' | 'cancel' | 'apply' | 'close' | 'defaults' | 'back' | 'next'
  | 'finish' | 'pages' | 'steps' | 'search' | 'matches' | 'noMatches' | 'moveDialog' | 'discardQuestion'
  | 'discard' | 'keepEditing' | 'applying' | 'applyFailed' | 'invalid' | 'open' | 'save' | 'saveAs' | 'undo'
  | 'redo' | 'newView' | 'documents' | 'nothingOpen' | 'saving' | 'guessed' | 'fileName' | 'saveQuestion'
  | 'dontSave' | 'overwriteQuestion' | 'overwrite' | 'convertQuestion' | 'convert' | 'openFailed' | 'binaryFile'
  | 'tooLarge' | 'unknownType' | 'saveFailed' | 'sinkRefused';

/**
 * A table of the toolkit's words. `{0}`, `{1}` and `{count}` are filled in. Only the first release's keys are
 * required, so that a complete table stays one.
 */
export type Strings = Pick<AllStrings, FirstKey> & Partial<AllStrings>;
