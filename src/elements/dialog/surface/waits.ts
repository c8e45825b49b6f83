import { listen, stopAll, windowOf } from '../../shared/dom/dom.js';
import { guardUnload } from '../window/unload-guard.js';

/** Milliseconds of waiting for an apply, after which the user may stop it. */
const PATIENCE = 3000;

/** Milliseconds for which an apply may hold up a later one, once there is no dialog in which to stop it. */
const PATIENCE_AFTER_CLOSING = 30_000;

/** Whether an app has made this element in place of a dialog, as a router does when the user comes back. */
const isSuccessor = (element: Element, dialog: Element): boolean =>
  ['localName', 'id', 'heading'].every((name) => Reflect.get(element, name) === Reflect.get(dialog, name));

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
  #maySendAgain = false;
  #stopGuarding?: () => void;
  #timer?: ReturnType<typeof setTimeout>;

  get latest(): Wait | undefined {
    return [...this.#waits].at(-1);
  }

  /** Whether a closed dialog may send a refused apply's other edits: once, and never after a successor's newer ones. */
  takeSecondTry(): boolean {
    const may = this.#maySendAgain;
    this.#maySendAgain = false;
    return may;
  }

  /** Waits for the outcome. `onSlow` is called if that takes long. */
  async add<Result>(wait: Wait, outcome: PromiseLike<Result>, onSlow: () => void): Promise<Result> {
    this.#waits.add(wait);
    const timer = setTimeout(() => {
      wait.isSlow = true;
      onSlow();
    }, PATIENCE);
    try {
      return await outcome;
    } finally {
      clearTimeout(timer);
      this.#waits.delete(wait);
      if (this.#stopGuarding) this.#watchOldest();
    }
  }

  /**
   * The window is closing. The page stays guarded while `isUnsent`, and a save that hangs gives way to the next.
   * So does any save once the user turns to the dialog's successor, whose newer edits must be sent last.
   */
  outlast(dialog: HTMLElement, isUnsent: () => boolean): void {
    const hurry = (event: Event): void => {
      const isInSuccessor =
        !dialog.isConnected && event.composedPath().some((each) => isSuccessor(each as Element, dialog));
      if (!isInSuccessor) return;
      this.#maySendAgain = false;
      for (const wait of [...this.#waits].slice(0, -1)) wait.stop();
    };
    this.#maySendAgain = true;
    this.#stopGuarding?.();
    this.#stopGuarding = stopAll(
      guardUnload(dialog, isUnsent),
      listen(windowOf(dialog), { pointerdown: hurry, keydown: hurry }, { capture: true }),
    );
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
