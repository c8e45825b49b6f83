import { type DataRecord, ownValue } from '../../shared/data.js';
import type { PathEdit, Step } from './edit.js';
import { matchItems } from './match-items.js';

/**
 * The same edit, as if it had been made on this data. An item with no id is known by its likeness, so an edit must
 * keep up with each change to it: several together could leave nothing to know it by.
 */
export function rebased(edit: PathEdit, data: DataRecord): PathEdit {
  let holder: unknown = data;
  let result = edit;
  for (const [depth, step] of edit.path.entries()) {
    const { among, isSet } = step;
    const isLast = depth === edit.path.length - 1;
    let key: Step['key'] | undefined = step.key;
    if (among && among !== holder) {
      if (!Array.isArray(holder) || (isLast && edit.kind === 'insert')) break;
      const places = matchItems(among, holder, isSet);
      const to = isLast && edit.kind === 'move' ? places[edit.to] : null;
      key = places[+key];
      if (key === undefined || to === undefined) break;
      const path = result.path.with(depth, { ...step, key, among: holder });
      result = { ...result, path, ...(to !== null && { to }) } as PathEdit;
    }
    holder = ownValue(holder, String(key));
  }
  return result;
}
