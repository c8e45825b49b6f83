import { type DataRecord, groupBy, isRecord, ownValue, setOwn } from '../../shared/data.js';
import type { Fault } from '../faults.js';
import { type Path, startsWith } from '../json.js';
import type { Catalog, SettingNode } from '../schema/catalog.js';
import type { Applying, Member } from '../schema/conditions.js';
import type { Schema } from '../schema/document.js';
import { listOf } from '../schema/rules.js';
import type { Shape } from '../schema/shape.js';
import type { Judge, Offer, Source } from './judge.js';

export interface InspectionTools {
  catalog: Catalog;
  judge: Judge;
  /** A schema's default, as a frozen copy. */
  defaultOf(schema: Schema): unknown;
}

/**
 * - `object`: an object of settings. Each of its members comes from the best source that has that member.
 * - `setting`: a member of one, which comes whole from one source.
 * - `part`: an item, an entry or a field inside a setting's value.
 */
export type Level = 'object' | 'setting' | 'part';

const UNKNOWN = Symbol();

/** All that is known of one path in one state of the data. It is worked out on demand, and never changes. */
export class Inspected {
  /** The schema that applies now. */
  readonly schema: Schema;
  /** False if only a branch that doesn't apply has it. */
  readonly applies: boolean;
  readonly level: Level;
  /** Absent for a key that the schema doesn't name, and for a part. */
  readonly node?: SettingNode;
  /** It is a key that only `additionalProperties` or a pattern describes, or nothing; or it is inside one. */
  readonly isFree: boolean;
  readonly #tools: InspectionTools;
  /** The best first. */
  readonly #offers: readonly Offer[];
  #members?: Map<string, Inspected>;
  #applying?: Applying;
  #value: unknown = UNKNOWN;
  #faults?: readonly Fault[];
  #faultsByKey?: Map<string | undefined, Fault[]>;

  constructor(
    tools: InspectionTools,
    readonly parent: Inspected | null,
    readonly path: Path,
    given: readonly Offer[],
    { schema, described, applies }: Member,
  ) {
    const isPart = !!parent && parent.level !== 'object';
    this.#tools = tools;
    this.node = parent ? parent.node?.children?.get(path.at(-1) as string) : tools.catalog.root;
    this.isFree = !!parent && (parent.isFree || (!isPart && !this.node));
    this.applies = applies && (parent?.applies ?? true);
    this.schema = schema;
    // Apps fall back from a free key's settings to the plain ones, which its own defaults would hide.
    const usual = this.applies && !this.isFree ? tools.defaultOf(described) : undefined;
    const offers = this.applies || isPart ? given : given.filter(({ source }) => source !== 'default');
    this.#offers = usual === undefined ? offers : [...offers, { value: usual, source: 'default', rank: -1 }];
    const isObject = this.node ? !!this.node.children : !isPart && this.#isFreeObject();
    this.level = isPart ? 'part' : isObject ? 'object' : 'setting';
  }

  get key(): string {
    return this.path.at(-1) ?? '';
  }

  get shape(): Shape {
    return this.#tools.catalog.shapeOf(this.schema);
  }

  /** The setting that it is, or is a part of. */
  get setting(): Inspected {
    return this.level === 'part' ? (this.parent as Inspected).setting : this;
  }

  /** What the text has, valid or not. */
  get own(): unknown {
    return this.#offers.find(({ source }) => source === 'user')?.value;
  }

