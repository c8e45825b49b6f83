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

/** A branch that the user has left, with what it held. */
type Left = readonly [branch: Shape, value: unknown];

function canHold(branch: Shape, key: string, value: unknown): boolean {
  const inner = branch.inner(key);
  const isOffered = inner.kind !== 'choice' || inner.options.some((option) => isSameJson(option.value, value));
  return inner.fits(value) && isOffered;
}

/** What the user last left a field with, in any branch. It has no value if they took that away. */
function lastLeftWith(key: string, history: readonly Left[]): { value?: unknown } | undefined {
  let last: { value?: unknown } | undefined;
  for (const [branch, held] of history) {
    if (branch.kind !== 'record' || !branch.keys.includes(key) || !isRecord(held)) continue;
    const value = ownValue(held, key);
    // A branch that couldn't hold the value never got it, so the user didn't take it away there.
    if (value !== undefined || (last?.value !== undefined && canHold(branch, key, last.value))) last = { value };
  }
  return last;
}

/** The value for another branch of a union: what it last held, with the fields that it shares as they were left. */
function switchedValue(union: Shape, from: Shape | undefined, to: Shape, given: unknown, history: Left[]): unknown {
  const blank = blankBranch(union, to, 0);
  const start = history.find(([branch]) => branch === to)?.[1] ?? blank;
  if (!isRecord(start) || to.kind !== 'record') return start;
  const switched: DataRecord = { ...start };
  for (const key of to.keys.filter((each) => each !== union.tagKey)) {
    const last = lastLeftWith(key, history);
    if (last && (last.value === undefined || canHold(to, key, last.value)))
      setOwn(switched, key, last.value === undefined ? ownValue(blank, key) : last.value);
  }
  // A key that neither branch knows may be a newer version's.
  if (isRecord(given) && from?.kind === 'record')
    for (const [key, value] of Object.entries(given))
      if (!from.keys.includes(key) && (!to.keys.includes(key) || (key !== union.tagKey && canHold(to, key, value))))
        setOwn(switched, key, value);
  return Object.fromEntries(Object.entries(switched).filter(([, value]) => value !== undefined));
}

/** Notes what a union's field holds, for coming back, and works out what it gets with another branch or a constant. */
export function leaveBranch(field: Field, choice: number | { value: unknown }): BranchSwitch {
  const { leftBranches, branch, place } = field;
  const { shape, shown, own } = place;
  const from = branch && shape.branches.indexOf(branch);
  if (from !== undefined) {
    // The branches are kept in the order in which they were left.
    leftBranches.delete(from);
    leftBranches.set(from, { value: shown, typed: field.typed });
  }
  const to = typeof choice === 'number' ? choice : undefined;
  const left = leftBranches.get(to ?? NaN);
  const history = [...leftBranches].map(([at, { value }]): Left => [shape.branches[at] as Shape, value]);
  const value =
    typeof choice === 'number'
      ? switchedValue(shape, branch, shape.branches[choice] as Shape, shown, history)
      : choice.value;
  const removed = Object.keys(isRecord(own) ? own : {})
    .filter((key) => key !== shape.tagKey && ownValue(value, key) === undefined)
    .map((key) => textIn(branch?.inner(key).own.title) || labelForKey(key));
  return { value, typed: left?.typed, from, to, removed: removed.join(', ') };
}
