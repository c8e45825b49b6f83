/** Runs a task once for a burst of requests: in a microtask, or sooner if asked. */
export class Burst {
  readonly #task: () => void;
  #due = false;

  constructor(task: () => void) {
    this.#task = task;
  }

  request(): void {
    if (this.#due) return;
    this.#due = true;
    void Promise.resolve().then(() => this.#due && this.runNow());
  }

  runNow(): void {
    this.#due = false;
    this.#task();
  }
}
