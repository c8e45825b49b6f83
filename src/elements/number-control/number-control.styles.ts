import { css } from '@lit/reactive-element';

export const numberControlStyles = css`
  :host {
    display: inline-block;
    /* This and grid-column matter if the page makes it a grid, to put the label beside the field. */
    align-items: center;
    max-width: 100%;
    vertical-align: top;
    font-variant-numeric: tabular-nums;
  }
  :host(:disabled) {
    opacity: 0.55;
  }
  [part='label'] {
    display: block;
    padding-block: 3px;
    padding-inline-end: 8px;
  }
  [part='label'] ~ * {
    grid-column: -2;
  }
  [part='hint'],
  [part='message'] {
    display: block;
    /* Wraps to the field's width, and never widens it. */
    contain: inline-size;
    padding-top: 3px;
    font-size: 0.9em;
    color: var(--_muted);
  }
  [part='message'] {
    color: var(--_danger);
  }
  :host(:not(:state(user-invalid))) [part='message'] {
    width: 1px;
    height: 1px;
    margin-top: -1px;
    padding: 0;
    overflow: hidden;
    opacity: 0;
  }
`;
