import { type DataRecord, groupBy, isRecord } from '../../shared/data.js';
import { isSameJson } from '../json.js';
import type { CheckerTools, Checker } from './checker.js';
import { regExpOf, type Schema } from './document.js';
import type { Flat, Flattener } from './flatten.js';
import { listOf, TYPES } from './rules.js';

/** What sort of value a setting has. */
export type SettingKind = 'boolean' | 'text' | 'choice' | 'number' | 'list' | 'map' | 'union' | 'json';

export interface Option {
  value: unknown;
  label: string;
  description?: Prose;
}

export interface Prose {
  text: string;
  isMarkdown: boolean;
}

type Branch = Flat & { schema: Schema };

export const textIn = (given: unknown): string => (typeof given === 'string' ? given.trim() : '');

export function proseOf(markdown: unknown, plain: unknown): Prose | undefined {
  const text = textIn(markdown) || textIn(plain);
  return text ? { text, isMarkdown: !!textIn(markdown) } : undefined;
}

export const typeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;

export const showValue = (value: unknown): string =>
  typeof value === 'string' && value.trim() ? value : JSON.stringify(value);

const KINDS: Record<string, SettingKind> = {
  boolean: 'boolean',
  string: 'text',
  number: 'number',
  integer: 'number',
  array: 'list',
  object: 'map',
};

/** The type that a branch names, or that its keywords imply. */
function typeOfBranch({ own, properties }: Flat): string | undefined {
  if (TYPES.includes(own.type as string)) return own.type as string;
  if (properties.length || isRecord(own.additionalProperties) || own.patternProperties) return 'object';
  return (own.items ?? own.prefixItems) ? 'array' : own.pattern ? 'string' : undefined;
}

const isUntyped = ([first]: Flat[]): boolean => !!first && !typeOfBranch(first);

/** The schemas of JavaScript tools have branches for functions and the like, in the keywords that Ajv adds. */
const isBeyondJson = ({ own }: Flat): boolean =>
  !own.type && (own.typeof === 'function' || /^(Function|RegExp|Buffer|Promise)$/.test(String(own.instanceof)));

function optionsOf({ own }: Flat): Option[] | undefined {
  const values = own.const !== undefined ? [own.const] : Array.isArray(own.enum) ? (own.enum as unknown[]) : undefined;
  const isOne = values?.length === 1;
  const type = own.type === 'integer' ? 'number' : own.type;
  return values
    ?.map((value, at) => ({
      value,
      label: textIn(listOf(own.enumItemLabels)[at]) || (isOne && textIn(own.title)) || showValue(value),
      description:
        proseOf(listOf(own.markdownEnumDescriptions)[at], listOf(own.enumDescriptions)[at]) ??
        (isOne ? proseOf(own.markdownDescription, own.description) : undefined),
    }))
    .filter(({ value }) => !TYPES.includes(type as string) || typeOf(value) === type);
}

/** Whether a pattern is only there to allow the options in any case. */
function respells(pattern: unknown, options: Option[]): boolean {
  const matches = (text: string): boolean => !!regExpOf(pattern)?.test(text);
  return options.some(
    ({ value }) =>
      typeof value === 'string' &&
      [value.toUpperCase(), value.toLowerCase()].every(matches) &&
      !matches(`~${value}q`) &&
      !matches(`${value}q`),
  );
}

interface SchemaTools extends CheckerTools {
  flattener: Flattener;
  checker: Checker;
  shapeOf(schema: Schema): Shape;
}

/** What kind of editor a value needs, and all that this editor has to know. Inner shapes are made on demand. */
export class Shape {
  /** A `record` is an object with properties inside a list, a map or a union, or inside itself. Elsewhere it is a page. */
  readonly kind: SettingKind | 'record';
  readonly own: DataRecord;
  readonly isNullable: boolean = false;
  /** A choice's values, or suggestions for a text. */
  readonly options: Option[] = [];
  readonly branches: Shape[] = [];
  readonly schema: Schema;
  readonly #tools: SchemaTools;
  readonly #flat: Flat;
  #objects?: Schema[];

