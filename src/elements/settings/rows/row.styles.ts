import { css } from 'lit';

export const rowStyles = css`
  :host {
    --_mono: ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
    --_warning: light-dark(#8a5a00, #e8b959);
  }
  .intro {
    margin-bottom: 10px;
    color: var(--_muted);
  }
  .placed-heading {
    margin-block: 6px 4px;
    font-weight: 600;
  }
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    margin-inline: -12px -8px;
    padding-block: 6px 0;
    padding-inline: 10px 0;
    border-inline-start: 2px solid transparent;
  }
  /* In a <facet-setting>, a row is spaced as the fields round it are. */
  :host(facet-setting) > .row {
    padding-block: 0;
    &:not([data-keyless]) {
      padding-bottom: 6px;
    }
  }
  /* Room for Reset in any language, so that a row stays as it is when the button comes. */
  .row:not(.narrow)::after {
    content: attr(data-reset);
    padding-inline: 10px;
    visibility: hidden;
  }
  .row::after,
  .reset {
    grid-area: 1 / 2;
    white-space: nowrap;
  }
  .row:has(> .trail) {
    &::after,
    > .reset {
      grid-row: 2;
    }
  }
  .trail {
    grid-column: 1 / -1;
    color: var(--_muted);
    font-size: 0.85em;
    overflow-wrap: anywhere;
    a {
      color: inherit;
    }
  }
  [part~='set'] {
    border-color: var(--_accent);
  }
  .row.in-page {
    padding-top: 0;
  }
  .row > .wide {
    grid-column: 1 / -1;
    min-width: 0;
    padding-inline-end: 8px;
    &:has(.list) {
      padding-bottom: 10px;
    }
  }
  /* With no control beside it, a label has the whole line, and the description goes under it. */
  .bare > facet-field {
    --_row-float: none;
    --_row-label: auto;
    --_row-gutter: 0px;
    --_row-gap: 4px;
    &::part(control) {
      min-height: 0;
    }
  }
  .bare:not(.narrow, .in-page, [data-keyless]) > facet-field .path {
    display: inline;
    margin-inline-start: 20px;
  }
  .in-page.bare > facet-field:not(:has(.problem:not(:empty))),
  .in-page > facet-field .path,
  .in-page.bare > facet-field .name,
  [data-keyless] .path {
    display: none;
  }
  /* One level of indent, which leaves the editors in line with those above. */
  .nested {
    --_row-gutter: clamp(0px, var(--_spare), var(--facet-label-width, 11em) - 16px);
    --_row-label: max(var(--_row-gutter), clamp(0%, -1 * var(--_spare), 100%));
    margin-bottom: 6px;
    padding-inline-start: 15px;
    border-inline-start: 1px solid var(--_border);
    > .row {
      border-color: transparent;
    }
  }
  .row.narrow {
    display: block;
    position: relative;
    margin-inline-end: 0;
    > .wide {
      padding-inline-end: 0;
    }
    > .reset {
      position: absolute;
      inset-block-start: 4px;
      inset-inline-end: 0;
    }
    &:has(> .trail) > .reset {
      inset-block-start: 1.6em;
    }
    > facet-field > .name::before {
      content: attr(data-reset);
      float: inline-end;
      visibility: hidden;
    }
  }
  facet-field::part(label) {
    padding-inline-end: 20px;
  }
  facet-field::part(label)::after {
    display: none;
  }
  facet-field:state(changed) > .name::after {
    content: '';
    display: inline-block;
    margin-inline: 6px -12px;
    padding: 3px;
    border-radius: 50%;
    background: var(--_accent);
    vertical-align: middle;
    forced-color-adjust: none;
  }
  .name {
    font-weight: 500;
  }
  code,
  pre,
  [data-facet-look].code {
    font: 0.92em/1.45 var(--_mono);
  }
  .path {
    display: block;
    width: fit-content;
    color: var(--_muted);
    font-size: 0.8em;
    unicode-bidi: plaintext;
  }
  fieldset {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: start;
    gap: 4px 8px;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .prose {
    line-height: 1.45;
    overflow-wrap: anywhere;
  }
  :is(.prose, .about) :is(p, ul, ol, pre) {
    margin-block: 0 4px;
  }
  .prose :is(ul, ol) {
    padding-inline-start: 20px;
  }
  :is(.prose, .about) :is(code, pre) {
    padding: 0 3px;
    border-radius: 3px;
    background: var(--_hover);
  }
  .prose pre {
    padding: 6px 8px;
    white-space: pre-wrap;
  }
  .folded:not(.clamped),
  .folded:not(.clamped) > p {
    display: inline;
    margin-inline-end: 2px;
  }
  .clamped {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  a,
  .fold {
    color: var(--_accent);
  }
  button.fold {
    min-height: 0;
    border: 0;
    text-decoration-line: underline;
    text-decoration-style: dotted;
  }
  .problem {
    color: var(--_danger);
  }
  .problem.missing {
    color: var(--_muted);
  }
  .warning,
  .badge {
    color: var(--_warning);
  }
  .quiet {
    flex: none;
    padding-inline: 8px;
    color: var(--_accent);
  }
  .quiet[aria-pressed='true'] {
    background: color-mix(in srgb, var(--_accent) 14%, transparent);
    text-decoration: underline;
  }
`;
