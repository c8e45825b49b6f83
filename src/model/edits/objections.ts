import type { Complaint } from './complaints.js';
import type { Edits, Proposal } from './edits.js';

/** What the validator and the app's saves have against a dialog's edits, for as long as it holds. */
export class Objections {
  /** The messages of all complaints that stand. */
  messages: string[] = [];
  /** Those that belong to no control. */
  remarks: string[] = [];
  /** Set when all of an answer's complaints are of values that the user has changed since. */
  areOvertaken = false;
  readonly #source: Edits;
  readonly #changed: () => void;
  #placed: { complaint: Complaint; isVerdict: boolean }[] = [];

  constructor(source: Edits, changed: () => void) {
    this.#source = source;
    this.#changed = changed;
  }

  /**
   * Marks the complaints against a proposal. A validator's verdict replaces its last one. Any other complaint stays on
   * its edit, or two refused edits would be sent by turns for ever.
   */
  add(complaints: readonly Complaint[], proposal?: Proposal, isVerdict = false): void {
    const news = complaints.filter((complaint) => !proposal?.isOutdated?.(complaint));
    const kept = this.#placed.filter(
      (each) => !(isVerdict && each.isVerdict) && this.#source.isStanding(each.complaint),
    );
    this.areOvertaken ||= complaints.length > 0 && !news.length;
    this.#placed = [...news.map((complaint) => ({ complaint, isVerdict })), ...kept];
    const all = this.#placed.map(({ complaint }) => complaint);
    this.remarks = this.#source.complain(all, isVerdict);
    this.messages = all.map(({ message }) => message);
    this.#changed();
  }

  clear(): void {
    this.#placed = [];
    this.add([]);
  }
}
