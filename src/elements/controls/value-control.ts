import type { ControlKind, ControlState } from '../../model/edits/reading.js';
import { copyData, isSameData } from '../../model/shared/data.js';
import { emit } from '../shared/dom/dom.js';
import { Control, type ControlElement } from './control.js';

/** A `<facet-value>`. */
export class ValueControl extends Control<ControlElement & { defaultValue?: unknown }> {
  #isUnheard = false;
  #owesEvent = false;

  override name(): string {
    return this.element.name ?? super.name();
  }

  kind(): ControlKind {
    return 'data';
  }

  state(): ControlState {
    const { value } = this.element;
    return { value, original: value };
  }

  /**
   * The app gets its own object back if that is still the same, as a select may know its options by identity.
   * Otherwise it gets a copy, so that changing it in place can't reach what was applied.
   */
  write({ value, original }: ControlState): void {
    const own = [original, this.element.value].find((each) => isSameData(each, value));
    this.element.value = own ?? copyData(value);
    this.#owesEvent = true;
    if (!this.#isUnheard) this.announce();
  }

  override reset(): void {
    const { defaultValue: value } = this.element;
    if (value !== undefined) this.write({ value });
  }

  override changeUnheard(change: () => void): void {
    this.#isUnheard = true;
    change();
    this.#isUnheard = false;
  }

  override announce(): void {
    if (!this.#owesEvent) return;
    this.#owesEvent = false;
    emit(this.element, 'facet-restore', { value: this.element.value });
  }

  protected override problem(): string {
    return this.element.validationMessage ?? '';
  }

  protected override isRefused(): boolean {
    return true;
  }

  /** Until the app has given it a value, it is still loading. */
  protected override shape(): unknown {
    return this.element.value === undefined;
  }
}
