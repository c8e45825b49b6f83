import { groupBy, isContainer } from '../shared/data.js';
import { fingerprintOf, idOf, isIndex, type Path } from './json.js';

/** What can be wrong with settings, in English. The elements say the same in the page's language. */
export const faultStrings = {
  expected: 'Expected: {0}.',
  rangeUnderflow: 'Enter {0} or more.',
  rangeOverflow: 'Enter {0} or less.',
  above: 'Enter more than {0}.',
  below: 'Enter less than {0}.',
  multipleOf: 'Enter a multiple of {0}.',
  tooShort: 'The least length is {0}.',
  tooLong: 'The greatest length is {0}.',
  mismatch: 'This doesn’t match {0}.',
  repeated: 'An entry comes twice.',
  required: 'This is required.',
  unknownKey: 'There is no such setting.',
  misspelt: '{0} counts only when written as {1}.',
  notMigrated: 'This could not be carried over to {0}: {1}',
  notAllowed: 'This value is not allowed here.',
  notTogether: 'These can’t be set together: {0}.',
  wrongEntries: 'The list lacks an entry that it needs, or has too many of a kind.',
  badKey: 'The key is not allowed. {0}',
  jsonSyntax: 'The JSON has a mistake at line {0}, column {1}: {2} was not expected.',
  jsonEnd: 'The JSON breaks off at line {0}, column {1}.',
  notObject: 'Settings must be a JSON object, in braces.',
  textTooLarge: 'The text is larger than the limit of {0} MB.',
  tooDeep: 'The text is nested deeper than the limit of {0} levels.',
  booleanType: 'True or false',
  stringType: 'Text',
  numberType: 'Number',
  integerType: 'Whole number',
  arrayType: 'List',
  objectType: 'Object',
  nullType: 'None',
};

export type FaultKey = keyof typeof faultStrings;

export interface Fault {
  path: Path;
  /** With `stated`, the detail is the whole message, in a schema library's own words. */
  reason: FaultKey | 'stated';
  /** What the message names. A list is of the types that would do. */
  details: (string | number | FaultKey[])[];
  /** The value at fault. */
  value?: unknown;
  /** It is the key at the end of the path that is at fault. */
  isOfKey?: boolean;
  /** The `format` that the value lacks. */
  format?: string;
  line?: number;
  column?: number;
}

export type SayFault = (key: FaultKey, ...values: string[]) => string;

const inEnglish: SayFault = (key, ...values) =>
  faultStrings[key].replace(/{(\d)}/g, (_, at: string) => values[+at] ?? '');

export function wordFault({ reason, details, isOfKey }: Fault, say = inEnglish): string {
  const named = details.map((each) => (Array.isArray(each) ? each.map((key) => say(key)).join(' / ') : String(each)));
  if (reason === 'stated') return named.join();
  return isOfKey ? say('badKey', say(reason, ...named)) : say(reason, ...named);
}

/** The faults as seen from further up. */
export const faultsUnder = (path: Path, faults: readonly Fault[]): Fault[] =>
  faults.map((fault) => ({ ...fault, path: [...path, ...fault.path] }));

/** A container's own fault stays the same one, whichever of its members has changed. */
const kindOf = ({ path, reason, details, value }: Fault): string =>
  idOf([
    reason === 'stated' ? String(details) : reason,
    isContainer(value) && reason !== 'expected' ? '' : fingerprintOf(value),
    ...path.map((key) => (isIndex(key) ? '' : key)),
  ]);

/** The faults that were not there already, wherever in its list a value has moved to. Each old one excuses one. */
export function newFaults(faults: readonly Fault[], old: readonly Fault[]): Fault[] {
  const excuses = groupBy(old, kindOf);
  const isExcused = (fault: Fault, mustStay: boolean): boolean => {
    const alike = excuses.get(kindOf(fault)) ?? [];
    const at = alike.findIndex(({ path }) => !mustStay || idOf(path) === idOf(fault.path));
    return at >= 0 && !!alike.splice(at, 1);
  };
  return faults.filter((fault) => !isExcused(fault, true)).filter((fault) => !isExcused(fault, false));
}
