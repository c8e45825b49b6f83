import type { HoldsBack } from './applier.js';
import type { Draft } from './draft.js';
import { type ControlState, type DraftControl, isSameState } from './reading.js';
import type { Slot } from './slot.js';

/** Decides when a dialog with no Apply button applies: for each committed, valid edit, and only once. */
export class InstantEdits {
  readonly holdsBack: HoldsBack;
  readonly #draft: Draft<unknown>;
  /** The edits whose apply has failed. */
  #failed = new WeakMap<Slot<DraftControl>, ControlState>();
  #sent: [Slot<DraftControl>, ControlState][] = [];

  constructor(draft: Draft<unknown>, isBeingEdited: (control: DraftControl) => boolean) {
    this.#draft = draft;
    this.holdsBack = (slot) => !!slot.problem || (slot.present && isBeingEdited(slot.now.control));
  }

  /** Whether an apply should begin now. */
  begin(): boolean {
    const edits = this.#draft.edits();
    const ready = edits.filter((slot) => !this.holdsBack(slot));
    if (!edits.length) this.forget();
    const hasFailed = (slot: Slot<DraftControl>): boolean =>
      this.#failed.has(slot) && isSameState(this.#failed.get(slot) as ControlState, slot.now.state);
    this.#sent = ready.map((slot) => [slot, slot.now.state]);
    return !ready.every(hasFailed);
  }

  failed(): void {
    // One that has a complaint is held back from now on, so the others deserve another try.
    if (this.#sent.some(([slot]) => slot.complaint)) return;
    for (const [slot, state] of this.#sent) this.#failed.set(slot, state);
  }

  /** Makes the failed edits due again. */
  forget(): void {
    this.#failed = new WeakMap();
  }
}
