import { setAttributes, takesFocus } from '../../shared/dom/dom.js';
import { flatChildren, flatParent, flatPath, walk } from '../../shared/dom/flat-dom.js';
import { acrossCopies } from '../../../model/shared/across-copies.js';

export const LIVE_REGION = '[aria-live]:not([aria-live=off]),[role=alert],[role=status],[role=log],output';

/** Whether any of it is on the screen. A library's empty portal or closed calendar is not. */
export function isShowing(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  if (width && height && element.checkVisibility({ visibilityProperty: true })) return true;
  return getComputedStyle(element).display !== 'none' && flatChildren(element).some(isShowing);
}

/** What one overlay shuts off. */
interface Layer {
  inert: HTMLElement[];
  /** Elements that can't be inert without silencing a live region, each with its own `tabindex`. */
  untabbed: Map<HTMLElement, string | null>;
}

/** Only the last overlay's layer counts, since that overlay may be inside what the others have shut off. */
const layers = acrossCopies('inert-layers', new Set<Layer>());

function freeze(isFrozen: boolean): void {
  const layer = [...layers].at(-1);
  for (const element of layer?.inert ?? []) element.inert = isFrozen;
  for (const [element, own] of layer?.untabbed ?? []) setAttributes(element, { tabindex: isFrozen ? -1 : own });
}

/** Tab also stops at a box that scrolls, once nothing in it takes focus. */
const isTabStop = (element: HTMLElement): boolean =>
  takesFocus(element) || /auto|scroll/.test(getComputedStyle(element).overflow);

/** Makes inert all that is showing now, but for the dialog and live regions. Returns a function that ends this. */
export function makeOthersInert(dialog: HTMLElement): () => void {
  freeze(false);
  const layer: Layer = { inert: [], untabbed: new Map() };
  for (const inner of flatPath(dialog)) {
    const outer = inner !== dialog.ownerDocument.body && flatParent(inner);
    if (!outer) break;
    walk(flatChildren(outer), (each) => {
      if (each === inner || each.inert || !isShowing(each)) return false;
      const isLive = each.matches(LIVE_REGION);
      if (!isLive && !each.querySelector(LIVE_REGION)) return !layer.inert.push(each);
      if (isTabStop(each)) layer.untabbed.set(each, each.getAttribute('tabindex'));
      return !isLive;
    });
  }
  layers.add(layer);
  freeze(true);
  return () => {
    freeze(false);
    layers.delete(layer);
    freeze(true);
  };
}
