import { focusedElement, listen, windowOf } from './dom.js';
import { acrossCopies } from '../../../model/shared/across-copies.js';

const state = acrossCopies('keep-focus', { isKeeping: false });

/** Whether a `change` event that fires now comes from `keepFocus`, and not from the user leaving a field. */
export const isKeepingFocus = (): boolean => state.isKeeping;

/** Runs something that moves focus and then puts focus back, unheard: a field would take it for the end of its edit. */
export function keepFocus(node: Node, run: () => void): void {
  const focused = focusedElement(node);
  const mute = (event: Event): void => event.stopImmediatePropagation();
  const listeners = { blur: mute, focusout: mute, focus: mute, focusin: mute };
  // A move within one shadow root never reaches the window.
  const stops = [windowOf(node), focused?.getRootNode() ?? node].map((at) => listen(at, listeners, { capture: true }));
  state.isKeeping = true;
  try {
    run();
    focused?.focus();
  } finally {
    state.isKeeping = false;
    for (const stop of stops) stop();
  }
  // A modal dialog has taken it for good, and whoever had it has not been told.
  if (focusedElement(node) === focused) return;
  for (const type of ['blur', 'focusout'])
    focused?.dispatchEvent(new FocusEvent(type, { bubbles: type !== 'blur', composed: true }));
}
