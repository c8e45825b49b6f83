import { isNarrowScreen, windowOf } from '../../shared/dom/dom.js';

interface Lock {
  holders: Set<object>;
  release?(): void;
}

/** On the window, so that the dialogs of two copies of the toolkit share one lock. */
const LOCK = Symbol.for('facet-elements.scroll-lock');

function override(element: HTMLElement, property: 'overflow' | 'scrollbarGutter', value: string): () => void {
  const old = element.style[property];
  element.style[property] = value;
  return () => {
    element.style[property] = old;
    if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}

/** Returns a function that lets go. */
export function lockScroll(holder: Element): () => void {
  const view = windowOf(holder);
  const lock = ((view as { [LOCK]?: Lock })[LOCK] ??= { holders: new Set() });
  if (!lock.holders.size) {
    const { documentElement: root, body } = view.document;
    const scrolls = (element: Element): boolean => getComputedStyle(element).overflow !== 'visible';
    // On a narrow screen the dialog hides the page, and should have the scroll bar's room too.
    const keepsGutter =
      !isNarrowScreen(holder) &&
      view.innerWidth > root.clientWidth &&
      getComputedStyle(root).scrollbarGutter === 'auto';
    const undo = [
      // The viewport takes its overflow from the body if the root has none.
      override(!scrolls(root) && scrolls(body) ? body : root, 'overflow', 'hidden'),
      keepsGutter && override(root, 'scrollbarGutter', 'stable'),
    ];
    lock.release = () => undo.forEach((restore) => restore && restore());
  }
  lock.holders.add(holder);
  return () => void (lock.holders.delete(holder) && !lock.holders.size && lock.release?.());
}
