import { css } from 'lit';
import { unseen } from '../../shared/styles/unseen.styles.js';

export const bodyStyles = css`
  [part='body'],
  .main,
  .side {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .tree {
    flex-direction: row;
  }
  .tree .main {
    flex: 1;
  }
  .side {
    flex: 0 0 var(--_side);
    padding: 8px;
    background: var(--_panel);
  }
  .search {
    position: relative;
    margin-bottom: 8px;
  }
  .search svg {
    position: absolute;
    inset-block: 0;
    margin: auto 6px;
    color: var(--_muted);
    pointer-events: none;
  }
  [part='search'] {
    width: 100%;
    height: var(--_height);
    padding-inline: 26px 4px;
    border: 1px solid var(--_outline);
    border-radius: var(--_radius);
    background: var(--_background);
    color: inherit;
    font: inherit;
    outline-offset: -1px;
    appearance: none;
  }
  ::placeholder,
  .count,
  h3 > :not(:last-child) {
    color: var(--_muted);
  }
  [part='tree'] {
    flex: 1;
  }
  .count {
    padding-inline: 6px;
    font-size: 0.9em;
  }
  .title,
  h3 {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .title {
    min-height: calc(var(--_height) + 8px);
    padding: 8px 20px 0;
  }
  h3 {
    flex-wrap: wrap;
    margin: 0;
    font-size: 1em;
    font-weight: 600;
  }
  .up {
    display: none;
    margin-inline: -8px 4px;
  }
  .backward:dir(ltr),
  .forward:dir(rtl) {
    rotate: 180deg;
  }
  #panel {
    position: relative;
    flex: auto;
    padding: 16px 20px;
    overflow: auto;
    outline-offset: -2px;
  }
  .tree #panel {
    padding-top: 10px;
  }
  .link {
    display: flex;
    margin-inline: -6px;
    padding-inline: 5px;
    color: var(--_accent);
  }
  ol {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 8px;
    margin: 0;
    padding: 8px 15px;
    background: var(--_panel);
    list-style: none;
  }
  li button {
    padding-inline: 4px 8px;
    color: var(--_muted);
  }
  b {
    min-width: 20px;
    border: 1px solid;
    border-radius: 10px;
    font-size: 0.85em;
    line-height: 18px;
  }
  .passed b {
    color: var(--_accent);
  }
  li [aria-current] {
    color: inherit;
  }
  [aria-current] b {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }
  .narrow.tree > .splitting,
  .narrow.tree.drilled .side,
  .narrow.tree:not(.drilled, .listing) .main,
  .narrow.listing:not(.drilled) :is([part='tree'], .title) {
    display: none;
  }
  .narrow .side {
    flex: 1;
  }
  .narrow.listing {
    flex-direction: column;
  }
  .narrow.listing .side {
    flex: none;
  }
  .narrow .up {
    display: flex;
  }
  .narrow li :not([aria-current]) > .name {
    ${unseen}
  }
  @media (max-width: 600px) {
    .side {
      --facet-control-height: 40px;
    }
  }
  /* iOS zooms in on any field with smaller text. */
  @media (pointer: coarse) {
    [part='search'] {
      font-size: max(1em, 16px);
    }
  }
`;
