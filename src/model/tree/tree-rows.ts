import { foldText } from '../shared/search-text.js';

/** One node of a `<facet-page-tree>`. The tree never changes it. */
export interface TreeNode {
  /** Unique in the whole tree. */
  id: string;
  /** What its row says. */
  label: string;
  /** A function is called when the node is first expanded. */
  children?: readonly TreeNode[] | (() => readonly TreeNode[] | PromiseLike<readonly TreeNode[]>);
  /** More text for the filter to match. */
  keywords?: string | readonly string[];
  /** It is listed, but can't be chosen. */
  disabled?: boolean;
  /** A marker at the end of the row. A collapsed row shows its descendants' too. */
  status?: 'changed' | 'error';
}

/** Folded text to look for, or a test. */
export type TreeFilter = string | ((node: TreeNode) => boolean);

const NO_NODES: readonly TreeNode[] = [];

/** A node with its place in the tree. */
export class TreeRow {
  readonly level: number;
  /** The children, once they are known. */
  nodes = NO_NODES;
  /** Rows for those of `nodes` that have one so far. */
  rows: (TreeRow | undefined)[] = [];
  /** With no filter. */
  expanded = false;
  /** Which of `nodes` pass the filter, or lead to one that does; null with no filter. */
  kept: number[] | null = null;
  loading: 'unasked' | 'busy' | 'failed' | null;
  failure = '';
  innerStatus: TreeNode['status'];
  /** Its place among the visible rows, and among its visible siblings. Stale if it is not visible. */
  index = 0;
  position = 0;
  #texts?: string[];

  constructor(
    readonly id: string,
    readonly node: TreeNode,
    readonly parent: TreeRow | null,
  ) {
    this.level = parent ? parent.level + 1 : 0;
    this.loading = typeof node.children === 'function' ? 'unasked' : null;
  }

  /** How many of its children are shown when it is expanded. */
  get size(): number {
    return (this.kept ?? this.nodes).length;
  }

  /** What the filter searches in a child. No filter holds a line break, so none matches across the two parts. */
  searchText(at: number): string {
    const { id, label, keywords } = this.nodes[at] as TreeNode;
    return ((this.#texts ??= new Array<string>(this.nodes.length))[at] ??=
      foldText(String(label ?? id)) + (keywords ? `\n${foldText(String(keywords))}` : ''));
  }
}

/**
 * The rows of one set of nodes. Most nodes of a large tree are leaves that nobody ever sees,
 * so only branches get a row at once. Nothing here recurses.
 */
export class TreeRows {
  /** The parent of the top-level rows. */
  readonly top = new TreeRow('', { id: '', label: '' }, null);
  /** The rows whose children are known, each after its parent. */
  readonly branches: TreeRow[] = [];
  readonly #byId = new Map<string, TreeRow>();
  readonly #warn: (problem: string) => void;

  /** The ids that were expanded among the nodes that these replace. */
  readonly #wereExpanded = new Set<string>();

  constructor(warn: (problem: string) => void, old?: TreeRows) {
    this.#warn = warn;
    for (const { id, expanded } of old ? old.#byId.values() : []) if (expanded) this.#wereExpanded.add(id);
  }

  collapseAll(): void {
    this.#wereExpanded.clear();
    for (const row of this.#byId.values()) row.expanded = false;
  }

  /** Takes in a row's children and all below them. Returns the lazy rows among those. */
  adopt(parent: TreeRow, children: unknown): TreeRow[] {
    const { branches } = this;
    const lazy: TreeRow[] = [];
    for (let next = branches.push(parent) - 1; next < branches.length; next++) {
      const branch = branches[next] as TreeRow;
      const given = branch === parent ? children : branch.node.children;
      if (!Array.isArray(given))
        this.#warn(`${branch.level ? `the children of "${branch.id}"` : 'nodes'} must be an array`);
      const nodes = (branch.nodes = Array.isArray(given) ? (given as TreeNode[]).slice() : []);
      let count = leadingLeaves(nodes);
      // An array that grows by itself takes room for sixteen more.
      if (nodes.length < 16) branch.rows = new Array<undefined>(nodes.length);
      for (let at = count; at < nodes.length; at++) {
        const node = nodes[at] as TreeNode;
        const isBranch = Array.isArray(node?.children) ? node.children.length > 0 : !!node?.children;
        if (node?.id === undefined || node.id === null) {
          this.#warn('a node has no id, and is left out');
        } else if (isBranch && this.#byId.has(String(node.id))) {
          this.#warn(`id "${node.id}" comes twice, in a cycle or as a duplicate; the repeat is left out`);
        } else {
          nodes[count++] = node;
          if (node.status) passStatusUp(branch, node.status);
          if (!isBranch) continue;
          const row = this.#newRow(branch, count - 1, String(node.id));
          if (row.loading) lazy.push(row);
          else branches.push(row);
        }
      }
      if (count < nodes.length) nodes.length = count;
    }
    return lazy;
  }

  child(parent: TreeRow, at: number): TreeRow {
    const known = parent.rows[at];
    if (known) return known;
    const node = parent.nodes[at] as TreeNode;
    let id = String(node.id);
    if (this.#byId.has(id)) {
      this.#warn(`id "${id}" comes twice; only one of them can be selected by it`);
      id += `#${this.#byId.size}`;
    }
    return this.#newRow(parent, at, id);
  }

  #newRow(parent: TreeRow, at: number, id: string): TreeRow {
    const row = (parent.rows[at] = new TreeRow(id, parent.nodes[at] as TreeNode, parent));
    row.expanded = this.#wereExpanded.size > 0 && this.#wereExpanded.has(id);
    this.#byId.set(id, row);
    return row;
  }

  /** The row with this id, if it has been made. */
  peek(id: string): TreeRow | undefined {
    return this.#byId.get(id);
  }

  /** The row with this id, searching the leaves if need be. */
  find(id: string): TreeRow | undefined {
    for (const branch of this.#byId.has(id) ? [] : this.branches) {
      const at = branch.nodes.findIndex((node) => String(node.id) === id);
      if (at >= 0) return this.child(branch, at);
    }
    return this.peek(id);
  }

  /** Works out each branch's `kept`. */
  applyFilter(filter: TreeFilter): void {
    for (let index = this.branches.length - 1; index >= 0; index--) {
      const branch = this.branches[index] as TreeRow;
      const kept: number[] = [];
      for (let at = 0; filter && at < branch.nodes.length; at++) {
        const passes =
          branch.rows[at]?.size ||
          (typeof filter === 'string' ? branch.searchText(at).includes(filter) : filter(branch.nodes[at] as TreeNode));
        if (passes) kept.push(at);
      }
      branch.kept = filter ? kept : null;
    }
  }
}

/** How many plain leaves a list starts with. Most nodes are passed over here, in a loop small enough to be compiled at once. */
function leadingLeaves(nodes: readonly (TreeNode | undefined)[]): number {
  let at = 0;
  for (let node = nodes[0]; node?.id && !node.children && !node.status;) node = nodes[++at];
  return at;
}

function passStatusUp(parent: TreeRow, status: TreeNode['status']): void {
  for (
    let above: TreeRow | null = parent;
    above && above.innerStatus !== 'error' && above.innerStatus !== status;
    above = above.parent
  ) {
    above.innerStatus = status;
  }
}
