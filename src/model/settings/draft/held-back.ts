import type { Inspected } from '../inspect/inspected.js';
import { isSameJson } from '../json.js';
import type { EditLog, Logged } from './edit-log.js';
import type { Field } from './field.js';

/** The parts of a setting whose edits stay behind. `rest` is its value with the others, if there are any. */
export interface HeldBack {
  fields: Field[];
  rest?: { own: unknown };
}

export const isWithin = (field: Field, holders: readonly Field[]): boolean =>
  field.ancestry.some((each) => holders.includes(each));

/**
 * Holds back as little of a setting as will do for its unfinished fields, so that one bad line doesn't cost a list
 * its other edits. Those must be valid alone, and lead to the same value when the held ones follow.
 */
export function leastHeldBack(
  log: EditLog,
  setting: Field,
  unfinished: readonly Field[],
  isValid: (setting: Inspected) => boolean,
): HeldBack {
  const entries = log.whole ? [] : log.entries.filter(({ field }) => isWithin(field, [setting]));
  const after = (some: readonly Logged[]): Inspected => log.inspect(some).root.at(setting.path);
  const hasEdits = (holder: Field): boolean => entries.some(({ field }) => isWithin(field, [holder]));
  // A fault where nothing was entered, such as a missing field, comes from an edit of what holds it.
  const causeOf = (field: Field): Field =>
    field === setting || !field.place.faults.length || hasEdits(field) ? field : causeOf(field.parent as Field);
  for (let fields = unfinished.map(causeOf); !fields.includes(setting);) {
    const held = fields;
    const going = entries.filter(({ field }) => !isWithin(field, held));
    if (!going.length) break;
    const rest = after(going);
    if (isSameJson(rest.own, after([]).own)) break;
    const staying = entries.filter(({ field }) => isWithin(field, held));
    if (isValid(rest) && isSameJson(after([...going, ...staying]).own, setting.place.own))
      return { fields: [...new Set(held)], rest: { own: rest.own } };
    const deepest = Math.max(...held.map(({ path }) => path.length));
    fields = held.map((field) => (field.path.length === deepest ? (field.parent as Field) : field));
  }
  return { fields: [setting] };
}
