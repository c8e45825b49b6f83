import type { ControlKind, ControlState, Reading } from '../../model/edits/reading.js';
import { copyData } from '../../model/shared/data.js';
import { Control, type ControlElement, NO_MESSAGE, problemOf } from './control.js';
import { attempt } from '../shared/base/attempt.js';
import { descendants } from '../shared/dom/flat-dom.js';

type CustomElement = ControlElement & {
  defaultValue?: unknown;
  errorMessage?: string;
  checkValidity?(): boolean;
  formResetCallback?(): void;
};

/** Where libraries keep the two values of a slider with two thumbs, whose `value` then means nothing. */
const RANGE_ENDS = [
  ['minValue', 'maxValue'],
  ['valueStart', 'valueEnd'],
  ['startValue', 'endValue'],
];

/** The properties that hold the ends of an element's range; undefined if it has none. */
export function rangeEndsOf(element: HTMLElement): string[] | undefined {
  const isRange = (element as { range?: unknown }).range === true || element.localName.endsWith('-range-slider');
  return isRange ? RANGE_ENDS.find((ends) => ends.every((end) => end in element)) : undefined;
}

/** A custom element that holds its state in `checked`, `selected` or `value`. Any of its members may throw. */
abstract class PropertyControl extends Control<CustomElement> {
  /** What it held when it could last be read. */
  #last?: ControlState;

  kind(): ControlKind {
    const { element } = this;
    if (!this.#checkedProperty()) return 'data';
    const isRadio = attempt(() => element.type) === 'radio' || element.role === 'radio';
    return isRadio || /-radio(-button)?$/.test(element.localName) ? 'radio' : 'checkbox';
  }

  /** Until it can be read, it has no place in the values. */
  override name(): string {
    if (!this.#last) this.state();
    return this.#last ? super.name() : '';
  }

  state(): ControlState {
    const { element } = this;
    const read = (): ControlState => {
      const value = rangeEndsOf(element)?.map((end) => Reflect.get(element, end) as unknown) ?? element.value;
      const property = this.#checkedProperty();
      return {
        value,
        checked: property && (element[property] as boolean),
        unreadable: !value && value !== 0 && attempt(() => element.validity?.badInput),
      };
    };
    return (this.#last = attempt(read) ?? this.#last) ?? { value: undefined };
  }

  write({ value, checked }: ControlState): void {
    const { element } = this;
    const property = this.#checkedProperty();
    // Unreadable text is no value, so setting no value might leave it there.
    if (!property) attempt(() => element.validity?.badInput && element.formResetCallback?.());
    attempt(() => {
      const ends = rangeEndsOf(element);
      if (property) element[property] = checked;
      else if (!ends) element.value = copyData(value);
      else if (Array.isArray(value)) ends.forEach((end, at) => Reflect.set(element, end, value[at]));
    });
  }

  #checkedProperty(): 'checked' | 'selected' | undefined {
    return (['checked', 'selected'] as const).find((name) => typeof attempt(() => this.element[name]) === 'boolean');
  }
}

export class FormAssociatedControl extends PropertyControl {
  override reset(): void {
    attempt(() => this.element.formResetCallback?.());
  }

  /** A default may be an attribute, a property or built in. Trying is the one way to find out. */
  override hasDefault(): boolean {
    if (this.element.hasAttribute('value') && this.kind() === 'data') return true;
    const before = copyData(this.state());
    this.reset();
    const has = !this.isBlank(this.state());
    this.write(before);
    return has;
  }
}

/** An element that is no form control itself, and has a native one inside for that, as Vaadin's do. */
export class NamedControl extends PropertyControl {
  #first?: ControlState;

  override read(): Reading {
    const reading = super.read();
    if (reading.name) this.#first ??= copyData(reading.state);
    return reading;
  }

  override reset(): void {
    if (this.#first) this.write(this.#first);
  }

  /** Left to itself, the element would ask its inner input. */
  override refuse(message: string): void {
    attempt(() => (this.element.setCustomValidity ? this.element : this.#inner()[0])?.setCustomValidity?.(message));
  }

  protected override problem(): string {
    const { element } = this;
    const inner = this.#inner().map(problemOf).find(Boolean);
    const own = element.validity ? problemOf(element) : !inner && element.checkValidity?.() === false && NO_MESSAGE;
    return own || inner ? (!this.isRefused() && element.errorMessage) || ((own || inner) as string) : '';
  }

  protected override isRefused(): boolean {
    return [this.element, ...this.#inner()].some(({ validity }) => validity?.customError);
  }

  #inner(): ControlElement[] {
    return descendants(this.element).filter((each) => each.matches('input, select, textarea'));
  }
}
