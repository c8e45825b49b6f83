import { type DataRecord, groupBy, isRecord, ownValue } from '../../shared/data.js';
import type { Path } from '../faults.js';
import { Checker } from './checker.js';
import { jsonSchemaOf, type Schema, SchemaDocument } from './document.js';
import { type Flat, Flattener } from './flatten.js';
import { labelForKey } from './labels.js';
import { type SchemaTools, type SettingKind, Shape, textIn } from './shape.js';

/** Past these, an object is one `json` setting rather than many. */
const DEEPEST_OBJECTS = 16;
const MOST_SETTINGS = 50_000;

/** The parts of a key such as `editor.tabSize` or `react/jsx-key`. A file's name or a pattern has one. */
export const partsOf = (key: string): string[] =>
  /[./]/.test(key) && /^[\w$-]+(\.(?!\d+(\.|$))[\p{L}\d_$-]+)+$|^@?[\w-]+\/[\w-]+$/u.test(key)
    ? key.split(/[./]/)
    : [key];

/** A place in the settings that the schema names. Most are never looked at, so all is worked out on demand. */
export class Place {
  /** The places in an object with properties. A setting has none. */
  children?: Map<string, Place>;
  readonly #tools: SchemaTools;
  #path?: Path;
  #shape?: Shape;
  #byTitle?: Map<string, Place[]>;

  constructor(
    readonly schema: Schema,
    readonly parent: Place | null,
    readonly key: string,
    tools: SchemaTools,
  ) {
    this.#tools = tools;
  }

