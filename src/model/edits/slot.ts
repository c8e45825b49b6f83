import { copyData } from '../shared/data.js';
import { isIndexed, isListName } from './names.js';
import { type ControlState, type DraftControl, isCheckable, isSameState, type Reading } from './reading.js';

/** A control with what it held at one moment. */
export interface Noted<Control> extends Reading {
  control: Control;
}

export function note<Control extends DraftControl>(control: Control): Noted<Control> {
  const reading = control.read();
  return { ...reading, control, state: { ...reading.state, value: copyData(reading.state.value) } };
}

/**
 * One place for a value: a name, one option of a group, or one position in a list. Controls come
 * and go, and the slot keeps what was applied there.
 */
export class Slot<Control extends DraftControl> {
  /** What was last read, which stays after the control has gone. */
  now: Noted<Control>;
  /** Null for a member that the user has added to a list. */
  applied: Noted<Control> | null;
  present = true;
  /** Its control went while an apply was under way, as when an app shows "Saving" in its place. */
  leftInApply = false;
  /** Whether its coming and going can be an edit. */
  listed: boolean;
  /** Whether it has ever shared its name with other members of a list. */
  shared = false;
  /** The user has taken it out of its list, or moved it there. */
  displaced = false;
  /** What a validator or a server has against it. */
  complaint = '';
  /** The option of its group that has a problem. They make one value, so that holds this one back too. */
  culprit?: Slot<Control>;
  /** The last state that one of them objected to, and the draft's revision then. */
  refused?: { state: ControlState; revision: number };
  /** A state that it was given and couldn't take, as a select can't before its options arrive. */
  wanted?: ControlState;
  /** An applied state that arrived while its own edit was being applied. */
  tidied?: ControlState;
  /** What the apply under way took from it; null if it was no part of its name's value then. */
  sent?: Noted<Control> | null;
  /** How many applies that have an edit of it await their outcome. */
  flights = 0;
  /** The user has changed it since that apply began. */
  overtaken = false;
  /** Nobody knows what is stored: the user stopped waiting, or the app echoed an apply that has not succeeded. */
  uncertain = false;
  /** The states that were taken for stored before their apply had succeeded. The app may roll back to one of them. */
  assumed: ControlState[] = [];
  /** The widget that shows it may yet put what was written in its own words, as a tags field does. */
  awaitsRewording = false;
  /** The last finished edit, until an apply takes it. The user may be at work on the next one already. */
  committed?: Noted<Control>;
  /** Cancel couldn't put it back, and nobody has changed it since. */
  isLeftOver = false;
  /** The user has typed text that its component has yet to pass on. The next change is theirs, whenever it comes. */
  isAwaited = false;
  /** Says whether a state that its component comes out with, before the user next acts, is an edit that was left behind. */
  doubts?: (state: ControlState) => boolean;
  #finished: ControlState;
  readonly #arrived: ControlState;

  constructor(noted: Noted<Control>) {
    this.now = this.applied = noted;
    this.#arrived = this.#finished = noted.state;
    this.listed = isIndexed(noted.name) || (isListName(noted.name) && !isCheckable(noted));
  }

  get name(): string {
    return this.now.name;
  }

  /** It is a position in a list, and so is not one value's for good. */
  get isMember(): boolean {
    return this.listed || this.shared;
  }

  /** Whether it has a part in a save that may yet fail. A position in a list has one only while the dialog waits. */
  get isOnItsWay(): boolean {
    return this.flights > 0 && !(this.isMember && !this.sent);
  }

  /** Whether what it holds, or last held, is other than it was given. */
  get edited(): boolean {
    return !isSameState(this.applied?.state ?? this.#arrived, this.now.state);
  }

  /** The user has added it to its list, or has put one back there while the shorter list is being stored. */
  get isAdded(): boolean {
    return this.present && (!this.applied || (this.listed && this.sent === null));
  }

  get changed(): boolean {
    return this.displaced || this.edited || (this.present && !this.applied) || this.uncertain;
  }

  /** Whether it has an edit to keep. Going back to the applied state is one, while another is being stored. */
  get pending(): boolean {
    const stored = this.sent ?? this.applied;
    const differs = (reading?: Reading): boolean => !!reading && !!stored && !isSameState(stored.state, reading.state);
    return this.changed || this.isAdded || (this.overtaken && differs(this.now)) || differs(this.committed);
  }

  /** What stops an apply. The user can't mend what they can't see, unless they broke it. */
  get problem(): string {
    const { problem = '', hidden } = this.now;
    return this.present ? this.complaint || (hidden && !this.edited ? '' : problem) : '';
  }

  /** Whether the app, a validator or a server has something against it, or against its group. */
  get isObjectedTo(): boolean {
    const { complaint, now } = this.culprit ?? this;
    return !!complaint || !!now.refused;
  }

  /** Whether what it last held is invalid, by its control's own rules or by the app's. */
  get wasInvalid(): boolean {
    return !!this.now.problem || (!!this.refused && isSameState(this.refused.state, this.now.state));
  }

  /** The user is neither typing nor dragging in it. */
  finish(): void {
    const { now, problem, committed } = this;
    // An invalid edit doesn't take the place of a valid one that waits its turn.
    const keepsEarlier = problem && this.edited && committed && !isSameState(committed.state, now.state);
    if (!keepsEarlier) {
      if (!isSameState(this.#finished, now.state)) this.committed = now;
      if (!this.pending || problem) this.committed = undefined;
    }
    this.#finished = now.state;
  }

  /** Takes what it holds as applied. */
  settle(): void {
    this.applied = this.now;
    this.#finished = this.now.state;
    this.committed = this.refused = undefined;
    this.displaced = this.overtaken = this.uncertain = this.isLeftOver = false;
    this.assumed = [];
  }

  /** Goes on showing what it holds as unapplied, since taking that for applied would store a discarded edit unseen. */
  leaveOver(applied: Noted<Control> | null = this.applied): void {
    this.settle();
    this.applied = applied;
    this.isLeftOver = true;
  }

  /** Its control has gone, and its edit is given up. */
  dropEdit(): void {
    this.now = { ...this.now, state: (this.applied ?? this.now).state };
    this.complaint = '';
    this.settle();
  }

  /** What it was awaited or doubted for has come, or won't. */
  stopExpecting(): void {
    this.isAwaited = false;
    this.doubts = undefined;
  }

  isAssumed(state?: ControlState): boolean {
    return this.assumed.some((each) => state && isSameState(each, state));
  }

  /** Takes a state as applied, and leaves what the control holds. */
  rebase(state: ControlState): void {
    this.applied = { ...(this.applied ?? this.now), state };
  }
}
