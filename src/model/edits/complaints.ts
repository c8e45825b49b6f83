import { groupBy, isSameList } from '../shared/data.js';
import { andThen, type Eventually } from '../shared/failure.js';
import { keysOf } from './names.js';
import type { DraftControl } from './reading.js';
import type { Slot } from './slot.js';

interface StandardResult {
  readonly issues?: readonly {
    readonly message: string;
    readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  }[];
}

/** Messages by name. A name with none is fine. */
type Messages = Readonly<Record<string, string | false | null | undefined>> | null | undefined | void;

/** A Standard Schema, such as Zod's, or a function from the values to messages by name. Either may be async. */
export type Validator =
  | { readonly '~standard': { validate(values: unknown): StandardResult | PromiseLike<StandardResult> } }
  // A method's parameter is checked loosely, so the function may declare the type of its own values.
  | { check(values: Record<string, unknown>): Messages | PromiseLike<Messages> }['check'];

/** Something wrong with the value at `keys`; with none, with the values as a whole. */
export interface Complaint {
  keys: readonly string[];
  message: string;
}

export const isValidator = (given: unknown): given is Validator =>
  typeof given === 'function' || '~standard' in Object(given);

export const complaintsIn = (messages: unknown): Complaint[] =>
  Object.entries(typeof messages === 'object' ? (messages ?? {}) : {})
    .map(([name, message]: [string, unknown]) => ({
      keys: name ? keysOf(name) : [],
      message: [message || []].flat().join(' '),
    }))
    .filter(({ message }) => message);

/** What a failed save has against particular fields. */
export const refusalsIn = (failure: unknown): Complaint[] =>
  complaintsIn((failure as { fields?: unknown } | null)?.fields);

/** Whether one of the complaints is of this name's value, or of a part of it. */
export function isRefused(name: string, complaints: readonly Complaint[]): boolean {
  const own = keysOf(name);
  return !!name && complaints.some(({ keys }) => isSameList(own, keys.slice(0, own.length)));
}

export function runValidator(validator: Validator, values: Record<string, unknown>): Eventually<Complaint[]> {
  // An ArkType schema is a function too.
  if (!('~standard' in validator)) return andThen(validator(values), complaintsIn);
  return andThen(validator['~standard'].validate(values), ({ issues = [] }) =>
    Array.from(issues, ({ message, path = [] }) => ({
      keys: Array.from(path).flatMap((each) => keysOf(String(typeof each === 'object' ? each.key : each))),
      message,
    })),
  );
}

/** The position of the option that the user has turned on, or else of one that is on. */
function choiceIn(group: readonly Slot<DraftControl>[]): number {
  const chosen = group.filter(({ now }) => now.state.checked);
  return group.indexOf((chosen.find(({ edited }) => edited) ?? chosen[0]) as Slot<DraftControl>);
}

/**
 * Finds each complaint's slot: the one of that name, one whose value holds the place, or the first one
 * inside it, or else a hidden edit of that name. `unplaced` are the messages that no control can show.
 */
export function placeComplaints<Control extends DraftControl>(
  complaints: readonly Complaint[],
  slots: readonly Slot<Control>[],
): { placed: Map<Slot<Control>, Complaint>; unplaced: string[] } {
  const named = complaints.length ? slots.filter(({ name, present }) => name && present) : [];
  const hidden = complaints.length
    ? slots.filter(({ present, pending, isMember }) => !present && pending && !isMember)
    : [];
  const groups = [...groupBy(named, ({ name }) => name)].map(([name, group]) => ({ own: keysOf(name), group }));
  const placed = new Map<Slot<Control>, Complaint>();
  const unplaced: string[] = [];
  for (const complaint of complaints) {
    const { keys, message } = complaint;
    const related = groups.filter(
      ({ own }) => keys.length && isSameList(own.slice(0, keys.length), keys.slice(0, own.length)),
    );
    const found = related.find(({ own }) => own.length === keys.length) ?? related[0];
    const member = found?.group[0]?.shared ? Number(keys[found.own.length]) : choiceIn(found?.group ?? []);
    const slot = found?.group[member] ?? found?.group[0] ?? hidden.find(({ name }) => isRefused(name, [complaint]));
    if (!slot) unplaced.push(keys.length ? `${keys.join('.')}: ${message}` : message);
    else if (!placed.has(slot)) placed.set(slot, complaint);
  }
  return { placed, unplaced };
}
