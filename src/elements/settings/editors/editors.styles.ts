import { css } from 'lit';

export const editorStyles = css`
  /* Right beside a checkbox, it would read as its label. */
  button.none {
    margin-inline-start: auto;
    border-color: var(--_border);
  }
  .value:not(:hover, :focus-within) > .none[aria-pressed='false'] {
    opacity: 0;
  }
  .value,
  .line,
  .item,
  .set {
    display: flex;
    align-items: start;
    gap: 4px;
    min-width: 0;
  }
  .value {
    flex: 1;
  }
  .value > [type='checkbox'] {
    margin-block: calc(var(--_height) / 2 - 8px);
  }
  .line,
  .set {
    flex-wrap: wrap;
  }
  .line,
  .stack,
  .set,
  .value > textarea {
    flex: 0 1 30em;
    min-width: 0;
  }
  .compound > .stack {
    flex-basis: 34em;
  }
  .line > :is([data-facet-look='text'], textarea) {
    flex: 1;
    width: 4em;
  }
  .about {
    flex: 1 1 10em;
    align-self: center;
    padding-inline-start: 4px;
    color: var(--_muted);
    font-size: 0.9em;
    overflow-wrap: anywhere;
    &:empty {
      display: none;
    }
    > :last-child {
      margin: 0;
    }
  }
  .set {
    gap: 0 8px;
    padding-block: 2px;
  }
  .stack,
  .rows,
  .record {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    &:empty {
      display: none;
    }
  }
  .stack > :is(select, button) {
    justify-self: start;
  }
  .add {
    border-color: var(--_border);
  }
  .adder {
    width: 9em;
    color: var(--_accent);
  }
  .rows > :nth-child(n + 40) {
    content-visibility: auto;
    contain-intrinsic-size: auto none auto var(--_height);
    overflow-clip-margin: 4px;
  }
  .number {
    display: none;
  }
  .item > .key {
    flex: 0 1 38%;
    width: 4em;
  }
  .item {
    flex-wrap: wrap;
  }
  .item > :is(.key, span:not(.number)) + .compound {
    flex-basis: 100%;
    order: 1;
    padding-inline-start: 10px;
    border-inline-start: 1px solid var(--_border);
  }
  .rows > .item + .item > .compound {
    padding-top: 6px;
    border-top: 1px solid var(--_border);
  }
  .record > .item > span {
    flex: 0 1 11em;
    padding-block: calc((var(--_height) - 1lh) / 2);
    overflow-wrap: break-word;
  }
  .record > .item > .remove {
    margin-inline-start: auto;
  }
  button.tool {
    flex: none;
    min-width: 24px;
    color: var(--_muted);
    &::before {
      content: '';
      padding: 3px;
      border: solid;
      border-width: 1.5px 0 0 1.5px;
      border-color: currentColor;
      translate: 0 2px;
      rotate: 45deg;
    }
  }
  button.moveDown::before {
    translate: 0 -2px;
    rotate: 225deg;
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
  .item:first-child > .moveUp,
  .item:last-child > .moveDown {
    opacity: 0.35;
  }
`;
