import { isRecord } from '../../shared/data.js';
import type { Inspected } from './inspected.js';
import { isSameJson } from '../json.js';
import type { Catalog } from '../schema/catalog.js';
import { NOTHING } from '../schema/parts.js';
import { listOf } from '../schema/rules.js';

/** Whether the branches that apply now forbid a place to hold this value, in a way that the user can't mend. */
export function isForbidden({ checker, parts }: Catalog, place: Inspected, value: unknown): boolean {
  const { parent, key, applies, shape } = place;
  if (!parent || value === undefined) return false;
  const forbidsKey = (not: unknown): boolean =>
    parts.possible(not).some(({ required }) => listOf(required).length === 1 && listOf(required)[0] === key) &&
    checker.accepts(not, Object.fromEntries([[key, value]]));
  const isRefused = parent.applying.parts.some(
    (part) =>
      part !== NOTHING &&
      (parts.rulesAt(part, key, false).includes(false) ||
        (!applies && part.unevaluatedProperties === false) ||
        forbidsKey(part.not)),
  );
  return isRefused || (applies && shape.kind === 'choice' && !checker.accepts(place.schema, value));
}

/** The places whose values an edit has made forbidden, by changing which branches apply. */
export function newlyForbidden(catalog: Catalog, before: Inspected, after: Inspected, isAffected = false): Inspected[] {
  const [old, own] = [before.own, after.own];
  if (!isRecord(own) && !Array.isArray(own)) return [];
  const hasOtherRules = isAffected || (isRecord(own) && before.applying !== after.applying);
  return Object.entries(own).flatMap(([key, value]) => {
    if (!hasOtherRules && (old as typeof own | undefined)?.[key as never] === value) return [];
    const [was, place] = [before.member(key), after.member(key)];
    const isLeftover =
      hasOtherRules &&
      isRecord(own) &&
      isSameJson(was.own, value) &&
      isForbidden(catalog, place, value) &&
      !isForbidden(catalog, was, value);
    return isLeftover ? [place] : newlyForbidden(catalog, was, place, hasOtherRules);
  });
}
