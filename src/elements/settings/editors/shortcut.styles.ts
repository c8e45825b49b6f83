import { css } from 'lit';

export const shortcutEditorStyles = css`
  .shortcut {
    flex: 1;
    min-width: 0;
    facet-shortcut {
      --_row-gutter: 0px;
      --_row-gap: 0px;
      --_row-fit: none;
      display: block;
    }
  }
  [data-clash] facet-shortcut::part(field) {
    border-color: var(--_warning);
  }
  .clashes {
    /* It wraps to the room that there is, and moves nothing beside it. */
    contain: inline-size;
    > :first-child {
      padding-top: 2px;
    }
    color: var(--_warning);
    font-size: 0.9em;
    overflow-wrap: anywhere;
    .quiet {
      min-height: 24px;
      padding-inline: 4px;
    }
  }
  /* One command's keys stand under each other, with Add beside the last. */
  .list.of-keys {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    > .rows {
      min-width: 0;
    }
    .item {
      gap: 0;
    }
    facet-shortcut::part(clear) {
      display: none;
    }
  }
  /* An object of commands is a table of two columns. */
  .row.command {
    padding-block: 4px;
    & + & {
      background: linear-gradient(var(--_border) 0 0) top / calc(100% - 16px) 1px no-repeat;
    }
    > facet-field {
      --_row-gap: 0px;
    }
    &:not(.narrow) > facet-field {
      --_row-gutter: 42%;
      --_row-label: 42%;
    }
    > facet-field .name {
      font-weight: inherit;
    }
    > facet-field .path {
      display: none;
    }
  }
`;
