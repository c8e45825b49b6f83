import { isSameData } from '../shared/data.js';
import { type Complaint, isRefused } from './complaints.js';
import type { Delivery, PendingEdit } from './edits.js';

/** One apply that has not ended. */
export interface Turn {
  readonly delivery: Delivery;
  readonly edits: readonly PendingEdit[];
  readonly ended: Promise<void>;
  /** Whether the app has heard of it. */
  isAnnounced: boolean;
  /** Whether an instant dialog has closed on it. */
  isDetached: boolean;
  /** The app's own work on it, which may outlast the wait. */
  outcome?: unknown;
}

/**
 * The applies under way. There are several only after a dialog has closed during one. Those of an instant
 * dialog then keep their order, so that an older save can't land on a newer one.
 */
export class ApplyQueue {
  /** Each with what resolves its `ended`. */
  readonly #turns = new Map<Turn, () => void>();
  /** Detached deliveries that have failed, latest first. The next one holds their values, and so tries them again. */
  #carried: Delivery[] = [];
  /** What the app has had against them. */
  #refusals: Complaint[] = [];
  /** The names of their hidden edits that the last apply has left out for that reason. */
  #unstored = new Set<string>();

  get isEmpty(): boolean {
    return !this.#turns.size;
  }

  /** Whether some edit that has left the draft has yet to reach the app. */
  get hasUnannounced(): boolean {
    return [...this.#turns.keys()].some(({ isAnnounced, edits }) => !isAnnounced && edits.length);
  }

  /** Adds to a delivery the edits of the failed applies that it stands in for. */
  standIn(delivery: Delivery): void {
    const gone = new Set<string>();
    for (const { edited, removed, takenOut = [] } of this.#carried) {
      const lost = Object.entries({ ...edited, ...removed }).filter(([name]) => !delivery.shown?.has(name));
      for (const [name] of lost) gone.add(name);
      const due = lost.filter(([name]) => !isRefused(name, this.#refusals));
      if (!due.length) continue;
      delivery.removed = { ...Object.fromEntries(due), ...delivery.removed };
      delivery.takenOut = [...takenOut, ...(delivery.takenOut ?? [])];
    }
    this.#unstored = new Set([...gone].filter((name) => !Object.hasOwn(delivery.removed ?? {}, name)));
    const carried = this.#carried.flatMap(({ changed }) => changed).filter((name) => !gone.has(name));
    delivery.changed = [...new Set([...carried, ...delivery.changed])];
  }

  has(turn: Turn): boolean {
    return this.#turns.has(turn);
  }

  /** Whether the edit is on its way already. */
  holds({ target, state }: PendingEdit): boolean {
    const sent = [...this.#turns.keys()].flatMap(({ edits }) => edits.filter((each) => each.target === target)).at(-1);
    return !!sent && isSameData(sent.state, state);
  }

  add(delivery: Delivery, edits: readonly PendingEdit[]): Turn {
    let end!: () => void;
    const ended = new Promise<void>((resolve) => (end = resolve));
    const turn = { delivery, edits, ended, isAnnounced: false, isDetached: false };
    this.#turns.set(turn, end);
    return turn;
  }

  /** What has to end before this one may begin. */
  ahead(turn: Turn): Turn[] {
    const turns = [...this.#turns.keys()];
    return turns.slice(0, Math.max(0, turns.indexOf(turn))).filter(({ isDetached }) => isDetached);
  }

  detachAll(): void {
    for (const turn of this.#turns.keys()) {
      if (!turn.isDetached) turn.delivery.detach?.();
      turn.isDetached = true;
    }
  }

  /** The user has stopped waiting for this one, and so for those ahead of it. */
  abandon(turn: Turn): void {
    for (const each of [...this.ahead(turn), turn]) {
      if (each.isAnnounced && this.has(each)) each.delivery.abandon?.(Promise.allSettled([each.outcome]));
      if (each !== turn) this.end(each, false);
    }
  }

  end(turn: Turn, isStored: boolean, refusals: Complaint[] = []): void {
    const { delivery, isDetached } = turn;
    const resolve = this.#turns.get(turn);
    if (!resolve) return;
    resolve();
    this.#turns.delete(turn);
    this.#carried.unshift(delivery);
    this.#refusals.push(...refusals);
    if (!isStored && isDetached && delivery.detach && this.#turns.size) return;
    this.#refusals = [];
    for (const each of this.#carried.splice(0)) {
      if (isStored) each.accept(this.#unstored);
      else each.reject();
    }
  }
}
