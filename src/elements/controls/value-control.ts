import type { ControlKind, ControlState } from '../../model/edits/reading.js';
import { copyData } from '../../model/shared/data.js';
import { emit } from '../shared/dom/dom.js';
import { Control, type ControlElement } from './control.js';

/** A `<facet-value>`. */
export class ValueControl extends Control<ControlElement & { defaultValue?: unknown }> {
  override name(): string {
    return this.element.name ?? super.name();
  }

  kind(): ControlKind {
    return 'data';
  }

  state(): ControlState {
    return { value: this.element.value };
  }

  /** The app gets a copy, so that changing it in place can't reach what was applied. */
  write({ value }: ControlState): void {
    emit(this.element, 'facet-restore', { value: (this.element.value = copyData(value)) });
  }

  override reset(): void {
    const { defaultValue: value } = this.element;
    if (value !== undefined) this.write({ value });
  }

  override announce(): void {}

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
