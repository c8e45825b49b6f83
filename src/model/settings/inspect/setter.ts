import { type DataRecord, isContainer, isRecord, valueAt } from '../../shared/data.js';
import { withEdits } from '../edits/data-editor.js';
import type { PathEdit } from '../edits/edit.js';
import { type Fault, faultsUnder, newFaults, wordFault } from '../faults.js';
import { frozen, isIndex, isRelated, type Path, startsWith } from '../json.js';
import type { Catalog } from '../schema/catalog.js';
import type { Schema } from '../schema/document.js';
import { listOf } from '../schema/rules.js';
import { type EditMaker, isListAt, isTupleAt, listAt } from './edit-maker.js';
import { inForceAt, keepingPassedOver, locate } from './in-force.js';
import type { Inspected } from './inspected.js';
import type { Inspection, Inspector } from './inspector.js';

/** Turns a script's `set` into edits, or into the reason why it can't be. */
export class Setter {
  readonly #maker: EditMaker;
  /** Items that a `set` has left invalid for now. They still count, so that the next `set` can mend them. */
  readonly #unfinished = new WeakSet<object>();
  readonly #isUnfinished = (item: unknown): boolean => this.#unfinished.has(item as object);

  constructor(maker: EditMaker) {
    this.#maker = maker;
  }

  /** `commit` makes the edits, and gives the data that results. */
  set(
    inspector: Inspector,
    found: Inspection,
    path: Path,
    value: unknown,
    refuse: (cause: string) => never,
    commit: (edits: PathEdit[]) => DataRecord,
  ): void {
    const { catalog } = inspector;
    const first = this.#fallbackItems(catalog, found.root, path);
    const before = first.length ? inspector.inspectMigrated(withEdits(found.data, first)) : found;
    const place = this.#locate(before.root, path, refuse);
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

    this.keepCounting(place, commit([...first, ...edits]));
  }

  /** Has the items round a place that was just edited go on counting. One that was passed over before stays so. */
  keepCounting(place: Inspected, data: DataRecord): void {
    for (let holder = place.parent; holder?.level === 'part'; holder = holder.parent) {
      const item = valueAt(data, holder.path);
      const didCount = inForceAt(holder) !== undefined || holder.own === undefined || this.#isUnfinished(holder.own);
      if (isContainer(item) && didCount) this.#unfinished.add(item);
    }
  }

  /** The list that a key goes into, if the text has items there and none of them counts. */
  #passedOverList(root: Inspected, path: Path, depth: number): Inspected | undefined {
    const [list, key] = [locate(root, path.slice(0, depth), this.#isUnfinished), path[depth] as string];
    const { own } = list;
    const isPassedOver =
      Array.isArray(own) && own.length > 0 && !own.some(this.#isUnfinished) && inForceAt(list) === undefined;
    return isPassedOver && list.level !== 'object' && isIndex(key) && !isTupleAt(list, key) ? list : undefined;
  }

  /** Where all the text's objects are passed over, an index counts the fallback's, and those must join the text. */
  #fallbackItems(catalog: Catalog, root: Inspected, path: Path): PathEdit[] {
    const list = path.map((_, depth) => this.#passedOverList(root, path, depth)).find(Boolean);
    if (list?.level !== 'setting' || !Array.isArray(list.value)) return [];
    const items = listAt(list).map((_, at) => list.member(String(at)));
    if (!items.every(({ own, faults }) => isRecord(own) && faults.length)) return [];
    const end = list.member(String(items.length));
    return list.value.map((value: unknown) => this.#maker.edit(catalog, end, { kind: 'insert', value }));
  }

  /** The index after the items in force adds an item. It replaces one that can't be seen only to mend a wrong scalar. */
  #locate(root: Inspected, path: Path, refuse: (cause: string) => never): Inspected {
    const place = locate(root, path, this.#isUnfinished);
    const list = path.length ? this.#passedOverList(root, path, path.length - 1) : undefined;
    const isMending = !isContainer(place.own) && place.faults.length > 0;
    if (list?.level !== 'setting' || isMending) return place;
    if (+place.key === listOf(list.value).length) return list.member(String(listAt(list).length));
    if (place.own !== undefined)
      refuse(
        `The stored "${list.path.join('.')}" is invalid, and this would replace an item of it. Mend it, or set it whole.`,
      );
    return place;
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
    const setTo = (given: unknown): PathEdit => this.#maker.edit(catalog, place, { kind: 'set', value: frozen(given) });
    // An object of settings is set key by key, which leaves alone what `get` doesn't show.
    if (place.level === 'object' && place.isDescribed && isRecord(value) && !Array.isArray(place.own)) {
      // The object has been asked for, so it doesn't go with its last key.
      const keepingObject = (edit: PathEdit): PathEdit => ({
        ...edit,
        path: edit.path.map((step, depth) => (depth > place.path.length ? step : { ...step, isSpare: false })),
      });
      const edits = [...new Set([...Object.keys(value), ...place.keys])].flatMap((each) => {
        const member = place.member(each);
        return Object.hasOwn(value, each)
          ? this.#editsFor(inspector, before, member, value[each])
          : this.#resets(catalog, member).map(keepingObject);
      });
      return isRecord(place.own) || !parent || Object.keys(value).length ? edits : [...edits, setTo({})];
    }
    if (parent && isListAt(catalog, parent, key) && +key === listAt(parent).length) {
      const isUnique = parent.applying.parts.some(({ uniqueItems }) => uniqueItems);
      return [this.#maker.edit(catalog, place, { kind: 'insert', value, isUnique })];
    }
    return [setTo(keepingPassedOver(inspector, before, place, value, setTo))];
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
