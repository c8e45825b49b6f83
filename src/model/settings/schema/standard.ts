import { type DataRecord, isRecord } from '../../shared/data.js';
import { isPromise, messageOf } from '../../shared/failure.js';
import type { Fault } from '../faults.js';

/** A Standard Schema that offers a JSON Schema, as Zod 4 and ArkType do. */
export interface StandardSchema<Values = unknown> {
  readonly '~standard': { readonly types?: { readonly output: Values } | undefined };
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  /** Zod's own: for `invalid_key`, `issues` says what is wrong with a map's key. */
  readonly code?: string;
  readonly issues?: readonly Issue[];
}

interface Standard {
  validate?(input: unknown): { value?: unknown; issues?: readonly Issue[] };
  jsonSchema?: { input(options: object): unknown };
}

/** A library's verdict: its output, its issues, or what a transform threw. Undefined if it can't give one at once. */
export type Validate = (input: unknown) => { output?: unknown; faults: Fault[]; thrown?: string } | undefined;

const standardOf = (given: unknown): Standard | undefined => (Object(given) as { '~standard'?: Standard })['~standard'];

/** The JSON Schema itself, or the one that a Standard Schema offers. */
export function jsonSchemaOf(given: unknown): DataRecord {
  const standard = standardOf(given);
  if (standard && !standard.jsonSchema)
    throw new TypeError('This Standard Schema offers no JSON Schema; convert it first');
  // Zod and ArkType each have an option for leaving out what JSON Schema can't say.
  const libraryOptions = { unrepresentable: 'any', fallback: ({ base }: DataRecord): unknown => base };
  const schema = standard?.jsonSchema?.input({ target: 'draft-2020-12', libraryOptions }) ?? given;
  if (isRecord(schema)) return schema;
  if (schema === true) return {};
  throw new TypeError(
    `schema must be a JSON Schema object, not ${Array.isArray(given) ? 'an array' : String(given).slice(0, 40)}`,
  );
}

const faultOf = ({ message, path = [], code, issues }: Issue): Fault => ({
  path: Array.from(path, (each) => String(typeof each === 'object' ? each.key : each)),
  reason: 'stated',
  details: [message],
  ...(code === 'invalid_key' && { isOfKey: true, details: [issues?.[0]?.message ?? message] }),
});

/** Undefined for a plain JSON Schema, also one that Zod has made and marked. */
export function validatorOf(given: unknown): Validate | undefined {
  const standard = standardOf(given);
  const isConverted = isRecord(given) && !Object.keys(given).includes('~standard');
  if (!standard?.validate || isConverted) return undefined;
  // An async rule may ask a server, so it is not run again for an answer that would come too late.
  let isAsync = false;
  return (input) => {
    try {
      const result = isAsync ? undefined : standard.validate?.(input);
      if (!isPromise(result))
        return result && { output: result.value, faults: Array.from(result.issues ?? [], faultOf) };
      result.then(undefined, () => {});
      // Zod answers with a promise after a throw too. Its own method tells the two apart.
      (given as { safeParse?(input: unknown): unknown }).safeParse?.(input);
    } catch (failure) {
      const thrown = messageOf(failure) || String(failure);
      if (!/Promise during synchronous/.test(thrown)) return { faults: [], thrown };
    }
    isAsync = true;
    return undefined;
  };
}
