import { css } from '@lit/reactive-element';
import { adoptStyles } from '../shared/base/portable.js';

/** Stacks plain labelled fields, so that unstyled markup looks right. The page's own rules win over these. */
export const fieldLayout = css`
  slot:not([name])::slotted(:is(facet-spinner, facet-slider, facet-range-slider, facet-shortcut)) {
    display: block;
    width: fit-content;
    margin-block-end: 12px;
  }
  slot:not([name])::slotted(label:not([hidden])) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    width: fit-content;
    min-height: 24px;
    margin-block-end: 8px;
  }
  slot:not([name])::slotted(p) {
    margin-block: 0 12px;
  }
`;

/** With no specificity, these come after a reset's `*` and before any rule of the page's own. */
const spacing = css`
  :where(
    :is(facet-page, facet-dialog)
      > :is(facet-spinner, facet-slider, facet-range-slider, facet-shortcut, p):not([slot], [class]:not([class^='ng-']))
  ) {
    margin-block-end: 12px;
  }
  :where(:is(facet-page, facet-dialog) > label:not([slot], [class])) {
    margin-block-end: 8px;
  }
`;

const stacking = css`
  :where(facet-page, facet-dialog) > label:where(:not([slot], [class], [hidden])) {
    display: flex;
  }
`;

/** Keeps that layout under a CSS reset, whose rules would win too. */
export function keepStacked(owner: Element): void {
  const label = owner.querySelector(':scope > label:not([class])');
  adoptStyles(owner.getRootNode(), [spacing]);
  // No selector outranks Bootstrap's `label` but not the page's own, so its rule is recognised by what it does.
  if (label && getComputedStyle(label).display === 'inline-block') adoptStyles(owner.getRootNode(), [stacking]);
}
