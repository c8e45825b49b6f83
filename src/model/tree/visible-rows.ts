import type { TreeRow, TreeRows } from './tree-rows.js';

/** The visible rows as a list. It is kept as runs of siblings, so its cost hardly grows with their number. */
export class VisibleRows {
  readonly length: number;
  readonly #rows: TreeRows;
  /** Each run starts with the first child of its row, or else with the sibling after that row. */
  readonly #runs: TreeRow[] = [];
  /** Where each run starts in the list. */
  readonly #starts: number[] = [];

  constructor(rows: TreeRows, isExpanded: (row: TreeRow) => boolean) {
    this.#rows = rows;
    let index = 0;
    let parent = rows.top;
    for (let from = parent, position = 0; ;) {
      const { size, kept } = parent;
      let opened: TreeRow | undefined;
      if (position < size) {
        this.#runs.push(from);
        this.#starts.push(index);
      }
      // Past the last child that has a row there are only leaves.
      const end = kept ? size : Math.min(size, parent.rows.length);
      for (; position < end && !opened; index++) {
        const row = parent.rows[kept ? (kept[position] as number) : position];
        position++;
        if (!row) continue;
        row.index = index;
        row.position = position;
        if (row.size && isExpanded(row)) opened = row;
      }
      if (!opened) index += size - position;
      if (!opened && !parent.parent) break;
      from = opened ?? parent;
      position = opened ? 0 : parent.position;
      parent = opened ?? (parent.parent as TreeRow);
    }
    this.length = index;
  }

  /** Undefined outside the list. */
  at(index: number): TreeRow | undefined {
    if (!(index >= 0 && index < this.length)) return undefined;
    const { parent, position, at } = this.#locate(index);
    return Object.assign(this.#rows.child(parent, at), { index, position: position + 1 });
  }

  slice(start = 0, end = this.length): TreeRow[] {
    return Array.from(
      { length: Math.min(end, this.length) - start },
      (_, offset) => this.at(start + offset) as TreeRow,
    );
  }

  includes(row?: TreeRow): boolean {
    return !!row && this.at(row.index) === row;
  }

  /** The first row from `start` on, wrapping round, whose folded label starts with `prefix`. */
  findByLabel(prefix: string, start: number): TreeRow | undefined {
    for (let offset = 0; offset < this.length; offset++) {
      const index = (start + offset) % this.length;
      const { parent, at } = this.#locate(index);
      if (parent.searchText(at).startsWith(prefix)) return this.at(index);
    }
    return undefined;
  }

  #locate(index: number): { parent: TreeRow; position: number; at: number } {
    let [low, high] = [0, this.#runs.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] as number) <= index) low = middle;
      else high = middle - 1;
    }
    const [from, start] = [this.#runs[low] as TreeRow, this.#starts[low] as number];
    const isFirst = !low || start === from.index + 1;
    const parent = isFirst ? from : (from.parent as TreeRow);
    const position = (isFirst ? 0 : from.position) + index - start;
    return { parent, position, at: parent.kept?.[position] ?? position };
  }
}
