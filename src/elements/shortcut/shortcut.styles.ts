import { css } from '@lit/reactive-element';

export const shortcutStyles = css`
  :host {
    display: var(--_row-display, inline-block);
    align-items: center;
    max-width: 100%;
    vertical-align: top;
  }
  :host(:disabled) {
    opacity: 0.55;
  }
  [part='field'] {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 1fr);
    width: fit-content;
    max-width: 100%;
    min-height: var(--_height);
    border: 1px solid var(--_outline);
    border-radius: var(--_radius);
    background: var(--_background);
  }
  :host([readonly]) [part='field'] {
    background: var(--_panel);
  }
  [part='field']:has(> :is([part='button']:focus-visible, input:focus)),
  :host(:state(recording)) [part='field'] {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  :host(:state(user-invalid)) [part='field'] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }
  input,
  button {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) - 1px);
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  input,
  [part='button'],
  [part='keys'] {
    grid-area: 1 / 1;
    padding-inline: 8px 4px;
  }
  [part='keys'] {
    place-self: center start;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  :host(:dir(rtl)) [part='keys'] {
    padding: 0 8px 0 4px;
  }
  [hidden] + [part='keys'] {
    visibility: hidden;
  }
  input,
  [part='button'] {
    width: 10em;
    min-width: 100%;
    max-width: 100%;
  }
  :host(:dir(rtl)) input {
    padding-inline: 4px 8px;
    text-align: right;
  }
  .unset {
    color: var(--_muted);
  }
  :host(:state(recording)) [part='button'] {
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }
  .tool {
    display: grid;
    place-items: center;
    width: 24px;
    color: var(--_muted);
  }
  .tool:enabled:hover {
    background-color: var(--_hover);
    color: inherit;
  }
  .tool:disabled {
    opacity: 0.35;
  }
  .tool:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  svg {
    width: 14px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [part='warning'] {
    contain: inline-size;
    padding-top: 3px;
    color: light-dark(#8a5a00, #e8b959);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }
  /* iOS zooms in on any field with smaller text. */
  @media (pointer: coarse) {
    input {
      font-size: max(1em, 16px);
    }
  }
`;
