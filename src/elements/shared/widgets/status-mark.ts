import { css, html, nothing, type TemplateResult } from 'lit';
import type { Localizer } from '../language/localizer.js';
import { statusStrings } from '../language/strings.js';

export type Status = keyof typeof statusStrings | undefined;

/** A dot for unapplied edits, or a triangle for errors: the shape tells them apart, not only the colour. */
export const statusMark = (status: Status, localizer: Localizer): TemplateResult | typeof nothing =>
  status && status in statusStrings
    ? html`<span
        part="mark"
        class="mark ${status}"
        role="img"
        aria-label=${localizer.say(statusStrings, status)}
      ></span>`
    : nothing;

/** For icons and marks. */
export const symbolStyles = css`
  svg {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .mark {
    flex: none;
    width: 11px;
    height: 10px;
    background: var(--_accent);
    clip-path: circle(3.5px);
    forced-color-adjust: none;
  }
  .mark.error {
    background: var(--_danger);
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
  }
`;
