import { css, html, nothing, type TemplateResult } from 'lit';
import { isReserved, isRightToLeft } from '../dom/dom.js';

export interface Tab {
  content: unknown;
  selected: boolean;
  disabled?: boolean;
  select(): void;
}

function moveBetweenTabs(event: KeyboardEvent): void {
  const list = event.currentTarget as HTMLElement;
  const tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]:enabled')];
  const at = tabs.indexOf(event.target as HTMLElement);
  const right = isRightToLeft(list) ? -1 : 1;
  const to = { ArrowRight: at + right, ArrowLeft: at - right, Home: 0, End: -1 }[event.key];
  if (to === undefined || isReserved(event)) return;
  event.preventDefault();
  const tab = tabs.at(to % tabs.length);
  tab?.focus();
  tab?.click();
}

/** Tabs that select as they are focused. Their panel must have the id `panel`; the selected one is `tab`. */
export const tabList = (label: string, tabs: Tab[]): TemplateResult =>
  html`<div role="tablist" part="tabs" aria-label=${label} @keydown=${moveBetweenTabs}>
    ${tabs.map(
      ({ content, selected, disabled, select }) =>
        html`<button
          role="tab"
          part="tab"
          id=${selected ? 'tab' : nothing}
          aria-controls=${selected ? 'panel' : nothing}
          aria-selected=${selected}
          tabindex=${selected ? 0 : -1}
          ?disabled=${disabled}
          @click=${select}
        >
          ${content}
        </button>`,
    )}
  </div>`;

export const tabStyles = css`
  [role='tablist'] {
    display: flex;
    flex: none;
    padding-inline: 8px;
    overflow: auto hidden;
    box-shadow: inset 0 -1px var(--_border);
    scrollbar-width: thin;
  }
  [role='tab'] {
    flex: none;
    min-height: calc(var(--_height) + 8px);
    padding: 2px 12px 0;
    border-width: 0 0 2px;
    border-radius: 0;
    color: var(--_muted);
    outline-offset: -3px;
  }
  [role='tab'][aria-selected='true'] {
    border-color: var(--_accent);
    color: inherit;
  }
  @media (forced-colors: active) {
    [role='tab'][aria-selected='false'] {
      border-color: Canvas;
    }
  }
`;