  get path(): Path {
    return (this.#path ??= this.parent ? [...this.parent.path, this.key] : []);
  }

  get name(): string {
    return this.path.join('.');
  }

  get shape(): Shape {
    return (this.#shape ??= new Shape(this.schema, this.#tools));
  }

  get kind(): SettingKind {
    const { shape } = this;
    const holdsExternal = /list|map/.test(shape.kind) && shape.inner('0').isExternal;
    return holdsExternal ? 'json' : shape.kind === 'record' ? 'map' : shape.kind;
  }

  /** A title that comes from a definition which other settings here have too names their type, and none of them. */
  get label(): string {
    const title = this.#title;
    const isOwn = !title || !!textIn(ownValue(this.schema, 'title')) || !this.parent || !this.parent.#isShared(title);
    return (isOwn && title) || labelForKey(partsOf(this.key).at(-1) as string);
  }

  /** An object's default speaks for its members before they do. */
  get default(): unknown {
    const inherited = this.parent ? ownValue(this.parent.default, this.key) : undefined;
    return inherited === undefined
      ? isRecord(this.schema) && this.schema.default !== undefined
        ? this.schema.default
        : this.shape.own.default
      : inherited;
  }

  get isReadOnly(): boolean {
    return this.shape.own.readOnly === true || !!this.parent?.isReadOnly;
  }

  /** The settings that it is, or holds. */
  settings(): Place[] {
    return this.children ? [...this.children.values()].flatMap((child) => child.settings()) : [this];
  }

  get #title(): string {
    return textIn(this.#tools.flattener.flat(this.schema).own.title);
  }

  #isShared(title: string): boolean {
    this.#byTitle ??= groupBy([...(this.children?.values() ?? [])], (child) => child.#title);
    return (this.#byTitle.get(title)?.length ?? 0) > 1;
  }
}

const LAST = Number.MAX_VALUE;

const orderOf = ({ schema }: Place): number =>
  isRecord(schema) && typeof schema.order === 'number' ? schema.order : LAST;

const mayHoldProperties = (schema: DataRecord): unknown =>
  schema.properties ??
  schema.$ref ??
  schema.allOf ??
  schema.anyOf ??
  schema.oneOf ??
  schema.$dynamicRef ??
  schema.$recursiveRef;

/** One schema for each key of these `properties`. Where several have the key, `keyword` joins theirs. */
function schemasByKey(all: DataRecord[], keyword: 'allOf' | 'anyOf'): Map<string, Schema> {
  if (all.length < 2) return new Map(Object.entries(all[0] ?? {}));
  const groups = [...groupBy(all.flatMap(Object.entries), ([key]) => key)];
  return new Map(
    groups.map(([key, found]) => [
      key,
      found.length > 1 ? { [keyword]: found.map(([, schema]) => schema) } : found[0]?.[1],
    ]),
  );
}

/** All the settings of a schema. */
export class Catalog {
  readonly root: Place;
  readonly settings: Place[] = [];
  readonly checker: Checker;
  readonly #tools: SchemaTools;
  #byName?: Map<string, Place>;

  constructor(given: unknown) {
    const document = new SchemaDocument(jsonSchemaOf(given));
    this.checker = new Checker(document);
    this.#tools = { flattener: new Flattener(document), checker: this.checker };
    this.root = new Place(document.root, null, '', this.#tools);
    this.#fill(this.root, this.#propertiesIn(this.#tools.flattener.flat(document.root), new Set()), []);
  }

  /** Keys may hold dots, so a dotted string is resolved against the schema. */
  pathOf(given: string | readonly (string | number)[]): Path {
    if (Array.isArray(given)) return given.map(String);
    if (typeof given !== 'string')
      throw new TypeError(`A path is an array of keys or a dotted string, not ${String(given)}`);
    const names = (this.#byName ??= this.#names(this.root, new Map()));
    const keys = given ? given.split('.') : [];
    for (let length = keys.length; length; length--) {
      const place = names.get(keys.slice(0, length).join('.'));
      if (place) return [...place.path, ...keys.slice(length)];
    }
    return keys;
  }

  /** The deepest place that a path reaches. */
  placeAt(path: Path): Place {
    let place = this.root;
    for (const key of path) {
      const child = place.children?.get(key);
      if (!child) break;
      place = child;
    }
    return place;
  }

  /** The settings that have a value in any of these. It costs as much as they hold, whatever the schema's size. */
  settingsIn(data: readonly unknown[], place = this.root): Place[] {
    if (!place.children) return [place];
    const keys = new Set(data.flatMap((each) => (isRecord(each) ? Object.keys(each) : [])));
    return [...keys].flatMap((key) => {
      const child = place.children?.get(key);
      return child
        ? this.settingsIn(
            data.map((each) => ownValue(each, key)),
            child,
          )
        : [];
    });
  }

  #names(place: Place, names: Map<string, Place>): Map<string, Place> {
    for (const child of place.children?.values() ?? []) {
      if (!names.has(child.name)) names.set(child.name, child);
      this.#names(child, names);
    }
    return names;
  }

  /** Every `properties` that may apply. Those that only some branches have come second. */
  #propertiesIn(flat: Flat, seen: Set<Flat>): [always: DataRecord[], sometimes: DataRecord[]] {
    if (seen.has(flat)) return [[], []];
    seen.add(flat);
    const branches = [...flat.choices.flat(), ...flat.conditional].map((each) => this.#tools.flattener.flat(each));
    return [flat.properties, branches.flatMap((branch) => this.#propertiesIn(branch, seen).flat())];
  }

  #fill(place: Place, [always = [], sometimes = []]: DataRecord[][], above: DataRecord[]): void {
    const schemas = schemasByKey(always, 'allOf');
    for (const [key, schema] of schemasByKey(sometimes, 'anyOf')) if (!schemas.has(key)) schemas.set(key, schema);
    const children: Place[] = [];
    schemas.forEach((schema, key) => schema !== false && children.push(new Place(schema, place, key, this.#tools)));
    if (children.some((child) => orderOf(child) < LAST)) children.sort((a, b) => orderOf(a) - orderOf(b));
    place.children = new Map();

    const path = [...above, ...always, ...sometimes];
    for (const child of children) {
      const hasRoom = place.path.length + 1 < DEEPEST_OBJECTS && this.settings.length < MOST_SETTINGS;
      const inner = hasRoom && this.#propertiesOfObject(child);
      place.children.set(child.key, child);
      if (inner && !inner.flat().every((each) => path.includes(each))) this.#fill(child, inner, path);
      else this.settings.push(child);
    }
  }

  /** Undefined unless the place is an object with properties, and can be nothing else but null. */
  #propertiesOfObject({ schema }: Place): DataRecord[][] | undefined {
    if (!isRecord(schema) || !mayHoldProperties(schema)) return undefined;
    const { flattener } = this.#tools;
    const flat = flattener.flat(schema);
    const branches = flattener.branches(flat).filter(({ own }) => own.type !== 'null');
    const isObject = branches.every(({ own, properties }) => properties.length && (own.type ?? 'object') === 'object');
    const isOneObject = isObject && (branches.length === 1 || flat.properties.length > 0);
    return isOneObject ? this.#propertiesIn(flat, new Set()) : undefined;
  }
}
