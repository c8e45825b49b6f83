import { copyData, type DataRecord } from '../shared/data.js';
import { andThen, type Eventually, isPromise, VETO } from '../shared/failure.js';
import { type Complaint, complaintsIn, placeComplaints, runValidator, type Validator } from './complaints.js';
import type { Delivery, Draft } from './draft.js';
import type { DraftControl } from './reading.js';
import type { Slot } from './slot.js';

export type HoldsBack = (slot: Slot<DraftControl>) => boolean;

/** What applying needs of whatever feeds the draft. */
export interface Applicable {
  readonly draft: Draft<unknown>;
  /** Brings the draft up to date. */
  catchUp(): void;
  values(): DataRecord;
  send(holdsBack?: HoldsBack): Delivery & { store?(): PromiseLike<unknown> };
  /** Its own rules, beside the validator. */
  check?(values: DataRecord): Complaint[];
}

/** The way from edits to applied values: the validator, the app's listeners, and the wait for them. */
export class Applier {
  /** Complaints that belong to no control. */
  remarks: string[] = [];
  readonly #source: Applicable;
  readonly #validator: () => Validator | null;
  readonly #changed: () => void;
  /** The draft's revision when the validator last complained; null while it has no complaints. */
  #complainedAt: number | null = null;
  #checks = 0;

  /** `changed` is called when complaints have come or gone. */
  constructor(source: Applicable, validator: () => Validator | null, changed: () => void) {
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
    const { revision } = this.#source.draft;
    if (this.#complainedAt === null || this.#complainedAt === revision) return;
    this.#complainedAt = revision;
    // A validator that fails here has its say at the next apply.
    new Promise((resolve) => resolve(this.check())).catch(() => {});
  }

  /** Marks what the validator has against the values, and returns whether that is nothing. */
  check(values = this.#source.values()): Eventually<boolean> {
    const check = ++this.#checks;
    const { revision } = this.#source.draft;
    return andThen(this.#complaintsOf(values), (complaints) => {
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
    holdsBack?: HoldsBack,
  ): Eventually<true> {
    const source = this.#source;
    const isRefused = (slot: Slot<DraftControl>): boolean => !!slot.now.refused && !!slot.problem && !holdsBack?.(slot);
    const delivery = source.send(holdsBack);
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
      unlessOver(!source.draft.slots().some(isRefused));
      return delivery.store?.();
    };
    const accept = (): true => {
      if (delivery.store) source.catchUp();
      delivery.accept();
      return true;
    };
    try {
      // What is held back has been marked already, and must stay so.
      const valid =
        holdsBack && this.#complainedAt !== null
          ? andThen(this.#complaintsOf(delivery.values), ({ length }) => !length)
          : this.check(delivery.values);
      const outcome = andThen(andThen(valid, tell), store);
      return isPromise(outcome) ? Promise.race([outcome, stopped]).then(accept, fail) : accept();
    } catch (failure) {
      return fail(failure);
    }
  }

  #complaintsOf(values: DataRecord): Eventually<Complaint[]> {
    const validator = this.#validator();
    const own = this.#source.check?.(values) ?? [];
    return validator ? andThen(runValidator(validator, copyData(values)), (more) => [...own, ...more]) : own;
  }

  #place(complaints: Complaint[]): void {
    const { draft } = this.#source;
    const { placed, unplaced } = placeComplaints(complaints, draft.slots());
    this.remarks = unplaced;
    draft.complain(placed);
    this.#changed();
  }
}
