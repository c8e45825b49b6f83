import { type DataRecord, groupBy, isRecord, ownValue } from '../../shared/data.js';
import type { Path } from '../json.js';
import { cached } from './cache.js';
import { Checker } from './checker.js';
import { type Schema, SchemaDocument } from './document.js';
import { type Flat, Flattener } from './flatten.js';
import { labelForKey } from './labels.js';
import { Parts } from './parts.js';
import { type SettingKind, Shape, textIn } from './shape.js';
import { Unions } from './unions.js';

/** Past these, an object is one setting rather than many. */
const DEEPEST_OBJECTS = 16;
const MOST_SETTINGS = 50_000;

/** The words of a key such as `editor.tabSize` or `react/jsx-key`. A file's name or a pattern has one. */
export const wordsOfKey = (key: string): string[] =>
  /[./]/.test(key) && /^[\w$-]+(\.(?!\d+(\.|$))[\p{L}\d_$-]+)+$|^@?[\w-]+\/[\w-]+$/u.test(key)
    ? key.split(/[./]/)
    : [key];

/** A setting, or an object of settings. Most are never looked at, so all is worked out on demand. */
export class SettingNode {
  /** What an object of settings holds. A setting has none. */
  children?: Map<string, SettingNode>;
  readonly #catalog: Catalog;
  #path?: Path;
  #byTitle?: Map<string, SettingNode[]>;

  constructor(
    readonly schema: Schema,
    readonly parent: SettingNode | null,
    readonly key: string,
    catalog: Catalog,
  ) {
    this.#catalog = catalog;
  }

  get path(): Path {
    return (this.#path ??= this.parent ? [...this.parent.path, this.key] : []);
  }

  get name(): string {
    return this.path.join('.');
  }

  get shape(): Shape {
    return this.#catalog.shapeOf(this.schema);
  }

  get kind(): SettingKind {
    return this.shape.publicKind;
  }

  /** A title from a definition that other settings here use too names their type, so the key is used instead. */
  get label(): string {
    const title = this.#title;
    const isOwn = !title || !!textIn(ownValue(this.schema, 'title')) || !this.parent || !this.parent.#isShared(title);
    return (isOwn && title) || labelForKey(wordsOfKey(this.key).at(-1) as string);
  }

  /** The settings that it is, or holds. */
  settings(): SettingNode[] {
    return this.children ? [...this.children.values()].flatMap((child) => child.settings()) : [this];
  }

  get #title(): string {
    return textIn(this.#catalog.flattener.flat(this.schema).own.title);
  }

  #isShared(title: string): boolean {
    this.#byTitle ??= groupBy([...(this.children?.values() ?? [])], (child) => child.#title);
    return (this.#byTitle.get(title)?.length ?? 0) > 1;
  }
}

const LAST = Number.MAX_VALUE;

export const orderOf = (schema: Schema): number =>
  isRecord(schema) && typeof schema.order === 'number' ? schema.order : LAST;

const mayHoldProperties = (schema: DataRecord): unknown =>
  schema.properties ??
  schema.$ref ??
  schema.allOf ??
  schema.anyOf ??
  schema.oneOf ??
  schema.$dynamicRef ??
  schema.$recursiveRef;

/** Each `properties` of an object: those that always count, and those that only some branches have. */
type Properties = [always: DataRecord[], sometimes: DataRecord[]];

/** A schema's settings, and the tools that read it. */
export class Catalog {
  readonly root: SettingNode;
  readonly settings: SettingNode[] = [];
  readonly document: SchemaDocument;
  readonly parts: Parts;
  readonly unions: Unions;
  readonly flattener: Flattener;
  readonly checker: Checker;
  /** Finds only what no condition could make right. */
  readonly lenientChecker: Checker;
  #byName?: Map<string, SettingNode>;

  constructor(schema: DataRecord) {
    this.document = new SchemaDocument(schema);
    this.parts = new Parts(this.document);
    this.unions = new Unions(this.parts);
    this.flattener = new Flattener(this.document);
    this.checker = new Checker(this);
    this.lenientChecker = new Checker(this, true);
    this.root = new SettingNode(schema, null, '', this);
    this.#fill(this.root, this.#propertiesIn(this.flattener.flat(schema), new Set()), []);
  }

