import { flatChildren, flatParent, flatPath, walk } from '../../shared/dom/flat-dom.js';

export const LIVE_REGION = '[aria-live]:not([aria-live=off]),[role=alert],[role=status],[role=log],output';

/** Whether any of it is on the screen. A library's empty portal or closed calendar is not. */
export function isShowing(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  if (width && height && element.checkVisibility({ visibilityProperty: true })) return true;
  return getComputedStyle(element).display !== 'none' && flatChildren(element).some(isShowing);
}

/** What each open overlay keeps inert. Only the last one's counts, since it may be inside what the others froze. */
const layers = new Set<HTMLElement[]>();

const freeze = (inert: boolean): void => [...layers].at(-1)?.forEach((element) => (element.inert = inert));

/** Makes inert all that is showing now, but for the dialog and live regions. Returns a function that ends this. */
export function makeOthersInert(dialog: HTMLElement): () => void {
  freeze(false);
  const others: HTMLElement[] = [];
  for (const inner of flatPath(dialog)) {
    const outer = inner !== dialog.ownerDocument.body && flatParent(inner);
    if (!outer) break;
    walk(flatChildren(outer), (each) => {
      if (each === inner || each.inert || each.matches(LIVE_REGION) || !isShowing(each)) return false;
      return each.querySelector(LIVE_REGION) ?? !others.push(each);
    });
  }
  layers.add(others);
  freeze(true);
  return () => {
    freeze(false);
    layers.delete(others);
    freeze(true);
  };
}
