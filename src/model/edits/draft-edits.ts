import { type Complaint, isRefused, placeComplaints } from './complaints.js';
import type { Draft } from './draft.js';
import { type Delivery, type Edits, isReady, type PendingEdit, type Proposal } from './edits.js';
import { type DraftControl, isSameState, type Reading } from './reading.js';
import type { Slot } from './slot.js';

const plainState = ({ state }: Reading): unknown => state.checked ?? [state.value, !!state.unreadable];

/** Answers a dialog from a draft of controls. A subclass feeds the draft. */
export abstract class DraftEdits<Page, Control extends DraftControl> implements Edits {
  abstract readonly draft: Draft<Page, Control>;
  #placed = new Map<Slot<Control>, Complaint>();

  get revision(): number {
    return this.draft.revision;
  }

  abstract catchUp(): void;

  pending(): PendingEdit[] {
    return this.draft.edits().map((slot) => {
      const edit = this.#editIn(slot);
      const { committed, isObjectedTo } = slot;
      // What the user committed earlier is due, although they have gone on typing or made it invalid.
      return !isReady(edit) && committed && !isObjectedTo
        ? { ...edit, state: plainState(committed), problem: '', isBeingEdited: false }
        : edit;
    });
  }

  takeUpLeftOvers(): void {
    for (const slot of this.draft.edits()) slot.isLeftOver = false;
  }

  proposal(): Proposal {
    return { values: this.draft.values(), isOutdated: this.#outdating(({ now }) => now) };
  }

  complain(complaints: readonly Complaint[], isVerdict = false): string[] {
    const { placed, unplaced } = placeComplaints(complaints, this.draft.slots());
    this.draft.complain(placed);
    this.#placed = placed;
    for (const slot of this.draft.edits()) {
      if (isRefused(slot.name, complaints)) slot.refused = { state: slot.now.state, revision: this.revision };
      else if (isVerdict && slot.present) slot.refused = undefined;
    }
    return unplaced;
  }

  isStanding(complaint: Complaint): boolean {
    const [slot] = [...this.#placed].find(([, each]) => each === complaint) ?? [];
    return !!slot?.complaint && this.draft.edits().some(({ name }) => name === slot.name);
  }

  send(onlyReady: boolean, held: readonly object[] = []): Delivery {
    const holdsBack = (slot: Slot<Control>): boolean =>
      onlyReady && (held.includes(slot) || !isReady(this.#editIn(slot)));
    const isMarked = (slot: Slot<Control>): boolean => !!slot.now.refused && !!slot.problem && !holdsBack(slot);
    return {
      ...this.draft.send(onlyReady ? holdsBack : undefined),
      isOutdated: this.#outdating(({ present, sent, now }) => (present && sent) || now),
      isRefused: () => this.draft.slots().some(isMarked),
    };
  }

  /** Whether the user is still typing or dragging in it. */
  protected abstract isBeingEdited(control: Control): boolean;

  /** `judged` gives what each slot holds in the values that are about to be checked. */
  #outdating(judged: (slot: Slot<Control>) => Reading): (complaint: Complaint) => boolean {
    const states = this.draft.slots().map((slot) => [slot, judged(slot).state] as const);
    return (complaint) =>
      states.some(([{ now }, state]) => !isSameState(state, now.state) && isRefused(now.name, [complaint]));
  }

  #editIn(slot: Slot<Control>): PendingEdit {
    const { problem, present, complaint } = slot.culprit ?? slot;
    return {
      target: slot,
      state: plainState(slot.now),
      problem,
      hasComplaint: present && !!complaint,
      isDropped: !slot.present && !!slot.refused && slot.wasInvalid,
      isLeftOver: slot.isLeftOver,
      isBeingEdited: slot.present && this.isBeingEdited(slot.now.control),
    };
  }
}
