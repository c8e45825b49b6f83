import type { Exact } from '../../model/numbers/exact.js';
import { isBlank } from '../../model/numbers/field-setup.js';
import { NumberField } from '../../model/numbers/number-field.js';
import type { NumberLike } from '../number-control/number-control.js';
import { warnUnusable } from '../shared/base/warn.js';
import { SliderControl } from './slider-control.js';

/** The low and the high value. One is null only while the text typed for it is no number. */
export type RangeValue = [low: number | bigint | null, high: number | bigint | null];

/**
 * Two thumbs on one scale, for a low and a high value. It takes no `model`.
 *
 * @tag facet-range-slider
 * @slot label - The label, in place of the attribute.
 * @slot hint - Help text, in place of the attribute.
 * @csspart label - The label.
 * @csspart track - The line that the thumbs run along.
 * @csspart fill - The track between the thumbs, which can be dragged.
 * @csspart thumb - Each handle; they are also `low` and `high`.
 * @csspart tick - Each tick.
 * @csspart tick-label - Each number on the scale.
 * @csspart value - Each value as text; with `typeable`, an `<input>`.
 * @csspart hint - The help text.
 * @csspart message - The validation message.
 * @cssstate user-invalid - The validation message is showing.
 * @cssstate changed - In a dialog, it has an unapplied edit.
 * @fires {Event} input - The user moved it; `value` is already current.
 * @fires {Event} change - The user let go at a different value.
 */
export class FacetRangeSlider extends SliderControl {
  /** Until it is given a value, it spans its whole range, wherever that goes. */
  #spansAll = true;

  constructor() {
    super();
    this.fields.push(new NumberField(() => this.setup));
    this.addThumb();
    this.addEventListener('input', () => (this.#spansAll = false), true);
  }

  /** `[low, high]`; by default the whole range. Also takes two numbers in a string. A form gets two entries. */
  get value(): RangeValue {
    this.#followRange();
    return this.fields.map((field) => this.numberIn(field)) as RangeValue;
  }
  set value(given: readonly NumberLike[] | string | null | undefined) {
    this.assign(given);
  }

  /** @internal */
  protected override split(given: unknown): (Exact | null)[] {
    const parts = Array.isArray(given) ? (given as unknown[]) : (String(given ?? '').match(/[^\s,[\]]+/g) ?? []);
    const [low, high] = parts.length === 2 ? parts.flatMap((part) => super.split(part)) : [];
    // A framework writes back the null of text that is being typed.
    if (parts.length === 2 && parts.some(isBlank) && this.isWriteBack([low ?? null, high ?? null]))
      return [low ?? null, high ?? null];
    if (parts.length && parts.length !== 2) warnUnusable(this, 'value', String(given));
    this.#spansAll = !low || !high;
    return low && high ? [low, high].sort((a, b) => a.compare(b)) : this.#ends();
  }

  /** @internal */
  protected override refresh(): void {
    super.refresh();
    if (#spansAll in this && this.#followRange()) super.refresh();
  }

  #ends(): Exact[] {
    const { start, end } = this.sliderScale();
    const { min, max } = this.setup.rules;
    return [min ?? start, this.setup.rules.nearest(max ?? end, null)];
  }

  /** Returns whether it moved. */
  #followRange(): boolean {
    const ends = this.#spansAll && !this.fields.some(({ editing }) => editing) && this.#ends();
    if (!ends || this.isWriteBack(ends)) return false;
    this.fields.forEach((field, at) => field.set(ends[at] as Exact));
    return true;
  }
}
