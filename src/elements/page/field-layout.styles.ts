import { css } from '@lit/reactive-element';

/** Stacks plain labelled fields, so that unstyled markup looks right. The page's own rules win over these. */
export const fieldLayout = css`
  slot:not([name])::slotted(:is(facet-spinner, facet-slider)) {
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
