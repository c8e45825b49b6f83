import { css } from '@lit/reactive-element';

/**
 * The spinner's look for native controls. It goes in the page's own tree, since a CSS reset outranks
 * `::slotted`. There are no images in it, which a content security policy might forbid.
 */
export const nativeLook = css`
  [data-facet-look] {
    box-sizing: border-box;
    max-width: 100%;
    min-height: var(--_height);
    margin: 0;
    padding: 0 8px;
    border: 1px solid var(--_outline);
    border-radius: var(--_radius);
    outline: 0;
    background: var(--_background);
    color: inherit;
    font: inherit;
    line-height: normal;
    accent-color: var(--_accent);
  }
  [data-facet-look]:focus-visible,
  [data-facet-look='date']:focus-within {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  [data-facet-look][aria-invalid='true'] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }
  [data-facet-look]:disabled {
    opacity: 0.55;
  }
  [data-facet-look][readonly] {
    background-color: var(--_panel);
  }
  [data-facet-look]::placeholder {
    color: var(--_muted);
    opacity: 1;
  }
  :where([data-facet-look='text'], [data-facet-look='lines']):where(:not([size], [cols], [class*='w-'])) {
    width: 21em;
  }
  [data-facet-look='number'] {
    width: calc(9ch + 62px);
  }
  [data-facet-look='lines'] {
    padding-block: 4px;
    line-height: inherit;
    resize: vertical;
  }
  [data-facet-look='date'] {
    height: var(--_height);
  }
  [data-facet-look='select'] {
    --_stroke: transparent 42%, var(--_muted) 0 58%, transparent 0;
    min-width: min(100%, 9ch + 62px);
    padding-inline-end: 28px;
    background-image: linear-gradient(45deg, var(--_stroke)), linear-gradient(-45deg, var(--_stroke));
    background-position:
      right 14px center,
      right 9px center;
    background-repeat: no-repeat;
    background-size: 5px 5px;
    text-overflow: ellipsis;
    appearance: none;
  }
  [data-facet-look='select']:dir(rtl) {
    background-position:
      left 9px center,
      left 14px center;
  }
  [data-facet-look='list'] {
    min-width: min(100%, 9ch + 62px);
    padding: 3px;
  }
  [data-facet-look='list'] option {
    padding: 2px 5px;
    border-radius: calc(var(--_radius) - 2px);
  }
  [data-facet-look='button'] {
    padding-inline: 12px;
    appearance: none;
  }
  [data-facet-look='button']:enabled:hover {
    background-image: linear-gradient(var(--_hover) 0 0);
  }
  [data-facet-look='color'] {
    width: 48px;
    height: var(--_height);
    padding: 3px;
    appearance: none;
  }
  [data-facet-look='color']::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  [data-facet-look='color']::-webkit-color-swatch {
    border: 0;
    border-radius: calc(var(--_radius) - 2px);
  }
  [data-facet-look='color']::-moz-color-swatch {
    border: 0;
    border-radius: calc(var(--_radius) - 2px);
  }
  [data-facet-look='file'] {
    width: 21em;
    height: var(--_height);
    padding-inline: 0 8px;
  }
  [data-facet-look='file']::file-selector-button {
    height: 100%;
    margin-block: 0;
    margin-inline: 0 8px;
    padding: 0 12px;
    border: 0;
    border-inline-end: 1px solid var(--_border);
    border-radius: 0;
    background: var(--_panel);
    color: inherit;
    font: inherit;
  }
  [data-facet-look='range'] {
    width: 16em;
    padding: 0;
    border: 0;
    background: none;
  }
  :is([data-facet-look='checkbox'], [data-facet-look='radio'], [data-facet-look='switch']) {
    display: inline-grid;
    flex: none;
    place-content: center;
    width: 16px;
    height: 16px;
    min-height: 0;
    padding: 0;
    border-radius: min(var(--_radius), 4px);
    appearance: none;
    &::before {
      content: '';
      width: 10px;
      height: 10px;
    }
    &:focus-visible {
      outline-offset: 1px;
    }
    &:is(:checked, [data-facet-look='checkbox']:indeterminate) {
      border-color: var(--_accent);
      background: var(--_accent);
      &::before {
        background: var(--_on-accent);
      }
    }
  }
  [data-facet-look='checkbox']::before {
    clip-path: polygon(0 55%, 14% 41%, 37% 64%, 86% 12%, 100% 26%, 37% 92%);
  }
  [data-facet-look='checkbox']:indeterminate::before {
    clip-path: inset(40% 5%);
  }
  [data-facet-look='radio'] {
    border-radius: 50%;
    &::before {
      clip-path: circle(30%);
    }
  }
  [data-facet-look='switch'] {
    justify-content: start;
    width: 30px;
    height: 18px;
    padding: 2px;
    border-radius: 9px;
    &:checked {
      justify-content: end;
    }
    &::before {
      width: 12px;
      height: 12px;
      border-radius: 50%;
      background: var(--_outline);
    }
  }
  facet-field label:where(:has(> [data-facet-look])) {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    min-height: 24px;
    margin: 0;
    margin-inline-end: 8px;
  }
  :where(facet-field, facet-field > facet-value) > :where(div:not(:has(> [type='checkbox'], > [type='radio']))) {
    /* Element Plus gives its groups no font size. */
    flex: 0 1 max(21em, 240px);
    min-width: 0;
  }
  /* A script's correction fires no event. */
  facet-field:has(> [data-facet-look]):not(:has(:invalid))::part(message) {
    display: none;
  }
  /* iOS zooms in on any field with smaller text. */
  @media (pointer: coarse) {
    [data-facet-look]:not([data-facet-look='button']) {
      font-size: max(1em, 16px);
    }
  }
  @media (forced-colors: active) {
    [data-facet-look='select'] {
      appearance: auto;
    }
    :is([data-facet-look='checkbox'], [data-facet-look='radio'], [data-facet-look='switch']) {
      forced-color-adjust: none;
    }
  }
`;
