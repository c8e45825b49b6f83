import { groupBy } from '../shared/data.js';
import { isIndexed, lookUp } from './names.js';
import { type ControlState, type DraftControl, isCheckable, isSameState, statesForValue } from './reading.js';
import type { Write } from './sending.js';
import type { Sendings } from './sendings.js';
import type { Noted, Slot } from './slot.js';
import { isList } from './values.js';
import { WaitingValues } from './waiting-values.js';

const isApplied = ({ applied }: Slot<DraftControl>, state?: ControlState): boolean =>
  !!applied && !!state && isSameState(applied.state, state);

/** Brings the values that an app assigns to a draft's slots. It decides which controls follow, and which keep an edit. */
export class Assignments<Control extends DraftControl> {
  readonly #waiting = new WaitingValues();
  readonly #assigned = new WeakSet<Control>();
  readonly #given = new WeakMap<Control, ControlState>();
  readonly #sendings: Sendings<Control>;
  readonly #isTyping: (control: Control) => boolean;
  readonly #write: (writes: Write<Control>[]) => void;

  constructor(
    sendings: Sendings<Control>,
    isTyping: (control: Control) => boolean,
    write: (writes: Write<Control>[]) => void,
  ) {
    this.#sendings = sendings;
    this.#isTyping = isTyping;
    this.#write = write;
  }

  /** Whether a control that appears may have a value waiting for it. */
  get areWaiting(): boolean {
    return !this.#waiting.isEmpty;
  }

  hasValueFor(name: string, nested: boolean): boolean {
    return this.#waiting.has(name, nested);
  }

  /** Notes what controls have come with, and what has changed in them since readings that no user has acted on. */
  noteGiven(readings: readonly Noted<Control>[], untouched: readonly Noted<Control>[]): void {
    const states = new Map(untouched.map(({ control, state }) => [control, state]));
    for (const { control, state } of readings)
      if (!this.#given.has(control) || !isSameState(states.get(control) ?? state, state))
        this.#given.set(control, state);
  }

  /** What the app itself last put in a control that has never been assigned a value. */
  givenByApp(control: Control): ControlState | undefined {
    return this.#assigned.has(control) ? undefined : this.#given.get(control);
  }

  assign(slots: Slot<Control>[], values: object, keepEdits: boolean, nested: boolean): void {
    this.#waiting.add(values, nested);
    for (const [name, group] of groupBy(slots, (slot) => slot.name)) {
      const given = name ? lookUp(values, name, nested) : undefined;
      if (!given) continue;
      this.#waiting.take(name, group.length, nested);
      this.#fill(group, given[0], keepEdits, nested);
    }
  }

  /** Gives those of the slots that have just arrived the values that wait for them. */
  offer(slots: Slot<Control>[], arrived: Slot<Control>[], nested: boolean): void {
    if (!this.areWaiting) return;
    const arrivals = new Set(arrived);
    const names = new Set(arrived.map(({ name }) => name));
    for (const [name, group] of groupBy(slots, (slot) => slot.name)) {
      const waiting = names.has(name) && this.#waiting.take(name, group.length, nested);
      if (!waiting) continue;
      const { value, from } = waiting;
      const hasShare = ({ now, listed }: Slot<Control>, at: number): boolean => {
        if (isCheckable(now)) return !from || !group.some((each) => each.changed);
        const isRow =
          from > 0 || (listed && !isIndexed(name) && !Array.isArray(now.state.value) && Array.isArray(value));
        return !isRow || (Array.isArray(value) && at in value);
      };
      const isDue = (slot: Slot<Control>, at: number): boolean => arrivals.has(slot) && hasShare(slot, at);
      this.#fill(group, value, false, nested, new Set(group.filter(isDue)));
    }
  }

  #fill(group: Slot<Control>[], value: unknown, keepEdits: boolean, nested: boolean, due = new Set(group)): void {
    const readings = group.map(({ now }) => now);
    const states = statesForValue(readings, value, isList(group, nested));
    const stays = (slot: Slot<Control>, at: number): boolean =>
      (slot.isLeftOver ? isApplied(slot, states[at]) : slot.pending) ||
      this.#isTyping(slot.now.control) ||
      !!this.#sendings.outdating(slot, states[at]) ||
      slot.isAssumed(states[at]);
    const hasChosen = group.some((slot, at) => slot.now.kind === 'radio' && stays(slot, at));
    const writes: Write<Control>[] = [];
    group.forEach((slot, at) => {
      const state = states[at];
      if (!state || !due.has(slot)) return;
      this.#assigned.add(slot.now.control);
      if (keepEdits && slot.shared && Array.isArray(value) && at >= value.length) {
        // The app is about to take this member away, and that will be no edit. One that the user has added stays.
        slot.listed &&= slot.isAdded;
      } else if (keepEdits && (hasChosen || stays(slot, at))) {
        this.#rebase(slot, state);
      } else if (!keepEdits || !isSameState(state, slot.now.state)) {
        writes.push([slot, state]);
      }
    });
    this.#write(writes);
  }

  /** Takes a state as the applied one, under an edit that stays. */
  #rebase(slot: Slot<Control>, state: ControlState): void {
    const sendings = this.#sendings;
    const by = sendings.outdating(slot, state);
    // A newer state is on its way to be stored.
    if (by && !by.isAbandoned) return;
    const isNews = !isApplied(slot, state);
    // A fetch that began before the apply still brings the state that it replaces.
    const isStale = !!by || sendings.isRollback(slot, state) || !!sendings.current?.beganFrom(slot, state);
    if (sendings.current && isNews && !isStale) slot.tidied = state;
    // An optimistic app says so before the outcome, and the save may still fail.
    if (sendings.current?.carries(slot, state) && !slot.isAssumed(state)) slot.assumed.push(state);
    slot.uncertain = (slot.uncertain && !isNews) || slot.isAssumed(state);
    slot.rebase(state);
  }
}
