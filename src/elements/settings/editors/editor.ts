import type { SettingsDraft } from '../../../model/settings/draft/draft.js';
import type { Field, Typed } from '../../../model/settings/draft/field.js';
import type { Fault } from '../../../model/settings/faults.js';
import type { Prose, Shape } from '../../../model/settings/schema/shape.js';
import type { Wording } from '../../../model/settings/screen/wording.js';
import { create, holdsFocus, takesFocus } from '../../shared/dom/dom.js';
import { descendants } from '../../shared/dom/flat-dom.js';
import type { Say } from '../words.js';

/** Something that shows a field. */
export interface View {
  readonly node: HTMLElement;
  /** Brings it up to date. It leaves alone what hasn't changed. */
  draw(): void;
  /** Focuses a field at or inside it. If that is on a page of its own further in, it returns the field to open. */
  reveal(target: Field): Field | boolean;
}

/** Shows and edits one value. */
export interface Editor extends Partial<View> {
  readonly node: HTMLElement;
  /** What goes under the row, across the whole page. */
  readonly wide?: HTMLElement;
  /** The app's element that holds its control, if that is the app's own. */
  readonly holder?: HTMLElement;
  /** Shows a value that comes from elsewhere, in place of whatever has been typed. Undefined is no value. */
  show?(value: unknown, typed?: string): void;
  /** Whether the events that come from it now are of its own making, and not the user's. */
  isWriting?(): boolean;
}

/**
 * Where an editor stands, which decides how much of a list or an object it shows: everything on a `page` of its own,
 * a small object's fields in a `row`, plain lists in the `nested` rows of such an object, and neither in a `line`.
 */
export type Room = 'page' | 'row' | 'nested' | 'line';

export interface EditorOptions {
  field: Field;
  room: Room;
  /** The ids of what names it, and of what describes it. */
  labelledBy: string;
  describedBy?: string;
  /** The element whose children can be slotted into it. */
  host: HTMLElement;
  /** The branch of a union that it is for. */
  branch?: Shape;
  /** The host's own children are the editor. */
  isSlotted?: boolean;
}

export interface EditorContext extends EditorOptions {
  shape: Shape;
  screen: Screen;
  /** Tells of the user's edit. With `typed`, there is no value. */
  emit(value: unknown, typed?: Typed): void;
}

export type EditorMaker = (context: EditorContext) => Editor;

/** What all the views of one draft share. */
export interface Screen {
  readonly say: Say;
  readonly draft: SettingsDraft;
  readonly wording: Wording;
  /** Differs once editors must be made again: in another language, or by another hook. */
  readonly edition: string;
  /** The app's `createEditor`, to tell when it is another. */
  readonly editorHook: unknown;
  /** What the user last focused or pressed. */
  readonly active: readonly EventTarget[];
  /** Whether focus is on its way to another field. It would be lost if that were made again now. */
  readonly isTabbing: boolean;
  /** Whether a pointer is down. A message that came now would move what it is about to click. */
  readonly isPressed: boolean;
  readonly isNarrow: boolean;
  /** Whether nothing can be edited for now. */
  readonly isFrozen: boolean;
  labelOf(field: Field): string;
  descriptionOf(field: Field): Prose | undefined;
  isEdited(field: Field): boolean;
  word(fault: Fault): string;
  isDisabled(field: Field): boolean;
  /** The app's own control for a field, if it has one. */
  createEditor(field: Field): Element | undefined;
  /** Has an app's control taken out of the page while its slot is not in it. */
  keepHolder(holder: HTMLElement, slot: HTMLElement): void;
  newEditor(options: EditorOptions): View & { readonly wide: HTMLElement };
  newRow(options: Pick<EditorOptions, 'field' | 'room' | 'host'>): View;
  /** Shows a field as a page of its own. */
  open(field: Field, isNew?: boolean): void;
  /** Shows a field wherever it is, and focuses it. */
  goTo(field: Field): void;
  /** The setting of a dotted name, if the user can be taken there. */
  fieldNamed(name: string): Field | undefined;
  /** Draws everything at once, so that focus can move to what is new. */
  redraw(): void;
  /** Tells those who can't see it what has happened. */
  announce(text: string): void;
}

let idCount = 0;

export const newId = (): string => `s${++idCount}`;

export const named = ({ labelledBy, describedBy }: EditorOptions): Record<string, string | undefined> => ({
  'aria-labelledby': labelledBy,
  'aria-describedby': describedBy,
});

export function button(
  title: string,
  press: () => void,
  attributes: Record<string, string | undefined> = {},
): HTMLButtonElement {
  const element = create('button', { type: 'button', class: 'quiet', ...attributes }, title);
  element.addEventListener('click', press);
  return element;
}

/** Focuses the first control in a node that takes focus, and of radio buttons the chosen one. */
export function focusIn(node: Element): boolean {
  const candidates = descendants(node).filter(
    (each) => takesFocus(each) || each.matches('facet-spinner, facet-slider, facet-shortcut'),
  );
  const [first] = candidates;
  const chosen = first?.matches('[type=radio]') ? candidates.filter((each) => each.matches(':checked')) : [];
  return [...chosen, ...candidates].some((each) => !each.matches('.swatch *') && (each.focus(), holdsFocus(each)));
}

/** Makes these the children. One that holds focus would lose it by being moved, so the others move round it. */
export function setChildren(parent: ParentNode, children: readonly Element[]): void {
  const old = [...parent.children];
  if (old.length === children.length && old.every((each, at) => each === children[at])) return;
  const wanted = new Set(children);
  const kept = old.filter((each) => wanted.has(each) || each.remove());
  const fixed = kept.find(holdsFocus);
  let next: Element | null = null;
  for (const child of children.toReversed()) {
    if (child !== fixed && (child.parentNode !== parent || child.nextElementSibling !== next))
      parent.insertBefore(child, next);
    next = child;
  }
}

/** The member of `holder` that a field is, or is inside. */
export const memberToward = (holder: Field, target: Field): Field | undefined =>
  target.ancestry.find(({ parent }) => parent === holder);
