import { css } from 'lit';

export const settingsStyles = css`
  :host {
    --_mono: ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
    --_warning: light-dark(#8a5a00, #e8b959);
  }
  dialog[part='dialog'] {
    --_usual-width: 1000px;
    --_usual-height: 680px;
    max-width: min(100%, var(--_box-width, var(--facet-dialog-width, 1000px)));
  }
  /* Or each keystroke would have the rows measured again for every flexible box round them. */
  #panel {
    contain: size;
    contain-intrinsic-size: 600px 480px;
  }
  .stage {
    position: relative;
  }
  .stage.shows-text {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .sections {
    --facet-label-width: var(--facet-settings-label-width, 16em);
  }
  .intro {
    margin-bottom: 10px;
    color: var(--_muted);
  }
  [part~='setting'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    margin-inline: -12px -8px;
    padding-block: 6px 0;
    padding-inline: 10px 0;
    border-inline-start: 2px solid transparent;
  }
  /* Room for Reset in any language, so that a row stays as it is when the button comes. */
  :not(.narrow *)[part~='setting']::after {
    content: attr(data-reset);
    padding-inline: 10px;
    visibility: hidden;
  }
  [part~='setting']::after,
  .reset {
    grid-area: 1 / 2;
    white-space: nowrap;
  }
  [part~='set'] {
    border-color: var(--_accent);
  }
  .narrow [part~='setting'] {
    display: block;
    position: relative;
    margin-inline-end: 0;
  }
  .narrow .reset {
    position: absolute;
    inset-block-start: 6px;
    inset-inline-end: 0;
  }
  .narrow facet-field::part(label) {
    padding-inline-end: 4em;
  }
  .narrow facet-field:not(:lang(en))::part(label) {
    padding-inline-end: 7.5em;
  }
  facet-field::part(label) {
    padding-inline-end: 20px;
  }
  facet-field::part(label)::after {
    display: none;
  }
  facet-field:state(changed) .name::after {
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
  textarea.code {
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
    flex: 1;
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
  .set,
  .tools {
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
  .set,
  .tools {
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
  .json {
    display: flex;
    flex: 1;
    flex-direction: column;
    textarea {
      flex: 1;
      width: 100%;
      min-height: 12em;
      padding: 8px;
      resize: none;
      tab-size: 4;
    }
    ul {
      max-height: 8em;
      margin: 8px 0 0;
      padding: 0;
      overflow: auto;
      list-style: none;
    }
  }
  .banner:is([data-tone='calm'], [data-tone='alarm']) {
    position: sticky;
    top: -10px;
    z-index: 1;
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    margin-bottom: 10px;
    padding: 6px 10px;
    border-radius: var(--_radius);
    background: var(--_panel);
    overflow-wrap: anywhere;
    button {
      flex: none;
    }
  }
  .banner[data-tone='alarm'] span {
    color: var(--_danger);
  }
  @media (max-width: 600px) {
    .tools {
      flex-basis: 100%;
    }
  }
`;
