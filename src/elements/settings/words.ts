import type { Field } from '../../model/settings/draft/field.js';
import { type Fault, faultStrings, wordFault } from '../../model/settings/faults.js';
import { ownValue } from '../../model/shared/data.js';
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

/** A format's name, such as `uri`, means little to someone who has never seen a schema. */
const SAMPLES = {
  url: 'https://example.org',
  uri: 'https://example.org',
  email: 'name@example.org',
  hostname: 'example.org',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  uuid: '3f2c8a10-5b7e-4d21-9c64-0a1b2c3d4e5f',
  date: '2030-12-31',
  time: '17:30:00Z',
  'date-time': '2030-12-31T17:30:00Z',
};

export function wordForUser(fault: Fault, say: Say, root: Field): string {
  // A key that only another branch has is a setting all the same.
  if (fault.reason === 'unknownKey' && !root.at(fault.path).place.applies) return say('notAllowed');
  const sample = !fault.isOfKey && ownValue(SAMPLES, fault.format ?? '');
  return sample ? say('notLike', sample as string) : wordFault(fault, say);
}
