import { copyData, isSameData } from '../shared/data.js';

/**
 * How a control's state becomes a value. `text` and `number` hold a string, `choices` a list of
 * strings and `data` anything. A `widget` has no value: its state only shows that it has changed.
 */
export type ControlKind = 'text' | 'number' | 'choices' | 'data' | 'checkbox' | 'radio' | 'widget';

/** All that the user can change about a control. */
export interface ControlState {
  value: unknown;
  /** Undefined unless it is some kind of checkbox, radio button or switch. */
  checked?: boolean;
  /** It holds text that it can't read as a value. */
  unreadable?: boolean;
  /** The app's own object, of which `value` is a copy. It may have been changed since. */
  original?: unknown;
}

/** What a control says of itself at one moment. */
export interface Reading {
  /** Empty if it has none. */
  name: string;
  kind: ControlKind;
  state: ControlState;
  problem?: string;
  /** The problem is one that the app has set, rather than a broken rule of the control's own. */
  refused?: boolean;
  /** The app has put it out of sight. Only needed with a problem. */
  hidden?: boolean;
  /** Differs once the control has been loaded anew, as a select is when its options arrive. */
  shape?: unknown;
}

/** A control as the draft knows it. */
export interface DraftControl {
  read(): Reading;
  /** Fires nothing. */
  write(state: ControlState): void;
  /** Whether a write of this state can reach the app's own state too. */
  canTake?(state: ControlState): boolean;
  /** It has been written, and no event will tell of that. */
  wroteQuietly?(): void;
  /** The text of a library's widget that has replaced it on the screen. */
  shownByStandIn?(): string | undefined;
}

export const isCheckable = ({ kind }: Reading): boolean => kind === 'checkbox' || kind === 'radio';

export const isSameState = (a: ControlState, b: ControlState): boolean =>
  a.checked === b.checked &&
  !a.unreadable === !b.unreadable &&
  (a.checked !== undefined || isSameData(a.value, b.value));

export const areSameReadings = (a: readonly Reading[], b: readonly Reading[]): boolean =>
  a.length === b.length && a.every(({ name, state }, at) => name === b[at]?.name && isSameState(state, b[at].state));

function typedValue({ kind, state: { value, checked } }: Reading): unknown {
  if (kind === 'number') return value === '' ? null : Number(value);
  return checked ?? copyData(value);
}

/** The value of the controls that share a name. With `asList`, even one of them gives an array. */
export function valueOfGroup(group: readonly Reading[], asList = false): unknown {
  const checkables = group.filter(isCheckable);
  const chosen = checkables.filter(({ state }) => state.checked).map(({ state }) => state.value);
  if (checkables.some(({ kind }) => kind === 'radio')) return asList ? chosen : (chosen[0] ?? null);
  if (checkables.length > (asList ? 0 : 1)) return chosen;
  // A hidden input beside a checkbox of the same name is a form's way of sending "off".
  const values = (checkables.length ? checkables : group).map(typedValue);
  return values.length > 1 || (asList && !Array.isArray(values[0])) ? values : values[0];
}

const listOf = (given: unknown): unknown[] =>
  Array.isArray(given) ? given : given === null || given === undefined ? [] : [given];

/** The state that gives each of the controls its share of a value; undefined for one that has none. */
export function statesForValue(
  group: readonly Reading[],
  given: unknown,
  asList = false,
): (ControlState | undefined)[] {
  const checkables = group.filter(isCheckable).length;
  return group.map((reading, index) => {
    const { kind, state } = reading;
    if (checkables) {
      if (!isCheckable(reading)) return undefined;
      const byValue = kind === 'radio' || checkables > 1 || Array.isArray(given);
      const checked = byValue ? listOf(given).map(String).includes(String(state.value)) : !!given && given !== 'false';
      return { value: state.value, checked };
    }
    const holdsOne = kind === 'text' || kind === 'number' || (asList && !Array.isArray(state.value));
    const value = Array.isArray(given) && (group.length > 1 || holdsOne) ? (given[index] as unknown) : given;
    if (kind === 'data') return { value: copyData(value) };
    return { value: kind === 'choices' ? listOf(value).map(String) : String(value ?? '') };
  });
}
