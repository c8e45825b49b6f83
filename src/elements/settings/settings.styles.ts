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
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 4px;
    min-width: 0;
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
