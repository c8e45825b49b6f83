import { Exact, type Numeric, same, ZERO } from './exact.js';
import type { FieldSetup } from './field-setup.js';
import { formatForEditing, formatNumber } from './format.js';
import { readNumber } from './parse.js';
import { Refusal, type RefusalReason } from './refusal.js';

/** Why a field's value is not valid, with the values that a message should name. */
export interface FieldProblem {
  kind: RefusalReason | 'unknownUnit' | 'valueMissing' | 'rangeUnderflow' | 'rangeOverflow' | 'stepMismatch';
  values: Exact[];
}

interface Content {
  value: Exact | null;
  /** The text as typed, kept for as long as it is uncommitted or invalid. */
  typed?: string;
  refusal?: Refusal;
}

/** The state of one number field. What is typed stays apart from the value until it is committed. */
export class NumberField {
  readonly #setup: () => FieldSetup;
  #content: Content = { value: null };
  #committed = this.#content;

  constructor(setup: () => FieldSetup) {
    this.#setup = setup;
  }

  get exact(): Exact | null {
    return this.#content.value;
  }

  get value(): Numeric | null {
    return this.exact && this.exact.toNumeric(this.#setup().text.bigint);
  }

  /** The text as typed, if it still stands. */
  get typed(): string | undefined {
    const { typed } = this.#content;
    return typed === undefined || this.editing || this.problem(false) ? typed : undefined;
  }

  /** The value as it was before the uncommitted edit. */
  get committed(): Exact | null {
    return this.#committed.value;
  }

  /** Whether there is an uncommitted edit. */
  get editing(): boolean {
    return this.#content !== this.#committed;
  }

  /** The text to show, for editing or at rest. */
  text(forEditing: boolean): string {
    const { value } = this;
    if (this.typed !== undefined || value === null) return this.typed ?? '';
    return (forEditing ? formatForEditing : formatNumber)(value, this.#setup().text);
  }

  /** A program's write: it replaces any edit and is never snapped. */
  set(value: Exact | null): void {
    this.#committed = this.#content = { value };
  }

  /** An uncommitted edit by typing. */
  type(typed: string, onKeypad = false): void {
    const { text, rules } = this.#setup();
    let result = readNumber(typed, text, onKeypad ? 'keypad' : 'own');
    if (result instanceof Exact && rules.side(result) && !onKeypad) {
      // Snapping or refusing the locale's reading would hide that another one was meant.
      const other = readNumber(typed, text, 'other');
      if (other instanceof Exact && !rules.side(other)) result = new Refusal('ambiguous', [result, other]);
    }
    this.#content = result instanceof Refusal ? { value: null, typed, refusal: result } : { value: result, typed };
  }

  /** An uncommitted edit by pointer. It takes the nearest valid value. */
  moveTo(proposed: Exact): void {
    this.#content = { value: this.#setup().rules.nearest(proposed, this.exact) };
  }

  /** Where `count` steps from the visible value lead. Unreadable text has nowhere to go. */
  stepped(count: number): Exact | null {
    const { rules } = this.#setup();
    const from = this.exact;
    if (this.#content.refusal || !count) return from;
    const to = rules.step(from ?? ZERO, count);
    return !from && to === ZERO ? rules.nearest(to, null) : to;
  }

  /** An uncommitted edit by stepping. */
  step(count: number): void {
    const to = this.stepped(count);
    if (!to || same(to, this.exact)) return;
    const numeric = to.toNumeric(this.#setup().text.bigint);
    // Stepping never turns a field of numbers into one of bigints.
    if (typeof numeric === typeof (this.value ?? numeric)) this.#content = { value: Exact.of(numeric) };
  }

  /** Ends an edit, snapping or cycling it if the rules say so. Returns whether it changed the value. */
  commit(): boolean {
    const before = this.#committed.value;
    if (!this.editing) return false;
    const { value, refusal } = this.#content;
    const settled = value && this.#setup().rules.settle(value, before);
    if (!refusal && !(same(settled, value) && this.problem(false))) this.#content = { value: settled };
    this.#committed = this.#content;
    return !same(before, this.exact);
  }

  /** Holds an uncommitted edit back from passing `limit`, which is above it for side 1 and below it for -1. */
  stopAt(limit: Exact | null, side: 1 | -1): void {
    if (limit && this.editing && this.exact?.compare(limit) === side) this.#content = { value: limit };
  }

  /** Undoes an uncommitted edit. */
  revert(): void {
    this.#content = this.#committed;
  }

  problem(required: boolean): FieldProblem | null {
    const { value, refusal } = this.#content;
    if (refusal) return { kind: refusal.hasUnknownUnit ? 'unknownUnit' : refusal.reason, values: refusal.readings };
    if (!value) return required ? { kind: 'valueMissing', values: [] } : null;
    const { rules } = this.#setup();
    const side = rules.side(value);
    if (side) {
      const limit = side < 0 ? rules.min : rules.max;
      return { kind: side < 0 ? 'rangeUnderflow' : 'rangeOverflow', values: limit ? [limit] : [] };
    }
    const values = rules.neighbours?.(value);
    return values?.length ? { kind: 'stepMismatch', values } : null;
  }
}
