import type { ControlState, DraftControl } from './reading.js';
import type { Sending } from './sending.js';
import type { Slot } from './slot.js';

/** The applies that still bear on a draft, since the app may yet echo them or roll them back. */
export class Sendings<Control extends DraftControl> {
  /** The apply under way. */
  current?: Sending<Control>;
  last?: Sending<Control>;
  /** Those that nobody waits for. */
  readonly #unawaited = new Set<Sending<Control>>();
  /** Those that have failed since the last one that succeeded. */
  #failed: Sending<Control>[] = [];

  begin(sending: Sending<Control>): void {
    this.current = this.last = sending;
    for (const each of this.#unawaited) each.noteLater(sending);
  }

  /** The dialog has closed on it. */
  detach(sending: Sending<Control>): void {
    sending.isDetached = true;
    this.#unawaited.add(sending);
  }

  /** The user has stopped waiting for it. Until `ended`, it may yet be stored. */
  abandon(sending: Sending<Control>, ended: Promise<unknown>): void {
    sending.isAbandoned = true;
    for (const slot of sending.edits.keys()) slot.uncertain = true;
    this.#unawaited.add(sending);
    void ended.then(() => this.#unawaited.delete(sending));
  }

  end(sending: Sending<Control>, isStored: boolean): void {
    if (!sending.isAbandoned) this.#unawaited.delete(sending);
    this.#failed = isStored ? [] : [...this.#failed, sending];
  }

  noteUnstored(sending: Sending<Control>, names: ReadonlySet<string>): void {
    for (const each of this.#unawaited) if (each !== sending) each.noteUnstored(sending, names);
  }

  /** The edits have been discarded, so there is nothing to keep from a late echo or rollback. */
  restart(): void {
    this.#failed = [];
    for (const each of this.#unawaited) if (each.isAbandoned) this.#unawaited.delete(each);
  }

  /** The apply that shows an applied state to be older than what the user has entered. */
  outdating(slot: Slot<Control>, state?: ControlState): Sending<Control> | undefined {
    return state && [...this.#unawaited].find((each) => each.outdates(slot, state));
  }

  isRollback(slot: Slot<Control>, state: ControlState): boolean {
    return this.#failed.some((each) => each.beganFrom(slot, state));
  }
}
