import { isRecord, ownValue } from '../../shared/data.js';
import { matchItems } from '../edits/match-items.js';
import { isSameJson } from '../json.js';
import type { Field } from './field.js';

/**
 * What a script has changed in the value that it saw, field by field. Entering only those leaves what it couldn't see:
 * the user's unfinished edits, and another writer's changes. A list in which it has removed or moved items is one change.
 */
export function scriptChanges(field: Field, seen: unknown, value: unknown): [Field, unknown][] {
  const { shown } = field.place;
  if (isSameJson(seen, value)) return [];
  if (isRecord(seen) && isRecord(value) && isRecord(shown)) {
    const keys = Object.keys(value);
    if (Object.keys(seen).every((key) => keys.includes(key)))
      return keys.flatMap((key) => scriptChanges(field.member(key), ownValue(seen, key), value[key]));
  } else if (Array.isArray(seen) && Array.isArray(value) && Array.isArray(shown)) {
    const lines = matchItems(seen, shown);
    const kept = matchItems(seen, value.slice(0, seen.length));
    const lineOf = (at: number): Field => field.member(String(lines[at] ?? shown.length + at - seen.length));
    if (kept.every((to, at) => to === at && lines[at] !== undefined))
      return value.flatMap((item, at) => scriptChanges(lineOf(at), seen[at], item));
  }
  return [[field, value]];
}
