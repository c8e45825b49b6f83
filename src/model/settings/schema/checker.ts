import { validate } from '@cfworker/json-schema';
import { type DataRecord, isRecord, ownValue, setOwn } from '../../shared/data.js';
import type { Fault, FaultKey, Path } from '../faults.js';
import { matches, type Schema, type SchemaDocument, usablePattern } from './document.js';

const words = (text: string): string[] => text.split(' ');
const HOLD_SCHEMAS = words(
  'not if then else contains propertyNames items additionalItems prefixItems unevaluatedItems additionalProperties unevaluatedProperties allOf anyOf oneOf',
);
const HOLD_NAMED_SCHEMAS = words('properties patternProperties dependentSchemas dependencies');
const HOLD_DATA = words('const dependentRequired minContains maxContains');

/** The rules that concern a value alone, each with what is said when it is broken. */
const REASONS: Record<string, FaultKey> = {
  type: 'expected',
  enum: 'expected',
  const: 'expected',
  minimum: 'rangeUnderflow',
  maximum: 'rangeOverflow',
  exclusiveMinimum: 'above',
  exclusiveMaximum: 'below',
  multipleOf: 'multipleOf',
  minLength: 'tooShort',
  minItems: 'tooShort',
  minProperties: 'tooShort',
  maxLength: 'tooLong',
  maxItems: 'tooLong',
  maxProperties: 'tooLong',
  pattern: 'mismatch',
  format: 'mismatch',
  uniqueItems: 'repeated',
};

export const TYPES = words('boolean string number integer array object null');

const MOST_OPTIONS_NAMED = 8;

export const listOf = (given: unknown): unknown[] => (Array.isArray(given) ? given : []);

/** The schemas that one key of an object, or one index of an array, must satisfy. */
export function schemasAt(schema: DataRecord, key: string, inArray: boolean): Schema[] {
  if (inArray) {
    const isOldTuple = Array.isArray(schema.items);
    const own = listOf(isOldTuple ? schema.items : schema.prefixItems)[+key];
    return [own ?? (isOldTuple ? schema.additionalItems : schema.items) ?? true];
  }
  const patterned = Object.entries(schema.patternProperties ?? {}).flatMap(([pattern, each]) =>
    matches(pattern, key) ? [each] : [],
  );
  const found = [ownValue(schema.properties, key) ?? [], patterned].flat();
  return found.length ? found : [schema.additionalProperties ?? true];
}

/** Says whether values satisfy the parts of a schema, and if not, why. */
export class Checker {
  readonly #document: SchemaDocument;
  readonly #copies = new WeakMap<object, DataRecord>();
  readonly #targets: Record<string, Schema> = {};
  #targetCount = 0;

  constructor(document: SchemaDocument) {
    this.#document = document;
  }

  accepts(schema: Schema, value: unknown): boolean {
    return this.#accepts(this.#copy(schema), value);
  }

  faults(schema: Schema, value: unknown, path: Path): Fault[] {
    return this.#explain(this.#copy(schema), value, path);
  }

  #accepts(schema: Schema, value: unknown): boolean {
    try {
      return validate(value, schema as object, '2020-12', this.#targets as Record<string, object>).valid;
    } catch {
      // A schema that only refers to itself has no rule to break.
      return true;
    }
  }

