import { isRecord, ownValue } from '../../shared/data.js';
import { matchItems } from '../edits/match-items.js';
import { isSameJson } from '../json.js';
import type { SettingsDraft } from './draft.js';
import type { Field } from './field.js';

/** Each item that is added, removed or moved costs as much as its list is long. */
const MOST_REARRANGED = 100;

/** For each item that a script saw, its index in the list that it gave. */
function keptItems(seen: unknown[], value: unknown[]): (number | undefined)[] {
  // Items that are changed in place and then added to are known by their indexes.
  const [whole, start] = [value, value.slice(0, seen.length)].map((list) => matchItems(seen, list));
  const count = (matches: unknown[] = []): number => matches.filter((at) => at !== undefined).length;
  return (count(start) > count(whole) ? start : whole) ?? [];
}

/** The line of each item that a script saw. It saw an unfinished one as that last was valid, which may be quite unlike it. */
function linesOf({ log }: SettingsDraft, seen: unknown[], list: Field, all: Field[]): Field[] {
  const matches = matchItems(seen, list.place.shown as unknown[]);
  const matched = new Set(matches);
  const edited = new Set(log.entries.flatMap(({ field }) => field.ancestry));
  const added = new Set(log.entries.flatMap(({ edit, field }) => (edit.kind === 'insert' ? field : [])));
  const free = new Set(all.filter((line, at) => !matched.has(at) && edited.has(line)));
  const takeLikest = (item: unknown): Field[] => {
    const keys = isRecord(item) ? Object.keys(item) : [];
    const likeness = (line: Field): number =>
      keys.filter((key) => isSameJson(ownValue(item, key), ownValue(line.given, key))).length -
      (added.has(line) ? 0.5 : 0);
    const [likest] = [...free].sort((a, b) => likeness(b) - likeness(a));
    return likest && free.delete(likest) ? [likest] : [];
  };
  return matches.flatMap((at, from) => all[at ?? -1] ?? takeLikest(seen[from]));
}

/** The script's order of lines. One that it couldn't see stays behind the one before it. */
function orderOf(all: Field[], seen: Field[], wanted: Field[]): Field[] {
  const [isSeen, isWanted] = [new Set(seen), new Set(wanted)];
  const unseenAfter = new Map<Field | null, Field[]>([
    [null, []],
    ...wanted.map((line): [Field, Field[]] => [line, []]),
  ]);
  let last: Field | null = null;
  for (const line of all) {
    if (isWanted.has(line)) last = line;
    else if (!isSeen.has(line)) unseenAfter.get(last)?.push(line);
  }
  return [...unseenAfter].flatMap(([line, unseen]) => (line ? [line, ...unseen] : unseen));
}

/** The moves that turn one order into another. It gives up once there are too many. */
function movesTo(order: Field[], start: Field[]): [line: Field, to: number][] {
  const lines = [...start];
  const moves: [Field, number][] = [];
  for (let at = 0; at < order.length && moves.length <= MOST_REARRANGED; at++) {
    const move = (from: number, to: number): void => {
      lines.splice(to, 0, ...lines.splice(from, 1));
      moves.push([lines[to] as Field, to]);
    };
    const from = lines.indexOf(order[at] as Field, at);
    // One line that has gone far down would otherwise be passed by each of the others in turn.
    if (from === at + 1) move(at, Math.max(from, order.indexOf(lines[at] as Field)));
    else if (from !== at) move(from, at);
  }
  return moves;
}

function enterItems(draft: SettingsDraft, list: Field, seen: unknown[], value: unknown[]): boolean {
  const all = list.memberKeys.map((key) => list.member(key));
  const lines = linesOf(draft, seen, list, all);
  if (lines.length < seen.length) return false;
  const kept = keptItems(seen, value);
  const sources = new Map(kept.map((to, at) => [to, at]));
  const added: Field[] = [];
  const newLine = (): Field => (added[added.length] = list.member(String(all.length + added.length)));
  const wanted = value.map((_, at) => lines[sources.get(at) ?? -1] ?? newLine());
  const gone = lines.filter((_, at) => kept[at] === undefined);
  const limit = list.place.shape.places ? 0 : MOST_REARRANGED;
  if (gone.length + added.length > limit) return false;
  const moves = movesTo(orderOf(all, lines, wanted), [...all.filter((line) => !gone.includes(line)), ...added]);
  if (moves.length > limit) return false;

  wanted.forEach((line, at) => enterMember(draft, line, seen[sources.get(at) ?? -1], value[at]));
  for (const line of gone) draft.drop(line);
  for (const [line, to] of moves) draft.move(line, to);
  return true;
}

function enterKeys(draft: SettingsDraft, field: Field, seen: object, value: object): boolean {
  const gone = Object.keys(seen).flatMap((key) => (Object.hasOwn(value, key) ? [] : field.member(key)));
  if (gone.length > MOST_REARRANGED || !gone.every(({ isMember }) => isMember)) return false;
  for (const [key, inner] of Object.entries(value)) enterMember(draft, field.member(key), ownValue(seen, key), inner);
  for (const entry of gone) if (entry.given !== undefined) draft.drop(entry);
  return true;
}

function enterMember(draft: SettingsDraft, field: Field, seen: unknown, value: unknown): void {
  if (!isSameJson(seen, value) && !enterChanges(draft, field, seen, value)) draft.enterWhole(field, value);
}

/**
 * Enters only what a script has changed in the value that it saw. That leaves what it couldn't see: the user's
 * unfinished edits, and another writer's changes. Returns false, having done nothing, if the value must be taken whole.
 */
export function enterChanges(draft: SettingsDraft, field: Field, seen: unknown, value: unknown): boolean {
  const { shown } = field.place;
  if (isRecord(seen) && isRecord(value) && isRecord(shown)) return enterKeys(draft, field, seen, value);
  return Array.isArray(seen) && Array.isArray(value) && Array.isArray(shown) && enterItems(draft, field, seen, value);
}
