import { blankOf } from '../../../model/settings/draft/blank.js';
import type { Field, Typed } from '../../../model/settings/draft/field.js';
import { isSameJson } from '../../../model/settings/json.js';
import type { Shape } from '../../../model/settings/schema/shape.js';
import { isShortcut } from '../../../model/settings/screen/bindings.js';
import { create, holdsFocus, listen, setAttributes } from '../../shared/dom/dom.js';
import { ownPath } from '../../shared/dom/own-target.js';
import { UnfinishedInput } from '../../dialog/markup/unfinished-input.js';
import { appEditor } from './app-editor.js';
import { checkboxesEditor, choiceEditor } from './choices.js';
import { colorEditor } from './color.js';
import {
  button,
  type Editor,
  type EditorContext,
  type EditorMaker,
  type EditorOptions,
  focusIn,
  type Screen,
  setChildren,
  type View,
} from './editor.js';
import { listEditor, styleOf } from './list.js';
import { openerEditor, recordEditor } from './record.js';
import { booleanEditor, jsonEditor, numberEditor, textEditor } from './scalars.js';
import { shortcutEditor } from './shortcut.js';
import { unionEditor } from './union.js';

const isSpinner = (target: EventTarget): boolean => (target as Element).localName === 'facet-spinner';

const MOST_CHECKBOXES = 30;
/** An object with more fields opens as a page of its own. */
const MOST_FIELDS_IN_A_ROW = 12;

function isSetOfChoices({ shape, room }: EditorContext, value: unknown): boolean {
  const item =
    shape.kind === 'list' && shape.own.uniqueItems === true && !shape.places && room !== 'line' && shape.inner('0');
  if (!item || item.kind !== 'choice' || item.options.length > MOST_CHECKBOXES) return false;
  const items = (value ?? []) as unknown[];
  return item.options.filter((option) => items.some((each) => isSameJson(each, option.value))).length === items.length;
}

function needsPage({ shape, room }: EditorContext): boolean {
  if (room === 'page' || !/list|map|record/.test(shape.kind)) return false;
  if (shape.kind === 'record') return room !== 'row' || shape.keys.length > MOST_FIELDS_IN_A_ROW;
  return room === 'line' || (room === 'nested' && styleOf(shape) !== 'plain');
}

const hasOptions = ({ shape, screen, field }: EditorContext): boolean =>
  shape.kind === 'choice' || (/text|number/.test(shape.kind) && !!screen.wording.optionsOf(field.place));

/** The one table of editors, for every depth. The first that fits wins. A value that its editor would bend is JSON. */
const EDITORS: [fits: (context: EditorContext, value: unknown) => boolean, EditorMaker][] = [
  [({ isSlotted }) => !!isSlotted, appEditor],
  [({ shape }, value) => !shape.fits(value), jsonEditor],
  [hasOptions, choiceEditor],
  [({ shape }) => shape.kind === 'boolean', booleanEditor],
  [({ shape }) => shape.kind === 'text' && /^color(-hex)?$/.test(String(shape.own.format)), colorEditor],
  [({ shape }) => isShortcut(shape), shortcutEditor],
  [({ shape }) => shape.kind === 'text', textEditor],
  [({ shape }) => shape.kind === 'number', numberEditor],
  [({ shape }) => shape.kind === 'union', unionEditor],
  [isSetOfChoices, checkboxesEditor],
  [needsPage, openerEditor],
  [({ shape }) => shape.kind === 'record', recordEditor],
  [({ shape }) => /list|map/.test(shape.kind), listEditor],
  [() => true, jsonEditor],
];

/** These have their own way to give null. */
const WITH_OWN_NONE = [choiceEditor, unionEditor, jsonEditor, appEditor];

/** An editor, with what it was made from. */
interface Made {
  editor: Editor;
  make: EditorMaker;
  shape: Shape;
  edition: string;
  hook: unknown;
  own?: Element;
  none?: HTMLElement;
}

/** The editor for a field's value. It is made again if the value, the schema or the app's hooks need another. */
export class ValueEditor implements View {
  readonly node = create('div', { class: 'value' });
  readonly wide = create('div', { class: 'wide' });
  readonly #options: EditorOptions;
  readonly #screen: Screen;
  #current?: Made;
  /** The field's value as the editor last knew it. What is typed may be spelled otherwise, and is left alone. */
  #shown?: { value: unknown; generation: number; typed?: Typed };
  /** The last value other than null, to go back to. */
  #last: unknown;
  #isEmptied = false;
  #isInvalid = false;

