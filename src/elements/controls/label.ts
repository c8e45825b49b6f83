import { attempt } from '../shared/base/attempt.js';
import { referencedText, spokenText } from '../shared/dom/accessible-name.js';
import { flatPath } from '../shared/dom/flat-dom.js';

const ownLabel = (element?: Element): string => {
  const label = attempt(() => (element as { label?: unknown } | undefined)?.label);
  return (typeof label === 'string' && label) || element?.querySelector(':scope > [slot=label]')?.textContent || '';
};

/** What a control is called, without the text of whatever its label wraps. */
export function labelOf(element: HTMLElement): string {
  const field = flatPath(element).find(({ localName }) => localName === 'facet-field');
  const label = attempt(() => (element as HTMLInputElement).labels?.[0]);
  const text =
    ownLabel(element) ||
    ownLabel(field) ||
    referencedText(element, 'aria-labelledby') ||
    element.ariaLabel ||
    spokenText(label, element);
  return text.trim().replace(/\s*[:：]$/, '');
}
