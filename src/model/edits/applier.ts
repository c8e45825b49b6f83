import { copyData } from '../shared/data.js';
import { andThen, type Eventually, isPromise, VETO } from '../shared/failure.js';
import { ApplyQueue } from './apply-queue.js';
import { type Complaint, refusalsIn, runValidator, type Validator } from './complaints.js';
import { type Delivery, type Edits, isReady, type PendingEdit, type Proposal } from './edits.js';
import { Objections } from './objections.js';

/** Tells the app of an apply. It returns what to wait for, or throws. */
export type Announce = (delivery: Delivery) => PromiseLike<unknown>[];

/** A request that has timed out or been aborted may have been stored all the same. */
const isCutShort = (failure: unknown): boolean => /^(Timeout|Abort)Error$/.test((failure as Error | null)?.name ?? '');

/** The way from edits to applied values: the validator, the app's listeners, and the wait for them. */
export class Applier {
  readonly objections: Objections;
  readonly #queue = new ApplyQueue();
  readonly #source: Edits;
  readonly #validator: () => Validator | null;
  readonly #changed: () => void;
  /** The state of the edits when the validator last complained; null while it has no complaints. */
  #complainedAt: string | null = null;
  #checks = 0;
  /** Why the last of the applies that a dialog has closed on failed, until the user is told. */
  #lateFailure?: { failure: unknown };

  /** `changed` is called when complaints have come or gone, and at a late failure. */
  constructor(source: Edits, validator: () => Validator | null, changed: () => void) {
    this.#source = source;
    this.#validator = validator;
    this.#changed = changed;
    this.objections = new Objections(source, changed);
  }

  get isUnderWay(): boolean {
    return !this.#queue.isEmpty;
  }

  /** Whether an apply has begun that the app has not heard of yet. */
  get hasUnannounced(): boolean {
    return this.#queue.hasUnannounced;
  }

  /** Whether the validator, or a rule that spans settings, has something against the values. */
  get hasComplaints(): boolean {
    return this.#complainedAt !== null;
  }

  get hasLateFailure(): boolean {
    return !!this.#lateFailure;
  }

  takeLateFailure(): { failure: unknown } | undefined {
    const late = this.#lateFailure;
    this.#lateFailure = undefined;
    return late;
  }

  /** Marks the fields that a late failure has named. Returns whether there are any. */
  markLateRefusals(): boolean {
    const complaints = refusalsIn(this.#lateFailure?.failure);
    if (complaints.length) this.objections.add(complaints);
    return complaints.length > 0;
  }

  /** Drops all complaints, and the answer to any check that is under way. */
  forget(): void {
    this.#checks++;
    this.#complainedAt = null;
    this.objections.clear();
  }

  /** Asks the validator again, if it has complaints and there has been an edit since. */
  recheck(): void {
    if (this.#complainedAt === null || this.#complainedAt === this.#moment) return;
    this.#complainedAt = this.#moment;
    // A validator that fails here has its say at the next apply.
    new Promise((resolve) => resolve(this.check())).catch(() => {});
  }

  /** Marks what the validator has against the values, and returns whether that is nothing. */
  check(proposal = this.#source.proposal()): Eventually<boolean> {
    const check = ++this.#checks;
    const moment = this.#moment;
    return andThen(this.#complaintsOf(proposal), (complaints) => {
      if (check === this.#checks && (complaints.length || this.#complainedAt !== null)) {
        this.#complainedAt = complaints.length ? moment : null;
        this.objections.add(complaints, proposal, true);
      }
      return !complaints.length;
    });
  }

  /** The edits that no apply has taken yet. */
  unsent(): PendingEdit[] {
    return this.#source.pending().filter((edit) => !this.#queue.holds(edit));
  }

  /** Lets the applies under way go on after the dialog has closed. Later ones wait for them. */
  detach(): void {
    this.#queue.detachAll();
  }

  /**
   * Applies the draft, at once unless something has to be waited for. A failure, `VETO` among them, keeps
   * every edit; so does `stopped` rejecting.
   */
  apply(
    announce: Announce,
    stopped: Promise<never>,
    onlyReady = false,
    held: readonly object[] = [],
  ): Eventually<true> {
    const source = this.#source;
    const queue = this.#queue;
    const edits = source.pending().filter((edit) => !onlyReady || (isReady(edit) && !held.includes(edit.target)));
    const delivery = source.send(onlyReady, held);
    const turn = queue.add(delivery, edits);
    this.objections.areOvertaken = false;
    const unlessOver = (goesOn: boolean): void => {
      if (!queue.has(turn) || !goesOn) throw VETO;
    };

    const validate = (): Eventually<boolean> => {
      if (!turn.isDetached && !(onlyReady && this.#complainedAt !== null)) return this.check(delivery);
      // What is held back has been marked already, and must stay so.
      return andThen(this.#complaintsOf(delivery), (complaints) => {
        if (!turn.isDetached && (complaints.length || !held.length))
          this.objections.messages = complaints.map(({ message }) => message);
        return !complaints.length;
      });
    };
    const tell = (valid: boolean): Eventually<unknown> => {
      unlessOver(valid);
      turn.isAnnounced = true;
      queue.standIn(delivery);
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
      queue.end(turn, true);
      return true;
    };
    const fail = (failure: unknown): never => {
      source.catchUp();
      if (isCutShort(failure) && queue.has(turn)) delivery.abandon?.(Promise.resolve());
      const complaints = refusalsIn(failure);
      queue.end(turn, false, complaints);
      if (complaints.length && !turn.isDetached) this.objections.add(complaints, delivery);
      if (turn.isDetached && queue.isEmpty && failure !== VETO) {
        this.#lateFailure = { failure };
        this.#changed();
      }
      throw failure;
    };
    try {
      const ahead = queue.ahead(turn).map(({ ended }) => ended);
      const outcome = andThen(
        andThen(andThen<unknown, boolean>(ahead.length && Promise.all(ahead), validate), tell),
        store,
      );
      if (!isPromise(outcome)) return accept();
      turn.outcome = outcome;
      stopped.catch(() => queue.abandon(turn));
      return Promise.race([outcome, stopped]).then(accept, fail);
    } catch (failure) {
      return fail(failure);
    }
  }

  /** Finishing an edit changes no value, but does change what an instant apply would send. */
  get #moment(): string {
    return `${this.#source.revision} ${this.#source.pending().some(({ isBeingEdited }) => isBeingEdited)}`;
  }

  #complaintsOf({ values, complaints: own = [] }: Proposal): Eventually<Complaint[]> {
    const validator = this.#validator();
    return validator ? andThen(runValidator(validator, copyData(values)), (more) => [...own, ...more]) : own;
  }
}
