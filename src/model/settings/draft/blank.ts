import { type DataRecord, isRecord, setOwn } from '../../shared/data.js';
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
function blankBranch(union: Shape, branch: Shape, depth: number): unknown {
  const { tagKey } = union;
  // Each branch inherits the union's default, which belongs to only one of them.
  const usual = branch.own.default;
  const blank = blankOf(branch, depth, usual !== undefined && union.branchFor(usual) === branch);
  return tagKey === undefined || !isRecord(blank) ? blank : { [tagKey]: blankOf(branch.inner(tagKey)), ...blank };
}

/** The value for another branch of a union: what it last held, with the fields that both branches have. */
export function switchedValue(
  union: Shape,
  from: Shape | undefined,
  to: Shape,
  given: unknown,
  last: unknown,
  earlier: readonly unknown[],
): unknown {
  const start = last ?? blankBranch(union, to, 0);
  if (!isRecord(start) || to.kind !== 'record') return start;
  const switched: DataRecord = { ...start };
  const [own, ownKeys] = isRecord(given) && from?.kind === 'record' ? [given, from.keys] : [{}, [] as string[]];
  // A field that this branch lacks has its value from the last branch that had it.
  const skipped = earlier
    .flatMap((each) => (isRecord(each) ? Object.entries(each) : []))
    .filter(([key]) => to.keys.includes(key) && !ownKeys.includes(key));
  const value: DataRecord = { ...Object.fromEntries(skipped), ...own };
  for (const key of Object.keys(value)) {
    const inner = to.inner(key);
    const isOffered = inner.kind !== 'choice' || inner.options.some((option) => isSameJson(option.value, value[key]));
    const isShared = to.keys.includes(key) && key !== union.tagKey && inner.fits(value[key]) && isOffered;
    // A key that neither branch knows may be a newer version's.
    if (isShared || !(ownKeys.includes(key) || to.keys.includes(key))) setOwn(switched, key, value[key]);
  }
  return switched;
}

/** A list or a map as it was before a reset, with the members that another writer has given it since. */
export function withLaterMembers(old: unknown, now: unknown): unknown {
  if (isRecord(old) && isRecord(now)) return { ...old, ...now };
  if (!Array.isArray(old) || !Array.isArray(now)) return old;
  return old.concat(now.filter((item) => !old.some((each) => isSameJson(each, item))));
}
