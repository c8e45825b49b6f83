import type { Field } from '../../../model/settings/draft/field.js';
import type { View } from '../editors/editor.js';
import type { DraftViews } from './draft-views.js';
import { ItemPage } from './item-page.js';

/** Opens items as pages of their own, and goes back, with focus and scrolling. */
export class ItemNavigation {
  readonly #host: HTMLElement;
  readonly #content: HTMLElement;
  readonly #views: () => DraftViews;
  readonly #rowWith: (field: Field) => View | undefined;

  /** `content` is scrolled by its parent. `rowWith` finds a field's row on the page under the items. */
  constructor(
    host: HTMLElement,
    content: HTMLElement,
    views: () => DraftViews,
    rowWith: (field: Field) => View | undefined,
  ) {
    this.#host = host;
    this.#content = content;
    this.#views = views;
    this.#rowWith = rowWith;
  }

  open(field: Field, isNew: boolean): void {
    const item = this.#push(field);
    item.focus(isNew);
    // Orca is silent about what gets focus as the last thing goes away.
    this.#views().screen.announce(item.title);
  }

  /** Focuses a field, opening the items on the way to it. */
  reveal(field: Field): void {
    for (let next = this.#viewWith(field)?.reveal(field); typeof next === 'object';)
      next = this.#push(next).reveal(field);
  }

  /** Focuses the row of the setting with this dotted name, unless an item is open. */
  revealSetting(name: string): void {
    const { screen, items } = this.#views();
    const field = screen.fieldNamed(name);
    if (field && !items.length) this.#rowWith(field)?.reveal(field);
  }

  #viewWith(field: Field): View | undefined {
    return this.#views().items.at(-1) ?? this.#rowWith(field);
  }

  #push(field: Field): ItemPage {
    const { items, screen } = this.#views();
    const panel = this.#content.parentElement;
    const item = new ItemPage(field, screen, this.#host, () => this.#goBack());
    item.scrollBefore = panel?.scrollTop ?? 0;
    items.push(item);
    screen.redraw();
    panel?.scrollTo(0, 0);
    return item;
  }

  #goBack(): void {
    const { items, screen } = this.#views();
    const { field, scrollBefore } = items.pop() as ItemPage;
    screen.redraw();
    this.#content.parentElement?.scrollTo(0, scrollBefore);
    // An entry whose key is at fault would open again.
    if (this.#viewWith(field)?.reveal(field) !== true) this.#viewWith(field)?.reveal(field.parent as Field);
    screen.announce(
      `${screen.labelOf(field.setting === field ? field : (field.parent as Field))}: ${screen.labelOf(field)}`,
    );
  }
}
