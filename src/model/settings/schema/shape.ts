import { copyData, type DataRecord, groupBy, isRecord, isSameData, ownValue } from '../../shared/data.js';
import { type Checker, schemasAt } from './checker.js';
import { listOf, TYPES } from './rules.js';
import { matches, type Schema } from './document.js';
import type { Flat, Flattener } from './flatten.js';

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
const respells = (pattern: unknown, options: Option[]): boolean =>
  options.some(
    ({ value }) =>
      typeof value === 'string' &&
      [value.toUpperCase(), value.toLowerCase()].every((each) => matches(pattern, each)) &&
      !matches(pattern, `~${value}q`) &&
      !matches(pattern, `${value}q`),
  );

export interface SchemaTools {
  flattener: Flattener;
  checker: Checker;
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
  readonly #schema: Schema;
  readonly #tools: SchemaTools;
  readonly #flat: Flat;
  readonly #inner = new Map<unknown, Shape>();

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
    // Branches of one plain type differ only in their rules, and share an editor.
    const groups = [
      ...groupBy(open, (branch) => {
        const kind = KINDS[typeOfBranch(branch) ?? ''];
        return kind === 'list' || kind === 'map' ? branch : kind;
      }).values(),
    ].sort((one, other) => Number(isUntyped(one)) - Number(isUntyped(other)));
    if (suggests) groups.find(([first]) => texts.includes(first as Branch))?.push(...closed);
    else if (closed.length) groups.unshift(closed);

    const [first, ...others] = groups[0] ?? [];
    const type = first && typeOfBranch(first);
    this.#schema = schema;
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
          : first.properties.length && type === 'object'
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

  /** The keys of a record, in order. */
  get keys(): string[] {
    return [...new Set(this.#flat.properties.flatMap(Object.keys))];
  }

  /** The shape of a list's item, a map's value or a record's field. */
  inner(key: string): Shape {
    const { own, properties } = this.#flat;
    const named = properties.flatMap((each) => ownValue(each, key) ?? []);
    const found = named.length ? named : schemasAt({ ...own, properties: undefined }, key, this.kind === 'list');
    // A map's new row has no key yet, and so matches no pattern.
    const patterned = Object.values(own.patternProperties ?? {})[0];
    const schema = found.length > 1 ? { allOf: found } : isRecord(found[0]) ? found[0] : (patterned ?? found[0]);
    if (!this.#inner.has(schema)) this.#inner.set(schema, new Shape(schema, this.#tools));
    return this.#inner.get(schema) as Shape;
  }

  get isExternal(): boolean {
    return this.#flat.isExternal;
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

  /** The branch of a union that a value has. */
  branchFor(value: unknown): Shape | undefined {
    if (value === null && this.isNullable) return undefined;
    const fitting = this.branches.filter((branch) =>
      branch.kind === 'choice' ? branch.options.some((option) => isSameData(option.value, value)) : branch.fits(value),
    );
    return (
      (fitting.length > 1 && fitting.find((branch) => this.#tools.checker.accepts(branch.#schema, value))) || fitting[0]
    );
  }

  /** A value to start from. */
  blank(depth = 0): unknown {
    const { kind, own } = this;
    if (own.default !== undefined && own.default !== null && this.fits(own.default) && kind !== 'choice')
      return copyData(own.default);
    if (kind === 'choice')
      return copyData((this.options.find(({ value }) => isSameData(value, own.default)) ?? this.options[0])?.value);
    if (kind === 'union') return this.branches[0]?.blank(depth);
    if (kind === 'number') return Math.min(Math.max(0, Number(own.minimum ?? 0)), Number(own.maximum ?? Infinity));
    const needed =
      kind === 'list'
        ? [...Array(Math.min(Number(own.minItems) || 0, 10)).keys()].map(String)
        : listOf(own.required).map(String);
    const entries =
      depth < 3 && /list|record/.test(kind)
        ? needed.map((key) => [key, this.inner(key).blank(depth + 1)] as const)
        : [];
    if (kind === 'list') return entries.map(([, value]) => value);
    return { boolean: false, text: '', json: null, map: {}, record: Object.fromEntries(entries) }[kind];
  }
}
