import { clamp } from '../shared/clamp.js';
import { isPromise, messageOf } from '../shared/failure.js';
import { foldText } from '../shared/search-text.js';

/** One node of a `<facet-page-tree>`. The tree never changes it. */
export interface TreeNode {
  /** Unique in the whole tree. */
  id: string;
  label: string;
  /** A function is called when the node is first expanded. */
  children?: readonly TreeNode[] | (() => readonly TreeNode[] | PromiseLike<readonly TreeNode[]>);
  /** More text for the filter to match. */
  keywords?: string | readonly string[];
  disabled?: boolean;
  /** A marker at the end of the row. A collapsed row shows its descendants' too. */
  status?: 'changed' | 'error';
}

/** A node with its place in the tree. */
export interface TreeRow {
  readonly id: string;
  readonly node: TreeNode;
  readonly parent: TreeRow | null;
  readonly level: number;
  children: TreeRow[] | null;
  loading: 'unasked' | 'busy' | 'failed' | null;
  failure: string;
  innerStatus: TreeNode['status'];
  /** Its place among the visible rows, and among its visible siblings. Stale if it is not visible. */
  index: number;
  position: number;
  setSize: number;
  searchText: string | null;
  /** Equal to the model's filter count if the row, or one below it, passes the filter. */
  kept: number;
  hasKeptChild: number;
}

/** Which rows a tree shows, and which of them is selected and focused. Nothing here recurses. */
export class TreeModel {
  readonly #changed: () => void;
  readonly #warn: (problem: string) => void;
  #roots: TreeRow[] = [];
  #byId = new Map<string, TreeRow>();
  #visible: TreeRow[] | null = null;
  #expanded = new Set<string>();
  /** A filter shows everything expanded but these, and leaves the real expansion alone. */
  readonly #collapsedInFilter = new Set<string>();
  #filter = '';
  #filterCount = 0;
  #selected: string | null = null;
  #awaitsSelected = false;
  #focused: TreeRow | null = null;

  constructor(changed: () => void, warn: (problem: string) => void) {
    this.#changed = changed;
    this.#warn = warn;
  }

  /** Expansion, selection and focus carry over by id. */
  setNodes(nodes: readonly TreeNode[]): void {
    this.#expanded = new Set([...this.#expanded].filter((id) => this.#byId.has(id)));
    this.#byId = new Map();
    this.#adopt(nodes, null);
  }

