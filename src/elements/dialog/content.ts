import type { FacetPage } from '../page/page.js';

/** A `<facet-page>`, or the dialog itself for the content that is in no page. */
export type ContentOwner = HTMLElement & Partial<Pick<FacetPage, 'lazyContent'>>;

export const isFormAssociated = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

/**
 * The elements of one page, without those of pages and dialogs inside it. Open shadow roots count,
 * except a form-associated element's: that speaks for itself. Lazy content is built if `needsLazy`.
 */
export function ownElements(owner: ContentOwner, needsLazy = false): HTMLElement[] {
  const found: HTMLElement[] = [];
  const visit = (parent: ParentNode, withPages: boolean): void => {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      const { localName } = child;
      if (localName === 'facet-dialog' || (localName === 'facet-page' && !withPages)) continue;
      if (parent === owner && child.slot === 'actions') continue;
      found.push(child as HTMLElement);
      if (child.shadowRoot && !isFormAssociated(child)) visit(child.shadowRoot, withPages);
      if (localName !== 'select') visit(child, withPages);
    }
  };
  visit(owner, false);
  // Pages in lazy content aren't pages until it is shown, so meanwhile their controls are this page's.
  const lazy = owner.lazyContent?.(needsLazy);
  if (lazy) visit(lazy, true);
  return found;
}

/** The first element on an event's way up that matches, if the event is not from a dialog further in. */
export function ownTarget(event: Event, dialog: Element, selector: string): HTMLElement | undefined {
  const path = event.composedPath().filter((target) => target instanceof HTMLElement);
  const inside = path.slice(0, path.indexOf(dialog as HTMLElement));
  return inside.some(({ localName }) => localName === 'facet-dialog')
    ? undefined
    : inside.find((each) => each.matches(selector));
}
