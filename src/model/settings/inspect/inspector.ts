import { copyData, type DataRecord, isRecord, ownValue } from '../../shared/data.js';
import type { Fault } from '../faults.js';
import { frozen, idOf, isSameJson, type Path } from '../json.js';
import { cached } from '../schema/cache.js';
import type { Catalog } from '../schema/catalog.js';
import type { Schema } from '../schema/document.js';
import { Paths } from '../schema/paths.js';
import type { Validate } from '../schema/standard.js';
import { Inspected } from './inspected.js';
import { type Judge, type Offer, schemaJudge } from './judge.js';
import { Migrations, type SettingsMigration } from './migrations.js';
import { misspellingFault, spanningFaults } from './problems.js';
import { StandardJudge } from './standard-judge.js';

export interface Sources {
  layers: readonly object[];
  locked: object;
  migrations: readonly SettingsMigration[];
}

/** One state of the user's data, with all that follows from it. */
export interface Inspection {
  /** With the migrations run. */
  readonly data: DataRecord;
  readonly root: Inspected;
  /** Whether a Standard Schema's library has judged it. */
  readonly isStandard: boolean;
  /** What is in force: a Standard Schema's output, if there is one. */
  values(): unknown;
  /** All that is wrong with the data: in single values, and by the rules that span settings. */
  faults(): Fault[];
}

function once<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}

/** A pure function from the user's data to all that is known of it, given a schema, layers and migrations. */
export class Inspector {
  readonly paths: Paths;
  readonly migrations: Migrations;
  readonly #validate?: Validate;
  readonly #judge: Judge;
  readonly #locked: Offer;
  /** The last layer first. */
  readonly #layers: Offer[];
  readonly #defaultOf = cached((schema: Schema) => frozen(copyData(this.catalog.defaultOf(schema))));

  constructor(
    readonly catalog: Catalog,
    { layers, locked, migrations }: Sources,
    validate?: Validate,
  ) {
    this.paths = new Paths(catalog);
    this.migrations = new Migrations(migrations, catalog, this.paths);
    this.#validate = validate;
    this.#judge = schemaJudge(catalog);
    const prepared = (given: object): DataRecord =>
      isRecord(given) ? frozen(this.migrations.run(this.paths.respelled(copyData(given))).data) : {};
    this.#locked = { value: prepared(locked), source: 'locked', rank: 0 };
    this.#layers = layers
      .map((layer, at): Offer => ({ value: prepared(layer), source: 'layer', rank: at + 2 }))
      .reverse();
  }

  /** Whether anything at or under a path is locked. */
  holdsLock(place: Inspected): boolean {
    const locked = place.path.reduce(ownValue, this.#locked.value);
    return place.isLocked || (isRecord(locked) && Object.keys(locked).some((key) => this.holdsLock(place.member(key))));
  }

  /** For data as a text holds it. */
  readonly inspect = cached((stored: DataRecord): Inspection => {
    const { data, faults } = this.migrations.run(stored);
    return this.inspectMigrated(data, faults);
  });

  inspectMigrated(data: DataRecord, unmigrated: Fault[] = []): Inspection {
    const { catalog } = this;
    const standard = this.#validate && new StandardJudge(catalog);
    const isStandard = !!standard?.run(this.#validate as Validate, () => this.#rootOf(data, standard));
    const root = this.#rootOf(data, (isStandard && standard) || this.#judge);
    const faults = (): Fault[] => {
      const bySchema =
        isStandard && standard
          ? standard.issues
          : [...root.faults, ...spanningFaults(catalog, root, () => this.#rootOf({}, this.#judge))];
      const explained = [...unmigrated, ...this.paths.misspellings(data).map(misspellingFault)];
      const isExplained = new Set(explained.map(({ path }) => idOf(path)));
      const others = bySchema.filter(({ path, reason }) => reason !== 'unknownKey' || !isExplained.has(idOf(path)));
      const idOfFault = ({ path, reason, details }: Fault): string => idOf([reason, String(details), ...path]);
      return [...new Map([...explained, ...others].map((fault) => [idOfFault(fault), fault])).values()];
    };
    const values = (): unknown => (isStandard && frozen(copyData(standard?.output))) || root.value;
    return { data, root, isStandard, values: once(values), faults: once(faults) };
  }

  #rootOf(data: DataRecord, judge: Judge): Inspected {
    const { catalog } = this;
    const { schema } = catalog.root;
    const offers: Offer[] = [this.#locked, { value: data, source: 'user', rank: 1 }, ...this.#layers];
    const tools = { catalog, judge, defaultOf: this.#defaultOf };
    return new Inspected(tools, null, [], offers, { schema, described: schema, applies: true });
  }
}

/** The settings whose value differs, in the text or in force. It costs as much as the text, not as the schema. */
export function changedPaths(before: Inspection, after: Inspection): Path[] {
  const within = (old: Inspected, now: Inspected, isAffected: boolean): Path[] => {
    if (!now.isDescribed) return [];
    if (old.level !== 'object' && now.level !== 'object')
      return isSameJson(old.own, now.own) && isSameJson(old.value, now.value) ? [] : [now.path];
    const hasOtherRules = isAffected || old.applying !== now.applying || old.isNull !== now.isNull;
    const [was, is] = [old, now].map(({ own }) => (isRecord(own) ? own : {})) as [DataRecord, DataRecord];
    // A library's rule may refuse one setting for the sake of any other.
    const keys = hasOtherRules
      ? [...old.keys, ...now.keys]
      : [...Object.keys(was), ...Object.keys(is)].filter(
          (key) => after.isStandard || ownValue(was, key) !== ownValue(is, key),
        );
    const inside = [...new Set(keys)].flatMap((key) => within(old.member(key), now.member(key), hasOtherRules));
    const isOther = old.isNull !== now.isNull || (old.level !== now.level && !inside.length);
    return isOther ? [now.path, ...inside] : inside;
  };
  return before.data === after.data ? [] : within(before.root, after.root, false);
}
