import { type DataRecord, isContainer, ownValue, setOwn } from '../shared/data.js';

/** The keys in a name such as `rows[2].key` or `tags[]`. */
export const keysOf = (name: string): string[] => name.match(/[^.[\]]+/g) ?? [name];

const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

/** Whether the name is that of a row in a list, or of a field in such a row. */
export const isIndexed = (name: string): boolean => /\[\d+]|\.\d+(?=$|[.[])/.test(name);

export const isListName = (name: string): boolean => name.endsWith('[]');

/** Past this, a number in a name is a key: an array with that many holes would stall whatever walks it. */
const LARGEST_INDEX = 99_999;

/** Turns values by name into objects and arrays. A name that runs through another's value is kept whole. */
export function nest(named: Iterable<[string, unknown]>): DataRecord {
  const top: DataRecord = {};
  for (const [name, value] of named) {
    const keys = keysOf(name);
    let holder: unknown = top;
    keys.slice(1).forEach((next, at) => {
      const key = keys[at] as string;
      if (!isContainer(holder)) return;
      let inner = ownValue(holder, key);
      const fitsArray = isIndex(next) && +next <= LARGEST_INDEX;
      if (inner === undefined) inner = fitsArray ? [] : {};
      else if (Array.isArray(inner) && !fitsArray) inner = { ...inner };
      setOwn(holder, key, inner);
      holder = inner;
    });
    if (isContainer(holder)) setOwn(holder, keys.at(-1) as string, value);
    else setOwn(top, name, value);
  }
  return top;
}

/** What `values` holds for a name, boxed so that undefined is a value too. */
export function lookUp(values: object, name: string, nested: boolean): [unknown] | undefined {
  if (Object.hasOwn(values, name)) return [ownValue(values, name)];
  if (!nested) return undefined;
  let found: unknown = values;
  for (const key of keysOf(name)) {
    if (typeof found !== 'object' || !found || !Object.hasOwn(found, key)) return undefined;
    found = ownValue(found, key);
  }
  return [found];
}
