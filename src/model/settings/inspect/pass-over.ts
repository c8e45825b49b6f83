import { type DataRecord, groupBy, isContainer, isRecord, setOwn } from '../../shared/data.js';
import type { Fault } from '../faults.js';
import { fingerprintOf, keepKeyOrder, orderedKeys } from '../json.js';
import type { Catalog } from '../schema/catalog.js';
import type { Schema } from '../schema/document.js';
import { typesOf } from '../schema/rules.js';
import { acrossCopies } from '../../shared/across-copies.js';

const textIndexes = acrossCopies('text-indexes', new WeakMap<object, number[]>());

/** For each item of a list in force, its index in the list that it was taken from. */
export const indexesOf = (list: readonly unknown[]): number[] => textIndexes.get(list) ?? [...list.keys()];

/** Whether a list's items stand or fall one by one. A colour's three numbers don't. */
function hasLooseItems({ parts }: Catalog, schema: Schema): boolean {
  const own = parts.possible(schema);
  const isObject = (part: DataRecord): boolean => typesOf(part)?.includes('object') ?? !!part.properties;
  if (own.some(({ prefixItems, items }) => prefixItems ?? Array.isArray(items))) return false;
  return own.some(({ uniqueItems, items }) => uniqueItems === true || parts.possible(items).some(isObject));
}

/** Whether a key is an entry of a map, rather than a field of a record. */
function isEntry({ parts }: Catalog, schema: Schema, key: string): boolean {
  const names = parts.names(schema);
  return !names.has(key) && (!names.size || isRecord(parts.allowedAt(schema, key, false)));
}

/**
 * A value less the members that are at fault, if it is of a kind that can do without them and some are left.
 * `isValid` judges what is left. A setting that is a record can also do without a field, though an item can't.
 */
export function withoutFaulty(
  catalog: Catalog,
  schema: Schema,
  value: unknown,
  faults: readonly Fault[],
  isValid: (schema: Schema, rest: unknown) => boolean,
  isSetting = true,
): unknown {
  if (!isContainer(value)) return undefined;
  const { checker, parts } = catalog;
  const inList = Array.isArray(value);
  const applying = checker.applyingTo(schema, value, true);
  const byKey = groupBy(faults, ({ path }) => path[0]);
  const isLooseList = inList && hasLooseItems(catalog, schema);
  const seen =
    isLooseList && byKey.has(undefined) && parts.possible(schema).some((part) => part.uniqueItems) && new Set();
  const kept: [string, unknown][] = [];
  for (const key of orderedKeys(value)) {
    const own = byKey.get(key)?.map((fault) => ({ ...fault, path: fault.path.slice(1) }));
    const inner = own && checker.conditions.memberOf(applying, key, inList).schema;
    const isKeyAtFault = own?.some(({ isOfKey, path }) => isOfKey && !path.length);
    const member = !own
      ? value[key]
      : isKeyAtFault
        ? undefined
        : withoutFaulty(catalog, inner, value[key], own, isValid, false);
    if (member === undefined && !(inList ? isLooseList : isSetting || isEntry(catalog, schema, key))) return undefined;
    if (member !== undefined && (!seen || seen.size < seen.add(fingerprintOf(member)).size)) kept.push([key, member]);
  }
  const isWhole = kept.length === Object.keys(value).length && kept.every(([key, member]) => member === value[key]);
  if (isWhole || !kept.length) return undefined;

  const rest = (inList ? [] : {}) as DataRecord;
  kept.forEach(([key, member], at) => setOwn(rest, inList ? at : key, member));
  const keys = kept.map(([key]) => key);
  const indexes = inList ? indexesOf(value) : [];
  if (inList)
    textIndexes.set(
      rest,
      keys.map((key) => indexes[+key] as number),
    );
  else keepKeyOrder(rest, keys);
  return isValid(schema, Object.freeze(rest)) ? rest : undefined;
}
