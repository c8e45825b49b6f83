import { type DataRecord, groupBy } from '../shared/data.js';
import type { Delivery } from './edits.js';
import { type DraftControl, valueOfGroup } from './reading.js';
import type { Sending } from './sending.js';
import type { Slot } from './slot.js';
import { valuesOf } from './values.js';

type Contents = Pick<Delivery, 'values' | 'changed' | 'removed' | 'shown' | 'edited' | 'takenOut'>;

/** What an apply tells the app of a draft's slots. */
export function contentsOf<Control extends DraftControl>(
  sending: Sending<Control>,
  slots: Slot<Control>[],
  nested: boolean,
): Contents {
  const { shown } = sending;
  const names = new Set([...sending.edits.keys()].flatMap(({ name }) => name || []));
  const groups = [...groupBy(slots, ({ name }) => name)].filter(([name]) => names.has(name));
  const edited = groups.filter(([name]) => shown.has(name));
  // A list's removed member is only told of, so it doesn't matter if it is invalid.
  const isInvalid = ({ wasInvalid, displaced }: Slot<Control>): boolean => wasInvalid && !displaced;
  const lost = groups.filter(([name, group]) => !shown.has(name) && !(group[0]?.isMember && group.some(isInvalid)));
  const valuesIn = (some: typeof groups, pick: (slot: Slot<Control>) => Slot<Control>['applied']): DataRecord =>
    Object.fromEntries(some.map(([name, group]) => [name, valueOfGroup(group.flatMap((slot) => pick(slot) ?? []))]));
  return {
    values: valuesOf(slots, nested, (slot) => (shown.has(slot.name) ? sending.readingOf(slot) : null)),
    changed: edited.map(([name]) => name),
    ...(lost.length && { removed: valuesIn(lost, (slot) => sending.readingOf(slot) ?? slot.now) }),
    shown,
    edited: valuesIn(edited, (slot) => sending.readingOf(slot)),
    takenOut: lost.flatMap(([name, group]) => (group.some(({ displaced }) => displaced) ? name : [])),
  };
}
