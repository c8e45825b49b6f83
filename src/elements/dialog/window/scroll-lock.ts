import { isNarrowScreen } from '../../shared/dom.js';

interface Lock {
  holders: Set<object>;
  release?(): void;
}

/** Global, so that the dialogs of two copies of the toolkit share one lock. */
const lock = ((globalThis as unknown as Record<symbol, Lock | undefined>)[Symbol.for('facet-elements.scroll-lock')] ??=
  {
    holders: new Set(),
  });

function override(element: HTMLElement, property: 'overflow' | 'scrollbarGutter', value: string): () => void {
  const old = element.style[property];
  element.style[property] = value;
  return () => {
    element.style[property] = old;
    if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}

export function lockScroll(holder: object): void {
  if (!lock.holders.size) {
    const { documentElement: root, body } = document;
    const scrolls = (element: Element): boolean => getComputedStyle(element).overflow !== 'visible';
    // On a narrow screen the dialog hides the page, and should have the scroll bar's room too.
    const keepsGutter =
      !isNarrowScreen() && innerWidth > root.clientWidth && getComputedStyle(root).scrollbarGutter === 'auto';
    const undo = [
      // The viewport takes its overflow from the body if the root has none.
      override(!scrolls(root) && scrolls(body) ? body : root, 'overflow', 'hidden'),
      keepsGutter && override(root, 'scrollbarGutter', 'stable'),
    ];
    lock.release = () => undo.forEach((restore) => restore && restore());
  }
  lock.holders.add(holder);
}

export function unlockScroll(holder: object): void {
  if (lock.holders.delete(holder) && !lock.holders.size) lock.release?.();
}
