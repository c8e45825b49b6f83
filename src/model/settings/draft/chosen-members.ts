import { isSameJson } from '../json.js';

export const indexIn = (items: readonly unknown[], item: unknown): number =>
  items.findIndex((each) => isSameJson(each, item));

/** Where a member that is ticked goes in a list: back where `order` has it, else last. */
export function placeFor(list: readonly unknown[], member: unknown, order: unknown): number {
  const at = Array.isArray(order) ? indexIn(order, member) : -1;
  const isLater = (each: unknown): boolean => {
    const other = indexIn(order as unknown[], each);
    return other > at || other < 0;
  };
  const next = at < 0 ? -1 : list.findIndex(isLater);
  return next < 0 ? list.length : next;
}

/**
 * A list after the user has changed what is chosen in a control. Members that the control has no option for stay, and
 * so does the order. A list that is in the order of the options goes on being so.
 */
export function withChosen(list: unknown, before: unknown, chosen: unknown, applied: unknown): unknown {
  if (!Array.isArray(list) || !Array.isArray(before) || !Array.isArray(chosen)) return chosen;
  const result = list.filter((item) => indexIn(chosen, item) >= 0 || indexIn(before, item) < 0) as unknown[];
  const isInOrder = isSameJson(list, before);
  for (const item of chosen.filter((each) => indexIn(list, each) < 0)) {
    const wasApplied = Array.isArray(applied) && indexIn(applied, item) >= 0;
    result.splice(placeFor(result, item, wasApplied ? applied : isInOrder && chosen), 0, item);
  }
  return result;
}
