import { faultStrings } from '../../model/settings/faults.js';
import { dialogStrings, fileStrings, numberStrings, settingsStrings } from '../shared/language/strings.js';

/** All that the settings editor says, in English. */
export const WORDS = {
  ...numberStrings,
  ...dialogStrings,
  ...faultStrings,
  ...settingsStrings,
  ...fileStrings,
};

export type Say = (key: keyof typeof WORDS, ...values: (string | number)[]) => string;
