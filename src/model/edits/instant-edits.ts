import { isSameData } from '../shared/data.js';
import { type Edits, isReady, type PendingEdit } from './edits.js';

/** Decides when a dialog with no Apply button applies: for each committed, valid edit, and only once. */
export class InstantEdits {
  readonly #edits: Edits;
  /** The states whose apply has failed, by their targets. */
  #failed = new WeakMap<object, unknown>();
  #sent: PendingEdit[] = [];

  constructor(edits: Edits) {
    this.#edits = edits;
  }

  /** Whether an apply should begin now. */
  begin(): boolean {
    const pending = this.#edits.pending();
    if (!pending.length) this.forget();
    const hasFailed = ({ target, state }: PendingEdit): boolean =>
      this.#failed.has(target) && isSameData(this.#failed.get(target), state);
    this.#sent = pending.filter(isReady);
    return !this.#sent.every(hasFailed);
  }

  failed(): void {
    const sent = new Set(this.#sent.map(({ target }) => target));
    // One that has a complaint is held back from now on, so the others deserve another try.
    if (this.#edits.pending().some(({ target, hasComplaint }) => hasComplaint && sent.has(target))) return;
    for (const { target, state } of this.#sent) this.#failed.set(target, state);
  }

  /** Makes the failed edits due again. */
  forget(): void {
    this.#failed = new WeakMap();
  }
}
