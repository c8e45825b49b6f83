import { type DataRecord, isContainer, isRecord, ownValue, setOwn } from '../../shared/data.js';
import { frozen, isSameJson, keepKeyOrder, orderedKeys, type Path } from '../json.js';
import type { Trace } from '../text/plan.js';
import { type PathEdit, pathOfEdit, type Step } from './edit.js';
import { matchItems } from './match-items.js';

/** What a step gives back if the edit changes nothing there. */
const UNCHANGED = Symbol();

/** The key that an edit would give an entry, if another entry has it. */
function takenKey(record: DataRecord, key: string, edit: PathEdit): string | undefined {
  if (!Object.hasOwn(record, key)) return undefined;
  if (edit.kind === 'insert') return isSameJson(record[key], edit.value) ? undefined : key;
  return edit.kind === 'rename' && edit.to !== key && Object.hasOwn(record, edit.to) ? edit.to : undefined;
}

/** Makes edits in data. The data that it was given stays as it is: a list or an object is copied when first changed. */
export class DataEditor {
  /** Its copies, each with how it came about. */
  readonly traces = new Map<unknown, Trace>();
  /** Where an edit met a list in place of an object, an object in place of a list, or a key that was taken. */
  blocked?: Path;
  readonly #overwrites: boolean;
  /** The keys of each copied object in the file's order, where JavaScript's would differ. */
  readonly #keys = new Map<DataRecord, Set<string>>();
  #data: DataRecord;

  /** With `overwrites`, whatever would block an edit is replaced. */
  constructor(data: DataRecord, overwrites = false) {
    this.#data = data;
    this.#overwrites = overwrites;
  }

  /** Frozen. Later edits copy again, and carry the traces on. */
  get data(): DataRecord {
    for (const [record, keys] of this.#keys) keepKeyOrder(record, [...keys]);
    this.#keys.clear();
    return frozen(this.#data);
  }

  apply(edits: readonly PathEdit[]): this {
    for (const edit of edits) {
      const edited = this.#edited(this.#data, edit, 0);
      if (edited !== UNCHANGED) this.#data = edited as DataRecord;
    }
    return this;
  }

  #edited(found: unknown, edit: PathEdit, depth: number): unknown {
    const step = edit.path[depth] as Step;
    const isList = typeof step.key === 'number';
    let holder = found;
    if (!isContainer(found) || Array.isArray(found) !== isList) {
      // A member of a default can be removed, though neither that default nor the objects round it are in the text.
      const isInDefault = edit.path.slice(depth).some(({ start }) => start !== undefined);
      if (edit.kind === 'remove' && (isContainer(found) || !isInDefault)) return UNCHANGED;
      if (isContainer(found) && !this.#overwrites) {
        this.blocked ??= pathOfEdit(edit).slice(0, depth);
        return UNCHANGED;
      }
      holder = step.start ?? (isList ? [] : {});
    }
    return isList ? this.#inList(holder as unknown[], edit, depth) : this.#inObject(holder as DataRecord, edit, depth);
  }

  /** What a member becomes; undefined if it goes. */
  #member(member: unknown, edit: PathEdit, depth: number): unknown {
    if (depth < edit.path.length - 1) return this.#edited(member, edit, depth + 1);
    if (edit.kind === 'set' || edit.kind === 'insert') return edit.value;
    return edit.kind !== 'remove' ? member : member === undefined ? UNCHANGED : undefined;
  }

