/** An event's way up to `container`, innermost first. It is empty if the event is from a dialog further in. */
export function ownPath(event: Event, container: Element): HTMLElement[] {
  const path = event.composedPath().filter((target) => (target as Node).nodeType === 1) as HTMLElement[];
  const inside = path.slice(0, Math.max(0, path.indexOf(container as HTMLElement)));
  return inside.some(isDialog) ? [] : inside;
}

export const isDialog = ({ localName }: Element): boolean => /^facet-(dialog|settings)$/.test(localName);

export const ownTarget = (event: Event, container: Element, selector: string): HTMLElement | undefined =>
  ownPath(event, container).find((each) => each.matches(selector));
