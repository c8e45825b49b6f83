import { isContainer, isRecord } from '../../shared/data.js';
import type { Change, PathEdit, Step } from '../edits/edit.js';
import { idOf, isIndex, type Path } from '../json.js';
import type { Catalog } from '../schema/catalog.js';
import { listOf } from '../schema/rules.js';
import type { Inspected } from './inspected.js';

/** Whether a key goes into a list here. Where nothing is set, the fallback tells, else the schema. */
export function isListAt({ parts }: Catalog, holder: Inspected, key: string): boolean {
  if (holder.level === 'object') return false;
  const found = [holder.own, holder.fallback].find(isContainer);
  if (found) return Array.isArray(found);
  const mayBeList = parts
    .possible(holder.schema)
    .some(({ type, items, prefixItems }) => [type].flat().includes('array') || (items ?? prefixItems));
  return mayBeList && (isIndex(key) || !parts.allowsType(holder.schema, 'object'));
}

/** The list that an index counts the items of: the text's, else the one that an edit would start from. */
export const listAt = ({ own, fallback }: Inspected): readonly unknown[] => listOf([own, fallback].find(Array.isArray));

/** Whether an index of a list names a place, whatever is in it. */
export const isTupleAt = (holder: Inspected, key: string): boolean =>
  holder.applying.parts.some(
    ({ prefixItems, items, minItems, maxItems }) =>
      +key < listOf(prefixItems ?? items).length || (minItems !== undefined && minItems === maxItems),
  );

/** Makes edits that hold all that a replay needs, from what is known of their paths now. */
export class EditMaker {
  /** The objects that were made only to hold a setting, by their paths less any indexes. */
  readonly #spare = new Set<string>();

  /** With `fromFallback` false, an edit inside something unset changes nothing, as a reset must not. */
  edit(catalog: Catalog, place: Inspected, change: Change, fromFallback = true): PathEdit {
    const path: Step[] = [];
    for (let inner = place; inner.parent; inner = inner.parent)
      path.unshift(this.#step(catalog, inner.parent, inner.key, change.kind !== 'remove', fromFallback));
    return { ...change, path };
  }

  #step(catalog: Catalog, holder: Inspected, key: string, makes: boolean, fromFallback: boolean): Step {
    const isList = isListAt(catalog, holder, key);
    const fits = (value: unknown): boolean => isContainer(value) && Array.isArray(value) === isList;
    const fallback = holder.level === 'object' ? undefined : holder.fallback;
    // A map's entry that another writer has removed comes back whole, and so does a record that needs its other fields.
    const isEntry = !isList && holder.level === 'part' && holder.parent?.shape.kind === 'map';
    const needsMore =
      makes && holder.level !== 'object' && (isEntry || holder.applying.parts.some(({ required }) => required));
    const start = fromFallback ? (needsMore ? [holder.own, fallback] : [fallback]).find(fits) : undefined;
    const step = start === undefined ? {} : { start };
    const isSet = holder.applying.parts.some(({ uniqueItems }) => uniqueItems);
    if (isList)
      return { ...step, key: +key, ...(!isTupleAt(holder, key) && { among: listAt(holder) }), ...(isSet && { isSet }) };
    const id = idOf(holder.path.map((each): Path[number] => (isIndex(each) ? '' : each)));
    const isEmptyAnyway = !isRecord(fallback) || !Object.keys(fallback).length;
    if (makes && holder.own === undefined && isEmptyAnyway) this.#spare.add(id);
    return { ...step, key, ...(!makes && isEmptyAnyway && this.#spare.has(id) && { isSpare: true }) };
  }
}
