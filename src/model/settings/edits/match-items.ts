import { groupBy, isRecord, isSameList, ownValue } from '../../shared/data.js';
import { fingerprintOf, isSameJson } from '../json.js';

const NAMING_KEYS = ['id', 'name'];

function nameIn(item: unknown, key: string): unknown {
  const name = isRecord(item) ? ownValue(item, key) : undefined;
  return typeof name === 'string' || typeof name === 'number' ? name : undefined;
}

/**
 * Another id is another item. So is a record with none of its fields left, or with few of them and no name to vouch
 * for it. Rows often share a flag or a choice, and a wrong match would let Remove delete what the user never saw.
 */
function isAnother(old: unknown, item: unknown): boolean {
  const [oldId, id] = [old, item].map((each) => nameIn(each, 'id'));
  const keys = isRecord(old) ? Object.keys(old) : [];
  const hasStayed = (key: string): boolean => isSameJson(ownValue(old, key), ownValue(item, key));
  const stayed = keys.filter(hasStayed).length;
  const isNamedAlike = NAMING_KEYS.some((key) => nameIn(old, key) !== undefined && hasStayed(key));
  const isMostlySame = isNamedAlike || stayed > keys.length / 2 || stayed >= keys.length - 1;
  return (oldId ?? id) !== (id ?? oldId) || !isMostlySame;
}

/**
 * For each item of a list as it was, its index in the list as it is; undefined if it has gone. An item is known by
 * its content, else by a unique id or name, else by its index if nothing has moved in or out of that.
 * In a set, a number or a string is known by its content alone.
 */
export function matchItems(
  before: readonly unknown[],
  after: readonly unknown[],
  isSet = false,
): (number | undefined)[] {
  const found = Array.from<number | undefined>({ length: before.length });
  const taken = new Set<number>();
  const pair = (from: number, to: number | undefined): void => {
    if (to !== undefined && !taken.has(to)) taken.add((found[from] = to));
  };
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  for (; head < most && isSameJson(before[head], after[head]); head++) found[head] = head;
  for (; head + tail < most && isSameJson(before.at(-1 - tail), after.at(-1 - tail)); tail++)
    found[before.length - 1 - tail] = after.length - 1 - tail;
  const between = ({ length }: readonly unknown[]): number[] =>
    Array.from({ length: length - head - tail }, (_, at) => head + at);
  const lost = (): number[] => between(before).filter((at) => found[at] === undefined);
  const free = (): number[] => between(after).filter((at) => !taken.has(at));

  // Where items repeat, those that are in place stay themselves.
  if (before.length === after.length) for (const at of lost()) if (isSameJson(before[at], after[at])) pair(at, at);
  const byContent = groupBy(free().toReversed(), (at) => fingerprintOf(after[at]));
  for (const at of lost()) pair(at, byContent.get(fingerprintOf(before[at]))?.pop());

  for (const key of NAMING_KEYS) {
    const named = lost().filter((at) => nameIn(before[at], key) !== undefined);
    if (!named.length) continue;
    const [olds, news] = [before, after].map((list) => groupBy(list.keys(), (at) => nameIn(list[at], key)));
    for (const at of named) {
      const name = nameIn(before[at], key);
      const [only, ...others] = news?.get(name) ?? [];
      const [oldId, id] = [before[at], after[only ?? -1]].map((item) => nameIn(item, 'id'));
      if (olds?.get(name)?.length === 1 && !others.length && (oldId ?? id) === (id ?? oldId)) pair(at, only);
    }
  }

  const left = lost();
  if (before.length === after.length && isSameList(left, free()))
    for (const at of left) if (!isAnother(before[at], after[at]) && (!isSet || isRecord(before[at]))) pair(at, at);
  return found;
}
