import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { clamp } from '../../model/shared/clamp.js';
import { TreeModel } from '../../model/tree/tree-model.js';
import type { TreeNode, TreeRow } from '../../model/tree/tree-rows.js';
import { emit, isReserved, isRightToLeft, windowOf } from '../shared/dom/dom.js';
import { FLAG } from '../shared/base/flag.js';
import { CHEVRON, icon } from '../shared/widgets/icons.js';
import { fromJsonAttribute } from '../shared/base/json-attribute.js';
import { Localizer } from '../shared/language/localizer.js';
import { PortableLitElement } from '../shared/base/portable-lit.js';
import { statusMark, symbolStyles } from '../shared/widgets/status-mark.js';
import { treeStrings } from '../shared/language/strings.js';
import { tokens } from '../shared/styles/tokens.styles.js';
import { warn } from '../shared/base/warn.js';
import { pageTreeStyles } from './page-tree.styles.js';

/** The user chose a row of a `<facet-page-tree>`. */
export type FacetSelectEvent = CustomEvent<{
  /** The `id` of the row's node. */
  id: string;
}>;

const SPARE_ROWS = 6;
/** Deeper than this, indentation counts from the shallowest row in view. */
const DEEPEST_INDENT = 10;
const TYPE_AHEAD_PAUSE = 700;
const ARC = 'M8 3a5 5 0 1 1-5 5';

/**
 * A navigation tree that keeps only the rows in view in the DOM.
 *
 * @tag facet-page-tree
 * @csspart row - Each row. The selected one is also `selected`.
 * @csspart expander - The arrow that expands a row.
 * @csspart label - The text of a row.
 * @csspart mark - The changed or error marker.
 * @fires {FacetSelectEvent} facet-select - The user chose a row; `detail.id` says which.
 */
export class FacetPageTree extends PortableLitElement {
  static override styles = [tokens, symbolStyles, pageTreeStyles];
  static override properties: PropertyDeclarations = {
    nodes: { converter: fromJsonAttribute, noAccessor: true },
    selected: { noAccessor: true },
    filter: { noAccessor: true },
    label: {},
    locale: {},
    selectOnFocus: { ...FLAG, attribute: 'select-on-focus' },
  };

  /** The accessible name. */
  declare label: string | null | undefined;
  /** A BCP 47 tag. By default the nearest `lang`, else the browser's. */
  declare locale: string | null | undefined;
  /** Keys that move to a row also select it. */
  declare selectOnFocus: boolean;

