import { type DataRecord, isContainer, ownValue, setOwn } from '../../shared/data.js';
import { withEdits } from '../edits/data-editor.js';
import type { PathEdit } from '../edits/edit.js';
import { isIndex, isSameJson, type Path } from '../json.js';
import type { Inspected } from './inspected.js';
import type { Inspection, Inspector } from './inspector.js';
import { indexesOf } from './pass-over.js';

/** What is in force at a path of the text, as far as any of it is. */
export function inForceAt(place: Inspected): unknown {
  if (place.level !== 'part') return place.source === 'user' ? place.value : undefined;
  const holder = inForceAt(place.parent as Inspected);
  return Array.isArray(holder) ? holder[indexesOf(holder).indexOf(+place.key)] : ownValue(holder, place.key);
}

/** The place in the text of a path whose indexes count the items in force. `counts` names other items that count. */
export function locate(root: Inspected, path: Path, counts: (item: unknown) => boolean = () => false): Inspected {
  return path.reduce((holder, key) => {
    const { own } = holder;
    const inForce = Array.isArray(own) && isIndex(key) && holder.level !== 'object' ? inForceAt(holder) : undefined;
    if (!Array.isArray(own) || !Array.isArray(inForce) || inForce === own) return holder.member(key);
    const kept = new Set(indexesOf(inForce));
    const indexes = [...own.keys()].filter((at) => kept.has(at) || counts(own[at]));
    return holder.member(String(indexes[+key] ?? own.length + +key - indexes.length));
  }, root);
}

/** A new value, with the members of the old one that were passed over and so could not be seen. */
function withPassedOver(own: unknown, inForce: unknown, value: unknown): unknown {
  if (own === inForce || !isContainer(own) || !isContainer(value) || Array.isArray(own) !== Array.isArray(value))
    return value;
  if (Array.isArray(own) && Array.isArray(value)) {
    const [indexes, shown] = Array.isArray(inForce) ? [indexesOf(inForce), inForce] : [[], []];
    const list = value.map((item: unknown) => {
      const at = shown.findIndex((each) => isSameJson(each, item));
      return at < 0 ? item : (own[indexes[at] as number] as unknown);
    });
    const isRepeat = (item: unknown): boolean => shown.some((each) => isSameJson(each, item));
    own.forEach((item: unknown, at) => {
      if (!indexes.includes(at) && (!isRepeat(item) || value.some((each) => isSameJson(each, item))))
        list.splice(at, 0, item);
    });
    return list;
  }
  const record: DataRecord = { ...value };
  for (const key of Object.keys(own)) {
    const shown = ownValue(inForce, key);
    if (Object.hasOwn(value, key))
      setOwn(record, key, shown === undefined ? value[key] : withPassedOver(own[key], shown, value[key]));
    else if (shown === undefined) setOwn(record, key, own[key]);
  }
  return record;
}

/** What to set at a place so that `value` is in force, and what was passed over there stays. */
export function keepingPassedOver(
  inspector: Inspector,
  { data }: Inspection,
  place: Inspected,
  value: unknown,
  editTo: (whole: unknown) => PathEdit,
): unknown {
  const inForce = inForceAt(place);
  const hasHidden = place.faults.length && (inForce !== undefined || place.level === 'setting');
  const whole = hasHidden ? withPassedOver(place.own, inForce, value) : value;
  if (isSameJson(whole, value)) return value;
  // The old members stay only if they don't keep the new ones from being in force.
  const result = inspector.inspectMigrated(withEdits(data, [editTo(whole)])).root.at(place.path);
  return isSameJson(place.level === 'part' ? inForceAt(result) : result.value, value) ? whole : value;
}
