import { type DataRecord, isRecord, setOwn } from '../../shared/data.js';
import { cached } from './cache.js';
import type { Schema } from './document.js';
import { dependentSchemasIn, type Parts, unionsIn } from './parts.js';
import { listOf } from './rules.js';
import type { Tag, Unions } from './unions.js';

/** What applies to one value, once its schema's conditions have been judged. Equal ones are the same object. */
export interface Applying {
  readonly schema: Schema;
  /** Those of a branch come first, so that their defaults win. */
  readonly parts: readonly DataRecord[];
  /** The unions of which no one branch is followed. */
  readonly open: readonly Schema[][];
  readonly tags: readonly Tag[];
}

/** What applies to one key of an object, or one index of a list. */
export interface Member {
  schema: Schema;
  /** What the branches that apply say of it. Its default is looked for here. */
  described: Schema;
  /** False if only other branches have it. */
  applies: boolean;
}

/** Conditions on each other's defaults may never agree. They are judged again at most this often. */
const MOST_ROUNDS = 32;

/** Follows `if`, `dependentSchemas`, `dependencies` and tagged unions. */
export class Conditions {
  readonly #parts: Parts;
  readonly #unions: Unions;
  readonly #accepts: (schema: Schema, value: unknown) => boolean;
  readonly #known = cached((_: Schema) => new Map<Schema, Applying>());
  readonly #members = cached((_: Applying) => new Map<string, Member>());

  constructor(parts: Parts, unions: Unions, accepts: (schema: Schema, value: unknown) => boolean) {
    this.#parts = parts;
    this.#unions = unions;
    this.#accepts = accepts;
  }

  /** The keys of an object that its schema's conditions look at. */
  readonly keysJudged = cached((schema: Schema): string[] => {
    const keys = this.#parts
      .possible(schema)
      .flatMap((part) => [
        ...this.keysIn(part.if),
        ...dependentSchemasIn(part).map(([key]) => key),
        ...unionsIn(part).flatMap((union) => this.#unions.tagOf(union)?.key ?? []),
      ]);
    return [...new Set(keys)];
  });

  keysIn(condition: Schema): string[] {
    const conditions = new Set(this.#parts.possible(condition));
    for (const { not, if: inner } of conditions)
      for (const each of [not, inner].flatMap(this.#parts.possible)) conditions.add(each);
    return [...conditions].flatMap((part) => [...this.#parts.names(part), ...listOf(part.required).map(String)]);
  }

  /**
   * What applies to an object. `inForce` gives a member's value under a guess at that, which is then made again
   * until it settles. With `mayGuess`, an object whose tag is missing or wrong gets its likeliest branch.
   */
  forObject(
    schema: Schema,
    given: DataRecord,
    inForce: (key: string, member: Member) => unknown,
    mayGuess: boolean,
  ): Applying {
    const guesses = [this.unjudged(schema)];
    while (this.#hasConditions(schema) && guesses.length < MOST_ROUNDS) {
      const judged = { ...given };
      for (const key of this.keysJudged(schema)) {
        const value = inForce(key, this.memberOf(guesses.at(-1) as Applying, key, false));
        if (value === undefined) Reflect.deleteProperty(judged, key);
        else setOwn(judged, key, value);
      }
      const next = this.#judged(schema, judged, true, mayGuess);
      if (guesses.includes(next)) return next;
      guesses.push(next);
    }
    return guesses.at(-1) as Applying;
  }

  /** What applies to anything but an object. */
  forOther(schema: Schema, value: unknown): Applying {
    return this.#hasConditions(schema) && value !== undefined
      ? this.#judged(schema, value, false)
      : this.#plain(schema);
  }

  memberOf(applying: Applying, key: string, inList: boolean): Member {
    const known = this.#members(applying);
    const { schema, parts, open, tags } = applying;
    const isNamed = !inList && this.#parts.names(schema).has(key);
    if (isNamed && known.has(key)) return known.get(key) as Member;

    const own = isNamed
      ? parts.flatMap((part) => this.#parts.named(part, key))
      : this.#parts.schemasAt(parts, key, inList);
    const described = this.#parts.all(own);
    const tag = tags.find((each) => each.key === key);
    let member: Member = { schema: described, described, applies: true };
    if (tag) {
      // The tag stays free to name any branch.
      const always = this.unjudged(schema).parts.flatMap((part) => this.#parts.named(part, key));
      member.schema = this.#parts.all([tag.schema, ...always]);
    } else if (!own.length || own.includes(false)) {
      const allowed = this.#parts.allowedAt(schema, key, inList) ?? this.#besideReference(schema, key) ?? true;
      const isInOpenBranch = open.flat().some((branch) => this.#parts.names(branch).has(key));
      const applies = !own.length && (!isNamed || isInOpenBranch || allowed === this.#besideReference(schema, key));
      member = { schema: allowed, described: applies ? allowed : true, applies };
    }
    if (isNamed) known.set(key, member);
    return member;
  }

  /** Before 2019 `properties` beside a `$ref` are no rules, but they still describe settings. */
  #besideReference(schema: Schema, key: string): Schema | undefined {
    const beside = this.#parts.possible(schema).filter((part) => part.$ref && !this.#parts.of(part).includes(part));
    return beside.flatMap((part) => this.#parts.named(part, key))[0];
  }

  readonly #hasConditions = cached((schema: Schema): boolean =>
    this.#parts
      .possible(schema)
      .some(
        (part) => part.if !== undefined || dependentSchemasIn(part).length || unionsIn(part).some(this.#unions.tagOf),
      ),
  );

  /** What applies to an object whatever it holds. */
  readonly unjudged = cached((schema: Schema): Applying => this.#judged(schema, undefined, true));

  readonly #plain = cached((schema: Schema): Applying => this.#judged(schema, undefined, false));

  /** With no value, only what needs no judging is followed. */
  #judged(schema: Schema, value: unknown, isObject: boolean, mayGuess = false): Applying {
    const [seen, open, tags] = [new Set<DataRecord>(), [] as Schema[][], [] as Tag[]];
    const branchOf = (union: Schema[]): Schema[] => {
      const tag = isObject && this.#unions.tagOf(union);
      let found = isObject ? this.#unions.objectBranches(union) : [];
      if (tag) tags.push(tag);
      if (tag && isRecord(value))
        found = mayGuess
          ? this.#unions.likeliest(union, value, (branch) => this.#accepts(branch, value))
          : this.#unions.byTag(union, value);
      if (found.length === 1) return found;
      // Where a tag is still to be chosen, the branches' own settings don't apply.
      if (!tag || !mayGuess || this.#unions.byTag(union, value as DataRecord).length) open.push(union);
      return [];
    };
    const branchesOf = (part: DataRecord): Schema[] => [
      ...(part.if === undefined || value === undefined ? [] : [this.#accepts(part.if, value) ? part.then : part.else]),
      ...dependentSchemasIn(part).flatMap(([key, each]) =>
        isRecord(value) && Object.hasOwn(value, key) ? [each] : [],
      ),
      ...unionsIn(part).flatMap(branchOf),
    ];
    const partsOf = (each: Schema): DataRecord[] => {
      const own = this.#parts.of(each).filter((part) => !seen.has(part) && seen.add(part));
      return [...own.flatMap(branchesOf).flatMap(partsOf), ...own];
    };
    const parts = partsOf(schema);
    const known = this.#known(schema);
    const id = this.#parts.all([...parts, ...open, ...tags]);
    if (!known.has(id)) known.set(id, { schema, parts, open, tags });
    return known.get(id) as Applying;
  }
}
