import { validate } from '@cfworker/json-schema';
import type { DataRecord } from '../../shared/data.js';
import type { Fault, FaultKey } from '../faults.js';
import { fingerprintOf } from '../json.js';
import type { SchemaDocument } from './document.js';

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

export const TYPES = ['boolean', 'string', 'number', 'integer', 'array', 'object', 'null'];

const MOST_OPTIONS_NAMED = 8;

export const listOf = (given: unknown): unknown[] => (Array.isArray(given) ? given : []);

/** The schema with OpenAPI's and Ajv's `nullable` worked into its `type`. */
export const withNullable = (schema: DataRecord): DataRecord =>
  schema.nullable === true && schema.type ? { ...schema, type: [...new Set([schema.type, 'null'].flat())] } : schema;

/** Undefined unless it names types, and only those that JSON has. */
export function typesOf(schema: DataRecord): string[] | undefined {
  const types = [withNullable(schema).type].flat() as string[];
  return types.every((type) => TYPES.includes(type)) ? types : undefined;
}

function detailOf(rule: string, wanted: unknown): Fault['details'][number] {
  if (rule === 'type') return listOf(wanted).map((type) => `${type as string}Type` as FaultKey);
  if (REASONS[rule] !== 'expected') return wanted as string | number;
  const options = rule === 'const' ? [wanted] : listOf(wanted);
  const named = options.slice(0, MOST_OPTIONS_NAMED).map((each) => JSON.stringify(each));
  return named.join(', ') + (options.length > named.length ? ', …' : '');
}

const NO_REFERENCES = {};

function keeps(rule: string, wanted: unknown, value: unknown): boolean {
  // The library throws for what is no JSON.
  if (value === undefined) return false;
  // The library compares every item with every other, and its own test of a URL can take minutes.
  if (rule === 'uniqueItems') return !Array.isArray(value) || new Set(value.map(fingerprintOf)).size === value.length;
  if (wanted instanceof RegExp) return typeof value !== 'string' || wanted.test(value);
  if (rule === 'format' && wanted === 'url') return URL.canParse(String(value)) || keeps(rule, 'uri', value);
  return validate(value, { [rule]: wanted }, '2020-12', NO_REFERENCES).valid;
}

/** Makes a function that tells which of one schema object's own rules a value breaks. */
export function ownRules(schema: DataRecord, document: SchemaDocument): (value: unknown) => Fault[] {
  const exclusive = (name: string, bound: string): unknown =>
    typeof schema[name] === 'boolean' ? (schema[name] ? schema[bound] : undefined) : schema[name];
  const spelled: DataRecord = {
    ...schema,
    type: typesOf(schema),
    enum: Array.isArray(schema.enum) ? schema.enum : undefined,
    pattern: typeof schema.pattern === 'string' ? document.regExp(schema.pattern) : undefined,
    uniqueItems: schema.uniqueItems || undefined,
    exclusiveMinimum: exclusive('exclusiveMinimum', 'minimum'),
    exclusiveMaximum: exclusive('exclusiveMaximum', 'maximum'),
  };
  const rules = Object.entries(REASONS).filter(
    ([rule]) => spelled[rule] !== undefined && (spelled[rule] !== null || rule === 'const'),
  );
  return (value) =>
    rules
      .filter(([rule]) => !keeps(rule, spelled[rule], value))
      .map(([rule, reason]) => {
        const wanted = rule === 'pattern' ? schema.pattern : spelled[rule];
        return {
          path: [],
          reason,
          details: [detailOf(rule, wanted)],
          value,
          ...(rule === 'format' && { format: String(wanted) }),
        };
      });
}
