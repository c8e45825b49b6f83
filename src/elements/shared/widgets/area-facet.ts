import { css, html, nothing, render, type TemplateResult } from 'lit';
import type { Area } from '../../../model/shared/area.js';
import { buttonStyles } from '../styles/button.styles.js';
import { create, isNarrowScreen, listen } from '../dom/dom.js';
import type { Localizer } from '../language/localizer.js';
import { adoptStyles } from '../base/portable.js';
import { splitter, splitterStyles } from './splitter.js';
import { areaStrings } from '../language/strings.js';
import { tabList, tabStyles } from './tab-list.js';
import { tokens } from '../styles/tokens.styles.js';

const SMALLEST_PANE = 10;

const areaStyles = css`
  :host,
  .panes,
  .pane {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .row {
    flex-direction: row;
  }
  ::slotted(*) {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    overflow: auto;
  }
`;

function tabs(area: Area<Node>): TemplateResult {
  const list = area.children.map((child) => ({
    content: child.title,
    selected: child === area.activeChild,
    select: () => child.activate(),
  }));
  return html`${tabList(area.title, list)}
    <div id="panel" class="pane" role="tabpanel" aria-labelledby="tab">
      <slot name=${area.children.indexOf(area.activeChild as Area<Node>)}></slot>
    </div>`;
}

/** `edges` are where the panes meet, in percent, from 0 to 100. */
function panes(area: Area<Node>, edges: number[], label: string): TemplateResult {
  const edge = (index: number): number => edges[index] as number;
  const between = (index: number): TemplateResult =>
    splitter({
      label,
      stacked: area.arrangement === 'column',
      value: edge(index),
      min: edge(index - 1) + Math.min(SMALLEST_PANE, edge(index) - edge(index - 1)),
      max: edge(index + 1) - Math.min(SMALLEST_PANE, edge(index + 1) - edge(index)),
      change(value) {
        edges[index] = value;
        area.notify();
      },
    });
  return html`<div class="panes ${area.arrangement}">
    ${area.children.map(
      (child, index) =>
        html`${index ? between(index) : nothing}
          <div class="pane" role="group" aria-label=${child.title} .style=${`flex:${edge(index + 1) - edge(index)}`}>
            <slot name=${index}></slot>
          </div>`,
    )}
  </div>`;
}

/**
 * The node that shows an area. One with no facet gets one that arranges its children, as tabs or
 * between splitters. The children's nodes stay in the light DOM, where the app's styles reach them.
 */
export function facetOf(area: Area<Node>, localizer: Localizer): Node {
  if (area.facet) return area.facet;
  const { children } = area;
  const slots = children.map((child, index) => {
    const slot = create('div', { slot: index }, facetOf(child, localizer));
    listen(slot, { focusin: () => area.activeChild !== child && child.activate() });
    return slot;
  });
  const host = create('div', {}, ...slots);
  const root = host.attachShadow({ mode: 'open' });
  const edges = [...children.keys(), children.length].map((index) => Math.round((100 * index) / children.length));
  area.attachFacet(host, () => {
    // It may have been moved to another document.
    adoptStyles(root, [tokens, buttonStyles, tabStyles, splitterStyles, areaStyles]);
    // On a narrow screen, panes side by side would each be too thin to use.
    const asTabs =
      children.length > 1 && (area.arrangement === 'tabs' || (area.arrangement === 'row' && isNarrowScreen(host)));
    render(asTabs ? tabs(area) : panes(area, edges, localizer.say(areaStrings, 'resizePanes')), root);
  });
  return host;
}
