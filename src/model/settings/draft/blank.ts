import { isRecord } from '../../shared/data.js';
import { isSameJson } from '../json.js';
import { listOf } from '../schema/rules.js';
import type { Shape } from '../schema/shape.js';

const DEEPEST = 3;
const MOST_ITEMS = 10;

/** A required field is written only if the user couldn't tell that it was missing, or has no say in it. */
const needsNoTyping = ({ kind, own, options }: Shape): boolean =>
  own.default !== undefined || /boolean|list|map|record/.test(kind) || (kind === 'choice' && options.length === 1);

/** A value to start from. */
export function blankOf(shape: Shape, depth = 0, usesDefault = true): unknown {
  const { kind, own, options, branches } = shape;
  if (kind === 'choice') return (options.find(({ value }) => isSameJson(value, own.default)) ?? options[0])?.value;
  if (usesDefault && own.default !== undefined && own.default !== null && shape.fits(own.default)) return own.default;
  if (kind === 'union') return blankBranch(shape, branches[0] as Shape, depth);
  if (kind === 'number') return Math.min(Math.max(0, Number(own.minimum ?? 0)), Number(own.maximum ?? Infinity));
  if (kind === 'list') {
    const length = depth < DEEPEST ? Math.min(Number(own.minItems) || 0, MOST_ITEMS) : 0;
    return Array.from({ length }, (_, at) => blankOf(shape.inner(String(at)), depth + 1));
  }
  if (kind !== 'record') return { boolean: false, text: '', json: null, map: {} }[kind];
  const required = depth < DEEPEST ? listOf(own.required).map(String) : [];
  const keys = shape.keys.filter((key) => required.includes(key) && needsNoTyping(shape.inner(key)));
  return Object.fromEntries(keys.map((key) => [key, blankOf(shape.inner(key), depth + 1)]));
}

/** A branch's blank value has its tag, required or not. */
export function blankBranch(union: Shape, branch: Shape, depth: number): unknown {
  const { tagKey } = union;
  // Each branch inherits the union's default, which belongs to only one of them.
  const usual = branch.own.default;
  const blank = blankOf(branch, depth, usual !== undefined && union.branchFor(usual) === branch);
  return tagKey === undefined || !isRecord(blank) ? blank : { [tagKey]: blankOf(branch.inner(tagKey)), ...blank };
}

/** A list or a map as it was before a reset, with the members that another writer has given it since. */
export function withLaterMembers(old: unknown, now: unknown): unknown {
  if (isRecord(old) && isRecord(now)) return { ...old, ...now };
  if (!Array.isArray(old) || !Array.isArray(now)) return old;
  return old.concat(now.filter((item) => !old.some((each) => isSameJson(each, item))));
}
