import { type DataRecord, isContainer, isRecord, ownValue, setOwn } from '../../shared/data.js';
import { type Fault, type FaultKey, faultsUnder } from '../faults.js';
import { cached } from './cache.js';
import { type Applying, Conditions, type Member } from './conditions.js';
import type { Schema, SchemaDocument } from './document.js';
import { NOTHING, type Parts } from './parts.js';
import { listOf, ownRules } from './rules.js';
import type { Unions } from './unions.js';

export interface CheckerTools {
  document: SchemaDocument;
  parts: Parts;
  unions: Unions;
  defaultOf(schema: Schema): unknown;
}

const NONE: readonly Fault[] = [];

const has = (value: unknown, key: unknown): boolean => isRecord(value) && Object.hasOwn(value, key as string);

/** The keys that a part needs, some only because the object has others. */
const requiredBy = ({ required, dependencies, dependentRequired }: DataRecord, value: unknown): unknown[] => [
  ...listOf(required),
  ...[dependencies, dependentRequired].flatMap((each) =>
    isRecord(each) ? Object.entries(each).flatMap(([key, needs]) => (has(value, key) ? listOf(needs) : [])) : [],
  ),
];

/**
 * Says whether values satisfy the parts of a schema, and if not, why. The library judges single rules. The walk is
 * ours: it judges conditions with defaults filled in, and checks no list or object twice against one schema.
 */
export class Checker {
  readonly conditions: Conditions;
  readonly #tools: CheckerTools;
  readonly #isLenient: boolean;
  readonly #ownRules = cached((part: DataRecord) => ownRules(part, this.#tools.document));
  readonly #faults = cached((_: Schema) => new WeakMap<object, readonly Fault[]>());
  readonly #filled = cached((_: Schema) => new WeakMap<object, DataRecord>());
  /** The schemas that a scalar is being checked against. One that leads back to itself has no rule to break. */
  readonly #entered = new Set<Schema>();

  /** A lenient one leaves out all that depends on an object's other members. */
  constructor(tools: CheckerTools, isLenient = false) {
    this.#tools = tools;
    this.#isLenient = isLenient;
    this.conditions = new Conditions(tools.parts, tools.unions, (schema, value) => this.accepts(schema, value));
  }

  accepts(schema: Schema, value: unknown): boolean {
    return !this.faults(schema, value).length;
  }

