import { type Eventually, isPromise } from '../../shared/failure.js';

/** What a piece of work knows of its turn. */
export interface Turn {
  /** Throws if it has been given up, so that nothing more begins. */
  check(): void;
  /** Is called if it is given up. */
  onAbandon?: () => void;
}

interface Waiting extends Turn {
  run(): void;
  abandon(reason: unknown): void;
}

/** Has pieces of work take turns. One that needs no waiting is done before `take` returns. */
export class Turns {
  readonly #queue: Waiting[] = [];

  /** If `stopped` rejects first, this turn is given up, and so is the one that holds up the queue. */
  take(work: (turn: Turn) => Eventually<void>, stopped?: Promise<never>): Promise<void> {
    return new Promise((resolve, reject) => {
      let abandoned: { reason: unknown } | undefined;
      const end = (settle: () => void): void => {
        const at = this.#queue.indexOf(turn);
        settle();
        if (at >= 0) this.#queue.splice(at, 1);
        if (!at) this.#queue[0]?.run();
      };
      const fail = (failure: unknown): void => end(() => reject(failure));
      const turn: Waiting = {
        check() {
          if (abandoned) throw abandoned.reason;
        },
        run() {
          let outcome: Eventually<void>;
          try {
            outcome = work(turn);
          } catch (failure) {
            return fail(failure);
          }
          if (isPromise(outcome)) outcome.then(() => end(resolve), fail);
          else end(resolve);
        },
        abandon(reason) {
          abandoned = { reason };
          turn.onAbandon?.();
          fail(reason);
        },
      };
      stopped?.catch((reason: unknown) => {
        if (!this.#queue.includes(turn)) return;
        for (const each of new Set([turn, this.#queue[0]])) each?.abandon(reason);
      });
      if (this.#queue.push(turn) === 1) turn.run();
    });
  }
}
