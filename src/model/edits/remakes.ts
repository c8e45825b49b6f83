import { copyData, groupBy } from '../shared/data.js';
import { lookUp } from './names.js';
import { type ControlState, type DraftControl, isSameState, type Reading, statesForValue } from './reading.js';
import type { Sheet, SlotId } from './sheet.js';
import { note, type Noted, type Slot } from './slot.js';

interface Place<Control extends DraftControl> {
  /** What its last control came with. */
  first: Reading;
  /** It may outlast the draft's own memory of it, until the app assigns other values. */
  slot?: Slot<Control>;
  /** The edit that it had if it was absent when that was given up. The app's own state may still hold that. */
  discarded?: ControlState;
}

interface Arrival<Control extends DraftControl> {
  noted: Noted<Control>;
  /** Its position among the readings. */
  at: number;
  id: SlotId;
  place?: Place<Control>;
  isBound?: boolean;
  /** What it should hold. */
  due?: ControlState;
}

const hasDiscarded = ({ noted, place, isBound }: Arrival<DraftControl>): boolean =>
  !!isBound && !!place?.discarded && isSameState(place.discarded, noted.state);

/** Whether the controls of one name have come as they did before, and so have not been filled by the app. */
function areRemade<Control extends DraftControl>(group: Arrival<Control>[], sheet: Sheet<Control>): boolean {
  const hasEdit = group.some(({ place }) => place?.slot?.pending);
  return group.every(({ noted, id, place, isBound }) => {
    if (place?.first.kind !== noted.kind || !isSameState(place.first.state, noted.state)) return false;
    const { slot } = place;
    if (slot?.isMember) return false;
    if (!slot?.present) return isBound || hasEdit || slot?.leftInApply;
    if (sheet.slots.get(id) !== slot) return false;
    // An app that has bound the name resets a control by swapping it for one with the applied value.
    return isBound ? !isSameState((slot.applied ?? noted).state, noted.state) : hasEdit;
  });
}

/**
 * Frameworks remake a control when a section is shown again. It comes back as it first came, usually blank, or with
 * what the app's own state has kept, even a discarded edit. This gives it what it should hold.
 */
export class Remakes<Control extends DraftControl> {
  /** The last `appliedValues`. The dialog holds the state of these names, so the app may have none to give. */
  #bound: object = {};
  readonly #places = new Map<SlotId, Place<Control>>();
  /** Announced since the user last acted. The app's listener may remake them yet again, and that must end. */
  readonly #told = new Set<Slot<Control>>();
  /** Written, and yet to tell the app. */
  readonly #written = new Set<Control>();
  /** The applied states of controls that have come with a discarded edit, and can't give it up. */
  readonly #stuck = new Map<Control, ControlState>();
  readonly #seen = new WeakSet<Control>();

  /** Takes new `appliedValues`, which are later than what is remembered of any slot but these. */
  bind(values: object, slots: readonly Slot<Control>[], nested: boolean): void {
    const kept = new Set(slots);
    const isNews = ({ first }: Place<Control>): boolean => !!lookUp(values, first.name, nested);
    this.#bound = copyData(values);
    for (const place of this.#places.values())
      if (place.slot && !kept.has(place.slot) && isNews(place)) place.slot = undefined;
  }

  isBound(name: string, nested: boolean): boolean {
    return !!lookUp(this.#bound, name, nested);
  }

  /** Fills the controls that have come back, and renews their readings. */
  fill(sheet: Sheet<Control>, readings: Noted<Control>[], ids: SlotId[], nested: boolean): void {
    const fresh = readings.flatMap((noted, at): Arrival<Control> | [] => {
      const id = ids[at] as SlotId;
      return noted.name && !this.#seen.has(noted.control) ? { noted, at, id, place: this.#places.get(id) } : [];
    });
    for (const [name, group] of groupBy(fresh, ({ noted }) => noted.name)) {
      const bound = group.some(({ place }) => place) && lookUp(this.#bound, name, nested);
      const members = group.map(({ noted }) => noted);
      const states = bound ? statesForValue(members, bound[0]) : [];
      group.forEach((each, at) =>
        Object.assign(each, { isBound: !!bound, due: each.place?.slot?.now.state ?? states[at] }),
      );
      const isDiscarded = group.some(hasDiscarded);
      const isRemade = !isDiscarded && areRemade(group, sheet);
      if (isDiscarded) this.#undo(group);
      if (isRemade) for (const each of group) this.#restore(each);
      for (const { noted, at, id, place } of group) {
        this.#seen.add(noted.control);
        this.#places.set(id, { first: noted, slot: place?.slot });
        if (isDiscarded || isRemade) readings[at] = note(noted.control);
      }
    }
  }

  /** Shows as unapplied the discarded edits that have come back for good, and returns their slots. */
  leaveOver({ present }: Sheet<Control>): Slot<Control>[] {
    const slots = present.filter(({ now }) => this.#stuck.has(now.control));
    for (const slot of slots) {
      slot.leaveOver({ ...slot.now, state: this.#stuck.get(slot.now.control) as ControlState });
      this.#stuck.delete(slot.now.control);
    }
    return slots;
  }

  /** The controls that the app must hear of, so that its own state follows. */
  takeWritten(): Control[] {
    const written = [...this.#written];
    this.#written.clear();
    return written;
  }

  willAnnounce(control: Control): boolean {
    return this.#written.has(control);
  }

  /** The user has acted. */
  touch(): void {
    this.#told.clear();
  }

  /** Notes which slots the controls have been given. */
  follow({ slots }: Sheet<Control>): void {
    for (const [id, slot] of slots) {
      const place = this.#places.get(id);
      if (place && (slot.present || slot.pending)) place.slot = slot;
    }
  }

  /** Drops these slots' edits. Their controls are absent, so the app is told only as they come back. */
  giveUp(slots: readonly Slot<Control>[]): void {
    for (const place of slots.length ? this.#places.values() : [])
      if (place.slot?.edited && slots.includes(place.slot)) place.discarded ??= place.slot.now.state;
    for (const slot of slots) slot.dropEdit();
  }

  /** Forgets the absent controls whose state is the app's. */
  restart(nested: boolean): void {
    for (const [id, { slot, first }] of this.#places) {
      const isKept = slot?.present || (!slot?.isMember && (slot?.isOnItsWay || this.isBound(first.name, nested)));
      if (!isKept) this.#places.delete(id);
    }
  }

  #restore({ noted, place, due: state }: Arrival<Control>): void {
    const { control } = noted;
    const slot = place?.slot;
    if (!state || isSameState(state, noted.state)) return;
    control.write(state);
    // A select may have other options now.
    if (!isSameState(control.read().state, state)) return control.write(noted.state);
    if (!slot?.edited || this.#told.has(slot)) return control.wroteQuietly?.();
    this.#told.add(slot);
    this.#written.add(control);
  }

  #undo(group: Arrival<Control>[]): void {
    const stale = group.flatMap(({ noted, due }) => (due && !isSameState(due, noted.state) ? { ...noted, due } : []));
    for (const { control, kind, due } of stale) {
      if (control.canTake?.(due) === false) continue;
      control.write(due);
      // A radio button's event says that it is chosen.
      if (kind !== 'radio' || due.checked) this.#written.add(control);
    }
    for (const { control, state, due } of stale)
      if (isSameState(state, control.read().state)) this.#stuck.set(control, due);
  }
}
