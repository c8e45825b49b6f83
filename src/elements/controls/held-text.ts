import { commitFocusedField, focusedElement, holdsFocus } from '../shared/dom/dom.js';
import { flatPath } from '../shared/dom/flat-dom.js';
import { mayBeDrawnFromState } from './library-quirks.js';

const TEXT_TYPE = /^(text|textarea|search|tel|url|email|number)$/;
/** How many elements above a component's text field its hidden input is looked for. */
const COMPONENT_DEPTH = 3;

function hasHiddenInputAbove({ parentElement: parent }: Element, depth: number): boolean {
  if (!parent || !depth) return false;
  return !!parent.querySelector(':scope > input[type=hidden][name]') || hasHiddenInputAbove(parent, depth - 1);
}

export const isWritableText = (field: HTMLInputElement): boolean =>
  field.matches('input,textarea') && TEXT_TYPE.test(field.type) && !field.readOnly;

/**
 * Whether this is a text field whose value is held elsewhere: in a `<facet-value>` round it, in a hidden
 * input near it, or in a framework's state. Such a component may give its value, or clamp it, only as it is left.
 */
export function isHeldText(field?: Element | null): boolean {
  const { type = '', name } = (field ?? {}) as Partial<HTMLInputElement>;
  if (!field || !TEXT_TYPE.test(type)) return false;
  const isInValue = flatPath(field).some(({ localName }) => localName === 'facet-value');
  return isInValue || mayBeDrawnFromState(field) || (!name && hasHiddenInputAbove(field, COMPONENT_DEPTH));
}

/** Whether a control is where the value of a field or an editor is held. `path` leads up from that. */
export const holdsTextOf = (control: Element, path: Element[]): boolean =>
  (control.localName === 'facet-value' && path.includes(control)) ||
  (!path[0]?.hasAttribute('name') &&
    control.matches('[type=hidden]') &&
    path.includes(control.parentElement as Element));

/** Acts on a key. If focus is in such a field, it is first left, and its framework is given time to pass the value on. */
export function afterHeldText(dialog: Element, act: () => void): void {
  if (!holdsFocus(dialog) || !isHeldText(focusedElement(dialog))) return act();
  commitFocusedField(dialog);
  setTimeout(act);
}

/** Takes focus from such a field. If closing did so, it would pass its text on again after Cancel had put that back. */
export function leaveHeldText(dialog: Element): void {
  const focused = focusedElement(dialog);
  if (holdsFocus(dialog) && isHeldText(focused)) focused?.blur();
}

/**
 * Acts on Escape, after a `wait` for the value. A component may pass its text on only if focus is still away a frame
 * later, so focus stays away meanwhile.
 */
export function afterEscape(dialog: Element, wait: (end: () => void) => void, act: () => void): void {
  afterHeldText(dialog, () => {
    const field = focusedElement(dialog);
    let isOver = false;
    wait(() => {
      isOver = true;
      if (focusedElement(dialog)?.localName === 'body') field?.focus({ preventScroll: true });
      act();
    });
    if (!isOver) leaveHeldText(dialog);
  });
}
