import type { DataRecord } from '../shared/data.js';
import type { Complaint } from './complaints.js';

/** One unapplied edit, as a dialog sees it. */
export interface PendingEdit {
  /** Stands for what is edited, and stays the same object. */
  readonly target: object;
  /** What the target now holds, as plain data. */
  readonly state: unknown;
  /** Why it can't be applied; empty if it can. */
  readonly problem: string;
  /** The problem is one that a validator or a server has raised. */
  readonly hasComplaint: boolean;
  /** One of them has refused it, and its control has gone, so it is left out of an apply. */
  readonly isDropped?: boolean;
  /** The user is still typing or dragging in it. */
  readonly isBeingEdited: boolean;
  /** Its control wouldn't go back at Cancel, or has come out with it only after closing. */
  readonly isLeftOver?: boolean;
}

/** Values to be checked. */
export interface Proposal {
  values: DataRecord;
  /** What their source's own rules have against them, beside the validator. */
  complaints?: Complaint[];
  /** Whether a complaint is of a value that the user has changed since. */
  isOutdated?(complaint: Complaint): boolean;
}

/** What an apply sends. It is followed by `accept` or `reject`. */
export interface Delivery extends Proposal {
  changed: string[];
  /** The last values of edited names that have no control any more. */
  removed?: DataRecord;
  /** The names that have a control. */
  shown?: ReadonlySet<string>;
  /** The values of those that it changes, for a later apply to send if this one fails and their controls have gone. */
  edited?: DataRecord;
  /** More for the `detail` of `facet-apply`. */
  extras?: DataRecord;
  /** Whether a listener has since marked a control that was sent as invalid. */
  isRefused?(): boolean;
  /** Saves it, once the listeners have agreed. `stopped` rejects if the user stops waiting. */
  store?(stopped: Promise<never>): PromiseLike<unknown>;
  /** An instant dialog is closing before the outcome, which still follows. What was sent is not to be put back. */
  detach?(): void;
  /** Comes before `reject` if the user has stopped waiting. Until `ended`, the values may yet be stored. */
  abandon?(ended: Promise<unknown>): void;
  /** Those of the removed names that the user has taken out of a list. The others were only hidden. */
  takenOut?: string[];
  /** `unstored` are names that it has failed for, and that the later apply which stood in for it has left out. */
  accept(unstored?: ReadonlySet<string>): void;
  reject(): void;
}

/** All that a dialog asks of unapplied edits, be they in markup or in settings. */
export interface Edits {
  /** Goes up with each change of a value. */
  readonly revision: number;
  /** Takes in what scripts have done without an event. */
  catchUp(): void;
  /** This includes a target that the user has put back to its applied state while another state is being sent. */
  pending(): PendingEdit[];
  /** Makes ordinary edits of those that are left over. */
  takeUpLeftOvers?(): void;
  proposal(): Proposal;
  /**
   * Replaces all complaints, and returns the messages that no control can show. With `isVerdict`, the values have been
   * checked, and what has no complaint is fine.
   */
  complain(complaints: readonly Complaint[], isVerdict?: boolean): string[];
  /** Whether a complaint that was placed is on an edit, and the user has yet to change that. */
  isStanding(complaint: Complaint): boolean;
  /**
   * Begins an apply. With `onlyReady`, the edits that are not ready stay behind, and so do the `held` targets.
   * As an instant dialog closes, this is called even during another apply, and the delivery is stored after the edits
   * have been discarded.
   */
  send(onlyReady: boolean, held?: readonly object[]): Delivery;
}

/** Whether the user has finished an edit, and it is valid. */
export const isReady = (edit: PendingEdit): boolean => !edit.problem && !edit.isBeingEdited && !edit.isLeftOver;
