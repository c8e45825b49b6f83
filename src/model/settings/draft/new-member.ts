import { isRecord, ownValue } from '../../shared/data.js';
import { isSameJson, isUuid } from '../json.js';
import { listOf } from '../schema/rules.js';
import { type Shape, shapeFor } from '../schema/shape.js';
import { blankOf } from './blank.js';
import type { Field } from './field.js';

/** `crypto.randomUUID` needs a secure context, and an id only has to differ from the others. */
const newUuid = (): string =>
  'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x/g, () => Math.floor(Math.random() * 16).toString(16));

/** An id of the same sort as `id` that is not among `taken`. */
function otherId(id: string | number, taken: readonly unknown[]): string | number {
  if (typeof id === 'number') return taken.reduce((most: number, each) => Math.max(most, Number(each) || 0), id) + 1;
  if (isUuid(id)) return newUuid();
  const [, stem = '', digits = '1'] = /^(.*?)(\d{1,9})?$/s.exec(id) ?? [];
  const numbered = (count: number): string => stem + String(count).padStart(digits.length, '0');
  let count = +digits + 1;
  while (taken.includes(numbered(count))) count++;
  return numbered(count);
}

/** A record with an id of its own, if it is a copy of one that has an id, or needs one that the user would not type. */
function withOwnId(value: unknown, item: Shape, others: readonly unknown[]): unknown {
  const record = shapeFor(item, value);
  if (!isRecord(value) || record.kind !== 'record') return value;
  const { kind, own } = record.inner('id');
  const ids = others.map((each) => ownValue(each, 'id'));
  const id = ownValue(value, 'id');
  // Where ids repeat already, or come from a fixed set, they say what sort of thing an item is.
  const known = ids.filter((each) => each !== undefined);
  if (kind === 'choice' || new Set(known).size < known.length) return value;
  if (typeof id === 'string' || typeof id === 'number')
    return id !== '' && ids.includes(id) ? { ...value, id: otherId(id, ids) } : value;
  const isMadeUp = own.readOnly === true || (own.format === 'uuid' && listOf(record.own.required).includes('id'));
  return isMadeUp ? { id: kind === 'number' ? otherId(0, ids) : newUuid(), ...value } : value;
}

/** The key and the value of a new item or entry. With `original`, it is a copy of that. An entry's key is a spare one. */
export function newMember(holder: Field, shape: Shape, original?: Field): { key: string; value: unknown } {
  const keys = holder.memberKeys;
  const isList = shape.kind === 'list';
  let key = isList ? String(original ? +original.key + 1 : keys.length) : '';
  while (!isList && keys.includes(key)) key += ' ';
  const inner = shape.inner(key);
  const others = Object.values(holder.place.shown ?? {});
  const unused =
    isList && inner.kind === 'choice'
      ? inner.options.find(({ value }) => !others.some((each) => isSameJson(each, value)))
      : undefined;
  return { key, value: withOwnId(original ? original.place.shown : (unused?.value ?? blankOf(inner)), inner, others) };
}

/** Where the user starts in a list's new item, if its first field is an id that has been made up. */
export function fieldAfterId(item: Field): Field | undefined {
  const [first, next] = item.place.shape.keys;
  const isMadeUp = first === 'id' && Array.isArray(item.parent?.place.shown) && isUuid(item.member(first).given);
  return isMadeUp && next !== undefined ? item.member(next) : undefined;
}
