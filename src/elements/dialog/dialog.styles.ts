import { css } from 'lit';

export const windowStyles = css`
  :host {
    display: contents;
  }
  dialog {
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 2);
    background: var(--_background);
    color: CanvasText;
    accent-color: var(--_accent);
    box-shadow:
      0 16px 48px #0004,
      0 2px 8px #0002;
  }
  dialog:focus-visible,
  [tabindex='-1']#panel {
    outline: 0;
  }
  ::backdrop {
    background: #0005;
  }
  [part='dialog'] {
    width: var(--_box-width, var(--facet-dialog-width, var(--_usual-width, fit-content)));
    height: var(
      --_box-height,
      var(--facet-dialog-height, var(--_tallest, var(--_usual-height, var(--_held-height, fit-content))))
    );
    min-width: min(280px, 100%);
    max-width: min(100%, var(--_box-width, var(--facet-dialog-width, 860px)));
    max-height: 100%;
    flex-direction: column;
    overflow: visible;
  }
  [part='dialog'][open] {
    display: flex;
  }
  [data-layout='tree'] {
    --_usual-width: 820px;
    --_usual-height: 560px;
  }
  :is([data-layout='tabs'], [data-layout='wizard']) {
    --_usual-width: 560px;
    --_usual-height: 440px;
  }
  .placed {
    inset: var(--_y) auto auto var(--_x);
    margin: 0;
  }
  [part='header'],
  [part='footer'] {
    display: flex;
    flex: none;
    align-items: center;
  }
  [part='header'] {
    padding: 6px;
    padding-inline-start: 20px;
    border-bottom: 1px solid var(--_border);
    cursor: move;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  h2 {
    flex: auto;
    margin: 0;
    font-size: 1.05em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  [part='header'] button {
    flex: none;
    color: var(--_muted);
  }
  .grip:not(:focus-visible) {
    opacity: 0;
    pointer-events: none;
  }
  [part='footer'] {
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
    padding: 12px 16px;
    border-top: 1px solid var(--_border);
  }
  .extras {
    display: flex;
    flex: auto;
    align-items: center;
    gap: 8px;
  }
  .buttons {
    display: contents;
  }
  [data-action='defaults'] {
    order: -1;
  }
  .busy {
    color: var(--_muted);
  }
  [part='message'] {
    flex: none;
    max-height: 6em;
    contain: inline-size;
    overflow: auto;
    overflow-wrap: anywhere;
    color: var(--_danger);
  }
  [part='message'] p {
    margin: 0;
    padding: 8px 20px;
    background: color-mix(in srgb, currentColor 8%, transparent);
  }
  .edge {
    position: absolute;
    touch-action: none;
  }
  .question {
    max-width: min(400px, 100% - 32px);
    padding: 20px;
  }
  .question div {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
    margin-top: 20px;
  }
  @media (max-width: 600px) {
    [part='dialog'][open] {
      inset: var(--_view-top, 0) 0 auto;
      width: 100%;
      height: var(--_view-height, 100%);
      max-width: none;
      margin: 0;
      border: 0;
      border-radius: 0;
    }
    [part='header'] {
      cursor: auto;
    }
    .edge,
    .grip {
      display: none;
    }
    .extras {
      display: contents;
    }
    [part='footer'] .push {
      flex: auto;
      min-width: 0;
      padding-inline: 6px;
    }
  }
`;

export const bodyStyles = css`
  [part='body'],
  .main,
  .side {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .tree {
    flex-direction: row;
  }
  .tree .main {
    flex: 1;
  }
  .side {
    flex: 0 0 var(--_side);
    padding: 8px;
    background: var(--_panel);
  }
  .search {
    position: relative;
    margin-bottom: 8px;
  }
  .search svg {
    position: absolute;
    inset-block: 0;
    margin: auto 6px;
    color: var(--_muted);
    pointer-events: none;
  }
  [part='search'] {
    width: 100%;
    height: var(--_height);
    padding-inline: 26px 4px;
    border: 1px solid var(--_outline);
    border-radius: var(--_radius);
    background: var(--_background);
    color: inherit;
    font: inherit;
    outline-offset: -1px;
    appearance: none;
  }
  ::placeholder,
  .count,
  h3 > :not(:last-child) {
    color: var(--_muted);
  }
  [part='tree'] {
    flex: 1;
  }
  .count {
    padding-inline: 6px;
    font-size: 0.9em;
  }
  .title,
  h3 {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .title {
    min-height: calc(var(--_height) + 8px);
    padding: 8px 20px 0;
  }
  h3 {
    flex-wrap: wrap;
    margin: 0;
    font-size: 1em;
    font-weight: 600;
  }
  .up {
    display: none;
    margin-inline: -8px 4px;
  }
  .backward:dir(ltr),
  .forward:dir(rtl) {
    rotate: 180deg;
  }
  #panel {
    position: relative;
    flex: auto;
    padding: 16px 20px;
    overflow: auto;
    outline-offset: -2px;
  }
  .tree #panel {
    padding-top: 10px;
  }
  .link {
    display: flex;
    margin-inline: -6px;
    padding-inline: 5px;
    color: var(--_accent);
  }
  ol {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 8px;
    margin: 0;
    padding: 8px 15px;
    background: var(--_panel);
    list-style: none;
  }
  li button {
    padding-inline: 4px 8px;
    color: var(--_muted);
  }
  b {
    min-width: 20px;
    border: 1px solid;
    border-radius: 10px;
    font-size: 0.85em;
    line-height: 18px;
  }
  .passed b {
    color: var(--_accent);
  }
  li [aria-current] {
    color: inherit;
  }
  [aria-current] b {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }
  @media (max-width: 600px) {
    .tree > [role='separator'],
    .tree.drilled .side,
    .tree:not(.drilled) .main {
      display: none;
    }
    .side {
      --facet-control-height: 40px;
      flex: 1;
    }
    .up {
      display: flex;
    }
    li :not([aria-current]) > .name {
      position: absolute;
      clip-path: inset(50%);
    }
  }
`;
