import { isHeldText, isWritableText } from '../../controls/held-text.js';
import { PREVIEWING } from '../../controls/library-quirks.js';
import { isComposing, isEditingKey } from '../../shared/dom/dom.js';
import { isKeepingFocus } from '../../shared/dom/keep-focus.js';

/** These fire `change` for each digit that leaves a valid value, such as the year 20 on the way to 2027. */
const SEGMENTED = /^(date|time|month|week|datetime-local)$/;

/** A choice is complete at once. In a component's shadow root, its `change` would never be heard. */
export const isChoice = (origin: Element): boolean =>
  !!origin.matches?.('select,[type=checkbox],[type=radio],[type=file]');

export const mayWriteText = (event: Event): boolean =>
  event.type === 'keydown' ? isEditingKey(event as KeyboardEvent) : /^(paste|cut|beforeinput)$/.test(event.type);

/** Knows from the user's events in which control an edit has begun and is not yet committed. */
export class UnfinishedInput {
  /** Each is an event's path: an element and those round it. */
  #entered: HTMLElement[] = [];
  #pressed: HTMLElement[] = [];
  /** Chrome fires `change` and `focusout` as it removes a field, and that is not the user committing it. */
  #justLeft: HTMLElement[] = [];
  /** Some libraries, such as flatpickr, fire `input` right after the `change` that has finished an edit. */
  #justChanged?: Element;
  #isTypingSegments = false;
  #typedText = '';
  /** A key or a paste that is under way. A masked field cancels it and writes the text itself, with no `input`. */
  #stroke?: { path: HTMLElement[]; text: string };
  /** The last press since the last key: the text as it then was, and whether it was on an option. */
  #press?: { text?: string; isOnOption: boolean };

  isTyping(element: HTMLElement): boolean {
    return (
      (this.#typed.includes(element) && !this.#hasChosen) || (!element.isConnected && this.#justLeft.includes(element))
    );
  }

  isTypingOrDragging(element: HTMLElement): boolean {
    const isMirror = element.matches('[type=hidden]') && !!element.parentElement?.contains(this.#typed[0] ?? null);
    const isPassing = this.#pressed.includes(element) || element.matches(PREVIEWING);
    return this.isTyping(element) || isPassing || (isMirror && this.isTypingHeldText);
  }

  /** Such text may be no edit yet, since its component has not passed it on. */
  get isTypingHeldText(): boolean {
    return isHeldText(this.#typed[0]) && !this.#hasChosen;
  }

  hear(event: Event, path: HTMLElement[]): void {
    const { type } = event;
    const origin = path[0] as HTMLInputElement;
    if (isKeepingFocus()) return;
    if (type === 'keydown' || type === 'beforeinput') this.#press = undefined;
    if (/^(key|paste|cut|pointerdown)/.test(type)) this.#beginStroke(event, path);
    if (type === 'keydown') this.#onKey(event as KeyboardEvent, path);
    if (type === 'input' && !isChoice(origin) && origin !== this.#justChanged)
      [this.#entered, this.#typedText, this.#stroke] = [path, origin.value, undefined];
    if (type === 'change' && !event.isTrusted) {
      this.#justChanged = origin;
      queueMicrotask(() => (this.#justChanged = undefined));
    }
    if (type === 'focusout' || (type === 'change' && !this.#isTypingSegments)) this.#leave();
    if (type === 'pointerdown') {
      this.#pressed = path;
      this.#isTypingSegments = false;
    }
  }

  /** A press anywhere on the page, as a popup may be outside the dialog. */
  notePress(event: Event): void {
    const isOnOption = event.composedPath().some((each) => (each as Element).role === 'option');
    this.#press = { text: (this.#typed[0] as HTMLInputElement | undefined)?.value, isOnOption };
  }

  release(): void {
    this.#pressed = [];
  }

  reset(): void {
    this.release();
    this.#end();
  }

  get #typed(): HTMLElement[] {
    const { path = [], text } = this.#stroke ?? {};
    return (path[0] as HTMLInputElement | undefined)?.value === text ? this.#entered : path;
  }

  /** A choice from a list or a calendar, or a step, leaves focus there and fires no `change`. It only replaces what was typed. */
  get #hasChosen(): boolean {
    const { role, value, ariaExpanded } = this.#typed[0] as HTMLInputElement;
    const { text = value, isOnOption } = this.#press ?? {};
    if (isOnOption || text !== value) return true;
    return role === 'combobox' && value !== this.#typedText && (!value || ariaExpanded === 'false');
  }

  #beginStroke(event: Event, path: HTMLElement[]): void {
    const field = path[0] as HTMLInputElement;
    this.#entered = this.#typed;
    // What a combo box writes is a choice.
    const isText = isWritableText(field) && field.role !== 'combobox';
    this.#stroke = mayWriteText(event) && isText ? { path, text: field.value } : undefined;
  }

  #onKey(event: KeyboardEvent, path: HTMLElement[]): void {
    const { key } = event;
    const origin = path[0] as HTMLInputElement;
    if (isComposing(event) || origin.localName !== 'input') return;
    // These end an edit with no `change`, if the value is as it was.
    if (key === 'Enter' || (key === 'Escape' && path.some(({ localName }) => localName === 'facet-spinner')))
      return this.#end();
    // Space opens the picker, where a choice is complete.
    if (key === ' ') this.#isTypingSegments = false;
    else if (SEGMENTED.test(origin.type) && isEditingKey(event)) {
      this.#isTypingSegments = true;
      this.#entered = path;
    }
  }

  #leave(): void {
    if (this.#typed.length) {
      this.#justLeft = this.#typed;
      queueMicrotask(() => (this.#justLeft = []));
    }
    this.#end();
  }

  #end(): void {
    this.#entered = [];
    this.#press = this.#stroke = undefined;
    this.#isTypingSegments = false;
  }
}
