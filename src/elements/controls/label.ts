import { referencedText } from '../shared/dom/accessible-name.js';
import { flatPath } from '../shared/dom/flat-dom.js';

const ownLabel = (element?: Element): string => {
  const { label } = (element ?? {}) as { label?: unknown };
  return (typeof label === 'string' && label) || element?.querySelector(':scope > [slot=label]')?.textContent || '';
};

/** What a control is called, without the text of whatever its label wraps. */
export function labelOf(element: HTMLElement): string {
  const field = flatPath(element).find(({ localName }) => localName === 'facet-field');
  const parts = [...((element as HTMLInputElement).labels?.[0]?.childNodes ?? [])];
  const text =
    ownLabel(element) ||
    ownLabel(field) ||
    referencedText(element, 'aria-labelledby') ||
    element.ariaLabel ||
    parts.map((node) => (node.contains(element) ? '' : node.textContent)).join('');
  return text.trim().replace(/\s*[:：]$/, '');
}
