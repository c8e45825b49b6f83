import { css } from 'lit';

export const editorStyles = css`
  button.none {
    border-color: var(--_border);
  }
  /* Right beside a checkbox, it would read as its label. */
  [type='checkbox'] + button.none {
    margin-inline-start: auto;
  }
  /* Beside a number it stays in view, or people would empty the field to mean none. */
  .value:not(:hover, :focus-within) > :not(facet-spinner) + .none[aria-pressed='false'] {
    opacity: 0;
  }
  slot[inert]::slotted(*),
  .value > slot::slotted([inert]) {
    opacity: 0.55;
  }
  .value,
  .line,
  .union,
  .set {
    display: flex;
    align-items: start;
    gap: 4px;
    min-width: 0;
  }
  .value {
    flex: 1;
  }
  /* A text runs in its own direction, and stands on the side of its label. */
  :is(.value, .key-cell):dir(rtl) input {
    text-align: right;
  }
  .value select {
    unicode-bidi: plaintext;
  }
  /* What the app puts beside an editor stands right after it. */
  .value:has(+ .after) {
    flex: 1 1 12em;
  }
  .after::slotted(:is(output, span)) {
    align-self: start;
    line-height: var(--_height);
  }
  :host(:not(:state(has-after))) .after {
    display: none;
  }
  :host(:state(has-after)) .value:has(+ .after) {
    flex: 0 1 auto;
    &:has(> .line > [data-facet-look='text']) {
      flex: 1 1 8em;
      max-width: 30em;
    }
  }
  .value > [type='checkbox'] {
    margin-block: calc(var(--_height) / 2 - 8px);
  }
  .line,
  .union,
  .set {
    flex-wrap: wrap;
  }
  .line,
  .stack,
  .union,
  .set,
  .value > :is(textarea, .key) {
    flex: 0 1 30em;
    min-width: 0;
  }
  .union > .value {
    flex: 1 1 10em;
    &:has(> :is(.list, .set, textarea)) {
      flex-basis: 100%;
    }
    &:has(> [hidden]) {
      display: none;
    }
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
    text-align: -webkit-match-parent;
    text-align: match-parent;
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
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    > button {
      justify-self: start;
    }
  }
  .radios {
    display: grid;
    gap: 2px;
    padding-block: 2px;
    .about {
      padding-inline-start: 24px;
    }
  }
  .options-status {
    color: var(--_muted);
    font-size: 0.9em;
  }
  .color {
    flex: 0 1 19em;
    flex-wrap: nowrap;
  }
  /* The colour lies on a chequered ground, through which its alpha shows. */
  .swatch {
    flex: none;
    width: var(--_height);
    height: var(--_height);
    border: 1px solid var(--_outline);
    border-radius: var(--_radius);
    background:
      linear-gradient(currentColor 0 0),
      repeating-conic-gradient(#bbb 0 25%, #fff 0 50%) 0 0 / 10px 10px;
    background-clip: padding-box;
    forced-color-adjust: none;
    &[data-empty] {
      background: linear-gradient(135deg, transparent 47%, var(--_outline) 0 53%, transparent 0);
    }
    &:has(:focus-visible) {
      outline: 2px solid var(--_accent);
      outline-offset: 1px;
    }
    &:has(:disabled) {
      opacity: 0.55;
    }
    input {
      display: block;
      width: 100%;
      height: 100%;
      opacity: 0;
    }
  }
`;
