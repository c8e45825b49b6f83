import { validate } from '@cfworker/json-schema';
import { type DataRecord, isContainer, isRecord, isSameData, setOwn } from '../../shared/data.js';
import type { FaultKey } from '../faults.js';
import { type Schema, type SchemaDocument, usablePattern } from './document.js';

const words = (text: string): string[] => text.split(' ');
const HOLD_SCHEMAS = words(
  'not if then else contains propertyNames items additionalItems prefixItems unevaluatedItems additionalProperties unevaluatedProperties allOf anyOf oneOf',
);
const HOLD_NAMED_SCHEMAS = words('properties patternProperties dependentSchemas dependencies');
const HOLD_DATA = words('const dependentRequired minContains maxContains');

/** The rules that concern a value alone, each with what is said when it is broken. */
export const REASONS: Record<string, FaultKey> = {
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

export const listOf = (given: unknown): unknown[] => (Array.isArray(given) ? given : []);

/** The schema with OpenAPI's and Ajv's `nullable` worked into its `type`. */
export const withNullable = (schema: DataRecord): DataRecord =>
  schema.nullable === true && schema.type ? { ...schema, type: [...new Set([schema.type, 'null'].flat())] } : schema;

/** The validator writes keys into a URI, which can't hold half of a surrogate pair. */
function withWholeKeys(value: unknown): unknown {
  if (!isContainer(value)) return value;
  const entries = Object.entries(value).map(([key, each]) => [key.replace(/\p{Cs}/gu, '\uFFFD'), withWholeKeys(each)]);
  return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

/** The parts of a schema as the validator takes them, and its verdicts. */
export class Rules {
  readonly #document: SchemaDocument;
  readonly #copies = new WeakMap<object, DataRecord>();
  readonly #targets: Record<string, Schema> = {};
  #targetCount = 0;

  constructor(document: SchemaDocument) {
    this.#document = document;
  }

  /** `rules` are what `of` gave, or a part of that. */
  allow(rules: Schema, value: unknown): boolean {
    try {
      return validate(value, rules as object, '2020-12', this.#targets as Record<string, object>).valid;
    } catch (error) {
      const mended = error instanceof URIError ? withWholeKeys(value) : value;
      // Otherwise it is a schema that only refers to itself, and has no rule to break.
      return isSameData(mended, value) || this.allow(rules, mended);
    }
  }

  target({ $ref }: DataRecord): Schema {
    return this.#targets[$ref as string];
  }

  /** A copy that the validator can't choke on, with nothing but rules, all spelled as in 2020. */
  of(schema: Schema): Schema {
    if (Array.isArray(schema)) return schema.map((each) => (typeof each === 'string' ? each : this.of(each)));
    if (!isRecord(schema)) return schema !== false;
    if (this.#copies.has(schema)) return this.#copies.get(schema);
    const copy: DataRecord = {};
    const target = this.#document.target(schema);
    this.#copies.set(schema, copy);
    if (target !== undefined) this.#targets[(copy.$ref = `#${this.#targetCount++}`)] = this.of(target);
    if (target !== undefined && this.#document.refsStandAlone) return copy;

    for (const [keyword, given] of Object.entries(withNullable(schema))) {
      if (HOLD_SCHEMAS.includes(keyword)) copy[keyword] = this.of(given);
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
      if (name !== undefined) setOwn(copy, name, this.of(schema));
    }
    return copy;
  }
}
