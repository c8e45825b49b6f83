import type { ReactiveController } from '@lit/reactive-element';
import { Exact, type Numeric, same } from '../../model/numbers/exact.js';
import type { SpinnerNumberModel } from '../../model/numbers/spinner-number-model.js';

/** Keeps a control in step with a model, listening only while the control is on the page. */
export class ModelLink implements ReactiveController {
  /** The model's value when it was attached. */
  initial: Exact | null = null;
  readonly #changed: (newValue?: Exact) => void;
  #model: SpinnerNumberModel<Numeric> | null = null;
  #known: Exact | null = null;
  #marked: Exact | null = null;
  #connected = false;
  #unsubscribe?: () => void;

  /** `changed` gets a value only if the model's is new: a change of bounds must not disturb typing. */
  constructor(changed: (newValue?: Exact) => void) {
    this.#changed = changed;
  }

  attach(model: SpinnerNumberModel<Numeric> | null | undefined): void {
    this.#model = typeof model?.getNextValue === 'function' ? model : null;
    this.#known = null;
    this.#subscribe();
    this.initial = this.#known;
  }

  /** The user is starting an edit. */
  mark(): void {
    this.#marked = this.#known;
  }

  /** The edit is no valid value, so the model gets back what it had before. */
  takeBack(): void {
    if (!same(this.#marked, this.#known)) this.push(this.#marked);
  }

  push(value: Exact | null): void {
    const model = this.#model;
    const bigint = typeof model?.getValue() === 'bigint';
    if (!model || !value || (bigint && !value.isWhole())) return;
    this.#known = value;
    model.setValue(value.toNumeric(bigint));
  }

  hostConnected(): void {
    this.#connected = true;
    this.#subscribe();
  }

  hostDisconnected(): void {
    this.#connected = false;
    this.#unsubscribe?.();
  }

  #subscribe(): void {
    this.#unsubscribe?.();
    const model = this.#model;
    if (!model) return;
    const pull = (): void => {
      const value = Exact.of(model.getValue());
      const isNew = !same(value, this.#known);
      this.#known = value;
      this.#changed(isNew ? value : undefined);
    };
    if (this.#connected) this.#unsubscribe = model.addChangeListener(pull);
    pull();
  }
}
