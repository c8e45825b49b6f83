import { isPromise, messageOf, VETO } from '../shared/failure.js';

/** A surface's apply: whether one is under way, and why the last one failed. */
export class Applying {
  /** Resolves to the result of the action whose apply is waited for. */
  result: Promise<boolean> | null = null;
  /** True while the app's code runs within an action, so that it can't start another. */
  #callingOut = false;
  #failure: { message: string; edits: object[] } | null = null;
  readonly #edits: () => object[];

  /** `edits` gives an object that stands for each unapplied edit. */
  constructor(edits: () => object[]) {
    this.#edits = edits;
  }

  get isBusy(): boolean {
    return !!this.result || this.#callingOut;
  }

  /** The message of the last failure, which may be empty. */
  get failure(): string | undefined {
    return this.#failure?.message;
  }

  /** Whether the last failure had edits, and none of them is left. */
  get isUndone(): boolean {
    const edits = this.#failure?.edits;
    return !!edits?.length && !this.#leftOf(edits).length;
  }

  fail(failure: unknown, edits = this.#edits()): false {
    if (failure !== VETO) this.#failure = { message: messageOf(failure), edits: this.#leftOf(edits) };
    return false;
  }

  forgetFailure(): void {
    this.#failure = null;
  }

  /** Lets the apply under way end unheard. */
  drop(): void {
    this.result = null;
  }

  callOut<Result>(call: () => Result): Result {
    this.#callingOut = true;
    try {
      return call();
    } finally {
      this.#callingOut = false;
    }
  }

  /**
   * Runs an apply, and then `end`, at once unless it has to wait. `isWanted` says whether the outcome
   * still matters once the app's code has run, since that may close the dialog.
   */
  run(
    apply: () => boolean | PromiseLike<unknown>,
    isWanted: () => boolean,
    end: (applied: boolean, hasWaited: boolean) => boolean,
  ): boolean | Promise<boolean> {
    const edits = this.#edits();
    const fail = (failure: unknown): false => this.fail(failure, edits);
    let outcome: boolean | PromiseLike<unknown>;
    try {
      outcome = this.callOut(apply);
    } catch (failure) {
      return isWanted() && fail(failure);
    }
    if (!isWanted()) return false;
    if (!isPromise(outcome)) return end(outcome, false);
    const settle = (hasApplied: () => boolean): boolean => {
      if (this.result !== result) return false;
      this.result = null;
      return end(hasApplied(), true);
    };
    const result: Promise<boolean> = Promise.resolve(outcome).then(
      () => settle(() => true),
      (failure) => settle(() => fail(failure)),
    );
    return (this.result = result);
  }

  #leftOf(edits: object[]): object[] {
    const left = new Set(this.#edits());
    return edits.filter((edit) => left.has(edit));
  }
}
