import { type DataRecord, isRecord, ownValue } from '../../shared/data.js';
import type { Inspected } from '../inspect/inspected.js';
import type { Inspector } from '../inspect/inspector.js';
import { isSameJson, orderedKeys, type Path } from '../json.js';
import type { Schema } from '../schema/document.js';
import { dependentSchemasIn, unionsIn } from '../schema/parts.js';
import type { SettingPath } from '../schema/paths.js';

/** What a schema says under `x-facet`. */
export function extrasOf({ shape }: Pick<Inspected, 'shape'>): DataRecord {
  const extras = shape.own['x-facet'];
  return isRecord(extras) ? extras : {};
}

const rootOf = (place: Inspected): Inspected => (place.parent ? rootOf(place.parent) : place);

/** Says whether a row is shown and can be edited, given the other values. */
export class Relevance {
  readonly #inspector: () => Inspector;

  constructor(inspector: () => Inspector) {
    this.#inspector = inspector;
  }

  /** A field of another branch is shown if its value is what keeps its record out of force. */
  isVisible(place: Inspected): boolean {
    const isStray = (): boolean =>
      place.level === 'part' && !!place.parent?.applies && place.own !== undefined && place.faults.length > 0;
    return (place.applies || isStray()) && !this.#unmet(place, 'visibleWhen');
  }

  /** An item's value, less the fields whose rows are hidden. */
  visiblePart(item: Inspected): unknown {
    const { shown } = item;
    if (!isRecord(shown)) return shown;
    const isHidden = (key: string): boolean => !this.isVisible(item.member(key));
    const keys = orderedKeys(shown);
    return keys.some(isHidden)
      ? Object.fromEntries(keys.flatMap((key) => (isHidden(key) ? [] : [[key, shown[key]]])))
      : shown;
  }

  isEnabled(place: Inspected): boolean {
    return !this.#unmet(place, 'enabledBy');
  }

  isReadOnly(place: Inspected | null): boolean {
    return !!place && (place.shape.own.readOnly === true || this.isReadOnly(place.parent));
  }

  /** The setting whose value hides this one. */
  controllerOf(place: Inspected): Inspected | undefined {
    return this.#unmet(place, 'visibleWhen') ?? this.#judgedFor(place.parent, [place.key]);
  }

  /** The first setting that hasn't the value which this place, or an object round it, asks for. */
  #unmet(place: Inspected, keyword: 'visibleWhen' | 'enabledBy'): Inspected | undefined {
    if (!place.parent) return undefined;
    const rule = extrasOf(place)[keyword];
    const isOn = (value: unknown): boolean => !!value;
    const isOneOf = (wanted: unknown) => (value: unknown) =>
      [wanted, ...(Array.isArray(wanted) ? wanted : [])].some((each) => isSameJson(each, value));
    const tests: [SettingPath, (value: unknown) => boolean][] = isRecord(rule)
      ? Object.entries(rule).map(([name, wanted]) => [name, isOneOf(wanted)])
      : typeof rule === 'string' || Array.isArray(rule)
        ? [[rule, isOn]]
        : [];
    for (const [name, holds] of tests) {
      const other = this.#find(place.parent, name, keyword);
      // A checkbox that is unset shows as off.
      if (other && !holds(other.value ?? (other.shape.kind === 'boolean' ? false : other.value))) return other;
    }
    return this.#unmet(place.parent, keyword);
  }

  /** A sibling's key comes first. */
  #find(holder: Inspected, name: SettingPath, keyword: string): Inspected | undefined {
    const { paths, catalog } = this.#inspector();
    const { parts } = catalog;
    const root = rootOf(holder);
    const path = paths.resolve(name);
    const isNamedIn = (outer: Inspected, keys: Path): boolean =>
      keys.every((key, at) => parts.names(outer.at(keys.slice(0, at)).schema).has(key));
    const near = typeof name === 'string' ? [[name], name.split('.')] : [path];
    const sibling = near.find((keys) => isNamedIn(holder, keys));
    const node = catalog.nodeAt(path);
    if (sibling) return holder.at(sibling);
    if (!node.children) return root.at(path);
    if (node.path.length < path.length)
      catalog.document.warn(`${keyword} names "${String(name)}", which is no setting`);
    return undefined;
  }

  /** What the nearest condition that speaks of a path looks at. */
  #judgedFor(holder: Inspected | null, path: Path): Inspected | undefined {
    if (!holder) return undefined;
    const { parts, unions, checker } = this.#inspector().catalog;
    const names = (branch: Schema): boolean =>
      path.reduce(
        (outer, key) => (parts.names(outer).has(key) ? parts.allowedAt(outer, key, false) : undefined),
        branch,
      ) !== undefined;
    const lookedAt = (outer: Inspected, condition: Schema): Inspected | undefined => {
      const [key] = checker.conditions.keysIn(condition);
      const inner = key === undefined ? undefined : outer.member(key);
      return (
        (inner?.level === 'object' && lookedAt(inner, ownValue(ownValue(condition, 'properties'), key as string))) ||
        inner
      );
    };
    for (const part of parts.possible(holder.schema)) {
      const key =
        dependentSchemasIn(part).find(([, schema]) => names(schema))?.[0] ??
        unionsIn(part).flatMap((union) => (union.some(names) && unions.tagOf(union)?.key) || [])[0];
      const found =
        key === undefined ? [part.then, part.else].some(names) && lookedAt(holder, part.if) : holder.member(key);
      if (found) return found;
    }
    return this.#judgedFor(holder.parent, [holder.key, ...path]);
  }
}
