import { clamp } from '../shared/clamp.js';
import { isPromise, messageOf } from '../shared/failure.js';
import { foldText } from '../shared/search-text.js';
import { type TreeFilter, type TreeNode, type TreeRow, TreeRows } from './tree-rows.js';
import { VisibleRows } from './visible-rows.js';

/** Which rows a tree shows, and which of them is selected and focused. */
export class TreeModel {
  readonly #changed: () => void;
  readonly #warn: (problem: string) => void;
  #rows: TreeRows;
  #visible: VisibleRows | null = null;
  /** A filter shows everything expanded but these, and leaves the real expansion alone. */
  readonly #collapsedInFilter = new Set<string>();
  #filter: TreeFilter = '';
  #selected: string | null = null;
  #awaitsSelected = false;
  #focused: TreeRow | null = null;

  constructor(changed: () => void, warn: (problem: string) => void) {
    this.#changed = changed;
    this.#warn = warn;
    this.#rows = new TreeRows(warn);
  }

  /** Expansion, selection and focus carry over by id. */
  setNodes(nodes: readonly TreeNode[]): void {
    let warned = false;
    // One warning is enough for data that may repeat its fault 100,000 times.
    this.#rows = new TreeRows((problem) => {
      if (!warned) this.#warn(problem);
      warned = true;
    }, this.#rows);
    this.#adopt(this.#rows.top, nodes);
  }

  setFilter(given: TreeFilter): void {
    const filter = typeof given === 'string' ? foldText(given).trim() : given;
    if (filter === this.#filter) return;
    this.#filter = filter;
    this.#collapsedInFilter.clear();
    this.#rows.applyFilter(filter);
    this.#invalidate();
  }

  get selected(): string | null {
    return this.#selected;
  }

  /** Selects a row, and reveals it as soon as it exists. */
  reveal(id: string | null): void {
    const row = this.row(id);
    this.#selected = id;
    this.#awaitsSelected = id !== null && !row;
    for (let above = row?.parent; above?.level; above = above.parent) {
      above.expanded = true;
      this.#collapsedInFilter.delete(above.id);
    }
    this.#focused = row ?? this.#focused;
    this.#invalidate();
  }

  /** The user's choice of a visible row. Returns whether it can be chosen. */
  choose(row: TreeRow): boolean {
    this.focus(row);
    if (row.node.disabled) return false;
    this.#selected = row.id;
    this.#awaitsSelected = false;
    return true;
  }

  focus(row: TreeRow): void {
    this.#focused = row;
    this.#changed();
  }

  /** The one tab stop: the focused row, else its nearest visible ancestor, else whatever took its place. */
  focused(): TreeRow | null {
    for (let old = this.#focused; old?.level; old = old.parent) {
      // An ancestor is a branch, and so is known without a search.
      const row = old === this.#focused ? this.row(old.id) : this.#rows.peek(old.id);
      if (this.rows().includes(row)) return row as TreeRow;
    }
    const rows = this.rows();
    return rows.at(this.#filter ? 0 : clamp(this.#focused?.index ?? 0, 0, rows.length - 1)) ?? null;
  }

  row(id: string | null): TreeRow | undefined {
    if (id === null) return undefined;
    const known = this.#rows.peek(id);
    const row = known ?? this.#rows.find(id);
    // A row that has only now been made doesn't know its index.
    if (row !== known) this.#visible = null;
    return row;
  }

  rows(): VisibleRows {
    return (this.#visible ??= new VisibleRows(this.#rows, (row) => this.isExpanded(row)));
  }

  isExpandable(row: TreeRow): boolean {
    return row.size > 0 || (!this.#filter && !!row.loading);
  }

  isExpanded(row: TreeRow): boolean {
    return this.isExpandable(row) && (this.#filter ? !this.#collapsedInFilter.has(row.id) : row.expanded);
  }

  /** Expanding a lazy row loads it, or tries again if that failed. */
  setExpanded(row: TreeRow, expanded: boolean): void {
    if (this.#filter) this.#collapsedInFilter[expanded ? 'delete' : 'add'](row.id);
    // A row of replaced nodes may still be on screen.
    else (this.#rows.peek(row.id) ?? row).expanded = expanded;
    if (expanded && row.loading && row.loading !== 'busy') this.#load(row);
    this.#invalidate();
  }

  /** Loads nothing, since a lazy tree may have no end. */
  setAllExpanded(expanded: boolean): void {
    const { branches } = this.#rows;
    if (this.#filter && expanded) this.#collapsedInFilter.clear();
    else if (this.#filter) for (const { id } of branches) this.#collapsedInFilter.add(id);
    else if (expanded) for (const branch of branches) branch.expanded = true;
    else this.#rows.collapseAll();
    this.#invalidate();
  }

  expandSiblings(row: TreeRow): void {
    for (const sibling of row.parent?.rows ?? []) {
      if (sibling && this.isExpandable(sibling)) this.setExpanded(sibling, true);
    }
  }

  /** The next visible row whose label starts with `typed`. Repeating one letter cycles through its rows. */
  findByLabel(typed: string): TreeRow | undefined {
    const text = foldText(typed);
    const letter = /^(.)\1*$/u.exec(text)?.[1];
    const from = this.focused()?.index ?? 0;
    return this.rows().findByLabel(letter ?? text, letter ? from + 1 : from);
  }

  /** Whether text that ends in a space is the start of a label. If not, the space means "select". */
  continuesLabel(typed: string): boolean {
    return typed.length > 1 && !!this.findByLabel(typed);
  }

  #invalidate(): void {
    this.#visible = null;
    this.#changed();
  }

  #adopt(parent: TreeRow, children: unknown): void {
    for (const row of this.#rows.adopt(parent, children)) if (row.expanded) this.#load(row);
    if (this.#filter) this.#rows.applyFilter(this.#filter);
    if (this.#awaitsSelected) this.reveal(this.#selected);
    this.#invalidate();
  }

  #load(row: TreeRow): void {
    const isCurrent = (): boolean => this.#rows.peek(row.id) === row;
    const succeed = (children: unknown): void => {
      if (!isCurrent()) return;
      row.loading = null;
      this.#adopt(row, children ?? []);
    };
    const fail = (failure: unknown): void => {
      if (!isCurrent()) return;
      row.loading = 'failed';
      row.failure = messageOf(failure);
      row.expanded = false;
      this.#invalidate();
    };
    row.loading = 'busy';
    try {
      const children = (row.node as { children(): unknown }).children();
      if (isPromise(children)) children.then(succeed, fail);
      else succeed(children);
    } catch (failure) {
      fail(failure);
    }
  }
}
