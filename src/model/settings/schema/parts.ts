import { type DataRecord, isRecord, ownValue } from '../../shared/data.js';
import { cached } from './cache.js';
import type { Schema, SchemaDocument } from './document.js';
import { listOf, typesOf } from './rules.js';

/** Stands for the schema `false` among parts. */
export const NOTHING: DataRecord = { not: {} };

export const unionsIn = ({ oneOf, anyOf }: DataRecord): Schema[][] =>
  [oneOf, anyOf].filter((each) => Array.isArray(each));

/** The schemas that count once an object has a certain key, by that key. */
export const dependentSchemasIn = ({ dependencies, dependentSchemas }: DataRecord): [string, Schema][] =>
  [dependencies, dependentSchemas]
    .flatMap((each) => (isRecord(each) ? Object.entries(each) : []))
    .filter(([, schema]) => !Array.isArray(schema));

/** The schemas that count only under some condition. */
export const conditionalsIn = (part: DataRecord): Schema[] => [
  ...[part.then, part.else].filter((each) => each !== undefined),
  ...dependentSchemasIn(part).map(([, schema]) => schema),
];

interface Combinations {
  schema?: Schema;
  longer: Map<Schema, Combinations>;
}

/** Takes schemas apart into the objects that hold their keywords, and joins them again. It knows no values. */
export class Parts {
  readonly #document: SchemaDocument;
  readonly #combinations = { allOf: { longer: new Map() }, anyOf: { longer: new Map() } };

  constructor(document: SchemaDocument) {
    this.#document = document;
  }

  /** The parts that always count: the schema, and what its `$ref` and `allOf` lead to. */
  readonly of = cached((schema: Schema): DataRecord[] =>
    this.#reached(schema, (part) => (this.#isOnlyReference(part) ? [] : listOf(part.allOf))).filter(
      (part) => !this.#isOnlyReference(part),
    ),
  );

  /** The parts that count for some value: those of every branch too. */
  readonly possible = cached((schema: Schema): DataRecord[] =>
    this.#reached(schema, (part) => [...listOf(part.allOf), ...unionsIn(part).flat(), ...conditionalsIn(part)]),
  );

  /** The keys that any branch names. */
  readonly names = cached(
    (schema: Schema): Set<string> =>
      new Set(this.possible(schema).flatMap(({ properties }) => (isRecord(properties) ? Object.keys(properties) : []))),
  );

  /** The same schemas always give the same object, so that what is known of it can be kept. */
  all(schemas: readonly Schema[]): Schema {
    return this.#combined(
      'allOf',
      schemas.filter((each) => each !== true),
    );
  }

  any(schemas: readonly Schema[]): Schema {
    return this.#combined('anyOf', schemas);
  }

  /** Whether a schema allows a type, going by what it says of itself and of its branches. */
  allowsType(schema: Schema, type: 'object' | 'array', above: Schema[] = []): boolean {
    const isOfType = (value: unknown): boolean => (type === 'array' ? Array.isArray(value) : isRecord(value));
    const inBranch = (branch: Schema): boolean => this.allowsType(branch, type, [...above, schema]);
    const allows = (part: DataRecord): boolean =>
      part !== NOTHING &&
      (typesOf(part)?.includes(type) ?? true) &&
      (part.const === undefined || isOfType(part.const)) &&
      (!Array.isArray(part.enum) || part.enum.some(isOfType)) &&
      unionsIn(part).every((union) => union.some(inBranch));
    return !above.includes(schema) && this.of(schema).every(allows);
  }

  /** What a part says of a key by its name or by a pattern. */
  named({ properties, patternProperties }: DataRecord, key: string): Schema[] {
    const own = ownValue(properties, key);
    const found: Schema[] = own === undefined ? [] : [own];
    if (isRecord(patternProperties))
      for (const pattern in patternProperties)
        if (this.#document.regExp(pattern)?.test(key)) found.push(patternProperties[pattern]);
    return found;
  }

  /** All that a part asks of one key of an object, or of one index of a list. */
  rulesAt(part: DataRecord, key: string, inList: boolean): Schema[] {
    const isOldTuple = Array.isArray(part.items);
    const found = inList
      ? listOf(isOldTuple ? part.items : part.prefixItems).slice(+key, +key + 1)
      : this.named(part, key);
    const rest = inList ? (isOldTuple ? part.additionalItems : part.items) : part.additionalProperties;
    return found.length || rest === undefined ? found : [rest];
  }

  /** A key that some part names is no other part's additional one. Authors rarely mean it to be. */
  schemasAt(parts: readonly DataRecord[], key: string, inList: boolean): Schema[] {
    const named = inList ? [] : parts.flatMap((part) => this.named(part, key));
    return named.length ? named : parts.flatMap((part) => this.rulesAt(part, key, inList));
  }

  /** What some branch or other allows at a key. Undefined if none says anything of it. */
  allowedAt(schema: Schema, key: string, inList: boolean): Schema | undefined {
    const isNamed = !inList && this.possible(schema).some((part) => this.named(part, key).length);
    const type = inList ? 'array' : 'object';
    const within = (each: Schema, above: Schema[]): Schema | undefined => {
      if (above.includes(each)) return undefined;
      const parts = this.of(each);
      const own = parts.flatMap((part) => (isNamed ? this.named(part, key) : this.rulesAt(part, key, inList)));
      const groups = parts
        .flatMap((part) => [
          ...unionsIn(part).map((union) => union.filter((branch) => this.allowsType(branch, type))),
          ...((part.then ?? part.else) === undefined ? [] : [[part.then, part.else]]),
          ...dependentSchemasIn(part).map(([, dependent]) => [dependent, true]),
        ])
        .map((group) => group.map((branch) => within(branch, [...above, each])));
      const complete = groups.filter((group) => group.length && !group.includes(undefined));
      // Where one branch of a group is silent, what always counts is all that is asked.
      if (own.length || (complete.length && !isNamed))
        return this.all([...own, ...complete.map((group) => this.any(group))]);
      const some = groups.flat().filter((found) => found !== undefined && (isNamed || found !== false));
      const allowed = some.length > 1 ? some.filter((found) => found !== false) : some;
      return allowed.length ? this.any(allowed) : undefined;
    };
    return within(schema, []);
  }

  /** Before 2019, whatever stands beside a `$ref` is no rule. */
  #isOnlyReference(part: DataRecord): boolean {
    return this.#document.refsStandAlone && typeof part.$ref === 'string';
  }

  #reached(schema: Schema, next: (part: DataRecord) => Schema[]): DataRecord[] {
    const found = new Set<DataRecord>();
    const visit = (each: Schema): void => {
      if (each === false) found.add(NOTHING);
      if (!isRecord(each) || found.has(each)) return;
      found.add(each);
      visit(this.#document.target(each));
      next(each).forEach(visit);
    };
    visit(schema);
    return [...found];
  }

  #combined(keyword: 'allOf' | 'anyOf', given: readonly Schema[]): Schema {
    const schemas = given.length > 1 ? [...new Set(given)] : given;
    if (schemas.length < 2) return schemas[0] ?? true;
    let found: Combinations = this.#combinations[keyword];
    for (const each of schemas) {
      if (!found.longer.has(each)) found.longer.set(each, { longer: new Map() });
      found = found.longer.get(each) as Combinations;
    }
    return (found.schema ??= { [keyword]: schemas });
  }
}
