import { type Fault, faultsUnder, newFaults } from '../faults.js';
import type { Inspected } from '../inspect/inspected.js';
import type { Checker } from '../schema/checker.js';
import type { EditLog } from './edit-log.js';

/**
 * What the user's edits have made wrong in fields that no longer apply. The store has nothing against such a value,
 * but an edit that no branch would allow must not replace a good one just because its row has been hidden.
 */
export function hiddenFaults({ entries, applied }: EditLog, checker: Checker): Fault[] {
  const isHidden = ({ applies, level }: Inspected): boolean => !applies && level !== 'object';
  const tops = new Set(
    entries.flatMap(({ field }) =>
      field.isGone || field.place.applies ? [] : (field.ancestry.findLast(({ place }) => isHidden(place)) ?? []),
    ),
  );
  return [...tops].flatMap(({ path, place: { schema, own } }) => {
    const faultsOf = (value: unknown): Fault[] =>
      value === undefined ? [] : faultsUnder(path, checker.faults(schema, value));
    return newFaults(faultsOf(own), faultsOf(applied.root.at(path).own));
  });
}
