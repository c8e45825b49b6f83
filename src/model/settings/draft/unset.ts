import { isSameJson } from '../json.js';
import type { Catalog } from '../schema/catalog.js';
import { listOf } from '../schema/rules.js';
import type { EditLog } from './edit-log.js';
import type { Field } from './field.js';

/** Whether entering this value leaves a field with none, as coming back to what it showed while unset does. */
export function meansUnset(field: Field, value: unknown, log: EditLog, { checker }: Catalog): boolean {
  const { given, place, isRequired, isMember } = field;
  const wasUnset =
    place.level === 'part'
      ? (field.original ?? { value: given }).value === undefined
      : log.inspect([]).root.at(place.path).own === undefined;
  const fallback = place.level === 'part' ? place.usual : place.fallback;
  const isAsItShowed = isSameJson(value, fallback)
    ? !isRequired
    : fallback === undefined && (value === '' || (value === false && !isRequired) || isSameJson(value, []));
  // Where a rule such as a format refuses an empty text, emptying an optional field can only mean no value.
  const isCleared = value === '' && fallback === undefined && !isRequired && !checker.accepts(place.schema, '');
  return ((wasUnset && isAsItShowed) || isCleared) && !isMember;
}

/** A field that has become required shows its default, and so its record must have that. */
export function defaultsRequiredBeside(edited: Field): [Field, unknown][] {
  const record = edited.parent;
  if (edited.place.level !== 'part' || record?.place.own === undefined) return [];
  const keys = new Set(record.place.applying.parts.flatMap(({ required }) => listOf(required).map(String)));
  return [...keys].flatMap((key): [Field, unknown][] => {
    const field = record.member(key);
    const value = field.place.usual ?? (field.place.shape.kind === 'boolean' ? false : undefined);
    return field !== edited && field.given === undefined && value !== undefined ? [[field, value]] : [];
  });
}
