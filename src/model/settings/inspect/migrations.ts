import { copyData, type DataRecord, isRecord, valueAt } from '../../shared/data.js';
import { messageOf } from '../../shared/failure.js';
import { withEdits } from '../edits/data-editor.js';
import { differences } from '../edits/differences.js';
import { type PathEdit, pathOfEdit, plainEdit } from '../edits/edit.js';
import type { Prepare } from '../edits/replay.js';
import type { Fault } from '../faults.js';
import { asJson, idOf, isRelated, isSameJson, type Path, startsWith } from '../json.js';
import type { Catalog } from '../schema/catalog.js';
import type { Paths, SettingPath } from '../schema/paths.js';
import { DEEPEST_NESTING } from '../text/parse.js';

/** Carries a value over from how an earlier version of the app stored it. */
export interface SettingsMigration {
  /** The old key. A dotted one matches a flat or a nested key. */
  from: SettingPath;
  /** The new key. With none the key stays, and only a value that the schema refuses is migrated. */
  to?: SettingPath;
  /** Makes the new value. Undefined declines. */
  value?(old: never): unknown;
}

interface Step {
  /** Both as the words of a dotted name, by which steps are found to be related. */
  from: Path;
  to: Path;
  given: SettingsMigration;
}

/** What has become of some data. */
export interface Migrated {
  data: DataRecord;
  faults: Fault[];
  /** The old keys that were found, with the keys that they lead to. */
  moves: { from: Path; to: Path }[];
}

const wordsOf = (path: SettingPath): Path => (typeof path === 'string' ? path : path.join('.')).split('.');

