import type { Place } from '../../model/settings/schema/catalog.js';
import { type Prose, proseOf, showValue } from '../../model/settings/schema/shape.js';
import { isSameData } from '../../model/shared/data.js';
import { create, setAttributes, setText } from '../shared/dom/dom.js';
import { MARK_EDIT } from '../shared/base/edit-hooks.js';
import { descendants } from '../shared/dom/flat-dom.js';
import { button, type Editor, type EditorContext, focusIn, newId } from './editors/editor.js';
import type { Say } from './words.js';
import { editorFor } from './editors/pick-editor.js';
import { foldedProse, proseNodes } from './prose.js';

/** All that a row shows that can change. */
export interface RowState {
  /** What the user has set; undefined if nothing. */
  own: unknown;
  /** What is in force without that. */
  fallback: unknown;
  isUnreadable: boolean;
  isEdited: boolean;
  problem: string;
  /** While the user is typing, a message may go, but none comes or changes. */
  isEditing: boolean;
  isLocked: boolean;
  /** Nothing can be edited for now. */
  isFrozen: boolean;
  isDisabled: boolean;
}

export interface RowLink {
  say: Say;
  label: string;
  description?: Prose;
  enter(value: unknown, unreadable?: string): void;
  reset(): void;
  /** The app's own editor, if it has one. */
  appEditor(context: EditorContext): (Editor & { holder: HTMLElement }) | undefined;
}

const LONGEST_VALUE_TOLD = 60;

export function deprecationOf({ shape: { own } }: Place): Prose | true | undefined {
  return proseOf(own.markdownDeprecationMessage, own.deprecationMessage) ?? (own.deprecated === true || undefined);
}

/** One setting: its label, key, editor and description, and the way back to its default. */
export class SettingRow {
  readonly node: HTMLElement;
  readonly #setting: Place;
  readonly #link: RowLink;
  readonly #field = create('facet-field');
  readonly #fieldset = create('fieldset', { 'data-facet-own': true, role: 'none' });
  readonly #problem = create('div', { id: newId(), class: 'problem', 'aria-live': 'polite' });
  readonly #lock = create('span', { class: 'badge' });
  readonly #reset: HTMLButtonElement;
  readonly #editor: Editor & { holder?: HTMLElement };
  #state?: RowState;
  #isInvalid = false;
  /** Whether the next state is only the answer to what the editor has just said. */
  #hasSpoken = false;

  constructor(setting: Place, link: RowLink) {
    const { say, label, description } = link;
    const name = create('span', { id: newId(), slot: 'label', class: 'name' }, label);
    const keyParts = setting.name.split(/(?<=\.)/).flatMap((part) => [part, create('wbr')]);
    const key = create('code', { slot: 'label', class: 'path', 'aria-hidden': 'true' }, ...keyParts);
    const about = create('div', { id: newId() }, this.#lock);
    const deprecation = deprecationOf(setting);
    const context: EditorContext = {
      labelledBy: name.id,
      describedBy: `${this.#problem.id} ${about.id}`,
      say,
      editorFor,
      emit: (value, unreadable) => {
        this.#hasSpoken = true;
        link.enter(value, unreadable);
      },
    };
    this.#setting = setting;
    this.#link = link;
    this.#editor = link.appEditor(context) ?? editorFor(setting.shape, context);
    this.#reset = button(say('reset'), () => this.#onReset(), { class: 'quiet reset', 'aria-describedby': name.id });
    if (deprecation)
      about.append(
        create(
          'div',
          { class: 'warning prose' },
          ...(deprecation === true ? [say('deprecated')] : proseNodes(deprecation)),
        ),
      );
    if (description) about.append(foldedProse(description, { more: say('showMore'), less: say('showLess') }));
    this.#fieldset.append(this.#editor.node);
    this.#field.append(name, key, this.#fieldset, create('div', { slot: 'hint' }, this.#problem, about));
    this.node = create(
      'div',
      { part: 'setting', 'data-setting': setting.name, 'data-reset': say('reset') },
      this.#field,
      this.#reset,
    );
    name.addEventListener('click', () => {
      this.focus();
      if (setting.kind === 'boolean') this.#fieldset.querySelector<HTMLElement>('[type=checkbox]')?.click();
    });
  }

  /** Whether an event is from its editor. */
  isOn(path: EventTarget[]): boolean {
    return path.includes(this.#fieldset);
  }

  focus(): void {
    const { holder } = this.#editor;
    if (holder)
      descendants(holder)
        .find((each) => each.tabIndex >= 0 || each.isContentEditable)
        ?.focus();
    else focusIn(this.#fieldset);
    this.node.scrollIntoView({ block: 'nearest' });
  }

  /** Has the next state shown in the editor, even if it is the same as the last. */
  forgetInput(): void {
    this.#state = undefined;
    this.#hasSpoken = false;
  }

  show(state: RowState): void {
    const old = this.#state;
    const { own, fallback, isEdited, isLocked, isFrozen } = state;
    const isDisabled = state.isDisabled || isLocked || isFrozen;
    const valueOf = (each: RowState): unknown => (each.own === undefined || each.isLocked ? each.fallback : each.own);
    const isNews = !old || !isSameData(valueOf(old), valueOf(state)) || (old.isUnreadable && !state.isUnreadable);
    if (isNews && !this.#hasSpoken) this.#editor.show(valueOf(state));
    this.#hasSpoken = false;
    this.#state = state;
    if (old && isSameData({ ...old, own: old.own !== undefined }, { ...state, own: own !== undefined })) return;

    const { say } = this.#link;
    const problem = state.isEditing && state.problem ? this.#problem.textContent : state.problem;
    const isSet = own !== undefined && !isLocked;
    const told = this.#setting.shape.isSecret ? '•••' : showValue(fallback ?? null);
    const title =
      fallback === undefined
        ? say('resetToNothing')
        : say('resetTo', told.length > LONGEST_VALUE_TOLD ? `${told.slice(0, LONGEST_VALUE_TOLD)}…` : told);
    setAttributes(this.node, { part: isSet ? 'setting set' : 'setting' });
    setAttributes(this.#reset, {
      hidden: !isSet || this.#setting.isReadOnly,
      disabled: isFrozen,
      title,
      'aria-label': title,
    });
    this.#fieldset.disabled = isDisabled;
    if (this.#editor.holder) this.#editor.holder.inert = isDisabled;
    setText(this.#lock, isLocked ? say('locked') : '');
    // A spinner has said it already.
    const isSaid = this.#editor.node.firstElementChild?.matches(':state(user-invalid)');
    setText(this.#problem, isSaid ? '' : problem);
    if (!!problem !== this.#isInvalid)
      for (const control of this.#fieldset.querySelectorAll(`[data-facet-look][aria-describedby~=${this.#problem.id}]`))
        setAttributes(control, { 'aria-invalid': !!problem && 'true' });
    this.#isInvalid = !!problem;
    this.#field[MARK_EDIT](isEdited);
  }

  #onReset(): void {
    this.forgetInput();
    this.#link.reset();
    // The button is about to go, and the editor may be made anew.
    queueMicrotask(() => this.focus());
  }
}
