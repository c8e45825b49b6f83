import type { PropertyDeclarations } from '@lit/reactive-element';
import type { NumberLike } from '../number-control/number-control.js';
import { fromValueAsNumber } from '../number-control/value-as-number.js';
import { OWN_ACCESSOR } from '../shared/base/form-control.js';
import { SliderControl } from './slider-control.js';

/**
 * A slider with a true scale: the view of a `NumberPolicy.Ticked`.
 *
 * @tag facet-slider
 * @slot label - The label, in place of the attribute.
 * @slot hint - Help text, in place of the attribute.
 * @csspart label - The label.
 * @csspart track - The line that the thumb runs along.
 * @csspart fill - The track up to the thumb.
 * @csspart thumb - The handle, which takes focus.
 * @csspart tick - Each tick.
 * @csspart tick-label - Each number on the scale.
 * @csspart value - The value as text; with `typeable`, an `<input>`.
 * @csspart hint - The help text.
 * @csspart message - The validation message.
 * @cssstate user-invalid - The validation message is showing.
 * @cssstate changed - In a dialog, it has an unapplied edit.
 * @fires {Event} input - The user moved it; `value` is already current.
 * @fires {Event} change - The user let go at a different value.
 */
export class FacetSlider extends SliderControl {
  static override properties: PropertyDeclarations = { valueAsNumber: OWN_ACCESSOR };

  /** The number, or null if the control is empty or its text unreadable. Also takes numeric strings and `''`. */
  get value(): number | bigint | null {
    return this.numberIn(this.field);
  }
  set value(given: NumberLike) {
    this.assign(given);
  }

  /** The value as a `number`, or NaN if there is none. */
  get valueAsNumber(): number {
    return Number(this.value ?? NaN);
  }
  set valueAsNumber(given: number) {
    this.value = fromValueAsNumber(given);
  }
}
