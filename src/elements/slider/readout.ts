import { stepsFor } from '../number-control/step-keys.js';
import { create, isReserved, listen, setAttributes, setText } from '../shared/dom/dom.js';
import { keepLineBreaks } from '../spinner/keep-line-breaks.js';

interface ReadoutLink {
  type(text: string): void;
  commit(): void;
  step(count: number): void;
  /** Returns whether there was an edit to undo. */
  revert(): boolean;
  redraw(): void;
}

export interface ReadoutState {
  text: string;
  forEditing: string;
  name: string;
  disabled: boolean;
  readonly: boolean;
}

/** A slider's value as text, or as a field. */
export class Readout {
  node: HTMLElement = create('div', { part: 'value', 'aria-hidden': true });
  readonly #link: ReadoutLink;
  #input?: HTMLInputElement;
  #focused = false;
  #shown?: string;

  constructor(link: ReadoutLink) {
    this.#link = link;
  }

  /** Returns the field, if it is one. */
  become(typeable: boolean): HTMLInputElement | undefined {
    if (!!typeable !== !!this.#input) {
      this.#input = typeable ? this.#newInput() : undefined;
      this.node.replaceWith((this.node = this.#input ?? create('div', { part: 'value', 'aria-hidden': true })));
    }
    return this.#input;
  }

  show({ text, forEditing, name, disabled, readonly }: ReadoutState): void {
    const input = this.#input;
    if (!input) return setText(this.node, text || '–');
    const wanted = this.#focused ? forEditing : text;
    // An update can come between a keystroke and this field's hearing of it, and must not wipe it.
    if (input.value !== wanted && !(this.#focused && wanted === this.#shown)) input.value = wanted;
    this.#shown = wanted;
    setAttributes(input, { 'aria-label': name, disabled, readonly });
  }

  #newInput(): HTMLInputElement {
    const link = this.#link;
    const input = create('input', { part: 'value', autocomplete: 'off', spellcheck: 'false' });
    const setFocused = (focused: boolean): void => {
      this.#focused = focused;
      if (!focused) link.commit();
      link.redraw();
      // The number is there to be replaced, and its unit would be in the way of adding to it.
      if (focused) input.select();
    };
    listen(input, {
      input: () => link.type(input.value),
      focus: () => setFocused(true),
      blur: () => setFocused(false),
      mousedown: (event) => {
        if (this.#focused) return;
        event.preventDefault();
        input.focus();
      },
      keydown: (event) => {
        const steps = stepsFor(event.key, event.shiftKey);
        if (isReserved(event)) return;
        if (event.key === 'Enter') link.commit();
        if (steps) link.step(steps);
        else if (event.key === 'Escape' && link.revert()) event.stopPropagation();
        else return;
        event.preventDefault();
      },
    });
    keepLineBreaks(input);
    return input;
  }
}
