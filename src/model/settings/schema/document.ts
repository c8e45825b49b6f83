import { type DataRecord, isContainer, isRecord, ownValue } from '../../shared/data.js';

/** A schema as its author wrote it: an object, or true or false. Anything else is taken as true. */
export type Schema = unknown;

interface Index {
  /** For each part, the nearest schema with an id of its own, from which its pointers start. */
  homes: Map<unknown, DataRecord>;
  /** Each home's id, as a whole URL. */
  addresses: Map<unknown, string>;
  resources: Map<string, DataRecord>;
  anchors: [home: DataRecord, name: string, schema: DataRecord][];
}

/** What a relative id is resolved against when no schema above it has an absolute one. */
const NO_ADDRESS = 'schema://root/a/b/c/';

function resolved(address: string, base = NO_ADDRESS): string {
  return URL.canParse(address, base) ? new URL(address, base).href : address;
}

const DATA_KEYWORDS = /^(default|const|enum|examples)$/;
const HOLDS_NAMED_SCHEMAS = /^((patternP|p)roperties|dependen(cies|tSchemas))$/;
const HOLDS_SCHEMAS =
  /^(not|if|then|else|contains|propertyNames|(all|any|one)Of|\w*([iI]tems|[pP]roperties)|dependen\w+)$/;

function decode(part: string): string {
  try {
    return decodeURIComponent(part).replaceAll('~1', '/').replaceAll('~0', '~');
  } catch {
    return part;
  }
}

/** A whole schema, in which references are followed. Nothing is fetched, and nothing is changed. */
export class SchemaDocument {
  /** Before 2019, whatever stands beside a `$ref` is no rule. */
  readonly refsStandAlone: boolean;
  #index?: Index;
  readonly #targets = new WeakMap<object, Schema>();
  readonly #patterns = new Map<unknown, RegExp | undefined>();
  readonly #warned = new Set<string>();

  constructor(readonly root: DataRecord) {
    this.refsStandAlone = /draft-0\d/.test(String(root.$schema));
  }

  /** What a schema refers to: undefined if it has no reference, and null if that leads to no place in here. */
  target(schema: DataRecord): Schema {
    const reference = schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef;
    if (typeof reference !== 'string') return undefined;
    if (!this.#targets.has(schema)) this.#targets.set(schema, this.#follow(schema, reference) ?? null);
    return this.#targets.get(schema);
  }

  /** Undefined for a pattern that JavaScript can't run. */
  regExp(pattern: unknown): RegExp | undefined {
    if (!this.#patterns.has(pattern)) this.#patterns.set(pattern, regExpOf(pattern));
    return this.#patterns.get(pattern);
  }

  /** Tells the developer of each reference that leads nowhere, and of each pattern that can't be used. */
  warnOfMistakes(): void {
    const schemas = new Set([this.root]);
    for (const schema of schemas) {
      const target = this.target(schema);
      if (target === null) this.warn(`$ref "${String(schema.$ref)}" leads nowhere, and nothing is fetched`);
      const patterns = schema.patternProperties ? Object.keys(schema.patternProperties) : [];
      for (const each of typeof schema.pattern === 'string' ? [schema.pattern, ...patterns] : patterns)
        if (!this.regExp(each)) this.warn(`the pattern "${each}" is not valid in JavaScript, and is ignored`);
      if (isRecord(target)) schemas.add(target);
      for (const keyword in schema) {
        const inner = schema[keyword];
        if (!isContainer(inner) || !HOLDS_SCHEMAS.test(keyword)) continue;
        const isMany = Array.isArray(inner) || HOLDS_NAMED_SCHEMAS.test(keyword);
        for (const each of isMany ? Object.values(inner) : [inner]) if (isRecord(each)) schemas.add(each);
      }
    }
  }

  warn(mistake: string): void {
    if (!this.#warned.has(mistake)) console.warn(`Settings schema: ${mistake}`);
    this.#warned.add(mistake);
  }

  #follow(schema: DataRecord, reference: string): Schema {
    const { homes, addresses, resources, anchors } = (this.#index ??= this.#indexed());
    const [address = '', fragment = ''] = reference.split('#');
    const own = homes.get(schema) ?? this.root;
    // Authors often name another part by the end of its id alone.
    const ending = `/${address.replace(/^\.?\//, '')}`;
    const home = address
      ? (resources.get(resolved(address, addresses.get(own))) ??
        [...resources].find(([id]) => id.endsWith(ending))?.[1])
      : own;
    if (/^[^/]/.test(fragment)) return anchors.find(([its, name]) => its === home && name === fragment)?.[2];
    const follow = (from: unknown): unknown => fragment.split('/').slice(1).map(decode).reduce(ownValue, from);
    // They also give parts an id, yet go on pointing from the top.
    return follow(home) ?? (address ? undefined : follow(this.root));
  }

  #indexed(): Index {
    const homes = new Map<unknown, DataRecord>([[this.root, this.root]]);
    const index: Index = { homes, addresses: new Map(), resources: new Map(), anchors: [] };
    for (const [each, above] of homes) {
      const schema = each as DataRecord;
      const id = schema.$id ?? schema.id;
      const [address, idAnchor] = typeof id === 'string' ? id.split('#') : [];
      const home = address ? schema : above;
      const anchor = schema.$anchor ?? schema.$dynamicAnchor ?? idAnchor;
      homes.set(schema, home);
      if (address) {
        const whole = resolved(address, index.addresses.get(above));
        index.addresses.set(schema, whole);
        index.resources.set(whole, schema);
      }
      if (anchor && typeof anchor === 'string') index.anchors.push([home, anchor, schema]);
      for (const key in schema) {
        const inner = schema[key];
        if (isContainer(inner) && !homes.has(inner) && !(DATA_KEYWORDS.test(key) && typeof schema.type === 'string'))
          homes.set(inner, home);
      }
    }
    return index;
  }
}

/** Real patterns have escapes such as `\-` and `\_`, which the `u` flag refuses until they are mended. */
export function regExpOf(pattern: unknown): RegExp | undefined {
  const source = String(pattern);
  const escapesMended = source.replace(/\\([^])/g, (whole, letter: string) =>
    /[a-zA-Z\d^$\\.*+?()[\]{}|/]/.test(letter) ? whole : `\\u{${letter.charCodeAt(0).toString(16)}}`,
  );
  const rest = escapesMended
    .replace(/(\\[wds])-(?!])/gi, '$1\\-')
    .replace(/\\[upP]{[^}]*}|\\.|{\d+,?\d*}|\[(?:\\.|[^\]])*]|([{}\]])/g, (whole, lone?: string) =>
      lone ? `\\${lone}` : whole,
    );
  for (const each of [source, escapesMended, rest]) {
    try {
      return RegExp(each, 'u');
    } catch {
      // The next spelling may do.
    }
  }
  return undefined;
}
