import { css, type PropertyDeclarations, type PropertyValues } from '@lit/reactive-element';
import { create, setAttributes, setText } from '../shared/dom/dom.js';
import { followInk } from '../shared/dom/ink.js';
import { PortableElement } from '../shared/base/portable.js';
import { noRows } from '../shared/styles/row.styles.js';
import { tokens } from '../shared/styles/tokens.styles.js';

const groupStyles = css`
  :host {
    display: block;
    min-width: 0;
    text-align: start;
  }
  :host(:state(on-dark)) {
    color-scheme: dark;
  }
  [role='group'] {
    padding-bottom: 10px;
    transition: color 1ms;
  }
  /* Where the container fits its content, this asks for room to have the labels beside. */
  [role='group']::after {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, calc(var(--facet-label-width, 11em) + 22em));
  }
  [part='label'] {
    display: flex;
    align-items: center;
    gap: 8px;
    width: 100%;
    min-height: 24px;
    margin: 0 0 8px;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    text-align: start;
  }
  [part='label']::after {
    content: '';
    flex: auto;
    border-top: 1px solid var(--_border);
  }
  button::before {
    content: '';
    flex: none;
    width: 6px;
    height: 6px;
    margin-inline: 3px 1px;
    border: solid var(--_muted);
    border-width: 0 1.5px 1.5px 0;
    rotate: 45deg;
  }
  [aria-expanded='false']::before {
    rotate: -45deg;
  }
  [aria-expanded='false']:dir(rtl)::before {
    rotate: 135deg;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  /* A container query would do, but would also capture other libraries' popups. These flip at the same width,
     which is off the pixel grid because at that very width a label would have no room in either layout. */
  [part='content'] {
    --_spare: calc((100% - var(--facet-label-width, 11em) - 14em + 0.04px) * 9999);
    --_row-gutter: clamp(0px, var(--_spare), var(--facet-label-width, 11em));
    --_row-label: max(var(--_row-gutter), clamp(0%, -1 * var(--_spare), 100%));
    --_row-display: flow-root;
    --_row-float: inline-start;
    --_row-padding: max(3px, (var(--_height) - 1lh) / 2);
    --_row-gap: 8px;
    --_row-fit: fit-content;
    display: block;
  }
  :host([collapsible][collapsed]) [part='content'] {
    display: none;
  }
  ::slotted(:is(label, p, table)) {
    ${noRows}
  }
`;

/**
 * A titled section in which labels stand beside their controls, and all controls start on one line.
 *
 * @tag facet-group
 * @slot - Fields, spinners and sliders.
 * @slot label - The title, in place of the attribute.
 * @csspart label - The title, which is a button if the group is collapsible.
 * @csspart content - All below the title.
 * @cssprop --facet-label-width - Where the controls start; 11em by default.
 */
export class FacetGroup extends PortableElement {
  static override styles = [tokens, groupStyles];
  static override properties: PropertyDeclarations = {
    label: {},
    collapsible: { type: Boolean, reflect: true },
    collapsed: { type: Boolean, reflect: true },
  };

  /** The title, which is also the accessible name. */
  declare label: string | null | undefined;
  /** The title folds the content away and back. */
  declare collapsible: boolean;
  /** Whether a collapsible one is folded. An error inside unfolds it, and so does a dialog's search. */
  declare collapsed: boolean;

  readonly #states = this.attachInternals().states;
  readonly #labelSlot = create('slot', { name: 'label' });
  #title: HTMLElement = create('div');
  readonly #box = create('div', { role: 'group' }, this.#title, create('slot', { part: 'content' }));

  constructor() {
    super();
    this.collapsible = this.collapsed = false;
    // At once, since the browser is about to focus the control.
    this.addEventListener('invalid', () => this.removeAttribute('collapsed'), true);
    this.#labelSlot.addEventListener('slotchange', () => this.requestUpdate());
    this.#box.addEventListener('transitionend', () => followInk(this, this.#states));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    followInk(this, this.#states);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#box);
    return root;
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    if (changes.has('collapsible')) {
      const title = create(this.collapsible ? 'button' : 'div', { part: 'label', id: 'label' }, this.#labelSlot);
      if (this.collapsible) title.addEventListener('click', () => (this.collapsed = !this.collapsed));
      this.#title.replaceWith((this.#title = title));
    }
    const isTitled = !!this.label || this.#labelSlot.assignedNodes().length > 0;
    setText(this.#labelSlot, this.label);
    setAttributes(this.#title, {
      hidden: !isTitled && !this.collapsible,
      'aria-expanded': this.collapsible && String(!this.collapsed),
    });
    setAttributes(this.#box, { 'aria-labelledby': isTitled && 'label' });
  }
}
