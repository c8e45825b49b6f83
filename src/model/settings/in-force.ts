import {
  copyData,
  type DataRecord,
  isContainer,
  isRecord,
  isSameList,
  mergeData,
  ownValue,
  setOwn,
  valueAt,
} from '../shared/data.js';
import { type Fault, type Path, startsWith } from './faults.js';
import type { Catalog, Place } from './schema/catalog.js';
import { schemasAt } from './schema/checker.js';

function frozen<Data>(data: Data): Data {
  if (isContainer(data) && !Object.isFrozen(data)) Object.values(Object.freeze(data)).forEach(frozen);
  return data;
}

/** Which value of each setting is in force, given what the user has set. */
export class InForce {
  readonly #layers: readonly unknown[];
  readonly #locked: unknown;

  constructor(
    readonly catalog: Catalog,
    layers: readonly object[] = [],
    locked: object = {},
  ) {
    this.#layers = copyData(layers).toReversed();
    this.#locked = copyData(locked);
  }

  isLocked({ path }: Place): boolean {
    return valueAt(this.#locked, path) !== undefined;
  }

  /** A setting's value if the user's is `own`. One that the schema refuses is passed over. */
  value(setting: Place, own?: unknown): unknown {
    const { path, schema } = setting;
    if (this.isLocked(setting)) return frozen(valueAt(this.#locked, path));
    const candidates = [own, ...this.#layers.map((layer) => valueAt(layer, path))];
    const value = candidates.find((each) => each !== undefined && this.catalog.checker.accepts(schema, each));
    return frozen(copyData(value === undefined ? setting.default : value));
  }

  /** The values of a place, by `valueOf` for each setting, with any free keys that its schema describes. */
  values(
    data: unknown,
    valueOf = (setting: Place): unknown => this.value(setting, valueAt(data, setting.path)),
    place = this.catalog.root,
  ): unknown {
    if (!place.children) return valueOf(place);
    const values: DataRecord = {};
    for (const [key, child] of place.children) {
      const value = this.values(data, valueOf, child);
      if (value !== undefined) setOwn(values, key, value);
    }
    for (const [key, value] of Object.entries(this.unlisted(data, place.path) ?? {})) {
      const schemas = place.children.has(key) ? [] : schemasAt(place.shape.own, key, false);
      if (schemas.some(isRecord) && this.catalog.checker.accepts({ allOf: schemas }, value))
        setOwn(values, key, frozen(copyData(value)));
    }
    return place.parent && !Object.keys(values).length ? undefined : Object.freeze(values);
  }

  /** What is at a path that the schema doesn't list. */
  unlisted(data: unknown, path: Path): unknown {
    return [...this.#layers.toReversed(), data, this.#locked].map((each) => valueAt(each, path)).reduce(mergeData);
  }

  /** All that is wrong with the user's data: in single values, and by the rules that span settings. */
  faults(data: DataRecord): Fault[] {
    const { catalog } = this;
    const { checker, root } = catalog;
    const own = catalog
      .settingsIn([data])
      .flatMap(({ schema, path }) => checker.faults(schema, valueAt(data, path), path));
    const overlay = (place: Place, given: unknown): unknown => {
      if (!place.children) return given === undefined || this.isLocked(place) ? this.value(place) : given;
      if (given !== undefined && !isRecord(given)) return given;
      const whole = { ...given };
      for (const [key, child] of place.children) {
        const value = overlay(child, ownValue(given, key));
        if (value !== undefined) setOwn(whole, key, value);
      }
      return given || Object.keys(whole).length ? whole : undefined;
    };
    // A default that breaks its own schema is no fault of the user's.
    const isNews = ({ path }: Fault): boolean => {
      const place = catalog.placeAt(path);
      if (place.children) return true;
      const value = valueAt(data, place.path) ?? this.value(place);
      return (
        !own.some((fault) => startsWith(fault.path, place.path)) &&
        (value === undefined || checker.accepts(place.schema, value))
      );
    };
    const all = (given: DataRecord): Fault[] => checker.faults(root.schema, overlay(root, given), []).filter(isNews);
    // Nor is what an object lacks that is there only by its defaults, unless another setting has made it needed.
    let bare: Fault[] | undefined;
    const isOfUnusedObject = (fault: Fault): boolean =>
      fault.reason === 'required' &&
      this.unlisted(data, fault.path.slice(0, -1)) === undefined &&
      (bare ??= all({})).some(({ path }) => isSameList(path, fault.path));
    const spanning = all(data).filter((fault) => !isOfUnusedObject(fault));
    return [
      ...new Map([...own, ...spanning].map((fault) => [JSON.stringify([fault.path, fault.reason]), fault])).values(),
    ];
  }
}
