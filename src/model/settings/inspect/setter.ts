import { type DataRecord, isContainer, isRecord, ownValue, setOwn, valueAt } from '../../shared/data.js';
import { withEdits } from '../edits/data-editor.js';
import type { PathEdit } from '../edits/edit.js';
import { type Fault, faultsUnder, newFaults, wordFault } from '../faults.js';
import { frozen, isIndex, isRelated, isSameJson, type Path, startsWith } from '../json.js';
import type { Catalog } from '../schema/catalog.js';
import type { Schema } from '../schema/document.js';
import { type EditMaker, isListAt, listAt } from './edit-maker.js';
import type { Inspected } from './inspected.js';
import type { Inspection, Inspector } from './inspector.js';
import { indexesOf } from './pass-over.js';

/** What is in force at a path of the text, as far as any of it is. */
function inForceAt(place: Inspected): unknown {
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

/** Turns a script's `set` into edits, or into the reason why it can't be. */
export class Setter {
  readonly #maker: EditMaker;
  /** Items that a `set` has left invalid for now. They still count, so that the next `set` can mend them. */
  readonly #unfinished = new WeakSet<object>();

  constructor(maker: EditMaker) {
    this.#maker = maker;
  }

  /** `commit` makes the edits, and gives the data that results. */
  set(
    inspector: Inspector,
    before: Inspection,
    path: Path,
    value: unknown,
    refuse: (cause: string) => never,
    commit: (edits: PathEdit[]) => DataRecord,
  ): void {
    const { catalog } = inspector;
    const place = locate(before.root, path, (item) => this.#unfinished.has(item as object));
    if (!path.length && !isRecord(value)) refuse('Settings must be an object.');
    const schema = this.#allowedAt(catalog, place, refuse);
    const edits = this.#editsFor(inspector, before, place, value);
    const after = inspector.inspectMigrated(withEdits(before.data, edits));
    const [fault] = after.isStandard
      ? this.#refusedByLibrary(before, after, place)
      : [
          ...faultsUnder(place.path, catalog.checker.faults(schema, value)),
          ...this.#brokenAround(catalog, place, after),
        ];
    const isHere = fault && fault.path.length <= place.path.length && startsWith(place.path, fault.path);
    if (fault) refuse((isHere ? '' : `At "${fault.path.join('.')}": `) + wordFault(fault));

    this.keepCounting(place, commit(edits));
  }

  /** Has the items round a place that was just edited go on counting. One that was passed over before stays so. */
  keepCounting(place: Inspected, data: DataRecord): void {
    for (let holder = place.parent; holder?.level === 'part'; holder = holder.parent) {
      const item = valueAt(data, holder.path);
      const didCount =
        inForceAt(holder) !== undefined || holder.own === undefined || this.#unfinished.has(holder.own as object);
      if (isContainer(item) && didCount) this.#unfinished.add(item);
    }
  }

  /** What any branch allows at a place. It refuses a path that doesn't fit the lists and objects on its way. */
  #allowedAt(catalog: Catalog, place: Inspected, refuse: (cause: string) => never): Schema {
    const { parent, key } = place;
    if (!parent) return place.schema;
    const { parts } = catalog;
    const outer = this.#allowedAt(catalog, parent, refuse);
    const inList = isListAt(catalog, parent, key);
    const name = `"${parent.path.join('.')}"`;
    if ((inList || Array.isArray(parent.own)) && !(inList && isIndex(key)))
      refuse(`${name} is a list, and has no key "${key}".`);
    if (inList && +key > listAt(parent).length) refuse(`${name} has too few items for that index.`);
    if (!inList && isRecord(parent.own) && parts.allowsType(outer, 'array') && !parts.allowsType(outer, 'object'))
      refuse(`${name} holds an object in place of a list. Set or reset it whole.`);
    return parts.allowedAt(outer, key, inList) ?? place.node?.schema ?? true;
  }

  #editsFor(inspector: Inspector, before: Inspection, place: Inspected, value: unknown): PathEdit[] {
    const { catalog } = inspector;
    const { parent, key } = place;
    const setTo = (given: unknown): PathEdit[] => [
      this.#maker.edit(catalog, place, { kind: 'set', value: frozen(given) }),
    ];
    // An object of settings is set key by key, which leaves alone what `get` doesn't show.
    if (place.level === 'object' && place.isDescribed && isRecord(value) && !Array.isArray(place.own)) {
      const edits = [...new Set([...Object.keys(value), ...place.keys])].flatMap((each) => {
        const member = place.member(each);
        return Object.hasOwn(value, each)
          ? this.#editsFor(inspector, before, member, value[each])
          : this.#resets(catalog, member);
      });
      return isRecord(place.own) || !parent || Object.keys(value).length ? edits : [...edits, ...setTo({})];
    }
    if (parent && isListAt(catalog, parent, key) && +key === listAt(parent).length) {
      const isUnique = parent.applying.parts.some(({ uniqueItems }) => uniqueItems);
      return [this.#maker.edit(catalog, place, { kind: 'insert', value, isUnique })];
    }
    const inForce = inForceAt(place);
    const whole =
      place.faults.length && (inForce !== undefined || place.level === 'setting')
        ? withPassedOver(place.own, inForce, value)
        : value;
    if (isSameJson(whole, value)) return setTo(value);
    // The old members stay only if they don't keep the new ones from being in force.
    const { root } = inspector.inspectMigrated(withEdits(before.data, setTo(whole)));
    const result = root.at(place.path);
    return setTo(isSameJson(place.level === 'part' ? inForceAt(result) : result.value, value) ? whole : value);
  }

  /** The edits that take out what `get` shows of a place. */
  #resets(catalog: Catalog, place: Inspected): PathEdit[] {
    const { own, isDescribed, level, source } = place;
    if (!isDescribed || (own !== undefined && source !== 'user')) return [];
    const holdsHidden = (each: Inspected): boolean =>
      !each.isDescribed ||
      each.faults.length > 0 ||
      (each.level === 'object' && Object.keys(each.own ?? {}).some((key) => holdsHidden(each.member(key))));
    if (level === 'object' && (own === undefined || holdsHidden(place)))
      return place.keys.flatMap((key) => this.#resets(catalog, place.member(key)));
    return [this.#maker.edit(catalog, place, { kind: 'remove' }, false)];
  }

  /** What an edit of a part has broken in its setting, whichever branches apply. */
  #brokenAround({ lenientChecker, parts }: Catalog, place: Inspected, after: Inspection): Fault[] {
    const { setting, parent, key } = place;
    if (place.level !== 'part') {
      const names = parts.all(parent?.applying.parts.map(({ propertyNames }) => propertyNames ?? true) ?? []);
      return lenientChecker.faults(names, key).map((fault) => ({ ...fault, path: place.path, isOfKey: true }));
    }
    const schema = setting.node?.schema ?? setting.schema;
    const faultsOf = (value: unknown): Fault[] =>
      value === undefined || !setting.isDescribed
        ? []
        : faultsUnder(setting.path, lenientChecker.faults(schema, value));
    const old = isContainer(setting.own) ? setting.own : setting.fallback;
    // A free object, like a named one, may be filled one key at a time.
    const matters = ({ reason }: Fault): boolean => !setting.isFree || reason !== 'required';
    return newFaults(faultsOf(valueAt(after.data, setting.path)), faultsOf(old)).filter(matters);
  }

  #refusedByLibrary(before: Inspection, after: Inspection, place: Inspected): Fault[] {
    const isNear = ({ path }: Fault): boolean => isRelated(path, place.path) && startsWith(path, place.setting.path);
    const isOfValue = ({ path }: Fault): boolean => startsWith(path, place.path) && !isContainer(place.own);
    const faults = after.faults().filter(isNear);
    return [...faults.filter(isOfValue), ...newFaults(faults, before.faults())];
  }
}
