import type { EditLog } from './edit-log.js';
import type { Field } from './field.js';
import type { TypedTexts } from './typed-texts.js';

/** Logs the edits that change which members a list or a map has, and gives each member's field its new key. */
export class MemberEdits {
  readonly #log: EditLog;
  readonly #typed: TypedTexts;

  constructor(log: EditLog, typed: TypedTexts) {
    this.#log = log;
    this.#typed = typed;
  }

  insert(holder: Field, key: string, value: unknown, isList: boolean): Field {
    const isUnique = holder.place.applying.parts.some(({ uniqueItems }) => uniqueItems);
    holder.rekey((each) => (isList ? (+each >= +key ? +each + 1 : each) : each === key ? undefined : each));
    const field = holder.member(key);
    this.#log.add(field, { kind: 'insert', value, isUnique });
    return field;
  }

  remove(field: Field): void {
    const { key, parent } = field;
    const isList = Array.isArray(parent?.place.shown);
    this.#log.add(field, { kind: 'remove' });
    parent?.rekey((each) => (each === key ? undefined : isList && +each > +key ? +each - 1 : each));
  }

  move(field: Field, to: number): void {
    const from = +field.key;
    this.#log.add(field, { kind: 'move', to });
    field.parent?.rekey((key) => {
      const withoutIt = +key > from ? +key - 1 : +key;
      return +key === from ? to : withoutIt >= to ? withoutIt + 1 : withoutIt;
    });
  }

  /** Gives entries the keys that were typed for them and have become free. Returns a function that undoes it. */
  giveFreedKeys(map: Field): () => void {
    const fields = this.#typed.freedIn(map);
    const renameAll = (keys: readonly string[]): void => {
      // Keys that change places go by way of ones that no text has.
      if (fields.length > 1) for (const field of fields) this.#log.rename(field, `\0${field.key}`);
      fields.forEach((field, at) => this.#log.rename(field, keys[at] as string));
    };
    const oldKeys = fields.map(({ key }) => key);
    renameAll(fields.map(({ typedKey }) => typedKey?.text ?? ''));
    for (const field of fields) this.#typed.set(field, 'typedKey');
    return () => renameAll(oldKeys);
  }
}
