import { groupBy } from '../shared/data.js';
import { isIndexed } from './names.js';
import { type DraftControl, isCheckable, isSameState } from './reading.js';
import { type Noted, Slot } from './slot.js';

/** What a slot is known by: a text made of its name and place, or its control if it has no name. */
export type SlotId = string | DraftControl;

function idsOf(readings: readonly Noted<DraftControl>[]): SlotId[] {
  const counts = new Map<string, number>();
  return readings.map((noted) => {
    if (!noted.name) return noted.control;
    const place = `${noted.name.length} ${noted.name} ${isCheckable(noted) ? `=${String(noted.state.value)}` : ''}`;
    const count = counts.get(place) ?? 0;
    counts.set(place, count + 1);
    return `${count} ${place}`;
  });
}

/** The part of a draft that is one page: it matches the controls that are there now with its slots. */
export class Sheet<Control extends DraftControl> {
  /** Those that have a control, in its order, and then the others. */
  slots = new Map<SlotId, Slot<Control>>();
  names = new Set<string>();
  /** Whether the user has acted here. Until then, controls that come and go are the page loading. */
  touched = false;
  /** The page itself has been taken away. */
  gone = false;
  changed = false;
  pending = false;
  /** The first slot with a problem. */
  culprit?: Slot<Control>;
  /** The indexed names in their applied order. */
  order: string[] = [];

  get present(): Slot<Control>[] {
    return [...this.slots.values()].filter((slot) => slot.present);
  }

  /** Marks the slots that have no control among these as absent. It comes first, so that another page can adopt them. */
  release(readings: readonly Noted<Control>[]): SlotId[] {
    const ids = idsOf(readings);
    const kept = new Set(ids);
    const arrivals = new Map(readings.map(({ control }, at) => [control, at]));
    const released = new Set<Slot<Control>>();
    for (const [id, slot] of [...this.slots]) {
      if (kept.has(id) || !slot.present) continue;
      // A checkbox whose value follows its state is still the same option.
      const at = arrivals.get(slot.now.control) ?? -1;
      const isRelabelled =
        isCheckable(slot.now) && readings[at]?.name === slot.name && !this.slots.has(ids[at] as SlotId);
      if (isRelabelled) this.slots.set(ids[at] as SlotId, slot);
      else slot.present = false;
      slot.leftInApply = !!slot.sent;
      slot.displaced = !slot.present && slot.listed && !!slot.applied && this.touched && !this.gone;
      if (isRelabelled) this.slots.delete(id);
      else released.add(slot);
    }
    if (released.size && !this.touched) this.forget((slot) => released.has(slot) && !slot.pending);
    return ids;
  }

  /**
   * Takes out the absent slots that are done with, and returns them. One whose edit is on its way stays, since that may
   * fail. The options of a hidden group make one value, so they stay while one of them does.
   */
  forget(isDoneWith: (slot: Slot<Control>) => boolean): Slot<Control>[] {
    if (this.present.length === this.slots.size) return [];
    const isOver = (slot: Slot<Control>): boolean => !slot.isOnItsWay && isDoneWith(slot);
    const shown = new Set(this.present.map(({ name }) => name));
    const absent = [...this.slots].filter(([, slot]) => !slot.present);
    const staying = new Set(absent.flatMap(([, slot]) => (isOver(slot) || shown.has(slot.name) ? [] : slot.name)));
    const over = absent.filter(([, slot]) => isOver(slot) && !(isCheckable(slot.now) && staying.has(slot.name)));
    for (const [id] of over) this.slots.delete(id);
    return over.map(([, slot]) => slot);
  }

  /** Takes the readings in. `adopt` hands over an absent slot of another page. Returns the slots that are new. */
  take(
    readings: readonly Noted<Control>[],
    ids: readonly SlotId[],
    adopt: (id: SlotId) => Slot<Control> | undefined,
  ): Slot<Control>[] {
    const old = this.slots;
    const known = this.names;
    const grown = new Set(readings.filter((_, at) => !old.has(ids[at] as SlotId)).map(({ name }) => name));
    const arrivals: Slot<Control>[] = [];
    const edited = new Set<string>();
    this.slots = new Map();
    this.names = new Set(readings.map(({ name }) => name));

    readings.forEach((noted, at) => {
      const id = ids[at] as SlotId;
      let slot = old.get(id) ?? adopt(id);
      if (slot) {
        const before = slot.now;
        const isRemade = before.control !== noted.control || before.shape !== noted.shape;
        const isLoading = isRemade || noted.kind === 'widget' || (noted.kind === 'radio' && grown.has(noted.name));
        const follows = ((isLoading && !this.touched) || slot.awaitsRewording) && !slot.pending && !slot.isAwaited;
        slot.displaced &&= slot.present;
        slot.present = true;
        slot.now = noted;
        if (follows) slot.settle();
        if (!isSameState(before.state, noted.state)) {
          slot.complaint = '';
          slot.isLeftOver = false;
          if (!this.touched && slot.doubts?.(noted.state)) slot.leaveOver();
          else this.touched ||= slot.isAwaited;
          slot.awaitsRewording = false;
          slot.stopExpecting();
          slot.overtaken ||= !follows && this.touched && slot.sent !== undefined;
          if (isCheckable(noted)) edited.add(noted.name);
        }
      } else {
        arrivals.push((slot = new Slot(noted)));
        const joinsList = slot.listed || (!!noted.name && known.has(noted.name) && !isCheckable(noted));
        if (joinsList && this.touched) slot.applied = null;
      }
      this.slots.set(id, slot);
    });
    for (const [id, slot] of old) if (!slot.present) this.slots.set(id, slot);

    for (const [name, group] of groupBy(this.slots.values(), (slot) => slot.name)) {
      const isList = !!name && group.length > 1 && !group.some(({ now }) => isCheckable(now));
      for (const slot of group) {
        slot.listed ||= isList && !slot.shared;
        slot.shared ||= isList;
        if (edited.has(name)) Object.assign(slot, { complaint: '', refused: undefined, isLeftOver: false });
      }
    }
    this.compareOrder();
    return arrivals;
  }

  /** Works out the page's markers from its slots. */
  sumUp(): void {
    const slots = [...this.slots.values()];
    this.changed = slots.some((slot) => slot.changed);
    this.pending = slots.some((slot) => slot.pending);
    const faulty = slots.filter(({ problem }) => problem);
    const byGroup = new Map(faulty.flatMap((slot) => (slot.name && isCheckable(slot.now) ? [[slot.name, slot]] : [])));
    for (const slot of slots) slot.culprit = byGroup.get(slot.name);
    this.culprit = faulty[0];
  }

  indexedNames(): string[] {
    return [...new Set(this.present.map(({ name }) => name))].filter(isIndexed);
  }

  /** Rows may move and keep their names, which changes no value. */
  compareOrder(): void {
    const names = this.indexedNames();
    const { present } = this;
    if (!this.touched && !present.some((slot) => slot.displaced)) this.order = names;
    const [now, before] = [new Set(names), new Set(this.order)];
    const expected = this.order.filter((name) => now.has(name));
    const moved = new Set(names.filter((name) => before.has(name)).filter((name, at) => name !== expected[at]));
    for (const slot of present) slot.displaced = moved.has(slot.name);
  }
}
