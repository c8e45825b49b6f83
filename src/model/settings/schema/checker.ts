import { type DataRecord, isContainer, isRecord, ownValue } from '../../shared/data.js';
import type { Fault, FaultKey, Path } from '../faults.js';
import { matches, type Schema, type SchemaDocument } from './document.js';
import { listOf, REASONS, Rules } from './rules.js';

const MOST_OPTIONS_NAMED = 8;

function namedSchemas({ properties, patternProperties }: DataRecord, key: string): Schema[] {
  const patterned = Object.entries(patternProperties ?? {}).flatMap(([pattern, each]) =>
    matches(pattern, key) ? [each] : [],
  );
  return [ownValue(properties, key) ?? [], patterned].flat();
}

/** The schemas that one key of an object, or one index of an array, must satisfy. */
export function schemasAt(schema: DataRecord, key: string, inArray: boolean): Schema[] {
  if (inArray) {
    const isOldTuple = Array.isArray(schema.items);
    const own = listOf(isOldTuple ? schema.items : schema.prefixItems)[+key];
    return [own ?? (isOldTuple ? schema.additionalItems : schema.items) ?? true];
  }
  const found = namedSchemas(schema, key);
  return found.length ? found : [schema.additionalProperties ?? true];
}

const has = (value: unknown, key: unknown): boolean => isRecord(value) && Object.hasOwn(value, key as string);

/** The further keys and schemas that an object's keys call for. */
const dependentsOf = (rules: DataRecord, value: unknown): unknown[] =>
  [rules.dependencies, rules.dependentRequired, rules.dependentSchemas].flatMap((each) =>
    Object.entries((each ?? {}) as DataRecord).flatMap(([key, needs]) => (has(value, key) ? needs : [])),
  );

function detailOf(rule: string, wanted: unknown): Fault['details'][number] {
  if (rule === 'type') return [wanted].flat().map((type) => `${type as string}Type` as FaultKey);
  if (REASONS[rule] !== 'expected') return wanted as string | number;
  const options = rule === 'const' ? [wanted] : listOf(wanted);
  const named = options.slice(0, MOST_OPTIONS_NAMED).map((each) => JSON.stringify(each));
  return named.join(', ') + (options.length > named.length ? ', …' : '');
}

/** Says whether values satisfy the parts of a schema, and if not, why. */
export class Checker {
  readonly #rules: Rules;

  constructor(document: SchemaDocument) {
    this.#rules = new Rules(document);
  }

  accepts(schema: Schema, value: unknown): boolean {
    return this.#rules.allow(this.#rules.of(schema), value);
  }

  /** No fault of a list or an object hides another, which would seem new once the first was mended. */
  faults(schema: Schema, value: unknown, path: Path): Fault[] {
    return this.#explain(this.#rules.of(schema), value, path);
  }

  #explain(given: Schema, value: unknown, path: Path): Fault[] {
    if (this.#rules.allow(given, value)) return [];
    const fault = (reason: FaultKey, ...details: Fault['details']): Fault => ({ path, reason, details, value });
    if (!isRecord(given)) return [fault('unknownKey')];
    const own = Object.entries(REASONS)
      .filter(([rule]) => given[rule] !== undefined && !this.#rules.allow({ [rule]: given[rule] }, value))
      .map(([rule, reason]) => fault(reason, detailOf(rule, given[rule])));
    if (own[0] && (own[0].reason === 'expected' || !isContainer(value))) return [own[0]];

    const { contains, minContains, maxContains } = given;
    const faults = [
      ...own,
      ...this.#partsFor(given, value).flatMap((part) => this.#explain(part, value, path)),
      ...(isContainer(value) ? this.#explainMembers(given, value, path) : []),
      ...[given.anyOf, given.oneOf].flatMap((branches) => this.#explainBranches(listOf(branches), value, path)),
      ...this.#clashes(given, value).map((keys) =>
        keys.length > 1 ? fault('notTogether', keys.join(', ')) : fault('notAllowed'),
      ),
      ...(this.#rules.allow({ contains, minContains, maxContains }, value) ? [] : [fault('wrongEntries')]),
    ];
    return faults.length ? faults : [fault('notAllowed')];
  }

  /** The other schemas that this value must satisfy as a whole. */
  #partsFor(given: DataRecord, value: unknown): Schema[] {
    return [
      this.#rules.target(given),
      ...listOf(given.allOf),
      ...dependentsOf(given, value),
      given.if !== undefined && (this.#rules.allow(given.if, value) ? given.then : given.else),
    ].filter(isRecord);
  }

  #explainMembers(given: DataRecord, value: DataRecord, path: Path): Fault[] {
    const inArray = Array.isArray(value);
    const missing = [...listOf(given.required), ...dependentsOf(given, value)].filter(
      (key) => !inArray && typeof key === 'string' && !has(value, key),
    );
    const rest = inArray ? undefined : given.unevaluatedProperties;
    return [
      ...missing.map((key): Fault => ({ path: [...path, key as string], reason: 'required', details: [] })),
      ...Object.entries(value).flatMap(([key, inner]) => {
        const at = [...path, key];
        const schemas = rest === undefined || this.#names(given, value, key) ? schemasAt(given, key, inArray) : [rest];
        const [ofKey] = inArray ? [] : this.#explain(given.propertyNames ?? true, key, at);
        const ofValue = schemas.flatMap((each) => this.#explain(each, inner, at));
        return ofKey ? [{ ...ofKey, isOfKey: true }, ...ofValue] : ofValue;
      }),
    ];
  }

  /** Whether a schema, or any that may apply with it, has a rule for this key. */
  #names(given: DataRecord, value: unknown, key: string): boolean {
    const parts = new Set([given]);
    for (const part of parts) {
      if (part.additionalProperties !== undefined || namedSchemas(part, key).length) return true;
      for (const each of [this.#partsFor(part, value), part.anyOf, part.oneOf, part.if].flat())
        if (isRecord(each)) parts.add(each);
    }
    return false;
  }

  /** For a `not` that is met, and a `oneOf` that is met twice: the keys that have made it so. */
  #clashes({ not, oneOf }: DataRecord, value: unknown): unknown[][] {
    const met = (branches: unknown[]): Schema[] => branches.filter((each) => this.#rules.allow(each, value));
    const chosen = met(listOf(oneOf));
    return [met([not ?? false]), chosen.length > 1 ? chosen : []]
      .filter((branches) => branches.length)
      .map((branches) => [...new Set(branches.flatMap((each) => listOf(ownValue(each, 'required'))))])
      .map((keys) => keys.filter((key) => has(value, key)));
  }

  /** The user most likely meant a branch of the value's own type. */
  #explainBranches(branches: Schema[], value: unknown, path: Path): Fault[] {
    if (!branches.length || branches.some((branch) => this.#rules.allow(branch, value))) return [];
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
