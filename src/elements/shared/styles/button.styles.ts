import { css } from 'lit';

export const buttonStyles = css`
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: var(--_height);
    min-height: var(--_height);
    padding: 0;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
  }
  button:enabled:hover {
    background-image: linear-gradient(var(--_hover) 0 0);
  }
  button:disabled {
    opacity: 0.45;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  .push {
    min-width: 72px;
    padding-inline: 12px;
    border-color: color-mix(in srgb, var(--_outline) 60%, transparent);
    background-color: var(--_background);
  }
  .primary {
    border-color: transparent;
    background-color: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }
`;
