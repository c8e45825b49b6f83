import { guardUnload } from '../window/unload-guard.js';

/** Milliseconds of waiting for an apply, after which the user may stop it. */
const PATIENCE = 3000;

/** Milliseconds for which an apply may hold up a later one, once there is no dialog in which to stop it. */
const PATIENCE_AFTER_CLOSING = 30_000;

/** The wait for one apply, which may be stopped. */
export class Wait {
  isSlow = false;
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  /** Rejects if it is stopped. */
  readonly stopped: Promise<never>;
  stop!: () => void;

  constructor(stopMessage: () => string) {
    this.stopped = new Promise((_, reject) => {
      this.stop = () => {
        reject(new Error(stopMessage()));
        this.#controller.abort();
      };
    });
  }
}

/** The applies that a dialog has begun and that have not ended, oldest first. They may outlast its window. */
export class Waits {
  readonly #waits = new Set<Wait>();
  #stopGuarding?: () => void;
  #timer?: ReturnType<typeof setTimeout>;

  get latest(): Wait | undefined {
    return [...this.#waits].at(-1);
  }

  /** Waits for the outcome. `onSlow` is called if that takes long. */
  async add<Result>(wait: Wait, outcome: PromiseLike<Result>, onSlow?: () => void): Promise<Result> {
    this.#waits.add(wait);
    const timer = setTimeout(() => {
      wait.isSlow = true;
      onSlow?.();
    }, PATIENCE);
    try {
      return await outcome;
    } finally {
      clearTimeout(timer);
      this.#waits.delete(wait);
      if (this.#stopGuarding) this.#watchOldest();
    }
  }

  /** The window is closing. The page stays guarded while `isUnsent`, and a save that hangs gives way to the next. */
  outlast(dialog: HTMLElement, isUnsent: () => boolean): void {
    this.#stopGuarding?.();
    this.#stopGuarding = guardUnload(dialog, isUnsent);
    this.#watchOldest();
  }

  #watchOldest(): void {
    const [oldest, next] = this.#waits;
    clearTimeout(this.#timer);
    if (oldest && next) this.#timer = setTimeout(oldest.stop, PATIENCE_AFTER_CLOSING);
    if (oldest) return;
    this.#stopGuarding?.();
    this.#stopGuarding = undefined;
  }
}
