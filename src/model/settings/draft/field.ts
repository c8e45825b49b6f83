import { isContainer, ownValue } from '../../shared/data.js';
import { matchItems } from '../edits/match-items.js';
import type { Inspected } from '../inspect/inspected.js';
import { orderedKeys, type Path } from '../json.js';
import type { Shape } from '../schema/shape.js';

/** Text in an editor that is no value yet. */
export interface Typed {
  problem: string;
  /** With it, another editor of the field can show the same. */
  text?: string;
}

/**
 * A setting, or anything inside one, as an editor holds on to it. It stays the same object when its item moves or
 * its key is renamed, so whatever the user has half done there stays with it.
 */
export class Field {
  /** Its item or entry has been removed. */
  isGone = false;
  typed?: Typed;
  /** A key that it can't be given: an empty one, or one that its map has. */
  typedKey?: Typed;
  /** What a validator or a server has against it. */
  complaint = '';
  /** What its holder had for it before the user's first edit. */
  original?: { value: unknown };
  /** The branch of a union that the user has chosen. A blank value may not show which it is. */
  chosenBranch?: number;
  /** What each branch of a union held when the user left it. */
  readonly leftBranches = new Map<number, { value: unknown; typed?: Typed }>();
  /** Goes up when its editors must show its value afresh, whatever has been typed. */
  generation = 0;
  readonly #root: () => Inspected;
  #key: string;
  #members = new Map<string, Field>();
  #found?: { holder: Inspected; key: string; place: Inspected };

  constructor(
    readonly parent: Field | null,
    key: string,
    root: () => Inspected,
  ) {
    this.#key = key;
    this.#root = root;
  }

  get key(): string {
    return this.#key;
  }

  /** An index counts the items in the text. */
  get path(): Path {
    return this.parent ? [...this.parent.path, this.#key] : [];
  }

  /** All that is known of it now, with the unapplied edits. */
  get place(): Inspected {
    if (!this.parent) return this.#root();
    const holder = this.parent.place;
    if (this.#found?.holder !== holder || this.#found.key !== this.#key)
      this.#found = { holder, key: this.#key, place: holder.member(this.#key) };
    return this.#found.place;
  }

  /** The setting that it is, or is a part of. */
  get setting(): Field {
    return this.place.level === 'part' ? (this.parent as Field).setting : this;
  }

  /** What its holder has for it, leaving out its own default. */
  get given(): unknown {
    const { level, own, parent } = this.place;
    return level === 'part' ? ownValue(parent?.shown, this.#key) : own;
  }

  /** Whether its record must have it. */
  get isRequired(): boolean {
    const { parent, isRequired } = this.place;
    return parent?.level !== 'object' && isRequired;
  }

  /** Whether it is an item of a list or an entry of a map, which can't be left without a value. */
  get isMember(): boolean {
    const { parent, level, key } = this.place;
    return (
      level === 'part' &&
      !parent?.shape.keys.includes(key) &&
      !parent?.applying.parts.some(({ properties }) => properties)
    );
  }

  /** Itself and the fields that it is in, innermost first. */
  get ancestry(): Field[] {
    return [this, ...(this.parent?.ancestry ?? [])];
  }

  /** The branch that its value has, if it is a union. */
  get branch(): Shape | undefined {
    const { shape, shown } = this.place;
    const chosen = shape.branches[this.chosenBranch ?? -1];
    const isTagged = chosen?.kind === 'record' && shape.tagKey !== undefined;
    if (chosen && !isTagged && chosen.kind !== 'choice' && shown !== null && chosen.fits(shown)) return chosen;
    return chosen?.kind === 'json' && shown === null
      ? chosen
      : shown === undefined
        ? undefined
        : shape.branchFor(shown);
  }

  member(key: string): Field {
    if (!this.#members.has(key)) this.#members.set(key, new Field(this, key, this.#root));
    return this.#members.get(key) as Field;
  }

  at(path: Path): Field {
    return path.reduce((field: Field, key) => field.member(key), this);
  }

  /** The keys of its items or entries, in the file's order. */
  get memberKeys(): string[] {
    const { shown } = this.place;
    return isContainer(shown) ? orderedKeys(shown) : [];
  }

  /** Itself and all the fields inside it that have been asked for. */
  descendants(): Field[] {
    return [this, ...[...this.#members.values()].flatMap((each) => each.descendants())];
  }

  /** Gives each member its new key. One that gets none has gone. */
  rekey(keyOf: (key: string) => string | number | undefined): void {
    const members = [...this.#members.values()];
    this.#members = new Map();
    for (const member of members) {
      const key = keyOf(member.#key);
      if (key === undefined) for (const each of member.descendants()) each.isGone = true;
      else this.#members.set((member.#key = String(key)), member);
    }
  }

  /** Has the fields inside it follow their items, after a change that says nothing of how they moved. */
  follow(before: Inspected, after: Inspected): void {
    if (!this.#members.size) return;
    const keys = new Map([...this.#members].map(([key, member]) => [member, key]));
    if (after.level !== 'object') {
      const [old, now] = [before.shown, after.shown];
      if (old === now) return;
      const indexes = Array.isArray(old) && Array.isArray(now) && !after.shape.places && matchItems(old, now);
      const hasGone = (key: string): boolean => ownValue(now, key) === undefined && ownValue(old, key) !== undefined;
      const isNamed = (key: string): boolean => after.shape.keys.includes(key);
      this.rekey((key) => (indexes ? indexes[+key] : hasGone(key) && !isNamed(key) ? undefined : key));
    }
    for (const [key, member] of this.#members)
      if (member.#members.size) member.follow(before.member(keys.get(member) as string), after.member(key));
  }
}
