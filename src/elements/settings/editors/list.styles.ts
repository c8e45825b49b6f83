import { css } from 'lit';
import { noRows } from '../../shared/styles/row.styles.js';

export const listStyles = css`
  .list {
    flex-basis: 36em;
    gap: 4px;
  }
  .add {
    border-color: var(--_border);
  }
  .filter {
    display: flex;
    align-items: center;
    gap: 8px;
    color: var(--_muted);
    input {
      width: 16em;
      min-width: 0;
      color: CanvasText;
    }
  }
  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  .item,
  .line-tools {
    display: flex;
    align-items: start;
    gap: 4px;
    min-width: 0;
  }
  .line-tools {
    flex: none;
    gap: 0;
    margin-inline-start: auto;
  }
  .cell {
    ${noRows}
    flex: 1;
    min-width: 0;
    .line,
    .stack,
    .union,
    textarea {
      flex: 1;
    }
  }
  .key-cell {
    flex: 0 1 38%;
    .key {
      width: 100%;
    }
  }
  .line-title:not(.place) {
    display: none;
  }
  .place {
    flex: 0 1 auto;
    min-width: 1.5em;
    padding-block: calc((var(--_height) - 1lh) / 2);
    padding-inline-end: 6px;
    color: var(--_muted);
  }
  .plain:has(.place) {
    grid-template-columns: fit-content(40%) minmax(0, 1fr) auto;
    > .item {
      display: grid;
      grid-column: 1 / -1;
      grid-template-columns: subgrid;
    }
    .cell {
      grid-column: 2;
    }
  }
  .summary.rows,
  .table {
    gap: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    > * + .item {
      border-top: 1px solid var(--_border);
    }
  }
  .table {
    grid-template-columns: var(--_columns) auto;
    > * {
      display: grid;
      grid-column: 1 / -1;
      grid-template-columns: subgrid;
      gap: 8px;
      padding-block: 4px;
      padding-inline: 6px 2px;
    }
    /* The message stands above the table, where there is room for it. */
    facet-spinner::part(message) {
      display: none;
    }
    .whole {
      grid-column: 1 / -2;
    }
    select {
      max-width: min(100%, 14em);
    }
  }
  .heading {
    border-radius: var(--_radius) var(--_radius) 0 0;
    background: var(--_panel);
    color: var(--_muted);
    font-size: 0.9em;
  }
  button.opener {
    justify-content: start;
    min-width: 0;
    max-width: 100%;
    padding-inline: 8px 10px;
    border-color: var(--_border);
    text-align: start;
    &::after {
      content: '';
      flex: none;
      margin-inline-start: auto;
      padding: 2.5px;
      border: solid var(--_muted);
      border-width: 1.5px 1.5px 0 0;
      rotate: 45deg;
    }
    &:dir(rtl)::after {
      rotate: 225deg;
    }
    &[data-invalid] {
      border-color: var(--_danger);
    }
    > span {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  }
  .item > button.opener {
    flex: 1;
    gap: 10px;
    min-height: calc(var(--_height) + 4px);
    border-color: transparent;
    outline-offset: -2px;
    .item-name {
      flex: none;
      max-width: 70%;
    }
    .summary {
      color: var(--_muted);
      font-size: 0.9em;
    }
  }
  .summary.rows > .item {
    align-items: center;
    padding-inline-end: 2px;
    > .cell {
      padding: 4px;
    }
  }
  .item[data-invalid] .item-name::before {
    content: '!' / '';
    display: inline-block;
    width: 14px;
    margin-inline-end: 6px;
    border-radius: 50%;
    background: var(--_danger);
    color: var(--_background);
    font: 700 10px/14px sans-serif;
    text-align: center;
    vertical-align: 1px;
  }
  .table > .item[data-invalid] {
    background: linear-gradient(var(--_danger) 0 0) left / 2px 100% no-repeat;
    &:dir(rtl) {
      background-position: right;
    }
  }
  button.tool {
    flex: none;
    min-width: 26px;
    color: var(--_muted);
    outline-offset: -2px;
    &::before {
      content: '';
      padding: 3px;
      border: solid;
      border-width: 1.5px 0 0 1.5px;
      translate: 0 2px;
      rotate: 45deg;
    }
    &[aria-disabled] {
      opacity: 0.35;
    }
  }
  button.moveDown::before {
    translate: 0 -2px;
    rotate: 225deg;
  }
  button.duplicate::before {
    padding: 3.5px;
    border-width: 1.5px;
    border-radius: 2px;
    box-shadow:
      -2px -2px var(--_background),
      -3.5px -3.5px;
    translate: 2px 2px;
    rotate: none;
  }
  button.remove::before {
    padding: 6px;
    border: 0;
    background:
      linear-gradient(currentColor 0 0) center / 100% 1.5px no-repeat,
      linear-gradient(currentColor 0 0) center / 1.5px 100% no-repeat;
    translate: none;
    forced-color-adjust: none;
  }
  /* A long list is quieter if only the line at hand has all its buttons. */
  @media (hover: hover) {
    :not(.plain) > .item:not(:hover, :focus-within) .tool:not(.remove) {
      opacity: 0;
    }
  }
  /* With no room for columns, each cell has its own heading. */
  .narrow .table {
    display: block;
    > .heading {
      position: absolute;
      opacity: 0;
      pointer-events: none;
    }
    > .heading + .item {
      border-top: 0;
    }
    > .item {
      grid-template-columns: minmax(0, 1fr);
      gap: 4px;
      padding: 8px;
    }
    .cell[data-label] {
      display: grid;
      grid-template-columns: 32% minmax(0, 1fr);
      align-items: center;
      gap: 8px;
      &::before {
        content: attr(data-label) / '';
        color: var(--_muted);
        overflow-wrap: anywhere;
      }
    }
    .tool:not([aria-disabled]) {
      opacity: 1 !important;
    }
  }
  .narrow .item > button.opener {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 4px;
    padding-block: 4px;
    padding-inline-end: 4px;
    > span.summary,
    > span.item-name {
      grid-column: 1;
      justify-self: start;
      max-width: 100%;
    }
    &::after {
      grid-area: 1 / 2 / 3;
    }
  }
  .narrow .plain > .item + .item:has(.union) {
    margin-top: 2px;
    padding-top: 6px;
    border-top: 1px solid var(--_border);
  }
  .narrow .plain > .item:has(.key-cell) {
    flex-wrap: wrap;
    .cell:not(.key-cell) {
      flex-basis: 7em;
    }
  }
`;
