import { isSameData } from '../shared/data.js';
import { type Eventually, isPromise, VETO } from '../shared/failure.js';
import type { Announce, Applier } from './applier.js';
import { refusalsIn } from './complaints.js';
import { type Edits, isReady, type PendingEdit } from './edits.js';

/** Decides when a dialog with no Apply button applies: for each committed, valid edit, and only once. */
export class InstantEdits {
  readonly #edits: Edits;
  readonly #applier: Applier;
  /** The states whose apply has failed, by their targets. */
  #failed = new WeakMap<object, unknown>();
  /** The last failure was a complaint of something else, such as a field that the user has not touched. */
  #isObjectedTo = false;

  constructor(edits: Edits, applier: Applier) {
    this.#edits = edits;
    this.#applier = applier;
  }

  /** Whether a finished edit stays unapplied because something is invalid: the edit itself, or another value. */
  get isStuck(): boolean {
    return this.#edits.pending().some((edit) => !edit.isBeingEdited && (edit.problem || this.#isObjectedTo));
  }

  /** Whether some edit is sent only if the user asks for that. */
  get hasLeftOver(): boolean {
    return this.#edits.pending().some(({ isLeftOver }) => isLeftOver);
  }

  /** Whether there is an edit to apply. */
  isDue(): boolean {
    const pending = this.#edits.pending();
    // What ends an objection must be finished, so that it is sent with the edit that needs it.
    const isObjectionOver =
      this.#isObjectedTo &&
      !this.#applier.objections.messages.length &&
      !pending.some(({ isBeingEdited }) => isBeingEdited);
    if (!pending.length || isObjectionOver) this.forget();
    return !this.#applier
      .unsent()
      .filter(isReady)
      .every((edit) => this.#hasFailed(edit));
  }

  /** Applies the edits that are ready. Those that the validator still objects to would only take the others down. */
  apply(announce: Announce, stopped: Promise<never>): Eventually<true> {
    const ready = this.#edits.pending().filter(isReady);
    const held = this.#heldBack();
    const sent = ready.filter(({ target }) => !held.includes(target));
    const failed = this.#failed;
    const fail = (failure: unknown): never => {
      const isSent = ({ target }: PendingEdit): boolean =>
        sent.some((each) => each.target === target && !each.isDropped);
      // One that has a complaint is held back or left out from now on, or has been mended, so the others deserve another try.
      const isSetAside = (edit: PendingEdit): boolean => (edit.hasComplaint || !!edit.isDropped) && isSent(edit);
      const isExplained = this.#applier.objections.areOvertaken || this.#edits.pending().some(isSetAside);
      if (failed === this.#failed && !isExplained) {
        for (const { target, state } of sent) failed.set(target, state);
        const isComplaint = failure === VETO || refusalsIn(failure).length > 0;
        this.#isObjectedTo ||= isComplaint && this.#applier.objections.messages.length > 0;
      }
      throw failure;
    };
    this.#isObjectedTo = held.length > 0;
    for (const { target } of sent) failed.delete(target);
    try {
      const outcome = this.#applier.apply(announce, stopped, true, held);
      return isPromise(outcome) ? outcome.then(undefined, fail) : outcome;
    } catch (failure) {
      return fail(failure);
    }
  }

  /**
   * The dialog is closing, and can't wait. The edits that are due are taken now, and sent when their turn
   * comes. Resolves to whether there were any and they have been stored.
   */
  async leave(announce: Announce, stopped = new Promise<never>(() => {})): Promise<boolean> {
    const applier = this.#applier;
    this.#edits.catchUp();
    applier.detach();
    if (!this.isDue()) return false;
    try {
      // There is no second try, so what the validator has against one edit must hold that one back beforehand.
      Promise.resolve(applier.check()).catch(() => {});
      const outcome = this.isDue() && applier.apply(announce, stopped, true, this.#heldBack());
      applier.detach();
      return await outcome;
    } catch {
      // It is told at the next opening.
      return false;
    }
  }

  /** Holds back the edits that a late failure has refused. Returns whether others have failed only for their sake. */
  setRefusedAside(): boolean {
    const isRefused = ({ hasComplaint, isDropped }: PendingEdit): boolean => hasComplaint || !!isDropped;
    return this.#applier.markLateRefusals() && this.#edits.pending().some(isRefused) && this.isDue();
  }

  /** A failure that came after closing. Its edits may be old by now, so it is for the user to try them again. */
  takeLateFailure(): { failure: unknown } | undefined {
    const late = this.#applier.takeLateFailure();
    for (const { target, state } of late ? this.#edits.pending().filter(isReady) : []) this.#failed.set(target, state);
    return late;
  }

  /** Makes the failed edits due again. */
  forget(): void {
    this.#failed = new WeakMap();
    this.#isObjectedTo = false;
  }

  #hasFailed({ target, state }: PendingEdit): boolean {
    return this.#failed.has(target) && isSameData(this.#failed.get(target), state);
  }

  #heldBack(): object[] {
    const isObjectedTo = this.#isObjectedTo && this.#applier.hasComplaints;
    return isObjectedTo ? this.#edits.pending().flatMap((edit) => (this.#hasFailed(edit) ? [edit.target] : [])) : [];
  }
}
