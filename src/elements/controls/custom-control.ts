import type { ControlKind, ControlState } from '../../model/edits/reading.js';
import { copyData } from '../../model/shared/data.js';
import { Control, type ControlElement, NO_MESSAGE, problemOf } from './control.js';
import { descendants } from '../shared/dom/flat-dom.js';

type CustomElement = ControlElement & {
  defaultValue?: unknown;
  errorMessage?: string;
  checkValidity?(): boolean;
  formResetCallback?(): void;
};

/** A custom element that holds its state in `checked`, `selected` or `value`. */
abstract class PropertyControl extends Control<CustomElement> {
  kind(): ControlKind {
    const { type, role, localName } = this.element;
    if (!this.#checkedProperty()) return 'data';
    return type === 'radio' || role === 'radio' || /-radio(-button)?$/.test(localName) ? 'radio' : 'checkbox';
  }

  state(): ControlState {
    const { element } = this;
    const { value } = element;
    const property = this.#checkedProperty();
    return {
      value,
      checked: property && (element[property] as boolean),
      unreadable: !value && value !== 0 && element.validity?.badInput,
    };
  }

  write({ value, checked }: ControlState): void {
    const { element } = this;
    const property = this.#checkedProperty();
    if (property) return void (element[property] = checked);
    // Unreadable text is no value, so setting no value might leave it there.
    if (element.validity?.badInput) element.formResetCallback?.();
    element.value = copyData(value);
  }

  #checkedProperty(): 'checked' | 'selected' | undefined {
    return (['checked', 'selected'] as const).find((name) => typeof this.element[name] === 'boolean');
  }
}

export class FormAssociatedControl extends PropertyControl {
  override reset(): void {
    this.element.formResetCallback?.();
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
  readonly #first = copyData(this.state());

  override reset(): void {
    this.write(this.#first);
  }

  /** Left to itself, the element would ask its inner input. */
  override refuse(message: string): void {
    (this.element.setCustomValidity ? this.element : this.#inner()[0])?.setCustomValidity?.(message);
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
