import { focusedElement, listen, windowOf } from '../../shared/dom/dom.js';

/** Notes whether the user goes on working during a wait. Taking focus then would send their keys to another field. */
export class MovedOn {
  readonly stop: () => void;
  readonly #dialog: HTMLElement;
  readonly #start: Element | null;
  #hasTyped = false;

  constructor(dialog: HTMLElement) {
    this.#dialog = dialog;
    this.#start = focusedElement(dialog);
    const input = ({ isTrusted }: Event): unknown => (this.#hasTyped ||= isTrusted);
    this.stop = listen(windowOf(dialog), { input }, { capture: true });
  }

  get isSo(): boolean {
    const focused = focusedElement(this.#dialog);
    const isInField = !!focused && (focused.isContentEditable || focused.matches('input,textarea,select'));
    return this.#hasTyped || (isInField && focused !== this.#start);
  }
}