  /** Its rows lead to pages. Screen readers announce each change of selection, even while focus is elsewhere. @internal */
  isNavigation = false;
  readonly #model = new TreeModel(
    () => this.requestUpdate(),
    (problem) => warn(this, problem),
  );
  readonly #localizer = new Localizer(this);
  #resizeObserver?: ResizeObserver;
  #nodes: readonly TreeNode[] = [];
  #filter = '';
  #scroller?: HTMLElement;
  #view = { top: 0, height: 0, rowHeight: 28 };
  /** A row to scroll to, as soon as it exists and the tree has a size. */
  #wantedInView: string | null = null;
  #focusTrail: (TreeRow | null | undefined)[] = [];
  #typed = { text: '', at: -Infinity };

  constructor() {
    super();
    this.selectOnFocus = false;
  }

  /** The top-level nodes. Expansion and selection carry over to new nodes by id. The attribute takes JSON. */
  get nodes(): readonly TreeNode[] {
    return this.#nodes;
  }
  set nodes(nodes: readonly TreeNode[] | null | undefined) {
    if (nodes === this.#nodes) return;
    this.#model.setNodes(nodes ?? []);
    this.#nodes = Array.isArray(nodes) ? nodes : [];
  }

  /** The id of the selected node. Setting it reveals the row. */
  get selected(): string | null {
    return this.#model.selected;
  }
  set selected(id: string | null | undefined) {
    this.#wantedInView = id === null || id === undefined ? null : String(id);
    this.#model.reveal(this.#wantedInView);
  }

  /** Shows only the nodes whose label or keywords hold this text, with their ancestors. */
  get filter(): string {
    return this.#filter;
  }
  set filter(text: string | null | undefined) {
    if (this.#filter === (text ?? '')) return;
    this.#filter = String(text ?? '');
    this.#model.setFilter(this.#filter);
    this.#wantedInView = this.#model.focused()?.id ?? null;
  }

  /** Filters by a test, in place of `filter`. @internal */
  keepOnly(test: ((node: TreeNode) => boolean) | null): void {
    this.#model.setFilter(test ?? '');
    this.#wantedInView = this.#model.focused()?.id ?? null;
  }

  /** Expands a node, loading its children if they are lazy. */
  expand(id: string): void {
    this.#setExpanded(id, true);
  }

  /** Collapses a node. */
  collapse(id: string): void {
    this.#setExpanded(id, false);
  }

  /** Expands every node whose children are known. */
  expandAll(): void {
    this.#model.setAllExpanded(true);
  }

  /** Collapses every node. */
  collapseAll(): void {
    this.#model.setAllExpanded(false);
  }

  /** Focuses the current row. */
  override focus(options?: FocusOptions): void {
    this.performUpdate();
    this.renderRoot.querySelector<HTMLElement>('[tabindex="0"]')?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizeObserver = new (windowOf(this).ResizeObserver)(() => this.#measure());
    this.#resizeObserver.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizeObserver?.disconnect();
  }

  protected override update(changes: PropertyValues): void {
    const hadFocus = !!this.shadowRoot?.activeElement;
    const view = this.#view;
    const wanted = this.#model.row(this.#wantedInView);
    const rows = this.#model.rows();
    const scrolls = wanted && view.height > 0;
    if (scrolls && rows.includes(wanted)) {
      view.top = clamp(view.top, (wanted.index + 1) * view.rowHeight - view.height, wanted.index * view.rowHeight);
    }
    view.top = clamp(view.top, 0, rows.length * view.rowHeight - view.height);
    super.update(changes);
    this.#scroller ??= this.renderRoot.firstElementChild as HTMLElement;
    if (scrolls) {
      this.#scroller.scrollTop = view.top;
      this.#wantedInView = null;
    }
    if (hadFocus) this.renderRoot.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    const focused = this.#model.focused();
    const rows = this.#model.rows();
    const { top, height, rowHeight } = this.#view;
    const first = Math.max(0, Math.floor(top / rowHeight) - SPARE_ROWS);
    const shown = rows.slice(first, Math.ceil((top + (height || windowOf(this).innerHeight)) / rowHeight) + SPARE_ROWS);
    const outdent = Math.max(1, Math.min(...shown.map(({ level }) => level)) - DEEPEST_INDENT);
    // The tab stop stays in the DOM wherever the tree is scrolled to.
    if (focused !== this.#focusTrail[0]) this.#focusTrail = [focused, this.#focusTrail[0]];
    // So does the row that focus came from: a screen reader loses its place if that goes in the same breath.
    for (const row of this.#focusTrail) if (row && rows.includes(row) && !shown.includes(row)) shown.push(row);
    shown.sort((one, other) => one.index - other.index);

    return html`<div class="scroller" tabindex="-1" @scroll=${this.#measure} @keydown=${this.#onKey}>
      <div
        role="tree"
        aria-label=${this.label || nothing}
        tabindex=${focused ? nothing : 0}
        .style=${`--_rows:${rows.length}`}
      >
        ${repeat(
          shown,
          (row) => row.id,
          (row) => this.#renderRow(row, row === focused, Math.max(0, row.level - outdent)),
        )}
      </div>
    </div>`;
  }

  #renderRow(row: TreeRow, focused: boolean, indent: number): TemplateResult {
    const model = this.#model;
    const { node, loading } = row;
    const expandable = model.isExpandable(row);
    const expanded = model.isExpanded(row);
    const selected = row.id === model.selected;
    const hidden = expanded ? undefined : row.innerStatus;
    return html`<div
      role="treeitem"
      part=${selected ? 'row selected' : 'row'}
      tabindex=${focused ? 0 : -1}
      aria-level=${row.level}
      aria-posinset=${row.position}
      aria-setsize=${row.parent?.size}
      aria-selected=${this.isNavigation ? nothing : selected}
      aria-current=${this.isNavigation && selected ? 'page' : nothing}
      aria-expanded=${expandable ? expanded : nothing}
      aria-disabled=${node.disabled ? true : nothing}
      aria-busy=${loading === 'busy' || nothing}
      .style=${`--_index:${row.index};--_indent:${indent}`}
      @focus=${() => focused || model.focus(row)}
      @click=${(event: MouseEvent) => this.#onClick(event, row)}
    >
      <span part="expander" class=${expandable ? 'toggles' : nothing}>
        ${expandable ? icon(loading === 'busy' ? ARC : CHEVRON) : nothing}
      </span>
      <span part="label"><bdi>${String(node.label ?? row.id)}</bdi></span>
      ${
        loading === 'failed'
          ? html`<span class="retry toggles" role="alert" title=${row.failure || nothing}>
              ${this.#localizer.say(treeStrings, 'loadFailed')}
            </span>`
          : statusMark(hidden === 'error' ? hidden : (node.status ?? hidden), this.#localizer)
      }
    </div>`;
  }

  #measure(): void {
    const scroller = this.#scroller;
    if (!scroller) return;
    // Unlike the row's box, this is neither rounded nor scaled by a transform.
    const row = scroller.querySelector('[role=treeitem]');
    const rowHeight = row && parseFloat(getComputedStyle(row).height);
    this.#view = {
      top: scroller.scrollTop,
      height: scroller.clientHeight,
      rowHeight: rowHeight || this.#view.rowHeight,
    };
    this.requestUpdate();
  }

  #setExpanded(id: string, expanded: boolean): void {
    const row = this.#model.row(String(id));
    if (row) this.#model.setExpanded(row, expanded);
  }

  #choose(row: TreeRow): void {
    if (this.#model.choose(row)) emit(this, 'facet-select', { id: row.node.id }, { bubbles: true });
  }

  #moveTo(row: TreeRow | null | undefined): void {
    if (!row?.level) return;
    this.#wantedInView = row.id;
    if (this.selectOnFocus && row.id !== this.selected) this.#choose(row);
    else this.#model.focus(row);
  }

  #onClick(event: MouseEvent, row: TreeRow): void {
    const model = this.#model;
    const toggles = (event.target as Element).closest('.toggles');
    const isDouble = event.detail === 2 && row.id === this.selected;
    model.focus(row);
    if (toggles || isDouble) model.setExpanded(row, !model.isExpanded(row));
    else this.#choose(row);
  }

  #onKey(event: KeyboardEvent): void {
    const model = this.#model;
    const row = model.focused();
    const { key, timeStamp } = event;
    if (!row || (isReserved(event) && !event.getModifierState('AltGraph'))) return;
    const rows = model.rows();
    const page = Math.max(1, Math.floor(this.#view.height / this.#view.rowHeight) - 1);
    const offset = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -Infinity, End: Infinity }[key];
    const typedSoFar = timeStamp - this.#typed.at < TYPE_AHEAD_PAUSE ? this.#typed.text : '';
    this.#typed = { text: '', at: timeStamp };

    if (offset) {
      this.#moveTo(rows.at(clamp(row.index + offset, 0, rows.length - 1)));
    } else if (key === 'ArrowRight' || key === 'ArrowLeft') {
      const inwards = (key === 'ArrowRight') !== isRightToLeft(this);
      if (model.isExpandable(row) && model.isExpanded(row) !== inwards) model.setExpanded(row, inwards);
      else if (!inwards) this.#moveTo(row.parent);
      else if (rows.at(row.index + 1)?.parent === row) this.#moveTo(rows.at(row.index + 1));
    } else if (key === 'Enter' || (key === ' ' && !model.continuesLabel(`${typedSoFar} `))) {
      this.#choose(row);
    } else if (key === '*') {
      model.expandSiblings(row);
    } else if ([...key].length === 1) {
      this.#typed.text = typedSoFar + key;
      this.#moveTo(model.findByLabel(this.#typed.text));
    } else {
      return;
    }
    event.preventDefault();
    this.#wantedInView ??= row.id;
  }
}
