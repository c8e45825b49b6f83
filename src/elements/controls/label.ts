import { attempt } from '../shared/base/attempt.js';
import { referencedText, spokenText } from '../shared/dom/accessible-name.js';
import { flatPath } from '../shared/dom/flat-dom.js';

const LABELLED = 'input,select,textarea,[aria-label],[aria-labelledby]';

const ownLabel = (element?: Element): string => {
  const label = attempt(() => (element as { label?: unknown } | undefined)?.label);
  return (typeof label === 'string' && label) || element?.querySelector(':scope > [slot=label]')?.textContent || '';
};

export const fieldOf = (element: Element): Element | undefined =>
  flatPath(element).find(({ localName }) => localName === 'facet-field');

/** What a control is called, without the text of whatever its label wraps. */
export function labelOf(element: HTMLElement): string {
  const field = fieldOf(element);
  const label = attempt(() => (element as HTMLInputElement).labels?.[0]);
  const inner = element.localName === 'facet-value' && element.querySelector<HTMLElement>(LABELLED);
  const text =
    ownLabel(element) ||
    ownLabel(field) ||
    referencedText(element, 'aria-labelledby') ||
    element.ariaLabel ||
    spokenText(label, element) ||
    (inner ? labelOf(inner) : '');
  return text.trim().replace(/\s*[:：]$/, '');
}

export const withLabel = (element: HTMLElement, message: string): string =>
  [labelOf(element), message].filter(Boolean).join(': ');
