import { css } from 'lit';

export const workspaceStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-height: 240px;
    background: var(--_background);
  }
  [part='toolbar'],
  [part='status'],
  [part='message'] > div {
    display: flex;
    align-items: center;
  }
  [part='toolbar'] {
    flex-wrap: wrap;
    gap: 2px;
    padding: 4px 8px;
    border-bottom: 1px solid var(--_border);
  }
  [part='button'] {
    padding-inline: 8px;
  }
  [part='button'][aria-disabled='true'] {
    background: none !important;
    opacity: 0.45;
  }
  [role='tablist'] {
    padding: 0;
    background: var(--_panel);
  }
  [role='tab'] {
    padding-inline-end: 4px;
  }
  .name {
    max-width: 18em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .shut {
    display: flex;
    padding: 4px;
    border-radius: var(--_radius);
    color: var(--_muted);
  }
  .shut:hover {
    background: var(--_hover);
  }
  #panel,
  [part='empty'] {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: 0;
  }
  #panel ::slotted(*) {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
  [part='empty'] {
    align-items: center;
    justify-content: center;
    gap: 12px;
    padding: 16px;
    color: var(--_muted);
    text-align: center;
  }
  :host(:state(dropping)) {
    outline: 2px dashed var(--_accent);
    outline-offset: -6px;
  }
  [part='message'] > div {
    justify-content: space-between;
    padding-inline: 16px 8px;
    background: color-mix(in srgb, currentColor 8%, transparent);
    color: var(--_danger);
    overflow-wrap: anywhere;
  }
  [part='message'] > .notice {
    color: inherit;
  }
  .notice > div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 12px;
    padding-block: 2px;
  }
  [part='encoding'] {
    min-height: 24px;
    padding-inline: 8px;
    outline-offset: -2px;
  }
  .encodings {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  .encodings > span {
    margin-top: 8px;
    color: var(--_muted);
  }
  pre {
    height: 10em;
    margin: 0;
    padding: 8px;
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_panel);
  }
  [part='message'] p {
    margin-block: 8px;
  }
  [part='status'] {
    justify-content: space-between;
    min-height: 24px;
    padding-inline: 16px 8px;
    border-top: 1px solid var(--_border);
    background: var(--_panel);
    color: var(--_muted);
    font-size: 0.9em;
  }
  facet-dialog {
    --facet-dialog-width: 440px;
  }
  input,
  select {
    flex: auto;
    min-width: 0;
    min-height: var(--_height);
    font: inherit;
  }
`;
