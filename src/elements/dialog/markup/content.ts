import type { FacetPage } from '../../page/page.js';
import { isFormAssociated } from '../../shared/dom/dom.js';
import { flatChildren, flatParent, flatPath, walk } from '../../shared/dom/flat-dom.js';
import { isDialog } from '../../shared/dom/own-target.js';

/** A `<facet-page>`, or the dialog itself for the content that is in no page. */
export type ContentOwner = HTMLElement & Partial<Pick<FacetPage, 'lazyContent'>>;

export const isPage = (element: Element): element is FacetPage => element.localName === 'facet-page';

/** The page or dialog that an element is, or is rendered in. */
export const ownerOf = (element: Element | null): HTMLElement | undefined =>
  flatPath(element).find((each) => isPage(each) || isDialog(each));

export function parentPage(element: Element): FacetPage | null {
  const owner = ownerOf(flatParent(element));
  return owner && isPage(owner) ? owner : null;
}

/**
 * Visits what is rendered in one page, and goes into each element for which `visit` returns true. Returns
 * the pages directly below, whose content is theirs. Lazy content is built if `needsLazy`.
 */
export function walkContent(
  owner: ContentOwner,
  needsLazy: boolean,
  visit: (element: HTMLElement) => unknown,
): FacetPage[] {
  const below: FacetPage[] = [];
  const children = flatChildren(owner).filter((child) => isPage(owner) || child.slot !== 'actions');
  walk(children, (each) => (isPage(each) ? !below.push(each) : !isDialog(each) && visit(each)));
  // Pages in lazy content aren't pages until it is shown, so meanwhile their controls are this page's.
  walk(owner.lazyContent?.(needsLazy) ?? [], (each) => !isDialog(each) && visit(each));
  return below;
}

/** All the elements of one page. A form-associated one speaks for its own insides. */
export function ownElements(owner: ContentOwner, needsLazy = false): HTMLElement[] {
  const found: HTMLElement[] = [];
  walkContent(owner, needsLazy, (each) => {
    found.push(each);
    if (!isFormAssociated(each)) return each.localName !== 'select';
    found.push(...each.querySelectorAll<HTMLElement>('*'));
    return false;
  });
  return found;
}
