import { isRecord, ownValue, setOwn } from '../../shared/data.js';
import type { Fault } from '../faults.js';
import { idOf } from '../json.js';
import type { Catalog } from '../schema/catalog.js';
import type { Misspelling } from '../schema/paths.js';
import type { Inspected } from './inspected.js';

/** What the rules that span settings are judged on: the values in force, with the keys that they leave out. */
function asJudged(place: Inspected): unknown {
  const { own, value } = place;
  if (place.level !== 'object' || place.isNull) return value === undefined ? own : value;
  if (own !== undefined && !isRecord(own)) return own;
  const whole = {};
  for (const key of place.keys) {
    const member = place.member(key);
    const inner = member.isDescribed ? asJudged(member) : ownValue(own, key);
    if (inner !== undefined) setOwn(whole, key, inner);
  }
  return own || Object.keys(whole).length || !place.parent ? whole : undefined;
}

/** The faults by a JSON Schema's rules that span settings. `bare` gives the same settings with no text. */
export function spanningFaults({ checker, parts }: Catalog, root: Inspected, bare: () => Inspected): Fault[] {
  const faultsIn = (top: Inspected): Fault[] =>
    checker.faults(top.schema, asJudged(top)).filter(({ path, reason }) => {
      const { level, faults, value, node, parent, key, applies, own } = top.at(path).setting;
      if (level === 'object' || reason === 'unknownKey') return level === 'object' || own !== undefined;
      // A default that breaks its own schema is no fault of the user's, but one that a condition refuses is.
      const always = node?.schema ?? parts.allowedAt(parent?.schema, key, false);
      return !faults.length && (value === undefined || (applies && checker.accepts(always, value)));
    });
  // Nor is what an object lacks that is there only by its defaults, unless another setting has made it needed.
  let usual: Set<string> | undefined;
  const isOfUnusedObject = ({ reason, path }: Fault): boolean =>
    reason === 'required' &&
    (root.at(path.slice(0, -1)).source ?? 'default') === 'default' &&
    (usual ??= new Set(faultsIn(bare()).map((fault) => idOf(fault.path)))).has(idOf(path));
  return faultsIn(root).filter((fault) => !isOfUnusedObject(fault));
}

export const misspellingFault = ({ from, to }: Misspelling): Fault => ({
  path: from,
  reason: 'misspelt',
  details: [to.join('.'), to.reduceRight((inner, key) => `{ ${JSON.stringify(key)}: ${inner} }`, '…')],
});