/** Where the data has a dotted name, however its dots are shared among keys. */
function find(data: unknown, words: Path): Path | undefined {
  if (!words.length) return [];
  for (let count = words.length; count && isRecord(data); count--) {
    const key = words.slice(0, count).join('.');
    const rest = Object.hasOwn(data, key) && find(data[key], words.slice(count));
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** Removes an old key, and with it any object that it leaves empty. */
const removal = (path: Path): PathEdit => ({ kind: 'remove', path: path.map((key) => ({ key, isSpare: true })) });

function raise(cause: string): never {
  throw new TypeError(cause);
}

export function checkedMigrations(given: unknown = []): SettingsMigration[] {
  const isPath = (path: unknown): boolean => (typeof path === 'string' || Array.isArray(path)) && path.length > 0;
  if (!Array.isArray(given)) raise('migrations must be an array');
  return (given as (SettingsMigration | null)[]).map((each, at) => {
    if (!each || !isPath(each.from) || (each.to !== undefined && !isPath(each.to)))
      raise(`migrations[${at}] needs a path as its "from", and as its "to" if it has one`);
    if (typeof each.value !== 'function' && (each.value !== undefined || each.to === undefined))
      raise(`migrations[${at}] needs a "to", or a function as its "value"`);
    return { ...each };
  });
}

/** Runs an app's migrations in memory, and writes one out when its setting is edited. */
export class Migrations {
  readonly #steps: Step[];
  readonly #catalog: Catalog;
  readonly #paths: Paths;

  constructor(given: readonly SettingsMigration[], catalog: Catalog, paths: Paths) {
    this.#steps = given.map((each) => ({ from: wordsOf(each.from), to: wordsOf(each.to ?? each.from), given: each }));
    this.#catalog = catalog;
    this.#paths = paths;
  }

  /** The keys that values are migrated to. */
  get targets(): Path[] {
    return this.#steps.map((step) => this.#targetOf(step));
  }

  run(given: DataRecord, steps = this.#steps): Migrated {
    const result: Migrated = { data: given, faults: [], moves: [] };
    /** The old keys that have been taken out. One may feed several settings. */
    const taken = new Map<string, { from: Path; old: unknown }>();
    for (const step of steps) {
      const { data } = result;
      const to = this.#targetOf(step);
      const earlier = taken.get(idOf(step.from));
      const from = earlier?.from ?? this.#sourceOf(step, data, to);
      const old = earlier ? earlier.old : from && valueAt(data, from);
      if (!from || old === undefined) continue;
      // Where one key is or holds the other, the data shows which version it is only by being refused.
      const isInPlace = isRelated(from, to);
      const outer = from.length < to.length ? from : to;
      if (isInPlace && !earlier && this.#isAccepted(outer, valueAt(data, outer))) continue;
      const isTaken = (!isInPlace || earlier) && valueAt(data, to) !== undefined;
      let value: unknown;
      try {
        value = isTaken ? undefined : this.#valueOf(step, old);
      } catch (failure) {
        const details = [to.join('.'), messageOf(failure) || String(failure)];
        result.faults.push({ path: from, reason: 'notMigrated', details, value: old });
        continue;
      }
      if (!isSameJson(from, to)) result.moves.push({ from, to });
      if (value === undefined && !isTaken) continue;
      const goes = !earlier && !isSameJson(from, to) && (isInPlace || !this.#isAccepted(from, old));
      result.data = withEdits(data, [...(goes ? [removal(from)] : []), ...(isTaken ? [] : [plainEdit(to, value)])]);
      if (goes) taken.set(idOf(step.from), { from, old });
      if (!isTaken) taken.delete(idOf(step.to));
    }
    return result;
  }

  /** Before a migrated setting is edited, all that came from its old keys is written out, and they are removed. */
  readonly prepare: Prepare = (edit, data) => {
    const words = this.#steps.length ? wordsOf(pathOfEdit(edit)) : [];
    // An edit inside an old key would replace what that holds.
    const isInTheWay = (step: Step): boolean => {
      const isAbove = words.length > step.from.length && startsWith(words, step.from);
      const from = isAbove && this.#sourceOf(step, data(), this.#targetOf(step));
      return !!from && !this.#isAccepted(from, valueAt(data(), from));
    };
    const due = this.#steps.filter(isInTheWay).map(({ to }) => to);
    return this.writeOut((to) => isRelated(to, words) || due.includes(to), data);
  };

  /** The edits that write out the migrations to the keys that `isDue` picks, and those linked to them. */
  writeOut(isDue: (words: Path) => boolean, dataOf: () => DataRecord, losesFailed = false): PathEdit[] {
    const linked = new Set(this.#steps.filter(({ to }) => isDue(to)));
    for (const { from, to } of linked)
      for (const other of this.#steps)
        if ([other.from, other.to].some((each) => isRelated(each, from) || isRelated(each, to))) linked.add(other);
    if (!linked.size) return [];

    const data = dataOf();
    const migrated = this.run(
      data,
      this.#steps.filter((step) => linked.has(step)),
    );
    // A value whose migration has failed is all that there is of it, so it stays.
    const failed = losesFailed ? [] : migrated.faults.map(({ path }) => path);
    const olds = [...migrated.moves.map(({ from }) => from), ...migrated.faults.map(({ path }) => path)].filter(
      (from) => !migrated.moves.some(({ to }) => isRelated(from, to) && from.length !== to.length),
    );
    const wanted = withEdits(migrated.data, olds.map(removal));
    const edits: PathEdit[] = [];
    let sofar = data;
    // Renaming a key keeps its place and its comments.
    for (const { from, to } of migrated.moves) {
      const isSibling = from.length === to.length && startsWith(from, to.slice(0, -1));
      const isFree = valueAt(sofar, to) === undefined && valueAt(wanted, to) !== undefined;
      const value = valueAt(sofar, from);
      if (!isSibling || !isFree || value === undefined || valueAt(wanted, from) !== undefined) continue;
      if (failed.some((path) => isRelated(path, from))) continue;
      edits.push({ kind: 'rename', path: plainEdit(from).path, to: to.at(-1) as string, value });
      sofar = withEdits(sofar, edits.slice(-1));
    }
    const changed = differences(sofar, wanted).filter(
      (path) => valueAt(wanted, path) !== undefined || !failed.some((each) => isRelated(each, path)),
    );
    return [...edits, ...changed.map((path) => plainEdit(path, valueAt(wanted, path)))];
  }

  #targetOf({ given }: Step): Path {
    return this.#paths.resolve(given.to ?? given.from);
  }

  #sourceOf({ given, from }: Step, data: DataRecord, to: Path): Path | undefined {
    if (Array.isArray(given.from)) return given.from.map(String);
    if (given.to === undefined) return to;
    // A migration may be from one spelling of a name to the other.
    return find(idOf(from) === idOf(wordsOf(to)) ? withEdits(data, [removal(to)]) : data, from);
  }

  #valueOf({ given }: Step, old: unknown): unknown {
    const value = given.value ? given.value(copyData(old) as never) : old;
    return value === undefined ? value : asJson(value, DEEPEST_NESTING, raise);
  }

  /** Whether today's schema has this key, and allows the value there. */
  #isAccepted(path: Path, value: unknown): boolean {
    const { parts, lenientChecker, root } = this.#catalog;
    const node = this.#catalog.nodeAt(path);
    if (node.children)
      return node.path.length === path.length && (isRecord(value) || (value === null && node.shape.isNullable));
    const schema = path.reduce((outer, key) => parts.allowedAt(outer, key, false), root.schema);
    return lenientChecker.accepts(schema, value);
  }
}
