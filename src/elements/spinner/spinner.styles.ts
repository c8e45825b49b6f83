import { css } from '@lit/reactive-element';

export const spinnerStyles = css`
  [part='field'] {
    display: flex;
    min-height: var(--_height);
    border: 1px solid var(--_outline);
    border-radius: var(--_radius);
    background: var(--_background);
  }
  [part='field']:focus-within {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  :host(:state(user-invalid)) [part='field'] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }
  :host([readonly]) [part='field'] {
    background: var(--_panel);
  }
  input,
  button {
    margin: 0;
    border: 0;
    outline: 0;
    background: none;
    font: inherit;
  }
  input {
    flex: 1 999 auto;
    width: calc(var(--_columns, 9) * 1ch + 12px);
    min-width: min(100%, var(--_letters, 3) * 1ch + 12px);
    padding: 0;
    padding-inline: 8px 2px;
    color: inherit;
    text-overflow: ellipsis;
    /* Keeps a minus and a unit on their own sides in right-to-left text. */
    unicode-bidi: plaintext;
  }
  input:dir(rtl) {
    text-align: right;
  }
  ::placeholder {
    color: var(--_muted);
  }
  button {
    --_minus: linear-gradient(currentColor 0 0) center / min(10px, 70%) 2px no-repeat;
    flex: 0 1 24px;
    width: 24px;
    min-width: 0;
    padding: 0;
    border-radius: calc(var(--_radius) - 1px);
    background: var(--_minus);
    color: var(--_muted);
    forced-color-adjust: none;
    touch-action: manipulation;
  }
  [part='increment'] {
    background:
      var(--_minus),
      linear-gradient(currentColor 0 0) center / min(2px, 20%) 10px no-repeat;
  }
  button:enabled:not([aria-disabled]):hover {
    background-color: var(--_hover);
    color: inherit;
  }
  button:is(:disabled, [aria-disabled]) {
    opacity: 0.35;
  }
  /* iOS zooms in on any field with smaller text. */
  @media (pointer: coarse) {
    input {
      font-size: max(1em, 16px);
    }
  }
  .scrubs {
    cursor: ew-resize;
    touch-action: pan-y;
    -webkit-user-select: none;
    user-select: none;
  }
`;
