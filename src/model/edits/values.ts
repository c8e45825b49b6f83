import { type DataRecord, groupBy } from '../shared/data.js';
import { isListName, nest } from './names.js';
import { type DraftControl, type Reading, valueOfGroup } from './reading.js';
import type { Slot } from './slot.js';

/** Whether the slots of one name give an array, even if there is only one. */
export const isList = (group: Slot<DraftControl>[], nested: boolean): boolean =>
  nested && group.some(({ name, shared }) => shared || isListName(name));

/** The values by name. `pick` gives a slot's reading, or null to leave it out. */
export function valuesOf<Control extends DraftControl>(
  slots: Slot<Control>[],
  nested: boolean,
  pick: (slot: Slot<Control>) => Reading | null,
): DataRecord {
  const named = [...groupBy(slots, ({ name }) => name)].flatMap(([name, group]): [string, unknown][] => {
    const readings = group.flatMap((slot) => pick(slot) ?? []);
    return name && readings.length ? [[name, valueOfGroup(readings, isList(group, nested))]] : [];
  });
  return nested ? nest(named) : Object.fromEntries(named);
}
