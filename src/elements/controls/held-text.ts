import { commitFocusedField, focusedElement, holdsFocus } from '../shared/dom/dom.js';
import { flatPath } from '../shared/dom/flat-dom.js';

/**
 * Whether a path leads from a text field out through a `<facet-value>`. Such a component may give its value, or clamp
 * it, only as it is left.
 */
export const isHeldText = (path: readonly Element[]): boolean =>
  /^(text|textarea|search|tel|url|email)$/.test((path[0] as HTMLInputElement | undefined)?.type ?? '') &&
  path.some(({ localName }) => localName === 'facet-value');

/** Acts on a key. If focus is in such a field, it is first left, and its framework is given time to pass the value on. */
export function afterHeldText(dialog: Element, act: () => void): void {
  if (!holdsFocus(dialog) || !isHeldText(flatPath(focusedElement(dialog)))) return act();
  commitFocusedField(dialog);
  setTimeout(act);
}
