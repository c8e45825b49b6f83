import type { Field } from '../../../model/settings/draft/field.js';
import { extrasOf } from '../../../model/settings/draft/relevance.js';
import { isSameJson } from '../../../model/settings/json.js';
import { type Prose, proseOf, type Shape, showValue } from '../../../model/settings/schema/shape.js';
import { isInCommandTable, isShortcut } from '../../../model/settings/screen/bindings.js';
import { isContainer } from '../../../model/shared/data.js';
import { MARK_EDIT } from '../../shared/base/edit-hooks.js';
import { create, listen, setAttributes, setText } from '../../shared/dom/dom.js';
import { button, type EditorOptions, focusIn, newId, type Screen, type View } from '../editors/editor.js';
import { foldedProse, linkTo, proseNodes } from '../editors/prose.js';

export interface RowOptions extends Pick<EditorOptions, 'field' | 'room' | 'host' | 'isSlotted'> {
  /** What stands beside the editor. */
  after?: Node;
  /** It is a field of an item, shown away from that item, and so says where it is from. */
  showsTrail?: boolean;
}

const LONGEST_VALUE_TOLD = 60;

export function deprecationOf({ own }: Shape): Prose | true | undefined {
  return proseOf(own.markdownDeprecationMessage, own.deprecationMessage) ?? (own.deprecated === true || undefined);
}

/** The first thing that is wrong at or inside a field, saying where. */
export function problemIn(top: Field, screen: Screen, isDeep = true): { text: string; isMissing: boolean } {
  const { draft } = screen;
  const isTold = (field: Field): boolean => (field === top || isDeep) && draft.relevance.isVisible(field.place);
  const marked = [...draft.typedFields, ...draft.complainedOf].find(
    (field) => field.ancestry.includes(top) && isTold(field),
  );
  const fault = top.place.faults.find(({ path }) => isTold(draft.root.at(path)));
  const field = marked ?? (fault && draft.root.at(fault.path));
  if (!field) return { text: '', isMissing: false };
  const message = marked
    ? ((marked.typedKey ?? marked.typed)?.problem ?? marked.complaint)
    : fault && screen.word(fault);
  const trail = field.ancestry.slice(field.typedKey ? 1 : 0, field.ancestry.indexOf(top)).toReversed();
  const text = [trail.map((each) => screen.labelOf(each)).join(' › '), message].filter(Boolean).join(': ');
  return { text, isMissing: marked ? marked.typedKey?.text === '' : fault?.reason === 'required' };
}

/** One setting or field: its label, key, editor and description, and the way back to its default. */
export class SettingRow implements View {
  readonly node: HTMLElement;
  /** It is shown even if a condition hides it: disabled, with a link to the setting that controls it. */
  isForced = false;
  readonly #options: RowOptions;
  readonly #screen: Screen;
  readonly #name = create('span', { id: newId(), slot: 'label', class: 'name', dir: 'auto' });
  readonly #field = create('facet-field');
  readonly #fieldset = create('fieldset', { 'data-facet-own': true, role: 'none' });
  readonly #problem = create('div', { id: newId(), class: 'problem', 'aria-live': 'polite' });
  readonly #note = create('div', { class: 'badge' });
  readonly #about = create('div', { id: newId() }, this.#note);
  readonly #reset: HTMLButtonElement;
  #editor?: View & { wide: HTMLElement };
  #trail?: HTMLElement;
  /** What each part was last drawn from. */
  readonly #drawn: Partial<Record<'words' | 'note' | 'reset' | 'marker', unknown[]>> = {};

