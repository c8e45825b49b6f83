import { type DataRecord, isRecord, ownValue, setOwn } from '../../shared/data.js';
import { isSameJson } from '../json.js';
import { labelForKey } from '../schema/labels.js';
import { type Shape, textIn } from '../schema/shape.js';
import { blankBranch } from './blank.js';
import type { Field, Typed } from './field.js';

/** What a union's field is to hold after a change of shape. A constant has no branch. */
export interface BranchSwitch {
  value: unknown;
  typed?: Typed;
  from?: number;
  to?: number;
  /** The labels of the fields that lose their values. */
  removed: string;
}

/** The value for another branch of a union: what it last held, with the fields that both branches have. */
function switchedValue(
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

/** Notes what a union's field holds, for coming back, and works out what it gets with another branch or a constant. */
export function leaveBranch(field: Field, choice: number | { value: unknown }): BranchSwitch {
  const { leftBranches, branch, place } = field;
  const { shape, shown, own } = place;
  const from = branch && shape.branches.indexOf(branch);
  const earlier = [...leftBranches.values()].map(({ value }) => value);
  if (from !== undefined) {
    // The branches are kept in the order in which they were left.
    leftBranches.delete(from);
    leftBranches.set(from, { value: shown, typed: field.typed });
  }
  const to = typeof choice === 'number' ? choice : undefined;
  const left = leftBranches.get(to ?? NaN);
  const value =
    typeof choice === 'number'
      ? switchedValue(shape, branch, shape.branches[choice] as Shape, shown, left?.value, earlier)
      : choice.value;
  const removed = Object.keys(isRecord(own) ? own : {})
    .filter((key) => key !== shape.tagKey && ownValue(value, key) === undefined)
    .map((key) => textIn(branch?.inner(key).own.title) || labelForKey(key));
  return { value, typed: left?.typed, from, to, removed: removed.join(', ') };
}
