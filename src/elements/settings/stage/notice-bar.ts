import { create, setAttributes, setText } from '../../shared/dom/dom.js';
import { button } from '../editors/editor.js';

/** Something to tell the user, and perhaps a button that leads on. */
export interface Notice {
  text: string;
  tone: 'calm' | 'alarm';
  remedy?: { title: string; run(): void };
}

/** A live line of text with a button. It takes no room while it has nothing to say. */
export class NoticeBar {
  readonly node: HTMLElement;
  readonly #text = create('span');
  readonly #button = button('', () => this.#notice?.remedy?.run(), { class: 'push' });
  #notice?: Notice;

  constructor(className: string) {
    this.node = create('div', { class: className, role: 'status' }, this.#text, this.#button);
  }

  show(notice?: Notice): void {
    this.#notice = notice;
    setText(this.#text, notice?.text);
    setText(this.#button, notice?.remedy?.title);
    this.#button.hidden = !notice?.remedy;
    setAttributes(this.node, { 'data-tone': notice?.tone });
  }
}
