import { groupBy } from '../shared/data.js';
import { lookUp } from './names.js';
import { type ControlState, type DraftControl, isSameState, type Reading, statesForValue } from './reading.js';
import type { Sheet, SlotId } from './sheet.js';
import { note, type Noted, type Slot } from './slot.js';

interface Place<Control extends DraftControl> {
  /** What its last control came with. */
  first: Reading;
  /** Dropped if it is absent when the dialog closes or cancels. */
  slot?: Slot<Control>;
  /** The edit that it had if it was absent when that was given up. The app's own state may still hold that. */
  discarded?: ControlState;
}

interface Arrival<Control extends DraftControl> {
  noted: Noted<Control>;
  /** Its position among the readings. */
  at: number;
  place?: Place<Control>;
}

/**
 * Frameworks remake a control when a section is shown again, and it comes back as it first came, usually blank.
 * This gives it what it held. One that comes back with something else has been filled by the app.
 */
export class Remakes<Control extends DraftControl> {
  /** The last `appliedValues`. The dialog holds the state of these names, so the app may have none to give. */
  bound: object = {};
  readonly #places = new Map<SlotId, Place<Control>>();
  /** Announced since the user last acted. The app's listener may remake them yet again, and that must end. */
  readonly #told = new Set<Slot<Control>>();
  /** Written back from a discarded edit, and yet to tell the app. */
  readonly #undone: Control[] = [];
  readonly #seen = new WeakSet<Control>();

  /** Fills the remade controls and renews their readings. Returns the slots that have had an edit back. */
  fill(
    sheet: Sheet<Control>,
    readings: Noted<Control>[],
    ids: SlotId[],
    nested: boolean,
    isOpen: boolean,
  ): Slot<Control>[] {
    const edited: Slot<Control>[] = [];
    const fresh = readings.flatMap((noted, at) =>
      noted.name && !this.#seen.has(noted.control)
        ? { noted, at, id: ids[at] as SlotId, place: this.#places.get(ids[at] as SlotId) }
        : [],
    );
    for (const [name, group] of groupBy(fresh, ({ noted }) => noted.name)) {
      const given = lookUp(this.bound, name, nested);
      if (given) this.#undoDiscarded(group, given[0], readings);
      const hasEdit = group.some(({ place }) => place?.slot?.pending);
      const isRemade = group.every(({ noted, id, place }) => {
        if (place?.first.kind !== noted.kind || !isSameState(place.first.state, noted.state)) return false;
        const { slot } = place;
        // A position in a list is not one value's for good.
        if (slot?.listed || slot?.shared) return false;
        if (!slot?.present) return given || hasEdit || slot?.leftInApply;
        if (sheet.slots.get(id) !== slot) return false;
        // An app that has bound the name resets a control by swapping it for one with the applied value.
        return given ? !isSameState((slot.applied ?? noted).state, noted.state) : hasEdit;
      });
      const members = group.map(({ noted }) => noted);
      const applied = isRemade && given ? statesForValue(members, given[0]) : [];
      group.forEach(({ noted, id, place }, at) => {
        this.#seen.add(noted.control);
        this.#places.set(id, Object.assign(place ?? {}, { first: noted }));
        const slot = isOpen ? place?.slot : undefined;
        const state = slot?.now.state ?? applied[at];
        if (!isRemade || !place || !state || isSameState(state, noted.state)) return;
        noted.control.write(state);
        // A select may have other options now.
        if (!isSameState(noted.control.read().state, state)) noted.control.write(noted.state);
        else if (slot?.edited && !this.#told.has(slot)) edited.push(slot);
        else noted.control.wroteQuietly?.();
      });
      if (isRemade) for (const { noted, at } of group) readings[at] = note(noted.control);
    }
    return edited;
  }

  /** The controls that the app must hear of, so that its own state follows: these slots', and those that were undone. */
  toAnnounce(slots: Slot<Control>[]): Control[] {
    for (const slot of slots) this.#told.add(slot);
    return [...this.#undone.splice(0), ...slots.map(({ now }) => now.control)];
  }

  willAnnounce(control: Control): boolean {
    return this.#undone.includes(control);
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

  /** These slots' edits are given up, but their controls are absent and can't be told. */
  noteDiscarded(slots: readonly Slot<Control>[]): void {
    for (const place of this.#places.values())
      if (place.slot?.edited && slots.includes(place.slot)) place.discarded = place.slot.now.state;
  }

  /** Forgets what the absent controls held. */
  restart(nested: boolean): void {
    for (const [id, place] of this.#places) {
      if (place.slot?.present) continue;
      if (place.slot?.listed || place.slot?.shared || !lookUp(this.bound, place.first.name, nested))
        this.#places.delete(id);
      place.slot = undefined;
    }
  }

  /** Gives the applied value to controls that come back with an edit that was discarded while they were away. */
  #undoDiscarded(group: Arrival<Control>[], value: unknown, readings: Noted<Control>[]): void {
    const isDiscarded = group.some(({ noted, place }) => place?.discarded && isSameState(place.discarded, noted.state));
    const members = group.map(({ noted }) => noted);
    const states = isDiscarded ? statesForValue(members, value) : [];
    members.forEach(({ control, kind, state }, at) => {
      const back = states[at];
      if (!back || isSameState(back, state)) return;
      control.write(back);
      // A radio button's event says that it is chosen.
      if (kind !== 'radio' || back.checked) this.#undone.push(control);
    });
    for (const each of group) {
      if (each.place) each.place.discarded = undefined;
      if (isDiscarded) readings[each.at] = each.noted = note(each.noted.control);
    }
  }
}
