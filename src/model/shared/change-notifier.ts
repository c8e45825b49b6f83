import { Unproxied } from './unproxied.js';

/** What a change listener receives. */
export interface ChangeEvent<Source> {
  /** The object that has changed. */
  readonly source: Source;
}

/** Is told that something changed, and asks the source what. */
export type ChangeListener<Source> = (event: ChangeEvent<Source>) => void;

/** Swing's change notification: tells listeners that something changed, and leaves them to ask what. */
export class ChangeNotifier extends Unproxied {
  readonly #listeners = new Set<ChangeListener<never>>();

  /** Returns a function that removes the listener again. */
  addChangeListener(listener: ChangeListener<this>): () => void {
    if (typeof listener !== 'function') {
      throw new TypeError(`A change listener must be a function, not ${String(listener)}`);
    }
    this.#listeners.add(listener);
    return () => this.removeChangeListener(listener);
  }

  /** Stops calling the listener. */
  removeChangeListener(listener: ChangeListener<this>): void {
    this.#listeners.delete(listener);
  }

  /** A copy of the list of listeners. */
  getChangeListeners(): ChangeListener<unknown>[] {
    return [...this.#listeners] as ChangeListener<unknown>[];
  }

  /** Calls every listener. One that throws is logged, and the rest still run. */
  protected fireStateChanged(): void {
    for (const listener of this.getChangeListeners()) {
      try {
        listener({ source: this });
      } catch (error) {
        console.error(error);
      }
    }
  }
}