  /** Their paths start at the value. No fault hides another, which would seem new once the first was mended. */
  faults(schema: Schema, value: unknown): readonly Fault[] {
    if (!isRecord(schema)) return schema === false ? [{ path: [], reason: 'unknownKey', details: [], value }] : NONE;
    if (isContainer(value)) {
      const known = this.#faults(schema);
      if (!known.has(value)) known.set(value, NONE).set(value, this.#explain(schema, value));
      return known.get(value) as readonly Fault[];
    }
    if (this.#entered.has(schema)) return NONE;
    this.#entered.add(schema);
    const faults = this.#explain(schema, value);
    this.#entered.delete(schema);
    return faults;
  }

  /** What applies to a value that stands alone, with no layers under it. */
  applyingTo(schema: Schema, value: unknown, mayGuess = false): Applying {
    if (!isRecord(value)) return this.conditions.forOther(schema, this.#isLenient ? undefined : value);
    if (this.#isLenient) return this.conditions.unjudged(schema);
    return this.conditions.forObject(
      schema,
      value,
      (key, member) => this.#inForce(member, ownValue(value, key)),
      mayGuess,
    );
  }

  /** What a condition sees of a member: its value if that is valid, else its default. */
  #inForce({ schema, described }: Member, given: unknown): unknown {
    const value = given !== undefined && this.accepts(schema, given) ? given : this.#tools.defaultOf(described);
    if (!isRecord(value) || !isRecord(schema)) return value;
    const known = this.#filled(schema);
    if (!known.has(value)) {
      const filled = { ...value };
      known.set(value, value);
      const applying = this.applyingTo(schema, value);
      for (const key of this.#tools.parts.names(schema)) {
        const inner = this.#inForce(this.conditions.memberOf(applying, key, false), ownValue(value, key));
        if (inner !== undefined) setOwn(filled, key, inner);
      }
      known.set(value, filled);
    }
    return known.get(value);
  }

  #explain(schema: Schema, value: unknown): readonly Fault[] {
    const fault = (reason: FaultKey, ...details: Fault['details']): Fault => ({ path: [], reason, details, value });
    const { parts, open } = this.applyingTo(schema, value);
    if (parts.includes(NOTHING)) return [fault('unknownKey')];
    const own = parts.flatMap((part) => this.#ownRules(part)(value));
    const decisive = own.find(({ reason }) => reason === 'expected') ?? (!isContainer(value) && own[0]);
    if (decisive) return [decisive];

    const faults = [...own, ...(isContainer(value) ? this.#explainMembers(parts, open, value) : [])];
    for (const union of open) faults.push(...this.#explainUnion(union, value));
    for (const part of parts) {
      for (const keys of this.#clashes(part, open, value))
        faults.push(keys.length > 1 ? fault('notTogether', keys.join(', ')) : fault('notAllowed', ...keys));
      if (Array.isArray(value) && !this.#hasEntries(part, value)) faults.push(fault('wrongEntries'));
    }
    return faults.length ? faults : NONE;
  }

  #explainMembers(parts: readonly DataRecord[], open: Applying['open'], value: DataRecord): Fault[] {
    const tools = this.#tools.parts;
    const inList = Array.isArray(value);
    const needed = inList
      ? []
      : parts.flatMap((part) => (this.#isLenient ? listOf(part.required) : requiredBy(part, value)));
    const faults = [...new Set(needed)]
      .filter((key) => typeof key === 'string' && !has(value, key))
      .map((key): Fault => ({ path: [key as string], reason: 'required', details: [] }));
    const names = tools.all(inList ? [] : parts.map(({ propertyNames }) => propertyNames ?? true));
    const rest = parts.flatMap((part) => (inList ? part.unevaluatedItems : part.unevaluatedProperties) ?? []);
    const others = rest.length ? this.#partsInReach(parts, open, value) : [];
    for (const key of Object.keys(value)) {
      const schemas = parts.flatMap((part) => tools.rulesAt(part, key, inList));
      const isEvaluated = (part: DataRecord): boolean =>
        tools.rulesAt(part, key, inList).length > 0 || (inList && this.accepts(part.contains ?? false, value[key]));
      const ofValue = this.faults(tools.all(schemas.length || others.some(isEvaluated) ? schemas : rest), value[key]);
      const [ofKey] = this.faults(names, key);
      if (ofKey) faults.push({ ...ofKey, path: [key], isOfKey: true });
      for (const fault of ofValue.length ? faultsUnder([key], ofValue) : NONE) faults.push(fault);
    }
    return faults;
  }

  /** The parts that may speak for a key, so that it is not unevaluated. */
  #partsInReach(parts: readonly DataRecord[], open: Applying['open'], value: unknown): DataRecord[] {
    const branches = open.flatMap((union) => {
      const met = union.filter((each) => this.accepts(each, value));
      return met.length ? met : union;
    });
    const reached = [...branches, ...parts.map((part) => part.if), ...(this.#isLenient ? parts : [])];
    return [...parts, ...reached.flatMap(this.#tools.parts.possible)];
  }

  #hasEntries({ contains, minContains = 1, maxContains = Infinity }: DataRecord, list: unknown[]): boolean {
    const count = contains === undefined ? undefined : list.filter((item) => this.accepts(contains, item)).length;
    return count === undefined || (count >= Number(minContains) && count <= Number(maxContains));
  }

  /** For a `not` that is met, and a `oneOf` that is met twice: the keys that have made it so. */
  #clashes({ not, oneOf }: DataRecord, open: Applying['open'], value: unknown): string[][] {
    if ((not === undefined && oneOf === undefined) || (this.#isLenient && isRecord(value))) return [];
    const met = (branches: unknown[]): Schema[] => branches.filter((each) => this.accepts(each, value));
    // A branch that is in another document accepts anything, and so can't be told from the others.
    const isElsewhere = (each: Schema): boolean => isRecord(each) && this.#tools.document.target(each) === null;
    const chosen = open.includes(oneOf as Schema[]) && !listOf(oneOf).some(isElsewhere) ? met(listOf(oneOf)) : [];
    return [met([not ?? false]), chosen.length > 1 ? chosen : []]
      .filter((branches) => branches.length)
      .map((branches) => [...new Set(branches.flatMap((each) => this.conditions.keysIn(each)))])
      .map((keys) => keys.filter((key) => has(value, key)));
  }

  /** The user most likely meant a branch of the value's own type. */
  #explainUnion(union: Schema[], value: unknown): readonly Fault[] {
    const { unions } = this.#tools;
    if (!union.length || union.some((branch) => this.accepts(branch, value))) return NONE;
    if (isRecord(value) && unions.objectBranches(union).length) {
      const tag = unions.tagOf(union);
      if (tag && this.#isLenient) return NONE;
      if (tag && has(value, tag.key) && !unions.byTag(union, value).length)
        return faultsUnder([tag.key], this.faults(tag.schema, value[tag.key]));
      const likely = unions.likeliest(union, value, () => false).map((branch) => this.faults(branch, value));
      return likely.sort((a, b) => a.length - b.length)[0] ?? NONE;
    }
    const all = union.map((branch) => this.faults(branch, value));
    const isWrongKind = ([first]: readonly Fault[]): boolean => first?.reason === 'expected' && !first.path.length;
    const near = all.filter((faults) => !isWrongKind(faults)).sort((a, b) => a.length - b.length)[0];
    const wanted = all.flatMap((faults) => (isWrongKind(faults) ? (faults[0]?.details ?? []) : []));
    const options = wanted.filter((each) => typeof each === 'string').join(', ');
    const types = [...new Set(wanted.filter((each) => Array.isArray(each)).flat())];
    if (near && !(options && near[0]?.reason === 'mismatch')) return near;
    return [{ path: [], reason: 'expected', details: [options || types], value }];
  }
}
