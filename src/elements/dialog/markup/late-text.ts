import type { Slot } from '../../../model/edits/slot.js';
import type { Control } from '../../controls/control.js';

/** Milliseconds from the leaving of a field for which the user's next action waits for its value. */
const PATIENCE = 500;

/** Milliseconds after which a change is no longer put down to what was typed there. */
const MEMORY = 3000;

/** Some components pass typed text on by a timer, so that a tap on OK would come before the value. */
export class LateText {
  readonly #catchUp: () => void;
  readonly #cameTooLate: (name: string) => void;
  readonly #slots = new Set<Slot<Control>>();
  /** Those that an action has gone ahead without. */
  #missed: Slot<Control>[] = [];
  #action?: () => void;
  #timers: ReturnType<typeof setTimeout>[] = [];
  #isPatient = false;

  constructor(catchUp: () => void, cameTooLate: (name: string) => void) {
    this.#catchUp = catchUp;
    this.#cameTooLate = cameTooLate;
  }

  get isAwaiting(): boolean {
    return this.#awaited.length > 0;
  }

  /** The user types in a field whose value these hold. */
  typedFor(slots: Slot<Control>[]): void {
    // Going back to work calls off what was waiting.
    this.#action = undefined;
    if (!slots.length) return;
    this.#timers.splice(0).forEach(clearTimeout);
    this.#isPatient = false;
    this.#missed = [];
    for (const slot of slots) this.#slots.add(Object.assign(slot, { isAwaited: true }));
  }

  left(): void {
    if (!this.isAwaiting || this.#timers.length) return;
    this.#isPatient = true;
    this.#timers = [setTimeout(() => this.#stopWaiting(), PATIENCE), setTimeout(() => this.#forget(), MEMORY)];
  }

  /** What was waiting is not for the next opening. */
  closed(): void {
    this.#action = undefined;
    this.left();
  }

  /** Acts at once, unless a field has just been left and its value has yet to come. */
  after(act: () => void): void {
    if (this.#mustWait) this.#action = act;
    else act();
  }

  /** The draft has been brought up to date. */
  follow(): void {
    if (!this.#action || this.#mustWait) return;
    queueMicrotask(this.#action);
    this.#action = undefined;
  }

  get #awaited(): Slot<Control>[] {
    return [...this.#slots].filter(({ isAwaited }) => isAwaited);
  }

  get #mustWait(): boolean {
    return this.#isPatient && this.isAwaiting;
  }

  #stopWaiting(): void {
    if (this.#action) this.#missed = this.#awaited;
    this.#isPatient = false;
    this.follow();
  }

  #forget(): void {
    this.#timers = [];
    if (this.isAwaiting) this.#catchUp();
    for (const slot of this.#missed.splice(0)) if (!slot.isAwaited) this.#cameTooLate(slot.name);
    const givenUp = this.#awaited;
    this.#slots.clear();
    for (const { present, name } of givenUp) if (!present) this.#cameTooLate(name);
    for (const slot of givenUp) slot.stopExpecting();
    // Apply was on for their sake.
    if (givenUp.length) this.#catchUp();
  }
}
