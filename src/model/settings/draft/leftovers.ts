import { isForbidden, newlyForbidden } from '../inspect/forbidden.js';
import type { Inspected } from '../inspect/inspected.js';
import type { Catalog } from '../schema/catalog.js';
import type { Field } from './field.js';

/** The values that were removed because a branch forbids them. They come back with their own branch. */
export class Leftovers {
  readonly #values = new Map<Field, unknown>();
  readonly #set: (field: Field, value: unknown) => void;

  constructor(set: (field: Field, value: unknown) => void) {
    this.#set = set;
  }

  /** Removes the values that have become forbidden since `before`, and returns their fields. */
  remove(catalog: Catalog, before: Inspected, root: Field): Field[] {
    const fields = newlyForbidden(catalog, before, root.place).map(({ path }) => root.at(path));
    for (const field of fields) {
      this.#values.set(field, field.given);
      this.#set(field, undefined);
    }
    return fields;
  }

  /** Puts back those that are allowed again. A field that the user has edited since keeps what it has. */
  bringBack(catalog: Catalog, edited: Field): void {
    for (const [field, value] of this.#values) {
      const isOver = field.isGone || field === edited || field.given !== undefined;
      if (!isOver && (!field.place.applies || isForbidden(catalog, field.place, value))) continue;
      this.#values.delete(field);
      if (!isOver) this.#set(field, value);
    }
  }

  clear(): void {
    this.#values.clear();
  }
}
