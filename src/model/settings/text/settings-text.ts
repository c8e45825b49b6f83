import { type DataRecord, isRecord, isSameData, ownValue, setOwn } from '../../shared/data.js';
import type { Fault, Path } from '../faults.js';
import { type JsonText, parseJson } from './parse.js';
import { rewrite } from './rewrite.js';

/** Sets the value at a path, or with undefined takes it out. */
export interface Edit {
  path: Path;
  value: unknown;
}

/** A copy of `data` with one edit. `isSpare` says whether an object that the edit has emptied may go too. */
export function withEdit(data: unknown, { path, value }: Edit, isSpare?: (path: Path) => boolean, depth = 0): unknown {
  const key = path[depth];
  if (key === undefined) return value;
  const isItem = Array.isArray(data) && /^\d+$/.test(key) && +key <= data.length;
  if (value === undefined && ownValue(data, key) === undefined) return data;
  const copy = (isItem ? [...(data as unknown[])] : isRecord(data) ? { ...data } : {}) as DataRecord;
  const inner = withEdit(ownValue(copy, key), { path, value }, isSpare, depth + 1);
  const isEmptied =
    value === undefined && inner !== ownValue(copy, key) && isRecord(inner) && !Object.keys(inner).length;
  if (inner !== undefined && !(isEmptied && isSpare?.(path.slice(0, depth + 1)))) setOwn(copy, key, inner);
  else if (Array.isArray(copy)) copy.splice(+key, 1);
  else Reflect.deleteProperty(copy, key);
  return copy;
}

/** The user's settings: one JSON text, comments allowed. It never changes; an edit makes another. */
export class SettingsText {
  readonly text: string;
  /** Empty if the text is at fault. */
  readonly data: DataRecord;
  /** Why it can't be read as settings. */
  readonly fault?: Fault;
  readonly #json: JsonText;

  constructor(text: string) {
    const json = (this.#json = parseJson(text));
    const data = json.root ? json.root.value : {};
    this.text = text;
    this.data = isRecord(data) ? data : {};
    this.fault = json.fault ?? (isRecord(data) ? undefined : { path: [], reason: 'notObject', details: [] });
  }

  /** A text that is at fault takes no edits. */
  edited(edits: readonly Edit[], isSpare?: (path: Path) => boolean): SettingsText {
    const data = edits.reduce<unknown>((sofar, edit) => withEdit(sofar, edit, isSpare) ?? {}, this.data);
    const given = edits.map(({ value }) => value);
    return this.fault || isSameData(data, this.data) ? this : new SettingsText(rewrite(this.#json, data, given));
  }
}
