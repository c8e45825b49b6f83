import type { TreeRow, TreeRows } from './tree-rows.js';

/** Siblings that follow one another in the list, with no expanded row between them. */
interface Run {
  parent: TreeRow;
  /** The position of the first among its visible siblings, and its index in the list. */
  position: number;
  index: number;
}

/** The visible rows as a list. It is kept as runs of siblings, so its cost hardly grows with their number. */
export class VisibleRows {
  readonly length: number;
  readonly #rows: TreeRows;
  readonly #runs: Run[] = [];

  constructor(rows: TreeRows, isExpanded: (row: TreeRow) => boolean) {
    this.#rows = rows;
    let index = 0;
    const pending: [TreeRow, number][] = [[rows.top, 0]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [parent, first] = next;
      const { size, kept } = parent;
      if (first < size) this.#runs.push({ parent, position: first, index });
      for (let position = first; position < size; position++, index++) {
        const row = parent.rows[kept ? (kept[position] as number) : position];
        if (!row) continue;
        row.index = index;
        if (!row.size || !isExpanded(row)) continue;
        pending.push([parent, position + 1], [row, 0]);
        index++;
        break;
      }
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
      if ((this.#runs[middle] as Run).index <= index) low = middle;
      else high = middle - 1;
    }
    const run = this.#runs[low] as Run;
    const position = run.position + index - run.index;
    return { parent: run.parent, position, at: run.parent.kept?.[position] ?? position };
  }
}
