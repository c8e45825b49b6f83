import { focusedElement, isEditingKey, listen, windowOf } from '../../shared/dom/dom.js';
import { hasOpenPopup } from '../window/open-popup.js';

const FRAME = '[part~=header],[part~=footer]';

/** Notes whether the user goes on working during a wait. Taking focus then would send their keys to another field. */
export class MovedOn {
  readonly #dialog: HTMLElement;
  readonly #start: Element | null;
  #hasTyped = false;
  /** The path of the last key or press in the content. */
  #path?: EventTarget[];
  #isPressing = false;

  constructor(dialog: HTMLElement, wait: PromiseLike<unknown>) {
    this.#dialog = dialog;
    this.#start = focusedElement(dialog);
    const input = ({ isTrusted }: Event): unknown => (this.#hasTyped ||= isTrusted);
    const keydown = (event: KeyboardEvent): void => {
      this.#hasTyped ||= isEditingKey(event) && this.#isInField;
      this.#noteIfInContent(event);
    };
    const pointerdown = (event: Event): unknown => (this.#isPressing = this.#noteIfInContent(event));
    const pointerup = (): unknown => (this.#isPressing = false);
    const heard = { input, keydown, pointerdown, pointerup, pointercancel: pointerup };
    const stop = listen(windowOf(dialog), heard, { capture: true });
    wait.then(stop, stop);
  }

  get isSo(): boolean {
    return this.#hasTyped || (this.#isInField && focusedElement(this.#dialog) !== this.#start);
  }

  /** Whether they are dragging, or have opened a popup. Closing would strand the edit that is about to come. */
  get isMidway(): boolean {
    const path = this.#path;
    return this.#isPressing || (!!path && hasOpenPopup({ composedPath: () => path }, this.#dialog));
  }

  #noteIfInContent(event: Event): boolean {
    const path = event.composedPath();
    const isInFrame = (each: EventTarget): boolean =>
      (each as Element).matches?.(FRAME) && (each as Element).getRootNode() === this.#dialog.shadowRoot;
    const isInContent = path.includes(this.#dialog) && !path.some(isInFrame);
    if (isInContent) this.#path = path;
    return isInContent;
  }

  get #isInField(): boolean {
    const focused = focusedElement(this.#dialog);
    return !!focused && (focused.isContentEditable || focused.matches('input,textarea,select'));
  }
}
