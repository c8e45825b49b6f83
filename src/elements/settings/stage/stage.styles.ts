import { css } from 'lit';

export const stageStyles = css`
  /* A question doesn't inherit the size of the dialog that asks it. */
  facet-dialog {
    --facet-dialog-width: 440px;
    --facet-dialog-height: fit-content;
  }
  dialog[part='dialog'] {
    --_usual-width: 1000px;
    --_usual-height: 680px;
    max-width: min(100%, var(--_box-width, var(--facet-dialog-width, 1000px)));
  }
  /* Without this, each keystroke has the rows measured again for every flexible box round them. */
  #panel {
    contain: size;
    contain-intrinsic-size: 600px 480px;
    scroll-padding-block: 48px;
  }
  .stage {
    position: relative;
  }
  .stage:is(.shows-text, :has(> .toast[data-tone])) {
    display: flex;
    flex-direction: column;
    min-height: 100%;
  }
  .sections,
  .own-pages {
    --facet-label-width: var(--facet-settings-label-width, 16em);
  }
  /* An item has its own way back. */
  .narrow:has(.item-page) .up {
    display: none;
  }
  .item-page header {
    position: sticky;
    top: -10px;
    z-index: 1;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 6px;
    margin: -10px -20px 6px;
    padding: 4px 20px 6px;
    border-bottom: 1px solid var(--_border);
    background: var(--_background);
  }
  h4 {
    flex: 1 1 8em;
    min-width: 0;
    max-width: max-content;
    margin: 0;
    overflow: hidden;
    font-size: 1em;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
    outline: 0 !important;
  }
  button.back {
    max-width: 100%;
    margin-inline-start: -8px;
    padding-inline: 10px 8px;
    color: var(--_accent);
    &::before {
      content: '';
      flex: none;
      padding: 3px;
      border: solid;
      border-width: 0 0 1.5px 1.5px;
      rotate: 45deg;
    }
    &:dir(rtl)::before {
      rotate: 225deg;
    }
    .trail {
      overflow: hidden;
      color: inherit;
      font-size: 1em;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  }
  .key-row {
    margin-top: 6px;
  }
  .page-links {
    display: grid;
    gap: 4px;
    justify-items: start;
    .opener {
      color: var(--_accent);
    }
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
  :is(.banner, .toast)[data-tone] {
    position: sticky;
    z-index: 2;
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 6px 10px;
    border-radius: var(--_radius);
    background: var(--_panel);
    overflow-wrap: anywhere;
    button {
      flex: none;
    }
  }
  .banner[data-tone] {
    top: -10px;
    margin-bottom: 10px;
  }
  .toast[data-tone] {
    bottom: -6px;
    align-self: center;
    margin-top: auto;
    border: 1px solid var(--_border);
    box-shadow: 0 2px 8px #0003;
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
