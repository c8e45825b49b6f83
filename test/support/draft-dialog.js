import { Applier } from '../../dist/model/edits/applier.js';
import { Draft } from '../../dist/model/edits/draft.js';
import { DraftEdits } from '../../dist/model/edits/draft-edits.js';
import { InstantEdits } from '../../dist/model/edits/instant-edits.js';

/** Lets every promise that can go on do so. */
export const drain = () => new Promise(setImmediate);

const OTHER_PAGE = {};

/** A dialog of two pages, without its DOM. It drives the model as `DraftSurface` and `Markup` do. */
export class DraftDialog extends DraftEdits {
  isOpen = true;
  /** The field that holds uncommitted text. */
  typing = null;
  /** Set while it waits for an apply. */
  stop = null;
  draft = new Draft(undefined, {
    isPresent: () => this.isOpen,
    isTyping: (field) => this.isBeingEdited(field),
    hasFinished: (field) => !this.isBeingEdited(field),
    announce: (fields) => this.tell(fields),
  });

  constructor(fields, isInstant, save, validator = null) {
    super();
    this.fields = fields;
    this.announce = (delivery) => [save(delivery)];
    this.applier = new Applier(
      this,
      () => validator,
      () => {},
    );
    this.instant = isInstant && new InstantEdits(this, this.applier);
    this.draft.arrange([this, OTHER_PAGE]);
    this.catchUp();
  }

  pageOf(field) {
    return field.isElsewhere ? OTHER_PAGE : this;
  }

  isBeingEdited(field) {
    return field === this.typing;
  }

  catchUp() {
    this.draft.update(
      [this, OTHER_PAGE].map((page) => [page, this.fields.filter((each) => this.pageOf(each) === page)]),
    );
    if (!this.isOpen) this.draft.rest();
  }

  /** Fires the events of fields that have been written. */
  tell(fields) {
    for (const field of fields) field.announce?.();
  }

  follow(values) {
    this.draft.assign(values, true);
    this.catchUp();
  }

  applyIfDue() {
    this.applier.recheck();
    if (!this.instant || !this.isOpen || this.stop) return;
    this.instant.takeLateFailure();
    if (this.instant.isDue()) void this.apply();
  }

  async apply() {
    const stopped = new Promise((_, reject) => (this.stop = reject));
    const { stop } = this;
    try {
      await (this.instant || this.applier).apply(this.announce, stopped);
    } catch {
      // The dialog would show it. The tests look at the edits that stay.
    }
    if (this.stop === stop) this.stop = null;
    this.applyIfDue();
  }

  open() {
    this.catchUp();
    this.draft.wake();
    this.isOpen = true;
  }

  remove() {
    if (this.instant) void this.instant.leave(this.announce);
    if (this.instant || !this.applier.isUnderWay) {
      this.#discard();
      this.stop = null;
    }
    Object.assign(this, { isOpen: false, typing: null });
    this.catchUp();
    this.applier.forget();
    if (this.instant) this.instant.forget();
  }

  /** Putting one field back may bring back others. */
  #discard() {
    const written = new Set();
    for (const page of [this, OTHER_PAGE]) this.draft.touch(page);
    for (let due; (due = this.draft.undoing().writes.filter(([field]) => !written.has(field))).length;) {
      const taken = due.filter(([field, state]) => written.add(field) && field.canTake?.(state) !== false);
      for (const [field, state] of taken) field.write(state);
      this.tell(taken.map(([field]) => field));
      this.catchUp();
    }
    this.draft.discarded();
  }
}
