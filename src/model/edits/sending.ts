import { type ControlState, type DraftControl, isSameState } from './reading.js';
import type { Sheet } from './sheet.js';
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
  /** The names that have a control. */
  readonly shown: ReadonlySet<string>;
  readonly #hidden = new Set<Slot<Control>>();
  /** Hidden edits that are invalid. They can't be mended, and so are left out. */
  readonly #leftOut = new Set<Slot<Control>>();
  readonly #appliedBefore = new Map<Slot<Control>, ControlState | undefined>();
  readonly #held = new Set<Slot<Control>>();
  readonly #flying: Slot<Control>[];
  readonly #sheets: { sheet: Sheet<Control>; touched: boolean; order: string[] }[];

  /** A slot for which `holdsBack` is true gives only what the user had committed in it, if anything. */
  constructor(sheets: readonly Sheet<Control>[], holdsBack?: (slot: Slot<Control>) => boolean) {
    this.#sheets = sheets.map((sheet) => ({ sheet, touched: sheet.touched, order: sheet.indexedNames() }));
    const slots = sheets.flatMap((sheet) => [...sheet.slots.values()]);
    this.shown = new Set(slots.flatMap(({ present, name }) => (present && name ? name : [])));
    const invalid = new Set(slots.flatMap(({ present, wasInvalid, name }) => (!present && wasInvalid ? name : [])));
    for (const sheet of sheets) {
      sheet.touched = false;
      for (const slot of sheet.slots.values()) {
        const isHidden = !slot.present && !slot.isMember && !!slot.name && !this.shown.has(slot.name);
        if (isHidden) this.#hidden.add(slot);
        if (isHidden && invalid.has(slot.name)) this.#leaveOut(slot, !!holdsBack);
        else this.#take(slot, !!holdsBack?.(slot), slot.present || isHidden);
      }
    }
    this.#flying = [...this.edits.keys()];
    for (const slot of this.#flying) slot.flights++;
  }

  /** Its outcome is known. */
  land(): void {
    for (const slot of this.#flying.splice(0)) slot.flights--;
  }

  /** What a slot adds to the values that are sent. */
  readingOf(slot: Slot<Control>): Noted<Control> | null {
    return this.#held.has(slot) ? slot.applied : (slot.sent ?? null);
  }

  /** The edits that it has left out, and whose controls are still away. */
  get dropped(): Slot<Control>[] {
    return [...this.#leftOut].filter(({ present, overtaken }) => !present && !overtaken);
  }

  /** An abandoned apply also holds the old states of what a later one changes. */
  noteLater({ edits }: Sending<Control>): void {
    for (const [slot, { before }] of this.isAbandoned ? edits : [])
      if (!this.edits.has(slot)) this.edits.set(slot, { sent: before });
  }

  /** It began from what an earlier apply had sent, and that one has failed for these names after all. */
  noteUnstored({ edits }: Sending<Control>, names: ReadonlySet<string>): void {
    for (const [slot, { before, sent }] of edits) {
      const own = names.has(slot.name) ? this.edits.get(slot) : undefined;
      if (own?.before && sent && isSameState(own.before, sent)) own.before = before;
    }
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
      const taken = [...sheet.slots.values()].filter(
        (slot) => !this.#held.has(slot) && !slot.isLeftOver && !(touched && slot.sent === undefined),
      );
      for (const slot of taken) {
        const { sent, tidied, overtaken } = slot;
        // It has said nothing of a hidden control that had no edit, so what is applied there stays as it is.
        if (this.#hidden.has(slot) && !this.edits.has(slot)) continue;
        if (touched || overtaken || this.#leftOut.has(slot))
          Object.assign(slot, { applied: sent ?? null, uncertain: false, assumed: [] });
        else slot.settle();
        slot.displaced = !slot.present && slot.listed && touched && !!sent;
        const isInUse = overtaken || isTyping(slot.now.control) || chosen.some(({ name }) => name === slot.name);
        if (tidied && !slot.changed && !isInUse) writes.push([slot, tidied]);
        else if (tidied) slot.rebase(tidied);
      }
      const ended = new Set(taken);
      const stays = (slot: Slot<Control>): boolean =>
        this.#hidden.has(slot) ? slot.pending || touched : !!slot.sent && (touched || slot.overtaken);
      sheet.forget((slot) => ended.has(slot) && !stays(slot));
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
  correct(isStored: boolean, names?: ReadonlySet<string>): Write<Control>[] {
    const writes: Write<Control>[] = [];
    for (const [slot, { before, sent }] of this.edits) {
      if (names && !names.has(slot.name)) continue;
      const [assumed, stored] = isStored ? [before, sent] : [sent, before];
      if (!isStored && sent) slot.assumed.push(sent);
      if (!assumed || !stored || !slot.applied || !isSameState(slot.applied.state, assumed)) continue;
      if (isStored && !slot.changed) writes.push([slot, stored]);
      else slot.rebase(stored);
      slot.uncertain ||= !isStored && slot.isAssumed(stored);
    }
    return writes;
  }

  /** With `takesCommitted`, a valid edit that was waiting its turn still goes. */
  #leaveOut(slot: Slot<Control>, takesCommitted: boolean): void {
    const { applied, committed, now } = slot;
    const isDue = takesCommitted && !!committed && !isSameState(committed.state, now.state);
    this.#leftOut.add(slot);
    this.#appliedBefore.set(slot, applied?.state);
    Object.assign(slot, { sent: isDue ? committed : applied, committed: undefined, overtaken: false });
    if (isDue) this.edits.set(slot, { before: applied?.state, sent: committed.state });
  }

  #take(slot: Slot<Control>, isHeld: boolean, counts: boolean): void {
    const { committed, changed, applied } = slot;
    slot.committed = undefined;
    this.#appliedBefore.set(slot, applied?.state);
    if (isHeld && (!committed || slot.isObjectedTo)) return void this.#held.add(slot);
    slot.sent = isHeld ? committed : counts ? slot.now : null;
    slot.overtaken = isHeld;
    if (slot.present) slot.refused = undefined;
    slot.isLeftOver &&= isHeld;
    if (changed || isHeld) this.edits.set(slot, { before: applied?.state, sent: slot.sent?.state });
  }
}
