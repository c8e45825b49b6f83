import { css } from 'lit';

export const pageTreeStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    /* With no limit, every row would be in view. */
    max-height: 100vh;
    min-height: 0;
  }
  .scroller {
    flex: auto;
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    scrollbar-width: thin;
    scrollbar-color: var(--_outline) transparent;
    outline: 0;
  }
  [role='tree'] {
    position: relative;
    height: calc(max(1, var(--_rows)) * var(--_height));
    contain: strict;
  }
  [role='treeitem'] {
    position: absolute;
    inset: calc(var(--_index) * var(--_height)) 0 auto;
    display: flex;
    align-items: center;
    height: var(--_height);
    padding-inline: min(var(--_indent) * 14px, 60%) 8px;
    border-radius: var(--_radius);
    white-space: nowrap;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }
  [role='treeitem']:hover {
    background: var(--_hover);
  }
  [role='treeitem'][part~='selected'] {
    background: color-mix(in srgb, var(--_accent) 18%, transparent);
  }
  /* The tint alone has too little contrast. */
  [part~='selected']::before {
    content: '';
    position: absolute;
    inset-block: 6px;
    inset-inline-start: 0;
    border-inline-start: 3px solid var(--_accent);
    border-radius: 2px;
  }
  [aria-disabled] {
    opacity: 0.5;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  [part='label'] {
    flex: auto;
    margin-inline-end: 6px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [part='expander'] {
    display: grid;
    flex: 0 0 24px;
    place-items: center;
    height: 100%;
    color: var(--_muted);
  }
  svg:dir(rtl) {
    rotate: 180deg;
  }
  [aria-expanded='true'] [part='expander'] svg {
    rotate: 90deg;
  }
  .retry {
    color: var(--_danger);
    text-decoration: underline;
  }
  @media (prefers-reduced-motion: no-preference) {
    [aria-busy] svg {
      animation: turn 1s linear infinite;
    }
  }
  @keyframes turn {
    to {
      transform: rotate(1turn);
    }
  }
  @media (forced-colors: active) {
    [role='treeitem'][part~='selected'] {
      --_muted: currentColor;
      --_accent: currentColor;
      background: SelectedItem;
      color: SelectedItemText;
      forced-color-adjust: none;
    }
  }
`;
