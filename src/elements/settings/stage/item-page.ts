import type { Field } from '../../../model/settings/draft/field.js';
import { fieldAfterId } from '../../../model/settings/draft/new-member.js';
import { create, setAttributes, setText } from '../../shared/dom/dom.js';
import { button, focusIn, newId, type Screen, type View } from '../editors/editor.js';
import { isKeyAtFault, keyInput } from '../editors/key-input.js';

/** An item, an entry or an object on a page of its own, with the way back. */
export class ItemPage implements View {
  readonly node: HTMLElement;
  /** How far the panel was scrolled before this was opened. */
  scrollBefore = 0;
  readonly #screen: Screen;
  readonly #title = create('h4', { id: newId(), tabindex: -1, dir: 'auto' });
  readonly #trail = create('span', { class: 'trail', 'aria-hidden': 'true' });
  readonly #back: HTMLElement;
  readonly #row: View;
  readonly #key?: { input: View; field: HTMLElement; problem: HTMLElement };

  constructor(
    readonly field: Field,
    screen: Screen,
    host: HTMLElement,
    goBack: () => void,
  ) {
    this.#screen = screen;
    this.#back = button('', goBack, { class: 'back' });
    this.#back.append(this.#trail);
    this.#row = screen.newRow({ field, room: 'page', host });
    if (field.isMember && !Array.isArray(field.parent?.place.shown)) {
      const problem = create('div', { id: newId(), slot: 'hint', class: 'problem', 'aria-live': 'polite' });
      const input = keyInput(field, screen, problem.id);
      const own = create('div', { 'data-facet-own': true, class: 'value' }, input.node);
      this.#key = { input, problem, field: create('facet-field', { class: 'key-row' }, own, problem) };
    }
    this.node = create(
      'section',
      { class: 'sections item-page', 'aria-labelledby': this.#title.id },
      create('header', {}, this.#back, this.#title),
      create('facet-group', {}, this.#key?.field ?? '', this.#row.node),
    );
  }

  get title(): string {
    return this.#screen.labelOf(this.field);
  }

  draw(): void {
    const { field } = this;
    const screen = this.#screen;
    const holders = field.ancestry.slice(1, field.ancestry.indexOf(field.setting) + 1).toReversed();
    const trail = holders.map((each) => screen.labelOf(each));
    setText(this.#title, this.title);
    setText(this.#trail, trail.join(' › ') || screen.say('back'));
    setAttributes(this.#back, {
      'aria-label': trail.length ? screen.say('backTo', trail.join(' › ')) : screen.say('back'),
    });
    this.#row.draw();
    if (!this.#key) return;
    const fault = field.place.faults.find(({ isOfKey, path }) => isOfKey && path.length === field.path.length);
    const problem =
      field.typedKey?.text === '' ? screen.say('required') : (field.typedKey?.problem ?? (fault && screen.word(fault)));
    setAttributes(this.#key.field, { label: screen.say('key') });
    this.#key.input.draw();
    this.#key.problem.classList.toggle('missing', field.typedKey?.text === '' && !screen.draft.wasRefused);
    if (!problem || screen.draft.editing !== field) setText(this.#key.problem, problem);
  }

  reveal(target: Field): Field | boolean {
    return target === this.field && this.#key && isKeyAtFault(target)
      ? this.#key.input.reveal(target)
      : this.#row.reveal(target);
  }

  /** A new item is there to be filled in. Of another, a stray key must change nothing. */
  focus(isNew: boolean): void {
    const start = isNew && fieldAfterId(this.field);
    if (start && this.reveal(start) === true) return;
    if (!isNew || !focusIn(this.node.lastElementChild as Element)) this.#title.focus();
  }
}
