import { css } from '@lit/reactive-element';
import { rowStyles } from '../shared/styles/row.styles.js';

export const numberControlStyles = [
  rowStyles,
  css`
    :host {
      display: var(--_row-display, inline-block);
      /* This matters if the page makes it a grid, to put the label beside the field. */
      align-items: center;
      max-width: 100%;
      vertical-align: top;
      font-variant-numeric: tabular-nums;
    }
    :host(:disabled) {
      opacity: 0.55;
    }
    [part='label'] + * {
      max-width: var(--_row-fit, none);
    }
  `,
];
