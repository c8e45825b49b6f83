import { isSameJson } from '../json.js';
import type { Field } from './field.js';

/** Where the user is typing or dragging, from the first change until they commit it. */
export class Typing {
  readonly #set: (field: Field, value: unknown) => void;
  #field?: Field;
  #justEnded?: Field;
  #valueBefore: unknown;

  constructor(set: (field: Field, value: unknown) => void) {
    this.#set = set;
  }

  get field(): Field | undefined {
    return this.#field;
  }

  begin(field: Field): void {
    if (field !== this.#field) this.#valueBefore = field.given;
    this.#field = field;
  }

  /** Returns whether there was any typing to end. */
  end(): boolean {
    const ended = this.#field;
    this.#field = undefined;
    if (!ended) return false;
    // Under a text that can't be read, such as 80o0, its readable start must not stay as the value.
    if (ended.typed && !ended.isGone && !isSameJson(ended.given, this.#valueBefore))
      this.#set(ended, this.#valueBefore);
    this.#justEnded = ended;
    void Promise.resolve().then(() => (this.#justEnded = undefined));
    return true;
  }

  /** Takes back an end that came in this same task. */
  resume(): void {
    this.#field ??= this.#justEnded;
  }

  forget(): void {
    this.#field = undefined;
  }
}
