import type { ControlState, DraftControl, Reading } from '../edits/reading.js';
import type { Place } from './schema/catalog.js';

/** What the user has entered for one setting, as a control of the draft. It exists whether or not it is shown. */
export class Entry implements DraftControl {
  /** Undefined while the setting is not set. */
  value: unknown;
  /** Why what is in its editor is no value at all. */
  unreadable = '';
  readonly #problemOf: (entry: Entry) => string;
  #checked?: { value: unknown; problem: string };

  constructor(
    readonly setting: Place,
    readonly name: string,
    value: unknown,
    problemOf: (entry: Entry) => string,
  ) {
    this.value = value;
    this.#problemOf = problemOf;
  }

  read(): Reading {
    const { name, value, unreadable } = this;
    if (!this.#checked || this.#checked.value !== value) this.#checked = { value, problem: this.#problemOf(this) };
    return {
      name,
      kind: 'data',
      state: { value, unreadable: !!unreadable },
      problem: unreadable || this.#checked.problem,
    };
  }

  write({ value }: ControlState): void {
    this.value = value;
    this.unreadable = '';
    this.#checked = undefined;
  }
}
