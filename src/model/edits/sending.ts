import { type ControlState, type DraftControl, isSameState } from './reading.js';
import type { Sheet, SlotId } from './sheet.js';
import type { Noted, Slot } from './slot.js';

export type Write<Control extends DraftControl> = [Slot<Control>, ControlState];

/** One apply, as a draft's slots go through it. Its methods return what the draft is to write to controls. */
export class Sending<Control extends DraftControl> {
  /** The dialog has closed on it, and took it for stored. */
  isDetached = false;
  /** The user has stopped waiting for it. */
  isAbandoned = false;
  /** The edits that it takes: what was applied before, and what is sent. */
  readonly edits = new Map<Slot<Control>, { before?: ControlState; sent?: ControlState }>();
  readonly #appliedBefore = new Map<Slot<Control>, ControlState | undefined>();
  readonly #held = new Set<Slot<Control>>();
  /** Where each edit was, as closing takes out those whose controls have gone. */
  readonly #places = new Map<Slot<Control>, [Sheet<Control>, SlotId]>();
  readonly #sheets: { sheet: Sheet<Control>; touched: boolean; order: string[] }[];

  /** A slot for which `holdsBack` is true gives only what the user had committed in it, if anything. */
  constructor(sheets: readonly Sheet<Control>[], holdsBack: (slot: Slot<Control>) => boolean) {
    this.#sheets = sheets.map((sheet) => ({ sheet, touched: sheet.touched, order: sheet.indexedNames() }));
    for (const sheet of sheets) {
      sheet.touched = false;
      for (const [id, slot] of sheet.slots) {
        this.#take(slot, holdsBack(slot));
        if (this.edits.has(slot)) this.#places.set(slot, [sheet, id]);
      }
    }
  }

  /** What a slot adds to the values that are sent. */
  readingOf(slot: Slot<Control>): Noted<Control> | null {
    return this.#held.has(slot) ? slot.applied : (slot.sent ?? null);
  }

  /** An abandoned apply also holds the old states of what a later one changes. */
  noteLater({ edits }: Sending<Control>): void {
    for (const [slot, { before }] of this.isAbandoned ? edits : [])
      if (!this.edits.has(slot)) this.edits.set(slot, { sent: before });
  }

  /** Whether this state is an edit that it sends. */
  carries(slot: Slot<Control>, state: ControlState): boolean {
    const sent = this.edits.get(slot)?.sent;
    return !!sent && isSameState(sent, state);
  }

  /** Whether this state was the applied one as it began, and so is what an app would roll back to. */
  beganFrom(slot: Slot<Control>, state: ControlState): boolean {
    const before = this.#appliedBefore.get(slot);
    return !!before && isSameState(before, state);
  }

  /** Whether an applied state that arrives is older than what the user has entered since. */
  outdates(slot: Slot<Control>, state: ControlState): boolean {
    const old = this.edits.get(slot)?.[this.isAbandoned ? 'sent' : 'before'];
    return !!old && isSameState(old, state);
  }

  /** What has changed since the sending is the app's tidying, unless the user has been at that page meanwhile. */
  accept(isTyping: (control: Control) => boolean): Write<Control>[] {
    const writes: Write<Control>[] = [];
    for (const { sheet, order } of this.#sheets) {
      const { touched } = sheet;
      // Writing to one radio button would undo the user's choice of another.
      const chosen = sheet.present.filter(({ overtaken, now }) => overtaken && now.kind === 'radio');
      sheet.order = touched ? order : sheet.indexedNames();
      for (const [id, slot] of sheet.slots) {
        const { sent, tidied, overtaken } = slot;
        if (this.#held.has(slot) || (touched && sent === undefined)) continue;
        if (touched || overtaken) Object.assign(slot, { applied: sent ?? null, uncertain: false, assumed: [] });
        else slot.settle();
        slot.displaced = !slot.present && slot.listed && touched && !!sent;
        const isInUse = overtaken || isTyping(slot.now.control) || chosen.some(({ name }) => name === slot.name);
        if (!slot.present && !(touched && sent)) sheet.slots.delete(id);
        else if (tidied && !slot.changed && !isInUse) writes.push([slot, tidied]);
        else if (tidied) slot.rebase(tidied);
      }
      if (touched) sheet.compareOrder();
    }
    return writes;
  }

  reject(): void {
    for (const { sheet, touched } of this.#sheets) sheet.touched ||= touched;
  }

  /**
   * Its outcome has come after the dialog closed, and is not what closing took it to be. Unedited controls
   * show what has been stored after all, and keep what has failed as an edit.
   */
  correct(isStored: boolean): Write<Control>[] {
    const writes: Write<Control>[] = [];
    for (const [slot, { before, sent }] of this.edits) {
      if (!isStored && before && !slot.present) this.#bringBack(slot, before);
      const [assumed, stored] = isStored ? [before, sent] : [sent, before];
      if (!isStored && sent) slot.assumed.push(sent);
      if (!assumed || !stored || !slot.applied || !isSameState(slot.applied.state, assumed)) continue;
      if (isStored && !slot.changed) writes.push([slot, stored]);
      else slot.rebase(stored);
      slot.uncertain ||= !isStored && slot.isAssumed(stored);
    }
    return writes;
  }

  #bringBack(slot: Slot<Control>, applied: ControlState): void {
    const [sheet, id] = this.#places.get(slot) ?? [];
    if (!sheet || !id || slot.listed || slot.shared || (sheet.slots.get(id) ?? slot) !== slot) return;
    sheet.slots.set(id, slot);
    slot.rebase(applied);
  }

  #take(slot: Slot<Control>, isHeld: boolean): void {
    const { committed, changed, applied } = slot;
    slot.committed = undefined;
    this.#appliedBefore.set(slot, applied?.state);
    if (isHeld && (!committed || slot.complaint || slot.now.refused)) return void this.#held.add(slot);
    slot.sent = isHeld ? committed : slot.present ? slot.now : null;
    slot.overtaken = isHeld;
    if (changed || isHeld) this.edits.set(slot, { before: applied?.state, sent: slot.sent?.state });
  }
}
