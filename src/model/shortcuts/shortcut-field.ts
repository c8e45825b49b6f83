import { currentPlatform, isKeptByBrowsers } from './platform.js';
import { readShortcut, type ShortcutRefusal, tidyShortcut } from './shortcut-text.js';

/** The state of one shortcut's field: its value, and any text that is being typed for it. */
export class ShortcutField {
  #value = '';
  #typed?: string;
  /** The value when it was last set or committed. */
  #committed = '';
  /** The value when the typing began. It differs from the committed one if a refused text has been left standing. */
  #beforeTyping = '';
  #isEditing = false;

  get value(): string {
    return this.#value;
  }

  /** The text in the input; undefined while the keys are shown instead. */
  get typed(): string | undefined {
    return this.#typed;
  }

  get isEditing(): boolean {
    return this.#isEditing;
  }

  get refusal(): ShortcutRefusal | undefined {
    return readShortcut(this.#value).refusal;
  }

  get isKeptByBrowsers(): boolean {
    const { shortcut } = readShortcut(this.#value);
    return !!shortcut && isKeptByBrowsers(shortcut, currentPlatform());
  }

  /** A framework writes the value back at each render, which must not touch what is being typed. */
  holds(text: string): boolean {
    return tidyShortcut(text) === this.#value;
  }

  /** A program's write. */
  set(text: string): void {
    this.enter(text);
    this.#committed = this.#value;
  }

  /** A whole value from the user, such as a recorded one. */
  enter(text: string): void {
    this.#value = tidyShortcut(text);
    this.#typed = undefined;
    this.#isEditing = false;
  }

  startTyping(): void {
    if (this.#typed === undefined) this.#typed = this.#beforeTyping = this.#value;
  }

  type(text: string): void {
    this.startTyping();
    this.#value = tidyShortcut((this.#typed = text));
    this.#isEditing = true;
  }

  /** Gives up the typing. */
  revert(): void {
    if (this.#typed !== undefined) this.enter(this.#beforeTyping);
  }

  /** Ends an edit, and returns whether it has changed the value. A refused text stays in the input, to be mended. */
  commit(): boolean {
    const isChanged = this.#value !== this.#committed;
    if (!this.refusal || this.#value === this.#beforeTyping) this.#typed = undefined;
    this.#committed = this.#value;
    this.#isEditing = false;
    return isChanged;
  }
}