  setFilter(text: string): void {
    const filter = foldText(text).trim();
    if (filter === this.#filter) return;
    this.#filter = filter;
    this.#collapsedInFilter.clear();
    this.#invalidate();
  }

  get selected(): string | null {
    return this.#selected;
  }

  /** Selects a row, and reveals it as soon as it exists. */
  reveal(id: string | null): void {
    const row = this.#byId.get(id as string);
    this.#selected = id;
    this.#awaitsSelected = id !== null && !row;
    for (let above = row?.parent; above; above = above.parent) {
      this.#expanded.add(above.id);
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
    const rows = this.rows();
    for (let old = this.#focused; old; old = old.parent) {
      const row = this.#byId.get(old.id);
      if (row && rows[row.index] === row) return row;
    }
    return rows[this.#filter ? 0 : clamp(this.#focused?.index ?? 0, 0, rows.length - 1)] ?? null;
  }

  row(id: string): TreeRow | undefined {
    return this.#byId.get(id);
  }

  isExpandable(row: TreeRow): boolean {
    return this.#filter ? row.hasKeptChild === this.#filterCount : !!(row.children?.length || row.loading);
  }

  isExpanded(row: TreeRow): boolean {
    return this.isExpandable(row) && (this.#filter ? !this.#collapsedInFilter.has(row.id) : this.#expanded.has(row.id));
  }

  /** Expanding a lazy row loads it, or tries again if that failed. */
  setExpanded(row: TreeRow, expanded: boolean): void {
    const ids = this.#filter ? this.#collapsedInFilter : this.#expanded;
    if (expanded === !this.#filter) ids.add(row.id);
    else ids.delete(row.id);
    if (expanded && row.loading && row.loading !== 'busy') this.#load(row);
    this.#invalidate();
  }

  /** Loads nothing, since a lazy tree may have no end. */
  setAllExpanded(expanded: boolean): void {
    const ids = this.#filter ? this.#collapsedInFilter : this.#expanded;
    if (expanded === !this.#filter) for (const row of this.#byId.values()) void (row.children && ids.add(row.id));
    else ids.clear();
    this.#invalidate();
  }

  expandSiblings(row: TreeRow): void {
    for (const sibling of row.parent?.children ?? this.#roots) {
      if (this.isExpandable(sibling)) this.setExpanded(sibling, true);
    }
  }

  /** The next visible row whose label starts with `typed`. Repeating one letter cycles through its rows. */
  findByLabel(typed: string): TreeRow | undefined {
    const rows = this.rows();
    const text = foldText(typed);
    const from = this.focused()?.index ?? 0;
    const find = (prefix: string, skip: number): TreeRow | undefined => {
      for (let offset = skip; offset < rows.length + skip; offset++) {
        const row = rows[(from + offset) % rows.length] as TreeRow;
        if (this.#searchText(row).startsWith(prefix)) return row;
      }
      return undefined;
    };
    return /^(.)\1*$/u.test(text) ? find([...text][0] as string, 1) : find(text, 0);
  }

  /** Whether text that ends in a space is the start of a label. If not, the space means "select". */
  continuesLabel(typed: string): boolean {
    return typed.length > 1 && !!this.findByLabel(typed);
  }

  rows(): TreeRow[] {
    if (this.#visible) return this.#visible;
    if (this.#filter) this.#markKept();
    const visible: TreeRow[] = [];
    const pending: TreeRow[] = [];
    const queue = (siblings: TreeRow[]): void => {
      const shown = this.#filter ? siblings.filter((row) => row.kept === this.#filterCount) : siblings;
      for (let position = shown.length; position > 0; position--) {
        const row = shown[position - 1] as TreeRow;
        row.position = position;
        row.setSize = shown.length;
        pending.push(row);
      }
    };
    queue(this.#roots);
    for (let row = pending.pop(); row; row = pending.pop()) {
      row.index = visible.push(row) - 1;
      if (row.children && this.isExpanded(row)) queue(row.children);
    }
    return (this.#visible = visible);
  }

  #invalidate(): void {
    this.#visible = null;
    this.#changed();
  }

  #searchText(row: TreeRow): string {
    const { label, keywords } = row.node;
    // No folded filter holds a line break, so none matches across the two.
    return (row.searchText ??= foldText(String(label ?? row.id)) + (keywords ? `\n${foldText(String(keywords))}` : ''));
  }

  #markKept(): void {
    const count = ++this.#filterCount;
    for (const match of this.#byId.values()) {
      if (!this.#searchText(match).includes(this.#filter)) continue;
      match.kept = count;
      for (let above = match.parent; above && above.hasKeptChild !== count; above = above.parent) {
        above.kept = above.hasKeptChild = count;
      }
    }
  }

  /** Makes rows for `nodes` and all that is below them. */
  #adopt(nodes: unknown, top: TreeRow | null): void {
    const pending: [unknown, TreeRow | null][] = [[nodes, top]];
    const toLoad: TreeRow[] = [];
    let problem = '';
    for (const [list, parent] of pending) {
      const rows: TreeRow[] = [];
      if (!Array.isArray(list)) problem ||= `${parent ? `the children of "${parent.id}"` : 'nodes'} must be an array`;
      for (const node of Array.isArray(list) ? (list as (TreeNode | null)[]) : []) {
        const id = String(node?.id);
        if (node?.id === undefined || node.id === null) problem ||= 'a node has no id, and is left out';
        else if (this.#byId.has(id))
          problem ||= `id "${id}" comes twice, in a cycle or as a duplicate; the repeat is left out`;
        else {
          const row = newRow(id, node, parent);
          this.#byId.set(id, row);
          rows.push(row);
          if (node.status) passStatusUp(row);
          if (!row.loading && node.children) pending.push([node.children, row]);
          else if (row.loading && this.#expanded.has(id)) toLoad.push(row);
        }
      }
      if (parent) parent.children = rows;
      else this.#roots = rows;
    }
    if (problem) this.#warn(problem);
    for (const row of toLoad) this.#load(row);
    if (this.#awaitsSelected) this.reveal(this.#selected);
    this.#invalidate();
  }

  #load(row: TreeRow): void {
    const isCurrent = (): boolean => this.#byId.get(row.id) === row;
    const succeed = (children: unknown): void => {
      if (!isCurrent()) return;
      row.loading = null;
      this.#adopt(children ?? [], row);
    };
    const fail = (failure: unknown): void => {
      if (!isCurrent()) return;
      row.loading = 'failed';
      row.failure = messageOf(failure);
      this.#expanded.delete(row.id);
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

/** Every field is set here, so that all rows share one shape and stay fast. */
const newRow = (id: string, node: TreeNode, parent: TreeRow | null): TreeRow => ({
  id,
  node,
  parent,
  level: (parent?.level ?? 0) + 1,
  children: null,
  loading: typeof node.children === 'function' ? 'unasked' : null,
  failure: '',
  innerStatus: undefined,
  index: 0,
  position: 0,
  setSize: 0,
  searchText: null,
  kept: 0,
  hasKeptChild: 0,
});

function passStatusUp({ node: { status }, parent }: TreeRow): void {
  for (
    let above = parent;
    above && above.innerStatus !== 'error' && above.innerStatus !== status;
    above = above.parent
  ) {
    above.innerStatus = status;
  }
}
