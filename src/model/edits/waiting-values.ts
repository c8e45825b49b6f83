import { copyData, type DataRecord, mergeData, ownValue, setOwn } from '../shared/data.js';
import { lookUp } from './names.js';

/** Values that were assigned, kept for controls that appear later. Each place is filled only once. */
export class WaitingValues {
  readonly #values: DataRecord = {};
  /** By name, how many members have had their value. */
  readonly #taken = new Map<string, number>();
  #isEmpty = true;

  get isEmpty(): boolean {
    return this.#isEmpty;
  }

  has(name: string, nested: boolean): boolean {
    return !!lookUp(this.#values, name, nested);
  }

  add(values: object, nested: boolean): void {
    for (const name of this.#taken.keys()) if (lookUp(values, name, nested)) this.#taken.delete(name);
    for (const [key, value] of Object.entries(values)) {
      setOwn(this.#values, key, copyData(nested ? mergeData(ownValue(this.#values, key), value) : value));
      this.#isEmpty = false;
    }
  }

  /** The value for a name that now has `members` controls, and how many of them have had it already. */
  take(name: string, members: number, nested: boolean): { value: unknown; from: number } | undefined {
    const found = name ? lookUp(this.#values, name, nested) : undefined;
    const from = this.#taken.get(name) ?? 0;
    if (!found || members <= from) return undefined;
    this.#taken.set(name, members);
    return { value: found[0], from };
  }
}
