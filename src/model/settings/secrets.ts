import { type DataRecord, isContainer, isRecord, ownValue, setOwn, valueAt } from '../shared/data.js';
import { differences } from './edits/differences.js';
import { type PathEdit, plainEdit } from './edits/edit.js';
import { replay } from './edits/replay.js';
import { isForbidden } from './inspect/forbidden.js';
import type { Inspector } from './inspect/inspector.js';
import { isSameJson, orderedKeys, type Path } from './json.js';
import type { Catalog } from './schema/catalog.js';
import type { Schema } from './schema/document.js';
import type { JsonNode, Span } from './text/parse.js';
import { SettingsText } from './text/settings-text.js';

/** Finds passwords. A value is one if any branch of the schema says so, whether or not that branch applies. */
export class Secrets {
  readonly #catalog: Catalog;
  /** The keys that are passwords anywhere in the schema. They are also taken for one where it describes nothing. */
  #names?: Set<string>;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  isSecret(schemas: readonly Schema[]): boolean {
    return schemas.flatMap(this.#catalog.parts.possible).some(({ format }) => format === 'password');
  }

  /** Whether a password can be at or inside a path. */
  mayBeAt(path: Path): boolean {
    const schemas = path.reduce((outer, key) => this.#inner(outer, key, false), [this.#catalog.root.schema]);
    return this.isSecret(this.#partsWithin(schemas));
  }

  /** The paths of the passwords in a value. Those in one list come from its end, so that they can be removed in turn. */
  pathsIn(
    value: unknown,
    schemas: Schema[] = [this.#catalog.root.schema],
    path: (string | number)[] = [],
  ): (string | number)[][] {
    const last = String(path.at(-1)).split('.').at(-1) as string;
    if (this.isSecret(schemas) || (!schemas.some(isRecord) && this.#secretNames.has(last))) return [path];
    if (!isContainer(value)) return [];
    const inList = Array.isArray(value);
    return Object.keys(value)
      .reverse()
      .flatMap((key) => {
        const inner = this.#inner(schemas, key, inList);
        // An object may stand where a list of such belongs, or the other way round.
        const misplaced = inner.some(isRecord) ? inner : this.#inner(schemas, key, !inList);
        return this.pathsIn(value[key], inList ? inner.concat(misplaced) : misplaced, [...path, inList ? +key : key]);
      });
  }

  /** The value less its passwords. */
  bare(value: unknown, path: Path): unknown {
    const secret = new Set(this.pathsIn(value, this.#schemasAt(path)).map((each) => JSON.stringify(each.map(String))));
    const strip = (each: unknown, at: Path): unknown => {
      if (secret.has(JSON.stringify(at))) return undefined;
      if (!isContainer(each)) return each;
      const kept = orderedKeys(each)
        .map((key) => [key, strip(each[key], [...at, key])] as const)
        .filter(([, inner]) => inner !== undefined);
      return Array.isArray(each) ? kept.map(([, inner]) => inner) : Object.fromEntries(kept);
    };
    return secret.size ? strip(value, []) : value;
  }

  #schemasAt(path: Path): Schema[] {
    return path.reduce(
      (outer, key) => [false, true].flatMap((inList) => this.#inner(outer, key, inList)),
      [this.#catalog.root.schema],
    );
  }

  #inner(schemas: readonly Schema[], key: string, inList: boolean): Schema[] {
    const { parts } = this.#catalog;
    if (inList && Number.isNaN(+key)) return [];
    const found = schemas.flatMap((schema) =>
      parts.possible(schema).flatMap((part) => parts.rulesAt(part, key, inList)),
    );
    return [...new Set(found)];
  }

  /** Every part of these schemas, at any depth. */
  #partsWithin(schemas: readonly Schema[]): DataRecord[] {
    const { parts } = this.#catalog;
    const found = new Set(schemas.flatMap(parts.possible));
    for (const part of found) {
      const named = [part.properties, part.patternProperties].flatMap((each) => Object.values(each ?? {}));
      const others = [
        part.items,
        part.prefixItems,
        part.additionalItems,
        part.additionalProperties,
        part.unevaluatedProperties,
      ];
      for (const inner of [...named, ...others.flat()].flatMap(parts.possible)) found.add(inner);
    }
    return [...found];
  }

  get #secretNames(): Set<string> {
    return (this.#names ??= new Set(
      this.#partsWithin([this.#catalog.root.schema])
        .flatMap(({ properties }) => Object.entries(properties ?? {}))
        .flatMap(([key, schema]) => (this.isSecret([schema]) ? key.split('.').slice(-1) : [])),
    ));
  }
}

/** The values of keys that come again later in their object, and so are in the text but not in its data. */
function shadowedIn({ members = [], value }: JsonNode, path: Path = []): (Span & { path: Path; value: unknown })[] {
  const last = new Map(members.map((member) => [member.key, member]));
  return members.flatMap((member) => {
    const at = [...path, member.key];
    return Array.isArray(value) || last.get(member.key) === member
      ? shadowedIn(member.node, at)
      : [{ ...member.node, path: at }];
  });
}

/** The text less its passwords, also under their old keys. Null if it can't be read, and so might hold some. */
export function withoutSecrets({ catalog, migrations, paths }: Inspector, given: SettingsText): string | null {
  const secrets = new Secrets(catalog);
  if (!secrets.mayBeAt([])) return given.text;
  if (given.fault) return null;
  const mayHoldOne = (words: Path): boolean => secrets.mayBeAt(paths.resolve(words.join('.')));
  let text = replay(
    given,
    migrations.writeOut(mayHoldOne, () => given.data, true),
  ).result;
  const misspelt = paths.misspellings(text.data).filter(({ to }) => secrets.mayBeAt(to));
  const removals = [...secrets.pathsIn(text.data), ...misspelt.map(({ from }) => from)];
  text = replay(
    text,
    removals.map((path): PathEdit => ({ kind: 'remove', path: path.map((key) => ({ key })) })),
  ).result;
  return (text.json.root ? shadowedIn(text.json.root) : [])
    .filter(({ path, value }) => secrets.bare(value, path) !== value)
    .reduceRight((sofar, { start, end }) => `${sofar.slice(0, start)}null${sofar.slice(end)}`, text.text);
}

/** An exported file has no passwords, so importing one must not take that for clearing them. */
export function withSecretsOf(inspector: Inspector, old: DataRecord, imported: SettingsText): string {
  const secrets = new Secrets(inspector.catalog);
  // An item gets its own back only if all else in it is the same, so that none is sent to another server.
  const restored = (own: unknown, value: unknown, path: Path): unknown => {
    const bare = secrets.bare(own, path);
    if (bare === own) return value;
    if (isSameJson(bare, value)) return own;
    if (Array.isArray(own) && Array.isArray(value)) {
      const left = own.map((item: unknown, at) => ({ item, bare: secrets.bare(item, [...path, String(at)]) }));
      return value.map((item: unknown) => {
        const at = left.findIndex((each) => isSameJson(each.bare, item));
        return at < 0 ? item : left.splice(at, 1)[0]?.item;
      });
    }
    const isObjectOfSettings = !!inspector.catalog.nodeAt(path).children;
    if (!isRecord(own) || !(isRecord(value) || (value === undefined && isObjectOfSettings))) return value;
    const whole = { ...value };
    for (const key of Object.keys(own)) {
      const inner = restored(own[key], ownValue(value, key), [...path, key]);
      if (inner !== undefined) setOwn(whole, key, inner);
    }
    return (value ?? Object.keys(whole).length) ? whole : undefined;
  };
  const { data } = inspector.inspect(imported.data);
  const wanted = restored(old, data, []);
  const { root } = inspector.inspectMigrated(wanted as DataRecord);
  const edits = differences(data, wanted)
    .filter((path) => !isForbidden(inspector.catalog, root.at(path), valueAt(wanted, path)))
    .map((path) => plainEdit(path, valueAt(wanted, path)));
  return replay(imported, edits, inspector.migrations).result.text;
}

/** How many of the passwords in some data a new text has neither kept nor replaced. */
export function countLostSecrets({ catalog }: Inspector, old: DataRecord, now: DataRecord): number {
  const secrets = new Secrets(catalog);
  const setIn = (data: DataRecord): number =>
    secrets.pathsIn(data).filter((path) => valueAt(data, path.map(String))).length;
  return Math.max(0, setIn(old) - setIn(now));
}
