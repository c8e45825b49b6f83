import type { Shape } from '../../../model/settings/schema/shape.js';
import { create } from '../../shared/dom/dom.js';
import type { Say } from '../words.js';

/** Shows and edits one value. It keeps what is being typed, so `show` is only for a value from elsewhere. */
export interface Editor {
  node: HTMLElement;
  /** Undefined is no value. */
  show(value: unknown): void;
}

export interface EditorContext {
  /** The ids of what names it, and of what describes it. */
  labelledBy: string;
  describedBy?: string;
  say: Say;
  /** Tells of the user's edit. With `unreadable`, which says why, there is no value. */
  emit(value: unknown, unreadable?: string): void;
  /** Makes the editor for a value inside this one. */
  editorFor(shape: Shape, context: EditorContext): Editor;
}

export type EditorMaker = (shape: Shape, context: EditorContext) => Editor;

/** More options than this are made only when the select is used: a page may have hundreds of such selects. */
export const MOST_OPTIONS_AT_ONCE = 50;

let idCount = 0;

export const newId = (): string => `s${++idCount}`;

export const named = ({ labelledBy, describedBy }: EditorContext): Record<string, string | undefined> => ({
  'aria-labelledby': labelledBy,
  'aria-describedby': describedBy,
});

export function button(title: string, press: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const element = create('button', { type: 'button', class: 'quiet', ...attributes }, title);
  element.addEventListener('click', press);
  return element;
}

export function focusIn(node: Element | null | undefined): boolean {
  const candidates =
    node?.querySelectorAll<HTMLElement>('input,select,textarea,facet-spinner,facet-slider,button') ?? [];
  const target = [...candidates].find((each) => !each.matches(':disabled') && each.checkVisibility());
  target?.focus();
  return !!target;
}
