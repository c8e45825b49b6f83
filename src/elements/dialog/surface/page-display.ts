import type { FacetPage } from '../../page/page.js';

export const parentPage = (element: Element): FacetPage | null => {
  const above = element.parentElement?.closest('facet-page, facet-dialog');
  return above?.localName === 'facet-page' ? (above as FacetPage) : null;
};

/** Shows one page, through the pages that it is nested in. Returns those that it changed. */
export function displayPage(page: FacetPage): FacetPage[] {
  const path = [page];
  page.display('active');
  for (let inner = page, outer = parentPage(page); outer; inner = outer, outer = parentPage(outer)) {
    outer.display(inner.parentElement === outer ? 'parent' : 'ancestor');
    path.push(outer);
  }
  return path;
}
