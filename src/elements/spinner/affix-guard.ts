import { affixesOf } from '../../model/numbers/caret.js';
import type { NumberTextOptions } from '../../model/numbers/format.js';
import { clamp } from '../../model/shared/clamp.js';
import { listen } from '../shared/dom/dom.js';

/** Keeps the unit or currency that a field has written out of the caret's way. One that the user types is theirs. */
export class AffixGuard {
  readonly #input: HTMLInputElement;
  readonly #options: () => NumberTextOptions;
  #head = '';
  #tail = '';
  #replacedTail = '';

  constructor(input: HTMLInputElement, options: () => NumberTextOptions) {
    const keepCaretOut = (): void => this.keepCaretOut();
    this.#input = input;
    this.#options = options;
    listen(input, {
      keydown: keepCaretOut,
      keyup: keepCaretOut,
      click: keepCaretOut,
      beforeinput: (event) => this.#beforeInput(event),
    });
  }

  /** The field has written this text. */
  note(text: string): void {
    const { suffix, hex } = this.#options();
    [this.#head, this.#tail] = affixesOf(text, suffix, hex);
  }

  keepCaretOut(): void {
    const input = this.#input;
    const { value, selectionStart: start, selectionEnd: end } = input;
    if (!value.startsWith(this.#head)) this.#head = '';
    if (!value.endsWith(this.#tail)) this.#tail = '';
    const caret = clamp(start ?? 0, this.#head.length, value.length - this.#tail.length);
    if (start === end && caret !== start) input.setSelectionRange(caret, caret);
  }

  /** Call it after each input. A unit that was typed over goes, and with its digits deleted the field is empty. */
  dropSpentAffixes(): void {
    const { value } = this.#input;
    const replaced = this.#replacedTail;
    this.#replacedTail = '';
    if (replaced && value.endsWith(replaced)) this.#input.value = value.slice(0, -replaced.length);
    const affixes = this.#head + this.#tail;
    if (affixes && this.#input.value === affixes) this.#input.value = this.#head = this.#tail = '';
  }

  #beforeInput({ data, isComposing }: InputEvent): void {
    if (isComposing) return;
    this.keepCaretOut();
    const input = this.#input;
    const { value, selectionStart: start, selectionEnd: end } = input;
    const rest = value.length - this.#tail.length;
    // What is typed after the number and is no part of one is a unit, which takes the place of the old.
    if (end === rest && start !== null && !this.#options().hex && /[\p{L}%°"]/u.test(data ?? '') && this.#tail) {
      // It goes after the input: WebKit drops the key if the text changes now.
      [this.#replacedTail, this.#tail] = [this.#tail, ''];
    }
    if (start === 0 && end === value.length) this.#head = this.#tail = '';
  }
}