  constructor(schema: Schema, tools: SchemaTools, given?: Branch[]) {
    const whole = tools.flattener.flat(schema);
    const all = given ?? tools.flattener.branches(whole);
    const options = all.flatMap((branch) => optionsOf(branch) ?? []);
    const closed = all.filter((branch) => optionsOf(branch)?.some(({ value }) => value !== null));
    let open = all.filter((branch) => !optionsOf(branch) && branch.own.type !== 'null' && !isBeyondJson(branch));
    const texts = open.filter((branch) => typeOfBranch(branch) === 'string');
    if (texts.every(({ own }) => own.pattern) && texts.some(({ own }) => respells(own.pattern, options)))
      open = open.filter((branch) => !texts.includes(branch));
    const suggests =
      open.some((branch) => texts.includes(branch)) &&
      options.every(({ value }) => value === null || typeof value === 'string');
    // Branches of one plain type differ only in their rules, and share an editor. So do objects with common fields.
    const hasCommonFields = (branch: Branch): boolean =>
      whole.properties.length > 0 && typeOfBranch(branch) === 'object';
    const groups = [
      ...groupBy(open, (branch) => {
        const kind = KINDS[typeOfBranch(branch) ?? ''];
        return kind === 'list' || (kind === 'map' && !hasCommonFields(branch)) ? branch : kind;
      }).values(),
    ].sort((one, other) => Number(isUntyped(one)) - Number(isUntyped(other)));
    if (suggests) groups.find(([first]) => texts.includes(first as Branch))?.push(...closed);
    else if (closed.length) groups.unshift(closed);

    const [first, ...others] = groups[0] ?? [];
    const type = first && typeOfBranch(first);
    this.schema = schema;
    this.#tools = tools;
    this.#flat = first ?? whole;
    const shared = others.length || groups.length > 1 ? { type } : first?.own;
    this.own = {
      ...shared,
      ...Object.fromEntries(
        Object.entries(whole.own).filter(
          ([key]) => shared?.[key] === undefined || /^(title|description|markdownDescription|default)$/.test(key),
        ),
      ),
    };
    this.isNullable =
      !given &&
      (all.some(({ own }) => own.type === 'null' && !own.enum) || options.some(({ value }) => value === null));

    if (!first || all.some((branch) => branch.isExternal && !branch.properties.length)) {
      this.kind = 'json';
    } else if (groups.length > 1) {
      this.kind = 'union';
      this.branches = groups.map(
        (group) =>
          new Shape(
            { anyOf: group.map((branch) => ({ allOf: [branch.schema, { type: branch.own.type }] })) },
            tools,
            group,
          ),
      );
    } else {
      this.kind =
        groups[0] === closed
          ? 'choice'
          : (first.properties.length || first.conditional.some((each) => tools.parts.names(each).size)) &&
              type === 'object'
            ? 'record'
            : (KINDS[type ?? ''] ?? 'json');
      this.options = [...new Map(options.map((option) => [JSON.stringify(option.value), option])).values()].filter(
        ({ value }) => value !== null,
      );
    }
  }

  get isSecret(): boolean {
    return this.own.format === 'password';
  }

  /** A list or a map of what is described in another document can only be JSON. */
  get publicKind(): SettingKind {
    const { kind } = this;
    return /list|map/.test(kind) && this.inner('0').#flat.isExternal ? 'json' : kind === 'record' ? 'map' : kind;
  }

  /** The keys of a record, in order, with those that only some conditions bring. */
  get keys(): string[] {
    const { properties, conditional } = this.#flat;
    const { parts } = this.#tools;
    const more = [...conditional, ...(this.#tools.flattener.flat(this.schema).properties.length ? [this.schema] : [])];
    return [...new Set([...properties.flatMap(Object.keys), ...more.flatMap((each) => [...parts.names(each)])])];
  }

  /** How many places a tuple has. Another list has none. */
  get places(): number {
    const { items, prefixItems } = this.#flat.own;
    return listOf(prefixItems ?? items).length;
  }

  /** The shape of a list's item, a map's value or a record's field, whatever else they hold. */
  inner(key: string): Shape {
    const { parts, shapeOf } = this.#tools;
    const { own, properties } = this.#flat;
    const inList = this.kind === 'list';
    const found = parts.schemasAt(
      [{ ...own, properties: undefined }, ...properties.map((each) => ({ properties: each }))],
      key,
      inList,
    );
    if (found.some(isRecord)) return shapeOf(parts.all(found));
    // A map's new entry has no key yet, and so matches no pattern.
    const patterned: Schema = this.kind === 'map' ? Object.values(own.patternProperties ?? {})[0] : undefined;
    return shapeOf(patterned ?? parts.allowedAt(this.schema, key, inList));
  }

  /** Whether its editor can show the value as it is, valid or not. */
  fits(value: unknown): boolean {
    if (value === undefined || this.kind === 'json' || this.kind === 'choice' || (value === null && this.isNullable))
      return true;
    if (this.kind === 'union') return !!this.branchFor(value);
    return (
      KINDS[typeOf(value)] === (this.kind === 'record' ? 'map' : this.kind) &&
      (typeof value !== 'number' || Number.isFinite(value))
    );
  }

  /** The branch of a union that a value has. An object's is picked by its tag and its keys before its validity. */
  branchFor(value: unknown): Shape | undefined {
    if (value === null && this.isNullable) return undefined;
    const { checker, unions } = this.#tools;
    const accepts = (schema: Schema): boolean => checker.accepts(schema, value);
    const fitting = this.branches.filter((branch) =>
      branch.kind === 'choice' ? branch.options.some((option) => isSameJson(option.value, value)) : branch.fits(value),
    );
    if (fitting.length < 2) return fitting[0];
    const [likeliest] = isRecord(value) ? unions.likeliest(this.#objectSchemas, value, accepts) : [];
    const picked = fitting.find(
      ({ schema }) => schema === likeliest || this.#tools.parts.possible(schema).includes(likeliest as DataRecord),
    );
    return picked ?? fitting.find(({ schema }) => accepts(schema)) ?? fitting[0];
  }

  /** The key that tells a union's records apart. */
  get tagKey(): string | undefined {
    return this.#tools.unions.tagOf(this.#objectSchemas)?.key;
  }

  get #objectSchemas(): Schema[] {
    return (this.#objects ??= this.branches.filter(({ kind }) => /map|record/.test(kind)).map(({ schema }) => schema));
  }
}

/** The branch of a union that a value has, or else the shape itself. */
export const shapeFor = (shape: Shape, value: unknown): Shape =>
  (shape.kind === 'union' && value !== undefined && shape.branchFor(value)) || shape;
