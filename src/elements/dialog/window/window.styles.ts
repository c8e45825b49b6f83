import { css } from 'lit';
import { noRows } from '../../shared/styles/row.styles.js';
import { unseen } from '../../shared/styles/unseen.styles.js';

export const windowStyles = css`
  :host {
    display: contents;
    ${noRows}
  }
  :host([mode='inline']) {
    display: block;
    height: 100%;
    min-width: 0;
    min-height: 0;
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
  [part='dialog']:focus-visible,
  [tabindex='-1']#panel {
    outline: 0;
  }
  ::backdrop {
    background: #0005;
  }
  dialog[part='dialog'] {
    position: fixed;
    width: var(--_box-width, var(--facet-dialog-width, var(--_usual-width, fit-content)));
    height: var(
      --_box-height,
      var(--facet-dialog-height, var(--_tallest, var(--_usual-height, var(--_held-height, fit-content))))
    );
    min-width: min(280px, 100%);
    max-width: min(100%, var(--_box-width, var(--facet-dialog-width, 860px)));
    max-height: 100%;
    overflow: visible;
  }
  [part='dialog'] {
    display: none;
    flex-direction: column;
    /* Starter templates centre all their text. */
    text-align: start;
  }
  [part='dialog']:is([open], [data-open]) {
    display: flex;
  }
  :is([data-mode='overlay'], [data-mode='modeless']) {
    inset: 0;
    z-index: calc(var(--facet-dialog-z-index, 1000) + var(--_rank, 0));
    margin: auto;
  }
  /* Outside the top layer there is no backdrop: a shadow dims the page, and this takes the clicks. */
  [data-mode='overlay']::before {
    content: '';
    position: fixed;
    inset: 0;
    z-index: -1;
  }
  [data-mode='overlay'] {
    box-shadow:
      0 16px 48px #0004,
      0 0 0 100vmax #0005;
  }
  [data-mode='inline'] {
    height: 100%;
    background: var(--_background);
    color: CanvasText;
    accent-color: var(--_accent);
  }
  [data-mode='inline'] [part='header'] {
    min-height: calc(var(--_height) + 12px);
    cursor: auto;
    touch-action: auto;
  }
  .anchors #panel {
    will-change: transform;
  }
  [data-layout='tree'] {
    --_usual-width: 820px;
    --_usual-height: 560px;
  }
  :is([data-layout='tabs'], [data-layout='wizard']) {
    --_usual-width: 560px;
    --_usual-height: 440px;
  }
  dialog.placed {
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
  .mover {
    display: flex;
  }
  .mover .pad {
    position: fixed;
  }
  @media (hover: hover) {
    [part='header']:not(:hover) .grip:not(:focus) {
      opacity: 0;
    }
  }
  .news {
    ${unseen}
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
  .notice {
    display: flex;
    flex: none;
    align-items: center;
    gap: 12px;
  }
  .notice:not([data-empty]) {
    padding-block: 6px;
    padding-inline: 20px 16px;
    background: color-mix(in srgb, var(--_danger) 8%, transparent);
  }
  /* An inline dialog may be taller than the window. */
  [data-mode='inline'] > .notice:not([data-empty]) {
    position: sticky;
    bottom: 0;
    z-index: 2;
    background: color-mix(in srgb, var(--_danger) 8%, var(--_background));
  }
  [part='message'] {
    flex: auto;
    max-height: 6em;
    contain: inline-size;
    overflow: auto;
    overflow-wrap: anywhere;
    color: var(--_danger);
  }
  [part='message'] p {
    margin: 2px 0;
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
    dialog[part='dialog']:is([open], [data-open]) {
      inset: var(--_view-top, 0) 0 auto;
      width: 100%;
      height: var(--_view-height, 100%);
      max-width: none;
      margin: 0;
      border: 0;
      border-radius: 0;
    }
    /* The page stays in sight and in reach above it. */
    dialog[part='dialog']:is([open], [data-open])[data-mode='modeless'] {
      inset: auto 0 0;
      height: 55%;
      border-top: 1px solid var(--_border);
    }
    [part='header'] {
      cursor: auto;
    }
    .edge,
    .mover {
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
