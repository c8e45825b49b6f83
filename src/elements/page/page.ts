import { css, type PropertyDeclarations } from '@lit/reactive-element';
import { create } from '../shared/dom/dom.js';
import { flatChildren, walk } from '../shared/dom/flat-dom.js';
import { PortableElement } from '../shared/base/portable.js';
import { fieldLayout } from './field-layout.js';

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
export class FacetPage extends PortableElement {
  static override styles = [
    fieldLayout,
    css`
      /* A page's reset may have every element inherit this. */
      slot {
        box-sizing: inherit;
      }
      :host {
        display: none;
        visibility: visible;
      }
      :host(:is(:state(active), :state(stacked))) {
        /* Other libraries place their popups by this. */
        position: relative;
        display: block;
        grid-area: 1 / 1;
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
      }
      :host(:is(:state(parent), :state(ancestor)):not(:state(uncovered))) {
        visibility: hidden;
      }
      :host(:state(parent):not(:state(uncovered))) ::slotted(:not(facet-page)) {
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
  #offstage?: HTMLElement;

  constructor() {
    super();
    this.disabled = false;
  }

  /** @internal */
  display(display: PageDisplay): void {
    this.#states.clear();
    if (display) this.#states.add(display);
    if (display !== 'active' && display !== 'stacked') return;
    this.#build();
    this.append(...(this.#offstage?.childNodes ?? []));
  }

  /** Lets `look` see the content as the app has styled it, even while a page below covers it. @internal */
  uncovered<Result>(look: () => Result): Result {
    this.#states.add('uncovered');
    const result = look();
    this.#states.delete('uncovered');
    return result;
  }

  /** @internal */
  hasUnbuiltContent(): boolean {
    return this.#unbuilt().length > 0;
  }

  /** Lazy content that is not yet in the page. It is made now if `needed`. @internal */
  lazyContent(needed: boolean): Element[] {
    if (needed) this.#build();
    if (needed && this.#offstage?.parentNode === null) this.#renderComponents(this.#offstage);
    return [...(this.#offstage?.children ?? [])];
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(create('slot'));
    return root;
  }

  #unbuilt(): HTMLTemplateElement[] {
    return [...this.querySelectorAll<HTMLTemplateElement>(':scope > template')].filter(
      (each) => !this.#built.has(each),
    );
  }

  #build(): void {
    for (const template of this.#unbuilt()) {
      this.#built.add(template);
      this.#offstage ??= create('div', { hidden: true, 'data-offstage': true });
      // The toolkit's tags may be defined in this document alone.
      this.#offstage.append(document.importNode(template.content, true));
    }
  }

  /** A component makes its fields only once it is connected, so content that has one waits in the shadow root. */
  #renderComponents(offstage: HTMLElement): void {
    const isComponent = ({ localName }: Element): boolean => /^(?!facet-).*-/.test(localName);
    if (!this.isConnected || ![...offstage.querySelectorAll('*')].some(isComponent)) return;
    this.renderRoot.append(offstage);
    walk(flatChildren(offstage), (each: Element & { performUpdate?(): void }) => (each.performUpdate?.(), true));
  }
}
