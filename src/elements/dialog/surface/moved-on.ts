import { focusedElement, isEditingKey, listen, windowOf } from '../../shared/dom/dom.js';

/** Notes whether the user goes on working during a wait. Taking focus then would send their keys to another field. */
export class MovedOn {
  readonly #dialog: HTMLElement;
  readonly #start: Element | null;
  #hasTyped = false;

  constructor(dialog: HTMLElement, wait: PromiseLike<unknown>) {
    this.#dialog = dialog;
    this.#start = focusedElement(dialog);
    const input = ({ isTrusted }: Event): unknown => (this.#hasTyped ||= isTrusted);
    const keydown = (event: KeyboardEvent): unknown => (this.#hasTyped ||= isEditingKey(event) && this.#isInField);
    const stop = listen(windowOf(dialog), { input, keydown }, { capture: true });
    wait.then(stop, stop);
  }

  get isSo(): boolean {
    return this.#hasTyped || (this.#isInField && focusedElement(this.#dialog) !== this.#start);
  }

  get #isInField(): boolean {
    const focused = focusedElement(this.#dialog);
    return !!focused && (focused.isContentEditable || focused.matches('input,textarea,select'));
  }
}
