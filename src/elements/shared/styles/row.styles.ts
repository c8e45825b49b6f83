import { css, unsafeCSS } from '@lit/reactive-element';
import { unseen } from './unseen.styles.js';

/**
 * A label, a control, and the notes under it. Alone they are stacked. A group sets the `--_row` properties,
 * which float the label into a gutter. The space round a row is inside it, where no CSS reset reaches.
 * The function lets a bundler drop these where only `noRows` is used.
 */
export const rowStyles = /* @__PURE__ */ (() => css`
  :host(:state(on-dark)) {
    color-scheme: dark;
  }
  [part='label'] {
    display: block;
    float: var(--_row-float, none);
    width: var(--_row-label, auto);
    padding-block: var(--_row-padding, 3px);
    padding-inline-end: 8px;
    overflow-wrap: break-word;
  }
  [part='label'] ~ * {
    grid-column: -2;
    margin-inline-start: var(--_row-gutter, 0);
  }
  .notes {
    padding-bottom: var(--_row-gap, 0);
    /* Its end tells of a change of theme. */
    transition: color 1ms;
  }
  :host(:state(changed)) [part='label']::after {
    content: '';
    display: inline-block;
    width: 6px;
    height: 6px;
    margin-inline: 6px -12px;
    border-radius: 50%;
    background: var(--_accent);
    vertical-align: middle;
    forced-color-adjust: none;
  }
  :host(:state(changed)) [part='label'][hidden] + * {
    --_outline: var(--_accent);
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
  /* A message is heard after focus has moved on, so it says which field it is about. */
  [part='message'][data-field]::before {
    content: attr(data-field) ': ';
    ${unseen}
  }
  :host(:not(:state(user-invalid))) [part='message'] {
    width: 1px;
    height: 1px;
    margin-top: -1px;
    padding: 0;
    overflow: hidden;
    opacity: 0;
  }
`)();

/** Ends a group's row layout, for what is inside a row or has a layout of its own. */
export const noRows = /* @__PURE__ */ unsafeCSS(
  ['display', 'float', 'label', 'padding', 'gutter', 'gap', 'fit'].map((name) => `--_row-${name}:initial;`).join(''),
);
