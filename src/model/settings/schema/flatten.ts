import { type DataRecord, isRecord, isSameData } from '../../shared/data.js';
import type { Schema, SchemaDocument } from './document.js';
import { listOf, withNullable } from './rules.js';

/** A schema with its `$ref` and `allOf` worked in. It serves to choose an editor; validation uses the original. */
export interface Flat {
  /** The keywords. The nearest author's words win, and the tightest bounds. */
  own: DataRecord;
  /** Each `properties` that has a part in it. */
  properties: DataRecord[];
  /** Each `anyOf` and `oneOf`. */
  choices: Schema[][];
  /** Parts that count only under some condition, and may have more properties. */
  conditional: Schema[];
  /** Some of it is in another document. */
  isExternal: boolean;
}

const typesIn = (type: unknown): unknown[] => [type].flat();

function tighter(keyword: string, near: unknown, far: unknown): unknown {
  if (keyword === 'type') {
    const fits = (type: unknown, others: unknown[]): boolean =>
      others.includes(type) || (type === 'integer' && others.includes('number'));
    return [...new Set([...typesIn(near), ...typesIn(far)])].filter(
      (type) => fits(type, typesIn(near)) && fits(type, typesIn(far)),
    );
  }
  if (keyword === 'enum') return listOf(near).filter((each) => listOf(far).some((other) => isSameData(each, other)));
  if (keyword === 'required') return [...listOf(near), ...listOf(far)];
  if (/^(items|additionalProperties)$/.test(keyword) && isRecord(near) && isRecord(far)) return { allOf: [near, far] };
  if (typeof near !== 'number' || typeof far !== 'number') return near;
  return /^(min|exclusiveMin)/.test(keyword)
    ? Math.max(near, far)
    : /^(max|exclusiveMax)/.test(keyword)
      ? Math.min(near, far)
      : near;
}

export function combine(near: Flat, far: Flat): Flat {
  const own = { ...far.own, ...near.own };
  for (const keyword of Object.keys(far.own))
    if (Object.hasOwn(near.own, keyword)) own[keyword] = tighter(keyword, near.own[keyword], far.own[keyword]);
  return {
    own,
    properties: [...new Set([...far.properties, ...near.properties])],
    choices: [...new Set([...near.choices, ...far.choices])],
    conditional: [...new Set([...near.conditional, ...far.conditional])],
    isExternal: near.isExternal || far.isExternal,
  };
}

const anything = (isExternal = false): Flat => ({ own: {}, properties: [], choices: [], conditional: [], isExternal });

const DEEPEST_BRANCHING = 6;
const MOST_BRANCHES = 2000;

export class Flattener {
  readonly #document: SchemaDocument;
  readonly #flats = new WeakMap<object, Flat>();

  constructor(document: SchemaDocument) {
    this.#document = document;
  }

  flat(schema: Schema): Flat {
    if (!isRecord(schema)) return anything();
    const known = this.#flats.get(schema);
    if (known) return known;
    // What a schema finds if it includes itself.
    this.#flats.set(schema, anything());
    const target = this.#document.target(schema);
    const dependents = [schema.dependentSchemas, schema.dependencies].flatMap((each) => Object.values(each ?? {}));
    let flat: Flat = {
      own: withNullable(schema),
      properties: isRecord(schema.properties) && Object.keys(schema.properties).length ? [schema.properties] : [],
      choices: [schema.oneOf, schema.anyOf].filter((each) => Array.isArray(each)),
      conditional: [schema.then, schema.else, ...dependents].filter(isRecord),
      isExternal: target === null,
    };
    const parts = [...(target ? [target] : []), ...listOf(schema.allOf)].map((part) => this.flat(part));
    const properties = [...new Set([...flat.properties, ...parts.flatMap((part) => part.properties)])];
    flat = { ...parts.reduce(combine, flat), properties };
    this.#flats.set(schema, flat);
    return flat;
  }

  /** The shapes that a value may have: one for each branch and type. `schema` is the branch, to validate by. */
  branches(
    flat: Flat,
    schema: Schema = true,
    depth = 0,
    budget = { left: MOST_BRANCHES },
  ): (Flat & { schema: Schema })[] {
    const [choice, ...otherChoices] = flat.choices;
    if (choice && depth < DEEPEST_BRANCHING && (budget.left -= choice.length) > 0) {
      // A branch's title and description are its own, and not those of the setting.
      const words = { title: undefined, description: undefined, markdownDescription: undefined };
      const rest = { ...flat, own: { ...flat.own, ...words }, choices: otherChoices };
      return choice.flatMap((branch) =>
        branch === false
          ? []
          : this.branches(combine(this.flat(branch), rest), { allOf: [schema, branch] }, depth + 1, budget),
      );
    }
    if (choice) return [{ ...anything(), schema }];
    const { type } = flat.own;
    return typesIn(type).map((each) => ({
      ...flat,
      own: Array.isArray(type) ? { ...flat.own, type: each } : flat.own,
      schema,
    }));
  }
}
