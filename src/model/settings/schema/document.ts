import { type DataRecord, isContainer, isRecord, ownValue } from '../../shared/data.js';

/** A schema as its author wrote it: an object, or true or false. Anything else is taken as true. */
export type Schema = unknown;

/** A Standard Schema that offers a JSON Schema, as Zod 4 and ArkType do. */
export interface StandardSchema<Values = unknown> {
  readonly '~standard': { readonly types?: { readonly output: Values } | undefined };
}

interface Converter {
  jsonSchema?: { input(options: object): unknown };
}

/** The JSON Schema itself, or the one that a Standard Schema offers. */
export function jsonSchemaOf(given: unknown): DataRecord {
  const standard = (Object(given) as { '~standard'?: Converter })['~standard'];
  if (standard && !standard.jsonSchema)
    throw new TypeError('This Standard Schema offers no JSON Schema; convert it first');
  const schema =
    standard?.jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } }) ?? given;
  if (isRecord(schema)) return schema;
  if (schema === true) return {};
  throw new TypeError(
    `schema must be a JSON Schema object, not ${Array.isArray(given) ? 'an array' : String(given).slice(0, 40)}`,
  );
}

interface Index {
  /** For each part, the nearest schema with an id of its own, from which its pointers start. */
  homes: Map<unknown, DataRecord>;
  resources: Map<string, DataRecord>;
  anchors: [home: DataRecord, name: string, schema: DataRecord][];
}

const DATA_KEYWORDS = /^(default|const|enum|examples)$/;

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

  constructor(readonly root: DataRecord) {
    this.refsStandAlone = /draft-0\d/.test(String(root.$schema));
  }

  /** What a schema refers to: undefined if it has no reference, and null if that leads to no place in here. */
  target(schema: DataRecord): Schema {
    const reference = schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef;
    if (typeof reference !== 'string') return undefined;
    const { homes, resources, anchors } = (this.#index ??= this.#indexed());
    const [address = '', fragment = ''] = reference.split('#');
    const relative = `/${address.replace(/^\.?\//, '')}`;
    const home = address
      ? (resources.get(address) ?? [...resources].find(([id]) => id.endsWith(relative))?.[1])
      : (homes.get(schema) ?? this.root);
    if (/^[^/]/.test(fragment)) return anchors.find(([its, name]) => its === home && name === fragment)?.[2] ?? null;
    const follow = (from: unknown): unknown => fragment.split('/').slice(1).map(decode).reduce(ownValue, from);
    // Authors often give parts an id, yet go on pointing from the top.
    return follow(home) ?? (address ? null : (follow(this.root) ?? null));
  }

  #indexed(): Index {
    const homes = new Map<unknown, DataRecord>([[this.root, this.root]]);
    const resources = new Map<string, DataRecord>();
    const anchors: Index['anchors'] = [];
    for (const [each, above] of homes) {
      const schema = each as DataRecord;
      const id = schema.$id ?? schema.id;
      const [address, idAnchor] = typeof id === 'string' ? id.split('#') : [];
      const home = address ? schema : above;
      const anchor = schema.$anchor ?? schema.$dynamicAnchor ?? idAnchor;
      homes.set(schema, home);
      if (address) resources.set(address, schema);
      if (anchor && typeof anchor === 'string') anchors.push([home, anchor, schema]);
      for (const key in schema) {
        const inner = schema[key];
        if (isContainer(inner) && !homes.has(inner) && !(DATA_KEYWORDS.test(key) && 'type' in schema))
          homes.set(inner, home);
      }
    }
    return { homes, resources, anchors };
  }
}

/** A pattern that the `u` flag accepts, as real ones with `\-` or `\_` are not; undefined if there is no such. */
export function usablePattern(pattern: unknown): string | undefined {
  const source = String(pattern);
  const escapesMended = source.replace(/\\([^])/g, (whole, letter: string) =>
    /[a-zA-Z\d^$\\.*+?()[\]{}|/]/.test(letter) ? whole : `\\u{${letter.charCodeAt(0).toString(16)}}`,
  );
  const rest = escapesMended
    .replace(/(\\[wds])-(?!])/gi, '$1\\-')
    .replace(/\\[upP]{[^}]*}|\\.|{\d+,?\d*}|\[(?:\\.|[^\]])*]|([{}\]])/g, (whole, lone?: string) =>
      lone ? `\\${lone}` : whole,
    );
  return [source, escapesMended, rest].find((each) => {
    try {
      return RegExp(each, 'u');
    } catch {
      return false;
    }
  });
}

export function matches(pattern: unknown, text: string): boolean {
  const usable = usablePattern(pattern);
  return usable !== undefined && RegExp(usable, 'u').test(text);
}
