import type { Field, Typed } from './field.js';

/** The fields that hold text which is no value or no key yet. */
export class TypedTexts {
  /** Goes up with each change. */
  revision = 0;
  readonly #fields = new Set<Field>();

  get fields(): Field[] {
    return [...this.#fields].filter(({ isGone, typed, typedKey }) => !isGone && (typed ?? typedKey));
  }

  /** The entries whose typed keys were taken, and are free now, or would be if all of these took theirs. */
  freedIn(map: Field): Field[] {
    const keys = map.memberKeys;
    const wanted = (field: Field): string => field.typedKey?.text ?? '';
    const typed = this.fields.filter((field) => field.parent === map && wanted(field));
    let freed = typed.filter((field) => typed.find((each) => wanted(each) === wanted(field)) === field);
    for (let count = -1; count !== freed.length;) {
      const leaving = freed.map(({ key }) => key);
      count = freed.length;
      freed = freed.filter((field) => !keys.includes(wanted(field)) || leaving.includes(wanted(field)));
    }
    return freed;
  }

  set(field: Field, what: 'typed' | 'typedKey', typed?: Typed): void {
    if (field[what] ?? typed) this.revision++;
    field[what] = typed;
    if (typed) this.#fields.add(field);
  }

  /** Has a field, and all inside it, show their values afresh. Its own key stays as typed. */
  forget(top: Field): void {
    for (const field of top.descendants()) {
      this.set(field, 'typed');
      if (field !== top) this.set(field, 'typedKey');
      if (!field.typedKey) this.#fields.delete(field);
      field.chosenBranch = undefined;
      field.generation++;
    }
  }
}