  #inObject(record: DataRecord, edit: PathEdit, depth: number): unknown {
    const key = edit.path[depth]?.key as string;
    const next = edit.path[depth + 1];
    const taken = next || this.#overwrites ? undefined : takenKey(record, key, edit);
    if (taken !== undefined) {
      this.blocked ??= [...pathOfEdit(edit).slice(0, depth), taken];
      return UNCHANGED;
    }
    if (edit.kind === 'rename' && !next) return this.#renamed(record, key, edit.to, edit.value);
    const member = this.#member(ownValue(record, key), edit, depth);
    if (member === UNCHANGED) return member;
    const copy = this.#own(record);
    const isEmptied = edit.kind === 'remove' && next?.isSpare && isRecord(member) && !Object.keys(member).length;
    if (member === undefined || isEmptied) {
      this.#drop(copy, key);
    } else {
      setOwn(copy, key, member);
      this.#keys.get(copy)?.add(key);
    }
    return copy;
  }

  #drop(copy: DataRecord, key: string): void {
    const { renamed } = this.traces.get(copy) as Trace;
    for (const [old, name] of renamed) if (name === key) renamed.delete(old);
    Reflect.deleteProperty(copy, key);
    this.#keys.get(copy)?.delete(key);
  }

  #renamed(record: DataRecord, from: string, to: string, putBack: unknown): unknown {
    if (from === to || (!Object.hasOwn(record, from) && Object.hasOwn(record, to))) return UNCHANGED;
    const copy = this.#own(record);
    const { of, renamed } = this.traces.get(copy) as Trace;
    this.#drop(copy, to);
    const keys = [...(this.#keys.get(copy) as Set<string>).add(from)];
    const values = keys.map((key) => (Object.hasOwn(copy, key) ? copy[key] : putBack));
    const names = keys.map((key) => (key === from ? to : key));
    const isInText = Object.hasOwn(of, from) && !renamed.has(from);
    const first = [...renamed].find(([, name]) => name === from)?.[0] ?? (isInText ? from : undefined);
    if (first === to) renamed.delete(first);
    else if (first !== undefined) renamed.set(first, to);
    for (const key of keys) Reflect.deleteProperty(copy, key);
    names.forEach((name, at) => setOwn(copy, name, values[at]));
    this.#keys.set(copy, new Set(names));
    return copy;
  }

  #inList(list: unknown[], edit: PathEdit, depth: number): unknown {
    const { key, among = list, isSet } = edit.path[depth] as Step;
    const index = key as number;
    const isLast = depth === edit.path.length - 1;
    const places = among === list ? [...list.keys()] : matchItems(among, list, isSet);
    // A new item goes after the one that it was put after.
    const gapAt = (at: number): number =>
      at >= among.length ? list.length : (places.slice(0, at).findLast((each) => each !== undefined) ?? -1) + 1;

    if (edit.kind === 'insert' && isLast) {
      const id = ownValue(edit.value, 'id');
      // Another writer may have added the same, or a write that seemed to fail may have landed.
      const isSame = (item: unknown): boolean =>
        id ? ownValue(item, 'id') === id : !!edit.isUnique && isSameJson(item, edit.value);
      return list.some((item, at) => isSame(item) && !places.includes(at))
        ? UNCHANGED
        : this.#spliced(list, gapAt(index), 0, edit.value);
    }
    const at = places[index];
    if (at === undefined && edit.kind === 'remove') return UNCHANGED;
    const item = this.#member(at === undefined ? among[index] : list[at], edit, depth);
    if (item === UNCHANGED) return item;
    const gap = edit.kind === 'move' && isLast ? gapAt(edit.to > index ? edit.to + 1 : edit.to) : undefined;
    if (at === undefined) return this.#spliced(list, gap ?? gapAt(index), 0, item);
    if (item === undefined) return this.#spliced(list, at, 1);
    const copy = this.#own(list);
    copy[at] = item;
    if (gap !== undefined)
      for (const each of [copy, (this.traces.get(copy) as Trace).origins])
        each.splice(gap > at ? gap - 1 : gap, 0, ...each.splice(at, 1));
    return copy;
  }

  #spliced(list: unknown[], at: number, count: number, ...items: unknown[]): unknown[] {
    const copy = this.#own(list);
    copy.splice(at, count, ...items);
    this.traces.get(copy)?.origins.splice(at, count, ...items.map(() => undefined));
    return copy;
  }

  /** The container itself if this editor may change it, else a copy. */
  #own<Container extends DataRecord | unknown[]>(container: Container): Container {
    const trace = this.traces.get(container);
    if (trace && !Object.isFrozen(container)) return container;
    const isList = Array.isArray(container);
    const copy = (isList ? [...container] : { ...container }) as Container;
    if (!isList) this.#keys.set(copy as DataRecord, new Set(orderedKeys(container)));
    this.traces.set(copy, {
      of: trace?.of ?? container,
      origins: [...(trace?.origins ?? (isList ? container.keys() : []))],
      renamed: new Map(trace?.renamed),
    });
    return copy;
  }
}

export const withEdits = (data: DataRecord, edits: readonly PathEdit[]): DataRecord =>
  new DataEditor(data).apply(edits).data;