  constructor(options: RowOptions, screen: Screen) {
    const { field, room } = (this.#options = options);
    const isSetting = field.place.level !== 'part';
    this.#screen = screen;
    this.#reset = button('', () => this.#onReset(), { class: 'quiet reset', 'aria-describedby': this.#name.id });
    this.node = create('div', { class: `row in-${room}` });
    this.node.classList.toggle('command', room !== 'page' && !options.showsTrail && isInCommandTable(field.place));
    if (room !== 'page')
      this.node.dataset[isSetting ? 'setting' : 'field'] = isSetting ? field.path.join('.') : field.key;
    // Someone who types and presses Tab goes on typing, and a space would press Reset. Shift+Tab still reaches it.
    listen(this.#fieldset, {
      input: (event) => 'inputType' in event && (this.#reset.tabIndex = -1),
      focusout: () => this.#reset.removeAttribute('tabindex'),
    });
    this.#name.addEventListener('click', () => {
      this.reveal(field);
      if (field.place.shape.kind === 'boolean') this.#fieldset.querySelector<HTMLElement>('[type=checkbox]')?.click();
    });
  }

  draw(): void {
    const { field, room } = this.#options;
    const screen = this.#screen;
    const { place } = field;
    const isVisible = !field.isGone && screen.draft.relevance.isVisible(place);
    const isRetired =
      place.level === 'part' &&
      room !== 'page' &&
      !this.#editor &&
      !!deprecationOf(place.shape) &&
      place.own === undefined;
    this.node.hidden = field.isGone || (!(isVisible && !isRetired) && !this.isForced);
    if (this.node.hidden) return;

    const editor = (this.#editor ??= this.#build());
    const isDisabled = screen.isDisabled(field);
    this.#fieldset.disabled = isDisabled;
    editor.draw();
    const isBare = !!editor.node.firstElementChild?.matches('[hidden]:only-child');
    this.node.classList.toggle('bare', isBare);
    this.node.classList.toggle('narrow', screen.isNarrow);
    this.#drawWords();
    this.#drawNote(isVisible);
    this.#drawReset();
    this.#drawProblem(editor);
    const isEdited = screen.isEdited(field);
    if (this.#isNew('marker', isEdited)) this.#field[MARK_EDIT](isEdited);
  }

  reveal(target: Field): Field | boolean {
    if (this.node.hidden) {
      this.isForced = true;
      this.draw();
    }
    const found = this.#editor?.reveal(target) || focusIn(this.#note) || focusIn(this.node);
    if (found === true && target === this.#options.field) this.#field.scrollIntoView({ block: 'nearest' });
    return found;
  }

  #build(): View & { wide: HTMLElement } {
    const { field, after, showsTrail } = this.#options;
    const editor = this.#screen.newEditor({
      ...this.#options,
      labelledBy: this.#name.id,
      describedBy: `${this.#problem.id} ${this.#about.id}`,
    });
    const name = field.place.level === 'part' ? field.key : field.path.join('.');
    const pieces = name.split(/(?<=\.)/).flatMap((piece) => [piece, create('wbr')]);
    const key = create('code', { slot: 'label', part: 'key', class: 'path', 'aria-hidden': 'true' }, ...pieces);
    this.#fieldset.append(editor.node, after ?? '');
    this.#field.append(this.#name, key, this.#fieldset, create('div', { slot: 'hint' }, this.#problem, this.#about));
    if (showsTrail) this.#trail = create('div', { class: 'trail' });
    this.node.append(this.#trail ?? '', this.#field, this.#reset, editor.wide);
    return editor;
  }

  #isNew(part: 'words' | 'note' | 'reset' | 'marker', ...state: unknown[]): boolean {
    const isNew = !isSameJson(this.#drawn[part], state);
    this.#drawn[part] = state;
    return isNew;
  }

  #drawWords(): void {
    const { field, room } = this.#options;
    const screen = this.#screen;
    // On a page of its own, the page's title is its name.
    const label = room === 'page' ? screen.say('valueType') : screen.labelOf(field);
    const description = room === 'page' ? undefined : screen.descriptionOf(field);
    const deprecation = deprecationOf(field.place.shape);
    const holders = this.#trail ? field.ancestry.slice(1, field.ancestry.indexOf(field.setting) + 1).toReversed() : [];
    const trail = holders.map((each) => screen.labelOf(each));
    if (!this.#isNew('words', label, description, deprecation, screen.say('reset'), trail)) return;
    setText(this.#name, label);
    setText(this.#reset, screen.say('reset'));
    for (const each of [this.node, this.#name]) setAttributes(each, { 'data-reset': screen.say('reset') });
    this.#trail?.replaceChildren(
      ...holders.flatMap((each, at) => [at ? ' › ' : '', linkTo(each, screen, trail[at], () => screen.open(each))]),
    );
    const warning =
      deprecation &&
      create(
        'div',
        { class: 'warning prose' },
        ...(deprecation === true ? [screen.say('deprecated')] : proseNodes(deprecation, screen)),
      );
    this.#about.replaceChildren(this.#note, warning ?? '', description ? foldedProse(description, screen) : '');
  }

  #drawNote(isVisible: boolean): void {
    const { field, room } = this.#options;
    const screen = this.#screen;
    const { place } = field;
    const controller = isVisible ? undefined : screen.draft.relevance.controllerOf(place);
    const needsRestart = extrasOf(place).restart === true && screen.draft.differsFromStart(field);
    const text = controller
      ? screen.say('dependsOn')
      : place.isLocked && room !== 'nested'
        ? screen.say('locked')
        : needsRestart
          ? screen.say('restartNote')
          : '';
    if (!this.#isNew('note', text, controller?.path)) return;
    const [before = '', after = ''] = text.split('{0}');
    this.#note.replaceChildren(before, controller ? linkTo(screen.draft.root.at(controller.path), screen) : '', after);
  }

  #drawReset(): void {
    const { field, room } = this.#options;
    const { say, draft, wording } = this.#screen;
    const { place } = field;
    const isSet = place.own !== undefined && !place.isLocked && room !== 'page';
    const canReset = isSet && draft.canReset(field);
    const fallback = canReset ? place.fallback : undefined;
    const isFrozen = this.#screen.isFrozen;
    const found = canReset ? wording.optionsOf(place)?.list : undefined;
    const option = found?.find(({ value }) => isSameJson(value, fallback))?.label;
    if (!this.#isNew('reset', isSet, canReset, fallback, option, isFrozen, say('reset'))) return;
    const summary =
      (isContainer(fallback) || typeof fallback === 'number' || isShortcut(place.shape)) &&
      wording.summaryOf(place, fallback);
    const told = place.shape.isSecret
      ? '•••'
      : option || summary || (isContainer(fallback) ? '…' : showValue(fallback ?? null));
    const title =
      fallback === undefined || (isContainer(fallback) && !Object.keys(fallback).length)
        ? say('resetToNothing')
        : say('resetTo', told.length > LONGEST_VALUE_TOLD ? `${told.slice(0, LONGEST_VALUE_TOLD)}…` : told);
    setAttributes(this.node, { part: room === 'page' ? undefined : isSet ? 'setting set' : 'setting' });
    setAttributes(this.#reset, { hidden: !canReset, disabled: isFrozen, title, 'aria-label': title });
  }

  #drawProblem({ node, wide }: { node: HTMLElement; wide: HTMLElement }): void {
    const { field } = this.#options;
    const screen = this.#screen;
    // An object's own rows tell of their problems, and so do a spinner and a shortcut.
    const { text, isMissing } = field.place.isLocked
      ? { text: '', isMissing: false }
      : problemIn(field, screen, !wide.querySelector('.fields'));
    const control = node.firstElementChild;
    const isSaid = control?.matches(':state(user-invalid)') || (field.typed && control?.matches('.shortcut'));
    // While the user is typing, a message may go, but none comes or changes.
    const isBusy = screen.isPressed || !!screen.draft.editing?.ancestry.includes(field);
    if (screen.isPressed || (isBusy && text)) return;
    setText(this.#problem, isSaid ? '' : text);
    this.#problem.classList.toggle('missing', isMissing && !screen.draft.wasRefused);
  }

  #onReset(): void {
    const { field } = this.#options;
    this.#screen.draft.reset([field]);
    // The button is about to go, and the editor may be made anew.
    this.#screen.redraw();
    this.reveal(field);
  }
}
