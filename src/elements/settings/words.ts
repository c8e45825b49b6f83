import { faultStrings } from '../../model/settings/faults.js';
import {
  actionStrings,
  dialogStrings,
  fileStrings,
  numberStrings,
  settingsStrings,
  statusStrings,
} from '../shared/language/strings.js';

/** All that the settings editor says, in English. */
export const WORDS = {
  ...numberStrings,
  ...dialogStrings,
  ...faultStrings,
  ...settingsStrings,
  ...fileStrings,
  ...statusStrings,
  ...actionStrings,
};

export type Say = (key: keyof typeof WORDS, ...values: (string | number)[]) => string;