  readonly shapeOf = cached((schema: Schema): Shape => new Shape(schema, this));

  defaultOf(schema: Schema): unknown {
    if (!isRecord(schema) || schema.default !== undefined || !mayHoldProperties(schema))
      return ownValue(schema, 'default');
    return this.shapeOf(schema).own.default;
  }

  /** Tells the developer what is wrong with the schema. */
  warnOfMistakes(): void {
    const { additionalProperties, patternProperties } = this.root.shape.own;
    this.document.warnOfMistakes();
    if (!this.settings.length && !isRecord(additionalProperties) && !patternProperties)
      this.document.warn('it has no settings; list them under "properties"');
  }

  nodeNamed(name: string): SettingNode | undefined {
    return (this.#byName ??= this.#names(this.root, new Map())).get(name);
  }

  /** The deepest node that a path reaches. */
  nodeAt(path: Path): SettingNode {
    let node = this.root;
    for (const key of path) {
      const child = node.children?.get(key);
      if (!child) break;
      node = child;
    }
    return node;
  }

  #names(node: SettingNode, names: Map<string, SettingNode>): Map<string, SettingNode> {
    for (const child of node.children?.values() ?? []) {
      if (!names.has(child.name)) names.set(child.name, child);
      this.#names(child, names);
    }
    return names;
  }

  #propertiesIn(flat: Flat, seen: Set<Flat>): Properties {
    if (seen.has(flat)) return [[], []];
    seen.add(flat);
    const branches = [...flat.choices.flat(), ...flat.conditional].map((each) => this.flattener.flat(each));
    return [flat.properties, branches.flatMap((branch) => this.#propertiesIn(branch, seen).flat())];
  }

  #fill(node: SettingNode, [always, sometimes]: Properties, above: DataRecord[]): void {
    const byKey = (all: DataRecord[]): Map<string, [string, Schema][]> =>
      groupBy(all.flatMap(Object.entries), ([key]) => key);
    const [fixed, branched] = [byKey(always), byKey(sometimes)];
    const children: SettingNode[] = [];
    for (const key of branched.size ? new Set([...fixed.keys(), ...branched.keys()]) : fixed.keys()) {
      const schemas = (fixed.get(key) ?? branched.get(key) ?? []).map(([, each]) => each);
      const schema = fixed.has(key)
        ? this.parts.all(schemas)
        : this.parts.any(schemas.filter((each) => each !== false));
      if (schemas.some((each) => each !== false)) children.push(new SettingNode(schema, node, key, this));
    }
    if (children.some(({ schema }) => orderOf(schema) < LAST))
      children.sort((a, b) => orderOf(a.schema) - orderOf(b.schema));
    node.children = new Map();

    const path = [...above, ...always, ...sometimes];
    for (const child of children) {
      const hasRoom = node.path.length + 1 < DEEPEST_OBJECTS && this.settings.length < MOST_SETTINGS;
      const inner = hasRoom && this.#propertiesOfObject(child);
      node.children.set(child.key, child);
      if (!inner || inner.flat().every((each) => path.includes(each))) {
        this.settings.push(child);
        continue;
      }
      // A condition further up may add settings to this object.
      const added = (fixed.has(child.key) && branched.get(child.key)) || [];
      const more = added.flatMap(([, each]) => this.#propertiesIn(this.flattener.flat(each), new Set()).flat());
      this.#fill(child, [inner[0], [...inner[1], ...more]], path);
    }
  }

  /** Undefined unless the node is an object with properties, and can be nothing else but null. */
  #propertiesOfObject({ schema }: SettingNode): Properties | undefined {
    if (!isRecord(schema) || !mayHoldProperties(schema)) return undefined;
    const flat = this.flattener.flat(schema);
    const branches = this.flattener.branches(flat).filter(({ own }) => own.type !== 'null');
    const isObject = branches.every(({ own, properties }) => properties.length && (own.type ?? 'object') === 'object');
    const isOneObject = isObject && (branches.length === 1 || flat.properties.length > 0);
    return isOneObject ? this.#propertiesIn(flat, new Set()) : undefined;
  }
}
