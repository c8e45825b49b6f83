import { type DataRecord, isRecord, ownValue } from '../../shared/data.js';
import { fingerprintOf, isSameJson } from '../json.js';
import { cached } from './cache.js';
import type { Schema } from './document.js';
import { type Parts, unionsIn } from './parts.js';
import { listOf } from './rules.js';

/** The key whose value tells a union's branches apart. */
export interface Tag {
  key: string;
  /** Allows the tag of any branch. */
  schema: Schema;
}

/** Tells which branch of a union an object belongs to. */
export class Unions {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** The branches that an object can take. One that is only another union stands for that one's branches. */
  readonly objectBranches = cached((union: Schema[]): Schema[] => {
    const branches = new Set(union);
    const isWrapper = (part: DataRecord): boolean => !(part.properties ?? part.required ?? part.if ?? part.not);
    return [...this.#withInner(branches, isWrapper)].filter((each) => this.#parts.allowsType(each, 'object'));
  });

  readonly tagOf = cached((union: Schema[]): Tag | undefined => {
    const branches = this.objectBranches(union);
    const key = [...this.#parts.names(branches[0])].find((name) => {
      const values = branches.map((branch) => this.tagValues(branch, name));
      return (
        values.every(({ length }) => length) &&
        values.some(({ length }) => length === 1) &&
        new Set(values.map(fingerprintOf)).size > 1
      );
    });
    if (key === undefined) return undefined;
    const tagIn = (branch: Schema): Schema => {
      const titled = this.#parts.of(branch).find(({ title }) => title);
      return { title: titled?.title, enum: this.tagValues(branch, key) };
    };
    return { key, schema: { anyOf: branches.map(tagIn) } };
  });

  /** The few values that a branch allows at a key, if it lists them. */
  tagValues(branch: Schema, key: string): unknown[] {
    const lists = this.#partsAt(branch, key).map((part) =>
      part.const === undefined ? listOf(part.enum) : [part.const],
    );
    return lists.filter(({ length }) => length).sort((a, b) => a.length - b.length)[0] ?? [];
  }

  /** The branches that have the tag which a value has. */
  byTag(union: Schema[], value: DataRecord): Schema[] {
    const key = this.tagOf(union)?.key;
    const tag = key === undefined ? undefined : ownValue(value, key);
    const hasTag = (branch: Schema): boolean =>
      this.tagValues(branch, key as string).some((each) => isSameJson(each, tag));
    return tag === undefined ? [] : this.objectBranches(union).filter(hasTag);
  }

  /** The branches that a value most likely means: by its tag, else by its keys, and only then by validity. */
  likeliest(union: Schema[], value: DataRecord, accepts: (branch: Schema) => boolean): Schema[] {
    const tagged = this.byTag(union, value);
    const keys = Object.keys(value);
    const tagKey = this.tagOf(union)?.key;
    const scores: ((branch: Schema) => number)[] = [
      // A branch may have a tag where the others have none.
      (branch) =>
        keys.reduce((sum, key) => {
          const [only, ...others] = this.tagValues(branch, key);
          return only === undefined || others.length ? sum : sum + (isSameJson(only, value[key]) ? 1 : -1);
        }, 0),
      (branch) => keys.filter((key) => this.#parts.names(branch).has(key)).length,
      (branch) => Number(tagKey !== undefined && this.#partsAt(branch, tagKey).some((part) => 'default' in part)),
      (branch) => Number(accepts(branch)),
    ];
    return scores.reduce(
      (branches, scoreOf) => {
        const found = branches.length > 1 ? branches.map(scoreOf) : [0];
        const best = Math.max(...found);
        return branches.filter((_, at) => found[at] === best);
      },
      tagged.length ? tagged : this.objectBranches(union),
    );
  }

  #partsAt(branch: Schema, key: string): DataRecord[] {
    return this.#parts.of(branch).flatMap(({ properties }) => this.#parts.of(ownValue(properties, key)));
  }

  #withInner(branches: Set<Schema>, isWrapper: (part: DataRecord) => boolean): Schema[] {
    return [...branches].flatMap((branch) => {
      const parts = isRecord(branch) ? this.#parts.of(branch) : [];
      const [inner, ...others] = parts.flatMap(unionsIn);
      const isPlain = inner && !others.length && parts.every(isWrapper);
      const fresh = isPlain ? inner.filter((each) => !branches.has(each)) : [];
      if (
        !isPlain ||
        fresh.length < inner.length ||
        fresh.some((each) => this.#parts.possible(each).includes(branch as DataRecord))
      )
        return [branch];
      return this.#withInner(new Set(fresh), isWrapper);
    });
  }
}
