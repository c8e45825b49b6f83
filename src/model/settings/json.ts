import { type DataRecord, isContainer, isSameData, isSameList, ownValue, setOwn } from '../shared/data.js';
import { acrossCopies } from '../shared/across-copies.js';

/** Keys from the top of the settings. An index is written as text. */
export type Path = readonly string[];

export const startsWith = (path: Path, start: Path): boolean => start.every((key, at) => key === path[at]);

export const isRelated = (one: Path, other: Path): boolean => startsWith(one, other) || startsWith(other, one);

/** A text that stands for a path in a `Map`. */
export const idOf = (path: Path): string => JSON.stringify(path);

export const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

/** As `isSameData`, and several times as fast, since JSON has no cycles. */
export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  if (!isContainer(a) || !isContainer(b)) return isSameData(a, b);
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((x, at) => isSameJson(x, b[at]));
  const keys = Object.keys(a);
  return (
    !Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSameJson(a[key], b[key]))
  );
}

const sortedKeys = (_: string, value: unknown): unknown =>
  isContainer(value) && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

const fingerprints = new WeakMap<object, string>();

/** A text that is the same for equal values, whatever the order of their keys. */
export function fingerprintOf(value: unknown): string {
  if (!isContainer(value)) return JSON.stringify(value);
  const text = fingerprints.get(value) ?? JSON.stringify(value, sortedKeys);
  if (Object.isFrozen(value)) fingerprints.set(value, text);
  return text;
}

export function frozen<Data>(data: Data): Data {
  if (isContainer(data) && !Object.isFrozen(data)) Object.values(Object.freeze(data)).forEach(frozen);
  return data;
}

/** JavaScript lists keys such as "8080" first, whatever their place in the file. */
const keyOrders = acrossCopies('key-orders', new WeakMap<object, string[]>());

export const orderedKeys = (record: DataRecord): string[] => keyOrders.get(record) ?? Object.keys(record);

export function keepKeyOrder(record: DataRecord, keys: string[]): void {
  if (keys.some(isIndex)) keyOrders.set(record, [...new Set(keys)]);
  else keyOrders.delete(record);
}

/** `fresh`, frozen, with each part that equals the same part of `old` being that very object. */
export function shared<Data>(old: unknown, fresh: Data): Data {
  if (old === fresh || typeof fresh !== 'object') return fresh;
  if (!isContainer(fresh) || !isContainer(old)) return isSameData(old, fresh) ? (old as Data) : frozen(fresh);
  const keys = orderedKeys(fresh);
  const copy = (Array.isArray(fresh) ? [] : {}) as DataRecord;
  let [isOld, isFresh] = [Array.isArray(old) === Array.isArray(fresh), true];
  for (const key of keys) {
    const before = ownValue(old, key);
    const inner = shared(before, fresh[key]);
    setOwn(copy, key, inner);
    isOld &&= inner === before;
    isFresh &&= inner === fresh[key];
  }
  if (isOld && isSameList(keys, orderedKeys(old))) return old as Data;
  if (keyOrders.has(fresh)) keyOrders.set(copy, keys);
  return Object.freeze(isFresh ? fresh : copy) as Data;
}

/** The value as JSON would give it back. One that JSON would bend is refused. */
export function asJson(value: unknown, levels: number, refuse: (cause: string) => never, depth = 0): unknown {
  if (depth > levels) refuse(`It is nested deeper than the limit of ${levels} levels.`);
  const inner = (each: unknown): unknown => asJson(each, levels, refuse, depth + 1);
  if (Array.isArray(value)) return Object.freeze(Array.from(value, inner));
  if (isContainer(value)) {
    const entries = Object.entries(value).filter(([, each]) => each !== undefined);
    return Object.freeze(Object.fromEntries(entries.map(([key, each]) => [key, inner(each)])));
  }
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  return Number.isFinite(value)
    ? (value as number) + 0
    : refuse(`JSON can't hold ${typeof value === 'number' ? value : `a value of type ${typeof value}`}.`);
}

export const isUuid = (value: unknown): boolean =>
  typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);
