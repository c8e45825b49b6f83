import { faultStrings } from '../../model/settings/faults.js';
import { dialogStrings, numberStrings, settingsStrings, workspaceStrings } from '../shared/strings.js';

const { binaryFile, openFailed, overwrite } = workspaceStrings;

/** All that the settings editor says, in English. */
export const WORDS = {
  ...numberStrings,
  ...dialogStrings,
  ...faultStrings,
  ...settingsStrings,
  binaryFile,
  openFailed,
  overwrite,
};

export type Say = (key: keyof typeof WORDS, ...values: (string | number)[]) => string;
