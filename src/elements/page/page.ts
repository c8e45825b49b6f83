import { css, type PropertyDeclarations, ReactiveElement } from '@lit/reactive-element';
import { create } from '../shared/dom.js';
import { fieldLayout } from './field-layout.styles.js';

/**
 * How a page is shown. A page with the active one inside shows only that; if another element stands
 * between them, it can't take its own elements out of the layout, and only makes them invisible.
 */
export type PageDisplay = 'active' | 'stacked' | 'parent' | 'ancestor' | null;

/**
 * One page of a `<facet-dialog>`. Pages nest. Content in a `<template>` child is built on first need.
 *
 * @tag facet-page
 * @slot - The page's controls, and the pages below it.
 * @cssstate active - The page is the one in view.
 */
export class FacetPage extends ReactiveElement {
  static override styles = [
    fieldLayout,
    css`
      :host {
        display: none;
      }
      :host(:is(:state(active), :state(stacked))) {
        display: block;
        grid-area: 1 / 1;
        visibility: visible;
      }
      :host(:state(stacked))::before {
        content: attr(label);
        display: block;
        margin-block: 12px 8px;
        font-weight: 600;
      }
      :host(:is(:state(parent), :state(ancestor))) {
        display: grid;
        grid-area: 1 / 1;
        grid-template: auto / minmax(0, 1fr);
        grid-auto-rows: 0;
        visibility: hidden;
      }
      :host(:state(parent)) ::slotted(:not(facet-page)) {
        display: none !important;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    name: { reflect: true },
    label: { reflect: true },
    keywords: { reflect: true },
    disabled: { type: Boolean, reflect: true },
  };

  /** What the dialog's `page` calls it. By default its label. */
  declare name: string | null | undefined;
  /** Its title in the tree, tabs or steps. */
  declare label: string | null | undefined;
  /** More words that the search finds it by. */
  declare keywords: string | null | undefined;
  /** Listed, but it can't be visited and isn't validated; nor are the pages below it. */
  declare disabled: boolean;

  readonly #states = this.attachInternals().states;
  readonly #built = new WeakSet<Element>();
  /** Lazy content that has been read or set, but not yet seen. */
  #offstage?: DocumentFragment;

  constructor() {
    super();
    this.disabled = false;
  }

  /** @internal */
  display(display: PageDisplay): void {
    this.#states.clear();
    if (display) this.#states.add(display);
    const content = (display === 'active' || display === 'stacked') && this.lazyContent(true);
    if (content) this.append(content);
  }

  /** Lazy content that is not yet in the page. It is made now if `needed`. @internal */
  lazyContent(needed: boolean): DocumentFragment | undefined {
    for (const template of needed ? this.querySelectorAll<HTMLTemplateElement>(':scope > template') : []) {
      if (this.#built.has(template)) continue;
      this.#built.add(template);
      (this.#offstage ??= new DocumentFragment()).append(document.importNode(template.content, true));
    }
    return this.#offstage;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(create('slot'));
    return root;
  }
}