  /** What is in force. A part has what its holder shows. */
  get value(): unknown {
    if (this.#value === UNKNOWN)
      this.#value = this.level === 'object' ? this.#composed() : this.#best(this.#offers)?.[1];
    return this.#value;
  }

  /** What an editor shows: the user's own even if it is invalid, unless it is locked. */
  get shown(): unknown {
    return this.own === undefined || this.isLocked || this.level === 'object' ? this.value : this.own;
  }

  /** What would be in force if the text had nothing here. */
  get fallback(): unknown {
    return this.#best(this.#offers.filter(({ source }) => source !== 'user'))?.[1];
  }

  /** Its own schema's default. */
  get usual(): unknown {
    return this.#offers.find(({ rank }) => rank < 0)?.value;
  }

  get offer(): Offer | undefined {
    return this.#best(this.#offers)?.[0];
  }

  get source(): Source | undefined {
    return this.offer?.source ?? (this.value === undefined ? undefined : 'default');
  }

  get isRequired(): boolean {
    return !!this.parent?.applying.parts.some(({ required }) => listOf(required).includes(this.key));
  }

  get isLocked(): boolean {
    if (this.level === 'part') return this.setting.isLocked;
    const [first] = this.#offers;
    const isOwnLock = first?.source === 'locked' && (this.level === 'setting' || first.value === null);
    return isOwnLock || !!this.parent?.isLocked;
  }

  /** Whether it is a nullable object of settings that is null. */
  get isNull(): boolean {
    return this.level === 'object' && this.offer?.value === null;
  }

  /** The keys that some source has a value for, or that the schema names. */
  get keys(): string[] {
    const offered = this.#offers.flatMap(({ value }) => (isRecord(value) ? Object.keys(value) : []));
    return [...new Set([...(this.node?.children?.keys() ?? []), ...offered])];
  }

  /** Whether `values` has it. A key that the schema says nothing of is left out. */
  get isDescribed(): boolean {
    return !!this.node || !!this.parent?.isFree || isRecord(this.schema);
  }

  /** What is wrong with what the user has set here or inside, by each setting's own schema. */
  get faults(): readonly Fault[] {
    if (this.level === 'part') return (this.parent as Inspected).#faultsAt(this.key);
    const { own } = this;
    if (!this.applies || !this.isDescribed) return [];
    if (this.level === 'setting') return (this.#faults ??= this.#tools.judge.faults(this, own));
    return (this.#faults ??= isRecord(own) ? Object.keys(own).flatMap((key) => this.member(key).faults) : []);
  }

  /** What applies to its members, once its conditions have been judged. */
  get applying(): Applying {
    if (this.#applying) return this.#applying;
    const { checker } = this.#tools.catalog;
    if (this.level === 'object') {
      const inForce = (key: string, member: Member): unknown => this.#newMember(key, member).value;
      return (this.#applying = checker.conditions.forObject(
        this.schema,
        isRecord(this.own) ? this.own : {},
        inForce,
        true,
      ));
    }
    const { shown, shape } = this;
    const branch = shape.kind === 'union' && shown !== undefined ? shape.branchFor(shown) : undefined;
    const schema = this.#tools.catalog.parts.all([this.schema, branch?.schema ?? true]);
    return (this.#applying = checker.applyingTo(schema, shown ?? (shape.kind === 'list' ? [] : {}), true));
  }

  member(key: string): Inspected {
    const members = (this.#members ??= new Map<string, Inspected>());
    if (!members.has(key)) {
      const inList =
        this.level !== 'object' && (Array.isArray(this.shown) || (!isRecord(this.shown) && this.shape.kind === 'list'));
      members.set(
        key,
        this.#newMember(key, this.#tools.catalog.checker.conditions.memberOf(this.applying, key, inList)),
      );
    }
    return members.get(key) as Inspected;
  }

  at(path: Path): Inspected {
    return path.reduce((found: Inspected, key) => found.member(key), this);
  }

  /** The same setting as if the text had only what is in force of it. */
  withoutPassedOver(): Inspected {
    const { offer, schema, applies } = this;
    if (this.shown === this.value) return this;
    const offers = offer ? [{ ...offer, value: this.value }] : [];
    const tools = { ...this.#tools, judge: { ...this.#tools.judge, inForce: (_: unknown, { value }: Offer) => value } };
    return new Inspected(tools, this.parent, this.path, offers, { schema, described: true, applies });
  }

  #newMember(key: string, member: Member): Inspected {
    const { offer } = this;
    const source = this.own === undefined || this.isLocked ? offer?.source : 'user';
    const holders = this.level === 'object' ? this.#offers : source ? [{ value: this.shown, source, rank: 0 }] : [];
    const offers: Offer[] = [];
    for (const holder of holders) {
      const value = ownValue(holder.value, key);
      if (value !== undefined && (this.level !== 'object' || isRecord(holder.value))) offers.push({ ...holder, value });
    }
    // Nothing is in force inside null, and a default would say otherwise.
    const isInNull = this.isNull || (this.level !== 'object' && this.shown === null);
    return new Inspected(
      this.#tools,
      this,
      [...this.path, key],
      isInNull ? [] : offers,
      isInNull ? { ...member, described: true } : member,
    );
  }

  /** The first offer that is in force, with as much of its value as is. */
  #best(offers: readonly Offer[]): [Offer, unknown] | undefined {
    const { judge } = this.#tools;
    for (const offer of offers) {
      const { value } = offer;
      if (this.level === 'object' && !isRecord(value) && (value !== null || !this.parent || !this.shape.isNullable))
        continue;
      const isJudged = this.level === 'setting' && this.isDescribed;
      const inForce = isJudged ? judge.inForce(this, offer) : value;
      if (inForce !== undefined) return [offer, inForce];
    }
    return undefined;
  }

  #composed(): unknown {
    if (this.isNull) return null;
    const values: DataRecord = {};
    for (const key of this.keys) {
      const member = this.member(key);
      if (member.isDescribed && member.value !== undefined) setOwn(values, key, member.value);
    }
    return this.parent && !this.isFree && !Object.keys(values).length ? undefined : Object.freeze(values);
  }

  /** A free key's object is layered member by member, as a named one is. */
  #isFreeObject(): boolean {
    const { checker, parts } = this.#tools.catalog;
    const best = this.#offers.find(({ value }) => isRecord(value) || checker.accepts(this.schema, value));
    return isRecord(best?.value) && (!this.isDescribed || parts.allowsType(this.schema, 'object'));
  }

  #faultsAt(key: string): readonly Fault[] {
    const { faults, path } = this;
    if (!faults.length) return faults;
    this.#faultsByKey ??= groupBy(
      faults.filter((fault) => startsWith(fault.path, path)),
      (fault) => fault.path[path.length],
    );
    return this.#faultsByKey.get(key) ?? [];
  }
}
