export type DataRecord = Record<string, unknown>;

/** An object literal or parsed JSON, from this window or another. */
export function isRecord(value: unknown): value is DataRecord {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const isContainer = (value: unknown): value is DataRecord => Array.isArray(value) || isRecord(value);

const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]';

/** An own property, so that `constructor` and `__proto__` are ordinary keys. */
export const ownValue = (holder: unknown, key: PropertyKey): unknown =>
  typeof holder === 'object' && holder && Object.hasOwn(holder, key)
    ? (holder as DataRecord)[key as string]
    : undefined;

export function setOwn(holder: object, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') (holder as DataRecord)[key as string] = value;
  else Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
}

export const valueAt = (data: unknown, path: readonly PropertyKey[]): unknown => path.reduce(ownValue, data);

/** Plain data and dates by structure, and all else by identity. */
export function isSameData(a: unknown, b: unknown, entered?: Map<unknown, unknown>): boolean {
  if (Object.is(a, b)) return true;
  if (!isContainer(a) || !isContainer(b)) return isDate(a) && isDate(b) && Object.is(+a, +b);
  if (entered?.get(a) === b) return true;
  const pairs = (entered ?? new Map<unknown, unknown>()).set(a, b);
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSameData(a[key], b[key], pairs))
  );
}

/** Copies what `isSameData` compares by structure, so that a later change in place shows. */
export function copyData<Data>(data: Data, copies?: Map<unknown, unknown>): Data {
  if (typeof data !== 'object') return data;
  if (!isContainer(data)) return isDate(data) ? (new Date(+data) as Data) : data;
  if (copies?.has(data)) return copies.get(data) as Data;
  const copy = Array.isArray(data) ? [] : {};
  const made = (copies ?? new Map<unknown, unknown>()).set(data, copy);
  for (const key of Object.keys(data)) setOwn(copy, key, copyData(data[key], made));
  return copy as Data;
}

/** Lays `over` on `under`: records merge, and anything else replaces. */
export function mergeData(under: unknown, over: unknown): unknown {
  if (!isRecord(under) || !isRecord(over)) return over === undefined ? under : over;
  const merged = { ...under };
  for (const key of Object.keys(over)) setOwn(merged, key, mergeData(ownValue(under, key), over[key]));
  return merged;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((each, index) => each === b[index]);