  /** A copy that the validator can't choke on, with nothing but rules, all spelled as in 2020. */
  #copy(schema: Schema): Schema {
    if (Array.isArray(schema)) return schema.map((each) => (typeof each === 'string' ? each : this.#copy(each)));
    if (!isRecord(schema)) return schema !== false;
    if (this.#copies.has(schema)) return this.#copies.get(schema);
    const copy: DataRecord = {};
    const target = this.#document.target(schema);
    this.#copies.set(schema, copy);
    if (target !== undefined) this.#targets[(copy.$ref = `#${this.#targetCount++}`)] = this.#copy(target);
    if (target !== undefined && this.#document.refsStandAlone) return copy;

    for (const [keyword, given] of Object.entries(schema)) {
      if (HOLD_SCHEMAS.includes(keyword)) copy[keyword] = this.#copy(given);
      else if (HOLD_NAMED_SCHEMAS.includes(keyword))
        copy[keyword] = this.#copyNamed(given, keyword === 'patternProperties');
      else if (HOLD_DATA.includes(keyword) || (Object.hasOwn(REASONS, keyword) && given !== null))
        copy[keyword] = given;
    }
    if (Array.isArray(schema.required)) copy.required = schema.required;
    if (copy.pattern !== undefined) copy.pattern = usablePattern(copy.pattern);
    if (![copy.type].flat().every((type) => TYPES.includes(type as string))) copy.type = undefined;
    // The validator's own test of a URL can take minutes.
    if (copy.format === 'url') copy.format = 'uri';
    for (const [exclusive, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ] as const)
      if (typeof copy[exclusive] === 'boolean') copy[exclusive] = copy[exclusive] ? copy[bound] : undefined;
    // A branch that is elsewhere accepts anything, and so can't be told from the others.
    if (listOf(schema.oneOf).some((each) => isRecord(each) && this.#document.target(each) === null))
      copy.oneOf = undefined;
    return copy;
  }

  #copyNamed(schemas: unknown, byPattern: boolean): DataRecord {
    const copy: DataRecord = {};
    for (const [key, schema] of Object.entries(schemas ?? {})) {
      const name = byPattern ? usablePattern(key) : key;
      if (name !== undefined) setOwn(copy, name, this.#copy(schema));
    }
    return copy;
  }

  #explain(given: Schema, value: unknown, path: Path): Fault[] {
    if (this.#accepts(given, value)) return [];
    const fault = (reason: FaultKey, ...details: Fault['details']): Fault[] => [{ path, reason, details, value }];
    if (!isRecord(given)) return fault('unknownKey');
    const broken = Object.keys(REASONS).find(
      (rule) => given[rule] !== undefined && !this.#accepts({ [rule]: given[rule] }, value),
    );
    if (broken === 'type')
      return fault(
        'expected',
        [given.type].flat().map((type) => `${type as string}Type` as FaultKey),
      );
    if (broken === 'const' || broken === 'enum') {
      const options = (broken === 'const' ? [given.const] : listOf(given.enum)).map((each) => JSON.stringify(each));
      return fault(
        'expected',
        options.slice(0, MOST_OPTIONS_NAMED).join(', ') + (options.length > MOST_OPTIONS_NAMED ? ', …' : ''),
      );
    }
    if (broken) return fault(REASONS[broken] as FaultKey, given[broken] as string | number);

    const has = (key: unknown): boolean => isRecord(value) && Object.hasOwn(value, key as string);
    const dependents = [given.dependencies, given.dependentRequired, given.dependentSchemas].flatMap((each) =>
      Object.entries((each ?? {}) as DataRecord).flatMap(([key, needs]) => (has(key) ? needs : [])),
    );
    const parts = [
      this.#targets[given.$ref as string],
      ...listOf(given.allOf),
      ...dependents.filter(isRecord),
      given.if !== undefined && (this.#accepts(given.if, value) ? given.then : given.else),
    ];
    const missing = isRecord(value)
      ? [...listOf(given.required), ...dependents].filter((key) => typeof key === 'string' && !has(key))
      : [];
    const faults = [
      ...parts.filter(Boolean).flatMap((part) => this.#explain(part, value, path)),
      ...missing.map((key): Fault => ({ path: [...path, key as string], reason: 'required', details: [] })),
      ...Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, inner]) =>
        schemasAt(given, key, Array.isArray(value)).flatMap((each) => this.#explain(each, inner, [...path, key])),
      ),
      ...[given.anyOf, given.oneOf].flatMap((branches) => this.#explainBranches(listOf(branches), value, path)),
    ];
    return faults.length ? faults : fault('notAllowed');
  }

  /** The user most likely meant a branch of the value's own type. */
  #explainBranches(branches: Schema[], value: unknown, path: Path): Fault[] {
    if (!branches.length || branches.some((branch) => this.#accepts(branch, value))) return [];
    const all = branches.map((branch) => this.#explain(branch, value, path));
    const isWrongKind = ([first]: Fault[]): boolean =>
      first?.reason === 'expected' && first.path.length === path.length;
    const near = all.filter((faults) => !isWrongKind(faults)).sort((a, b) => a.length - b.length)[0];
    const wanted = all.flatMap((faults) => (isWrongKind(faults) ? (faults[0]?.details ?? []) : []));
    const options = wanted.filter((each) => typeof each === 'string').join(', ');
    const types = [...new Set(wanted.filter((each) => Array.isArray(each)).flat())];
    if (near && !(options && near[0]?.reason === 'mismatch')) return near;
    return [{ path, reason: 'expected', details: [options || types], value }];
  }
}
