import { css } from '@lit/reactive-element';

/** The scale runs along the inline axis, so a vertical slider differs only in its writing mode. */
export const sliderStyles = css`
  [part='label'] {
    align-self: start;
    padding-block: max(0px, 14px - 0.5lh);
  }
  .body {
    display: flex;
    align-items: start;
    gap: 8px;
    /* With none, it would squeeze in beside a label that takes the whole row. */
    min-width: 1px;
  }
  .rail {
    flex: auto;
    inline-size: 16em;
    min-inline-size: 0;
    padding-inline: 12px;
    touch-action: pan-y;
    -webkit-user-select: none;
    user-select: none;
  }
  :host([orientation='vertical']) {
    display: var(--_row-display, inline-flex);
    align-items: start;
  }
  :host([orientation='vertical']),
  .vertical {
    flex-direction: column;
  }
  .vertical {
    flex: auto;
    min-height: 0;
  }
  .vertical .rail {
    inline-size: 11em;
    writing-mode: vertical-lr;
    direction: rtl;
    touch-action: pan-x;
  }
  .vertical .rail:dir(rtl) {
    writing-mode: vertical-rl;
  }
  [part='track'] {
    position: relative;
    block-size: 4px;
    margin-block: 12px;
    border-radius: 2px;
    background: color-mix(in srgb, var(--_outline) 55%, transparent);
    forced-color-adjust: none;
  }
  [part='fill'] {
    inline-size: max(0%, var(--_at) - var(--_from));
    margin-inline-start: var(--_from);
    block-size: 100%;
    border-radius: inherit;
    background: var(--_accent);
  }
  [part~='thumb'],
  .marks > * {
    position: absolute;
    inset-inline-start: var(--_at);
  }
  [part~='thumb'] {
    inset-block-start: -10px;
    width: 24px;
    height: 24px;
    margin-inline-start: -12px;
    padding: 4px;
    border-radius: 50%;
    background: radial-gradient(closest-side, var(--_background) 4px, var(--_accent) 4.5px 7.5px, transparent 8px);
    outline: 0;
  }
  [part~='thumb']:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  .empty,
  :host([readonly]) .body {
    --_accent: var(--_outline);
  }
  :host(:state(user-invalid)) .body {
    --_accent: var(--_danger);
  }
  .marks {
    position: relative;
    block-size: 6px;
    margin-block-start: -4px;
    font-size: 0.85em;
    color: var(--_muted);
  }
  .labelled {
    block-size: calc(7px + 1.4em);
  }
  .vertical .labelled {
    block-size: calc(14px + var(--_letters) * 1ch);
  }
  [part='tick'] {
    block-size: 3px;
    margin-inline-start: -0.5px;
    border-inline-start: 1px solid var(--_outline);
  }
  [part='tick'].major {
    block-size: 6px;
  }
  .anchor {
    inset-block-start: 8px;
    inline-size: 0;
    display: flex;
    justify-content: center;
  }
  .vertical .anchor {
    inset-block-start: 12px;
  }
  [part='tick-label'],
  [part='value'] {
    writing-mode: horizontal-tb;
    unicode-bidi: plaintext;
    white-space: nowrap;
  }
  [part='value'] {
    flex: none;
    min-width: calc(var(--_letters) * 1ch);
    line-height: 28px;
  }
  input[part='value'] {
    width: calc(var(--_letters) * 1ch + 16px);
    height: var(--_height);
    padding: 0 6px;
    border: 1px solid var(--_outline);
    border-radius: var(--_radius);
    outline-offset: -1px;
    background: var(--_background);
    color: inherit;
    font: inherit;
    &:focus-visible {
      outline: 2px solid var(--_accent);
    }
    &[aria-invalid] {
      border-color: var(--_danger);
    }
  }
  .dash {
    margin-inline: -4px;
    line-height: 28px;
  }
  [part='value']:not(input):has(+ .dash) {
    text-align: end;
  }
  .vertical .dash {
    display: none;
  }
  @media (pointer: coarse) {
    input[part='value'] {
      font-size: max(1em, 16px);
    }
  }
  [part='value']:dir(rtl) {
    text-align: right;
  }
`;
