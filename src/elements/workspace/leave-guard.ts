import { listen, windowOf } from '../shared/dom/dom.js';

/** Has the browser ask before the page is left. It listens only while there is a need: that costs the back-forward cache. */
export class LeaveGuard {
  readonly #element: HTMLElement;
  readonly #isUnsaved: () => boolean;
  readonly #commitEdits: () => void;
  /** A field may hold an edit back until it loses focus. */
  #isTyping = false;
  #stop?: () => void;

  constructor(element: HTMLElement, isUnsaved: () => boolean, commitEdits: () => void) {
    this.#element = element;
    this.#isUnsaved = isUnsaved;
    this.#commitEdits = commitEdits;
    const typing = (isTyping: boolean) => (): void => {
      this.#isTyping = isTyping;
      this.update();
    };
    listen(element, { beforeinput: typing(true), input: typing(true) }, { capture: true });
    // A document may change without telling its frame, so any use of it is a reason to look.
    listen(element, { focusout: typing(false), keyup: () => this.update(), click: () => this.update() });
  }

  update(): void {
    if (this.#element.isConnected && (this.#isTyping || this.#isUnsaved())) {
      this.#stop ??= listen(windowOf(this.#element), { beforeunload: (event) => this.#warn(event) });
    } else {
      this.#stop?.();
      this.#stop = undefined;
    }
  }

  #warn(event: Event): void {
    this.#commitEdits();
    if (this.#isUnsaved()) event.preventDefault();
  }
}
