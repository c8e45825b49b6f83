/** These only arrange their children, so their own shadow roots hold nothing of the page's. */
const CONTAINERS = /^facet-(dialog|settings|setting|page|field|group|value)$/;

/** The parent as it is rendered: through slots, and out of shadow roots. */
export const flatParent = (node: Element | Text): HTMLElement | null =>
  (node.assignedSlot ??
    node.parentElement ??
    (node.parentNode as ShadowRoot | null)?.host ??
    null) as HTMLElement | null;

/** The element and all that it is rendered in, innermost first. */
export function flatPath(element: Element | null): HTMLElement[] {
  const path: HTMLElement[] = [];
  for (let each = element; each; each = flatParent(each)) path.push(each as HTMLElement);
  return path;
}

export const openRootOf = (element: Element): ShadowRoot | null =>
  element.shadowRoot && !CONTAINERS.test(element.localName) ? element.shadowRoot : null;

/** The children as they are rendered, and after them those that no slot shows at the moment. */
export function flatChildren(element: Element): Element[] {
  const slot = element.localName === 'slot' && (element as HTMLSlotElement);
  if (slot && slot.assignedNodes().length) return slot.assignedElements();
  const root = openRootOf(element);
  const children: Element[] = [];
  for (let child = root?.firstElementChild; child; child = child.nextElementSibling) children.push(child);
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    if (!root || !child.assignedSlot) children.push(child);
  return children;
}

/** Visits the elements, and goes into each for which `visit` returns true. */
export function walk(elements: Iterable<Element>, visit: (element: HTMLElement) => unknown): void {
  for (const element of elements) if (visit(element as HTMLElement)) walk(flatChildren(element), visit);
}

export function descendants(element: Element): HTMLElement[] {
  const found: HTMLElement[] = [];
  walk(flatChildren(element), (each) => found.push(each));
  return found;
}
