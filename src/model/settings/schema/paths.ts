import { type DataRecord, isRecord, mergeData, ownValue, setOwn, valueAt } from '../../shared/data.js';
import type { Path } from '../json.js';
import type { Catalog } from './catalog.js';
import type { Schema } from './document.js';

/** Keys, or a dotted string that is resolved against the schema. */
export type SettingPath = string | readonly (string | number)[];

/** A value that stands at one path where the schema spells another. */
export interface Misspelling {
  from: Path;
  to: Path;
}

const nested = (path: Path, value: unknown): unknown =>
  path.reduceRight((inner, key) => Object.fromEntries([[key, inner]]), value);

/** Finds the keys in dotted names, which may themselves hold dots. */
export class Paths {
  readonly #catalog: Catalog;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** `data` shows which keys a map has. */
  resolve(given: SettingPath, data?: unknown): Path {
    if (Array.isArray(given)) return given.map(String);
    if (typeof given !== 'string')
      throw new TypeError(`A path is an array of keys or a dotted string, not ${String(given)}`);
    const words = given ? given.split('.') : [];
    let [node, used] = [this.#catalog.root, 0];
    for (let count = words.length; count && !used; count--) {
      const found = this.#catalog.nodeNamed(words.slice(0, count).join('.'));
      if (found) [node, used] = [found, count];
    }
    return [...node.path, ...this.#keysIn(words.slice(used), node.schema, valueAt(data, node.path))];
  }

  /** Where the data has `{ "a.b": 1 }` for `{ "a": { "b": 1 } }`, or the other way round. */
  misspellings(data: DataRecord, above: Path = []): Misspelling[] {
    return Object.entries(data).flatMap(([key, value]) => {
      const from = [...above, key];
      const to = this.#isKnown(from) ? from : this.resolve(from.join('.'));
      const node = this.#catalog.nodeAt(to);
      const isWhole = !node.children || (to !== from && this.#isKnown(to) && node.path.length < to.length);
      if (isRecord(value) && !isWhole) return this.misspellings(value, from);
      return to !== from && this.#isKnown(to) ? [{ from, to }] : [];
    });
  }

  /** The data as the schema spells it. */
  respelled(data: DataRecord): DataRecord {
    const misspellings = this.misspellings(data);
    const moved = misspellings.map(({ from, to }) => nested(to, valueAt(data, from)));
    const without = (record: unknown, [key = '', ...rest]: Path): DataRecord => {
      const copy = { ...(record as DataRecord) };
      const inner = rest.length ? without(copy[key], rest) : {};
      if (Object.keys(inner).length) setOwn(copy, key, inner);
      else Reflect.deleteProperty(copy, key);
      return copy;
    };
    return moved.reduce(mergeData, misspellings.map(({ from }) => from).reduce(without, data)) as DataRecord;
  }

  /** Whether the schema names the last key, or the path leads into a map. */
  #isKnown(path: Path): boolean {
    const { parts } = this.#catalog;
    const node = this.#catalog.nodeAt(path);
    const rest = path.slice(node.path.length);
    if (!rest.length || !node.children)
      return !rest.length || (/map|union/.test(node.kind) && parts.allowsType(node.schema, 'object'));
    const holder = rest.slice(0, -1).reduce((schema, key) => parts.allowedAt(schema, key, false), node.schema);
    return parts.names(holder).has(rest.at(-1) as string);
  }

  #keysIn(words: string[], schema: Schema, data: unknown): string[] {
    if (words.length < 2) return words;
    const { parts } = this.#catalog;
    const inList = Array.isArray(data) || !parts.allowsType(schema, 'object');
    const starts = words.map((_, at) => words.slice(0, at + 1).join('.'));
    const innerAt = (key: string): Schema => parts.allowedAt(schema, key, inList);
    const holdsMore = (key: string): boolean =>
      key === starts.at(-1) || parts.allowsType(innerAt(key), 'object') || parts.allowsType(innerAt(key), 'array');
    const isDescribed = (key: string): boolean => isRecord(innerAt(key)) && holdsMore(key);
    const key =
      (!inList &&
        (starts.findLast((each) => parts.names(schema).has(each) && holdsMore(each)) ??
          starts.findLast((each) => ownValue(data, each) !== undefined && isDescribed(each)) ??
          starts.find(isDescribed))) ||
      (words[0] as string);
    return [key, ...this.#keysIn(words.slice(key.split('.').length), innerAt(key), ownValue(data, key))];
  }
}