  constructor(options: EditorOptions, screen: Screen) {
    const { field } = (this.#options = options);
    const { draft } = (this.#screen = screen);
    const unfinished = new UnfinishedInput();
    const hear = (event: Event): void => {
      const path = ownPath(event, this.node.parentElement ?? this.node);
      // An editor inside this one speaks for itself, and a list's filter is no edit.
      if (path.find((each) => each.matches('.value, .filter, .key')) !== this.node) return;
      if (this.#current?.editor.isWriting?.()) return;
      unfinished.hear(event, path);
      if (unfinished.isTyping(this.node)) draft.editing = field;
      else if (draft.editing === field) draft.editing = undefined;
    };
    const leave = (event: Event): void => {
      hear(event);
      // An emptied field shows its default again.
      if (!this.#isEmptied || field.typed) return;
      [this.#shown, this.#isEmptied] = [undefined, false];
      queueMicrotask(() => this.draw());
    };
    // Escape ends an edit only once the editor has put its value back.
    const keydown = (event: KeyboardEvent): unknown => event.key === 'Escape' || hear(event);
    const keyup = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || draft.editing !== field || !event.composedPath().some(isSpinner)) return;
      unfinished.reset();
      draft.editing = undefined;
    };
    listen(this.node, { keydown, keyup, pointerdown: hear, input: hear, focusout: leave }, { capture: true });
    // The editor must have had its say before the edit counts as finished.
    listen(this.node, { change: hear });
  }

  draw(): void {
    const { field } = this.#options;
    const { place, generation, typed } = field;
    const value = place.shown;
    const old = this.#shown;
    const isNews =
      !old || old.generation !== generation || old.typed !== typed || (!typed && !isSameJson(old.value, value));
    const { editor, none } = this.#fit(value, isNews);
    if (isNews || !this.#shown) editor.show?.(none && value === null ? undefined : value, typed?.text);
    this.#shown = { value, generation, typed };
    this.#last = value ?? this.#last;
    if (none) setAttributes(none, { 'aria-pressed': String(value === null) });
    editor.draw?.();
    const isDisabled = this.#screen.isDisabled(field);
    for (const each of editor.holder ? [editor.holder] : editor.node.localName === 'slot' ? [editor.node] : [])
      each.inert = isDisabled;
    this.#markInvalid(editor);
  }

  reveal(target: Field): Field | boolean {
    return this.#current?.editor.reveal?.(target) ?? focusIn(this.node);
  }

  /** An editor that the user is at is replaced only by a value from elsewhere that it can't show. */
  #fit(value: unknown, isNews: boolean): Made {
    const { field, branch, room } = this.#options;
    const screen = this.#screen;
    const old = this.#current;
    const shape = branch ?? field.place.shape;
    const context: EditorContext = {
      ...this.#options,
      shape,
      screen,
      emit: (given, typed) => this.#emit(given, typed),
    };
    const [, usual] = EDITORS.find(([fits]) => fits(context, value)) as (typeof EDITORS)[number];
    const from = { edition: screen.edition, hook: screen.editorHook, shape };
    const isOutdated = old?.edition !== from.edition || old.shape !== shape;
    const isStale = isOutdated || old.hook !== from.hook;
    const make = old?.own && !isStale ? appEditor : usual;
    const isActive = screen.isTabbing || screen.active.includes(this.node) || screen.active.includes(this.wide);
    if (
      old &&
      (old.make === make || old.own || !isNews) &&
      (isActive || !!field.typed || (!isStale && old.make === make))
    )
      return old;

    const hadFocus = holdsFocus(this.node) || holdsFocus(this.wide);
    const own = branch || usual === appEditor ? undefined : screen.createEditor(field);
    // A framework gives a new `createEditor` at each render, which is no reason to make our own editors again.
    const isSame = own ? own === old?.own : !old?.own && old?.make === usual && (usual === appEditor || !isOutdated);
    if (old && isSame) return Object.assign(old, from);
    old?.editor.holder?.remove();
    const editor = own ? appEditor(context, own) : usual(context);
    const hasNone = shape.isNullable && room !== 'page' && !own && !WITH_OWN_NONE.includes(usual);
    const none = hasNone
      ? button(screen.say('nullType'), () => this.#toggleNone(shape), {
          class: 'quiet none',
          'aria-describedby': context.labelledBy,
        })
      : undefined;
    if (editor.holder) screen.keepHolder(editor.holder, editor.node);
    setChildren(this.node, none ? [editor.node, none] : [editor.node]);
    setChildren(this.wide, editor.wide ? [editor.wide] : []);
    this.#shown = undefined;
    this.#isInvalid = false;
    if (hadFocus) queueMicrotask(() => this.reveal(field));
    this.#current = { editor, make: own ? appEditor : usual, ...from, own, none };
    return this.#current;
  }

  #emit(value: unknown, given?: Typed): void {
    const { field } = this.#options;
    const { draft, say } = this.#screen;
    const isMissing = value === undefined && !given && field.isMember;
    const typed = isMissing ? { problem: say('required') } : given;
    if (field.isGone) return;
    draft.enter(field, value, typed);
    this.#isEmptied = value === undefined;
    this.#shown = { value: field.place.shown, generation: field.generation, typed };
  }

  #toggleNone(shape: Shape): void {
    const { field } = this.#options;
    this.#screen.draft.enter(field, field.place.shown === null ? (this.#last ?? blankOf(shape)) : null);
  }

  #markInvalid(editor: Editor): void {
    const { field } = this.#options;
    const hasProblem =
      !!(field.typed ?? field.complaint) ||
      field.place.faults.some(
        ({ path, isOfKey, reason }) => path.length === field.path.length && !isOfKey && reason !== 'required',
      );
    // While the user is typing, the mark may go, but doesn't come.
    const isInvalid = hasProblem && (this.#isInvalid || this.#screen.draft.editing !== field);
    if (isInvalid === this.#isInvalid || editor.reveal) return;
    this.#isInvalid = isInvalid;
    for (const control of this.node.querySelectorAll('[data-facet-look][aria-labelledby]'))
      setAttributes(control, { 'aria-invalid': isInvalid && 'true' });
  }
}
