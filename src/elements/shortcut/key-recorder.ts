import { shortcutPressed } from '../../model/shortcuts/key-press.js';
import { currentPlatform } from '../../model/shortcuts/platform.js';
import { writeShortcut } from '../../model/shortcuts/shortcut-text.js';
import { listen, stopAll, windowOf } from '../shared/dom/dom.js';

const CAPTURE = { capture: true };

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Takes the next key combination for a button that has focus, and keeps those keys from the page. */
export class KeyRecorder {
  readonly #button: HTMLElement;
  readonly #ended: (text?: string) => void;
  #isRecording = false;
  /** The key that ended the recording. Its repeats and its release are not the page's either. */
  #lastKey?: string;
  #stopListening?: () => void;
  #onEscape?: () => void;

  /** `ended` gets the shortcut's text, or nothing if the recording was given up. */
  constructor(button: HTMLElement, ended: (text?: string) => void) {
    this.#button = button;
    this.#ended = ended;
  }

  get isRecording(): boolean {
    return this.#isRecording;
  }

  start(onEscape?: () => void): void {
    this.#onEscape = onEscape;
    const button = this.#button;
    this.#release();
    // Safari doesn't focus a button that is clicked.
    button.focus();
    this.#isRecording = true;
    button.toggleAttribute('data-facet-recording', true);
    this.#stopListening = stopAll(
      listen(button, { blur: () => this.cancel() }),
      listen(
        windowOf(button),
        { keydown: (event) => this.#onDown(event), keyup: (event) => this.#onUp(event) },
        CAPTURE,
      ),
    );
  }

  cancel(): void {
    this.#release();
    this.#end();
  }

  #onDown(event: KeyboardEvent): void {
    if (!this.#isRecording) return event.repeat && event.code === this.#lastKey ? swallow(event) : this.#release();
    const shortcut = shortcutPressed(event, currentPlatform());
    const text = shortcut && writeShortcut(shortcut);
    if (text === 'Tab' || text === 'Shift+Tab') return this.cancel();
    swallow(event);
    // The Enter that began the recording may still be down.
    if (!text || event.repeat) return;
    this.#lastKey = event.code;
    this.#end(text === 'Escape' ? undefined : text);
    if (text === 'Escape') this.#onEscape?.();
  }

  #onUp(event: KeyboardEvent): void {
    swallow(event);
    if (!this.#isRecording && event.code === this.#lastKey) this.#release();
  }

  #end(text?: string): void {
    if (!this.#isRecording) return;
    this.#isRecording = false;
    this.#ended(text);
  }

  #release(): void {
    this.#stopListening?.();
    this.#button.removeAttribute('data-facet-recording');
  }
}
