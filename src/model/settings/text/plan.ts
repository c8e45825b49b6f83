import { type DataRecord, groupBy } from '../../shared/data.js';
import { matchItems } from '../edits/match-items.js';
import { isSameJson, orderedKeys } from '../json.js';
import type { Member } from './parse.js';

export type NewMember = [key: string, value: unknown];

/** How edits made a list or an object out of an earlier one. With none, that is guessed from the contents. */
export interface Trace {
  of: object;
  /** For each item of a list, its earlier index. A new item has none. */
  origins: (number | undefined)[];
  /** The new name of each key that was renamed. */
  renamed: Map<string, string>;
}

/** What becomes of the members of a list or an object. */
export interface Plan {
  /** The places that stay, each with the member that is to stand there and its value. The others go. */
  kept: Map<Member, { member: Member; value: unknown }>;
  /** New members, by how many of the old ones stand before them. */
  added: Map<number, NewMember[]>;
}

/** For each value, the index of the item that it was. An item that is in no other place is the one that was changed. */
function originsOf(items: unknown[], values: unknown[]): (number | undefined)[] {
  const shared = Math.min(items.length, values.length);
  // Where items repeat, those that are in place already stay themselves.
  let [head, tail] = [0, 0];
  while (head < shared && isSameJson(items[head], values[head])) head++;
  while (head + tail < shared && isSameJson(items.at(-1 - tail), values.at(-1 - tail))) tail++;
  const between = items.map((_, at) => at).slice(head, items.length - tail);
  const alike = groupBy(between.toReversed(), (at) => JSON.stringify(items[at]));
  const origins = values.map((value, at) => {
    if (at < head) return at;
    return at < values.length - tail ? alike.get(JSON.stringify(value))?.pop() : at + items.length - values.length;
  });
  const free = new Set([...alike.values()].flat());
  // An item that has changed keeps its comments by its id or name.
  if (free.size)
    matchItems(items, values).forEach((to, from) => {
      if (to !== undefined && origins[to] === undefined && free.delete(from)) origins[to] = from;
    });
  let previous = -1;
  return origins.map((found) => {
    const origin = found ?? (free.delete(previous + 1) ? previous + 1 : undefined);
    previous = origin ?? previous;
    return origin;
  });
}

export function planArray(members: Member[], values: unknown[], trace?: Trace): Plan {
  const origins =
    trace?.origins ??
    originsOf(
      members.map(({ node }) => node.value),
      values,
    );
  const places = origins.filter((at) => at !== undefined).sort((a, b) => a - b);
  const plan: Plan = { kept: new Map(), added: new Map() };
  values.forEach((value, at) => {
    const member = members[origins[at] ?? -1];
    const after = (places[plan.kept.size - 1] ?? -1) + 1;
    if (member) plan.kept.set(members[places[plan.kept.size] as number] as Member, { member, value });
    else if (!plan.added.get(after)?.push(['', value])) plan.added.set(after, [['', value]]);
  });
  return plan;
}

/** The new name of each key that has given way to one in the same place with the same value. */
export function renamedKeys(old: DataRecord, values: DataRecord): Map<string, string> {
  const [before, after] = [orderedKeys(old), orderedKeys(values)];
  const pairs = originsOf(before, after).map((origin, at) => [before[origin ?? -1], after[at]] as [string, string]);
  return new Map(pairs.filter(([was, key]) => was !== undefined && was !== key && isSameJson(old[was], values[key])));
}

export function planObject(members: Member[], values: DataRecord, renamed: ReadonlyMap<string, string>): Plan {
  const nameOf = ({ key }: Member): string => renamed.get(key) ?? key;
  const taken = new Set(renamed.values());
  const stays = members.filter(({ key }) => renamed.has(key) || (Object.hasOwn(values, key) && !taken.has(key)));
  // Of a key that comes twice, the last counts.
  const last = new Map(stays.map((member) => [nameOf(member), member]));
  const valueOf = (member: Member): unknown =>
    last.get(nameOf(member)) === member ? values[nameOf(member)] : member.node.value;
  const added = orderedKeys(values).flatMap((key): NewMember[] => (last.has(key) ? [] : [[key, values[key]]]));
  return {
    kept: new Map(stays.map((member) => [member, { member, value: valueOf(member) }])),
    added: new Map(added.length ? [[members.length, added]] : []),
  };
}
