import { css, html, type TemplateResult } from 'lit';
import { icon } from './icons.js';

/** Does by a click what otherwise takes a drag. Keys do the same, so it is for pointers alone, and leaves focus where it is. */
export const nudge = (path: string, turns: number, run: (event: Event) => void): TemplateResult =>
  html`<span
    class="nudge"
    aria-hidden="true"
    .style=${`--_turns:${turns}turn`}
    @pointerdown=${(press: Event) => press.stopPropagation()}
    @mousedown=${(press: Event) => press.preventDefault()}
    @click=${run}
    >${icon(path)}</span
  >`;

export const nudgeStyles = css`
  .pad {
    position: absolute;
    z-index: 2;
    display: none;
    grid-auto-flow: column;
    padding: 2px;
    border: 1px solid var(--_outline);
    border-radius: var(--_radius);
    background: var(--_background);
    box-shadow: 0 2px 8px #0003;
    cursor: default;
    direction: ltr;
  }
  :focus:not(:focus-visible) > .pad,
  :focus:not(:focus-visible) + .pad {
    display: grid;
  }
  .nudge {
    display: grid;
    place-items: center;
    width: 26px;
    height: 26px;
    border-radius: var(--_radius);
  }
  .nudge:hover {
    background: var(--_hover);
  }
  .nudge svg {
    rotate: var(--_turns);
  }
`;
