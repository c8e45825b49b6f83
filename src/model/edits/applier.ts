import { copyData } from '../shared/data.js';
import { andThen, type Eventually, isPromise, VETO } from '../shared/failure.js';
import { type Complaint, complaintsIn, runValidator, type Validator } from './complaints.js';
import type { Delivery, Edits, Proposal } from './edits.js';

/** The way from edits to applied values: the validator, the app's listeners, and the wait for them. */
export class Applier {
  /** Complaints that belong to no control. */
  remarks: string[] = [];
  readonly #source: Edits;
  readonly #validator: () => Validator | null;
  readonly #changed: () => void;
  /** The draft's revision when the validator last complained; null while it has no complaints. */
  #complainedAt: number | null = null;
  #checks = 0;

  /** `changed` is called when complaints have come or gone. */
  constructor(source: Edits, validator: () => Validator | null, changed: () => void) {
    this.#source = source;
    this.#validator = validator;
    this.#changed = changed;
  }

  /** Drops all complaints, and the answer to any check that is under way. */
  forget(): void {
    this.#checks++;
    this.#complainedAt = null;
    this.#place([]);
  }

  /** Asks the validator again, if it has complaints and there has been an edit since. */
  recheck(): void {
    const { revision } = this.#source;
    if (this.#complainedAt === null || this.#complainedAt === revision) return;
    this.#complainedAt = revision;
    // A validator that fails here has its say at the next apply.
    new Promise((resolve) => resolve(this.check())).catch(() => {});
  }

  /** Marks what the validator has against the values, and returns whether that is nothing. */
  check(proposal = this.#source.proposal()): Eventually<boolean> {
    const check = ++this.#checks;
    const { revision } = this.#source;
    return andThen(this.#complaintsOf(proposal), (complaints) => {
      if (check === this.#checks && (complaints.length || this.#complainedAt !== null)) {
        this.#complainedAt = complaints.length ? revision : null;
        this.#place(complaints);
      }
      return !complaints.length;
    });
  }

  /**
   * Applies the draft, at once unless something has to be waited for. `announce` tells the app, and returns
   * what to wait for or throws. A failure, `VETO` among them, keeps every edit; so does `stopped` rejecting.
   */
  apply(
    announce: (delivery: Delivery) => PromiseLike<unknown>[],
    stopped: Promise<never>,
    onlyReady = false,
  ): Eventually<true> {
    const source = this.#source;
    const delivery = source.send(onlyReady);
    let isOver = false;
    const fail = (failure: unknown): never => {
      isOver = true;
      source.catchUp();
      delivery.reject();
      const complaints = complaintsIn((failure as { fields?: unknown } | null)?.fields);
      if (complaints.length) this.#place(complaints);
      throw failure;
    };
    const unlessOver = (goesOn: boolean): void => {
      if (isOver || !goesOn) throw VETO;
    };

    const tell = (valid: boolean): Eventually<unknown> => {
      unlessOver(valid);
      const waits = announce(delivery);
      // It stays busy until all have ended, even if one fails early.
      return waits.length && Promise.allSettled(waits).then(() => Promise.all(waits));
    };
    const store = (): Eventually<unknown> => {
      source.catchUp();
      unlessOver(!delivery.isRefused?.());
      return delivery.store?.(stopped);
    };
    const accept = (): true => {
      if (delivery.store) source.catchUp();
      delivery.accept();
      return true;
    };
    try {
      // What is held back has been marked already, and must stay so.
      const valid =
        onlyReady && this.#complainedAt !== null
          ? andThen(this.#complaintsOf(delivery), ({ length }) => !length)
          : this.check(delivery);
      const outcome = andThen(andThen(valid, tell), store);
      return isPromise(outcome) ? Promise.race([outcome, stopped]).then(accept, fail) : accept();
    } catch (failure) {
      return fail(failure);
    }
  }

  #complaintsOf({ values, complaints: own = [] }: Proposal): Eventually<Complaint[]> {
    const validator = this.#validator();
    return validator ? andThen(runValidator(validator, copyData(values)), (more) => [...own, ...more]) : own;
  }

  #place(complaints: Complaint[]): void {
    this.remarks = this.#source.complain(complaints);
    this.#changed();
  }
}
