import type { ControlState } from '../../model/edits/reading.js';
import { descendants } from '../shared/dom/flat-dom.js';
import { textOf, WidgetControl } from './widget-control.js';

/** Whether this is a list box or a tree of the app's. In a popup, the selection often only follows the arrow keys. */
export function isSelectionList(element: HTMLElement): boolean {
  if (!/^(listbox|tree)$/.test(element.role ?? '')) return false;
  const root = element.getRootNode() as ShadowRoot;
  const id = CSS.escape(element.id);
  const opener = `:is([role=combobox],[aria-haspopup]):is([aria-controls~="${id}"],[aria-owns~="${id}"])`;
  return root.host?.localName !== 'facet-page-tree' && !root.querySelector(opener);
}

/**
 * An ARIA list box or tree. Items come and go as it is scrolled, filtered or folded, so its state is
 * the items that were last seen otherwise than they were first seen.
 */
export class ListControl extends WidgetControl {
  readonly #items = new Map<string, { first: boolean; last: boolean }>();

  override state(): ControlState {
    const items = descendants(this.element).filter(({ role }) => role === 'option' || role === 'treeitem');
    // Where items are checked, selection only shows where the user is.
    const property = items.some(({ ariaChecked }) => ariaChecked) ? 'ariaChecked' : 'ariaSelected';
    const counts = new Map<string, number>();
    for (const item of items) {
      // Some items gain a tick as they are chosen.
      const label = item.ariaLabel ?? textOf(item, true).replace(/[^\p{L}\p{N}]/gu, '');
      counts.set(label, (counts.get(label) ?? 0) + 1);
      const key = `${counts.get(label)} ${label}`;
      const last = item[property] === 'true';
      this.#items.set(key, { first: this.#items.get(key)?.first ?? last, last });
    }
    return { value: [...this.#items].flatMap(([key, { first, last }]) => (first === last ? [] : key)) };
  }
}
