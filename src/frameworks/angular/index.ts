import { type AfterViewChecked, Directive, ElementRef, forwardRef, inject } from '@angular/core';
import {
  type ControlValueAccessor,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import 'facet-elements/range-slider';
import 'facet-elements/shortcut';
import 'facet-elements/slider';
import 'facet-elements/spinner';

type Value = number | bigint | null;

/** Binds the spinner, the sliders and the shortcut field to reactive forms and `ngModel`, with their validation. */
@Directive({
  selector: `facet-spinner[formControl], facet-spinner[formControlName], facet-spinner[ngModel],
    facet-slider[formControl], facet-slider[formControlName], facet-slider[ngModel],
    facet-range-slider[formControl], facet-range-slider[formControlName], facet-range-slider[ngModel],
    facet-shortcut[formControl], facet-shortcut[formControlName], facet-shortcut[ngModel]`,
  standalone: true,
  host: { '(input)': 'onInput()', '(focusout)': 'onTouched()' },
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => FacetValueAccessor), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => FacetValueAccessor), multi: true },
  ],
})
export class FacetValueAccessor implements ControlValueAccessor, Validator, AfterViewChecked {
  /** Tells the form that focus has left the field. */
  protected onTouched = (): void => {};
  private readonly element = inject<ElementRef<HTMLElementTagNameMap['facet-spinner']>>(ElementRef).nativeElement;
  private onChange = (_value: Value): void => {};
  private onRulesChange = (): void => {};
  private validatedMessage = '';

  /** Angular calls it to set the field's value. */
  writeValue(value: Value | string | undefined): void {
    this.element.value = value;
  }

  /** Angular calls it to hear of each edit. */
  registerOnChange(onChange: (value: Value) => void): void {
    this.onChange = onChange;
  }

  /** Angular calls it to hear when focus leaves. */
  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  /** Angular calls it to hear when validity changes with no edit. */
  registerOnValidatorChange(onRulesChange: () => void): void {
    this.onRulesChange = onRulesChange;
  }

  /** Angular calls it to disable or enable the field. */
  setDisabledState(disabled: boolean): void {
    this.element.disabled = disabled;
  }

  /** Uses the keys of Angular's own validators where it has one. */
  validate(): ValidationErrors | null {
    const { validity, validationMessage: message, min, max, value: actual } = this.element;
    this.validatedMessage = message;
    // On a server the element has no validity.
    if (!validity || validity.valid || this.element.readonly) return null;
    return {
      ...(validity.valueMissing && { required: true }),
      ...(validity.rangeUnderflow && { min: { min, actual, message } }),
      ...(validity.rangeOverflow && { max: { max, actual, message } }),
      ...(validity.stepMismatch && { step: { actual, message } }),
      ...(validity.badInput && { badInput: { message } }),
      ...(validity.customError && { custom: { message } }),
    };
  }

  /** A bound `min` or `max` changes validity with no event. The form may not change during this check. */
  ngAfterViewChecked(): void {
    if (this.element.validationMessage === this.validatedMessage) return;
    this.validatedMessage = this.element.validationMessage;
    queueMicrotask(() => this.onRulesChange());
  }

  /** Gives the form the field's value. */
  protected onInput(): void {
    this.onChange(this.element.value);
  }
}
