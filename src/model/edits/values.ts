import { type DataRecord, groupBy } from '../shared/data.js';
import { isListName, nest } from './names.js';
import { type DraftControl, type Reading, isCheckable, valueOfGroup } from './reading.js';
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

/** The value that the controls of one name had as they went. */
export function lastValueOf<Control extends DraftControl>(group: readonly Slot<Control>[]): unknown {
  const readings = group.map(({ now }) => now);
  if (!readings.every(isCheckable)) return valueOfGroup(readings);
  const options = [...group.flatMap(({ leftWith }) => leftWith), ...readings];
  const whole = [...new Map(options.map((each) => [each.state.value, each])).values()];
  return valueOfGroup(whole.length > readings.length ? whole : readings);
}
