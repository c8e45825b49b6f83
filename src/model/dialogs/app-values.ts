import { Unproxied } from '../shared/unproxied.js';

/** The part of `localStorage` that remembering needs. */
export interface StateStorage {
  /** The text under a key, or null. */
  getItem(key: string): string | null;
  /** Stores a text. It may throw, and the state then lasts until the program ends. */
  setItem(key: string, value: string): void;
}

type StateRecord = Record<string, unknown>;

const FORMAT_VERSION = 1;
const KEY_PREFIX = 'facet-elements:';

/** Versioned records over a storage that may be blocked, full or corrupt. */
export class RememberedState extends Unproxied {
  readonly #storage?: StateStorage | null;
  /** Records that the storage did not take; they still hold until the program ends. */
  readonly #unsaved = new Map<string, StateRecord>();

  constructor(storage?: StateStorage | null) {
    super();
    this.#storage = storage;
  }

  /** The record, or an empty one if there is none that this version can read. */
  get(key: string): StateRecord {
    const record = this.#unsaved.get(key) ?? this.#stored(key);
    return record?.version === FORMAT_VERSION ? record : {};
  }

  /** Merges `fields` into the record. One written by a newer version is left alone. */
  set(key: string, fields: StateRecord): void {
    const record = { version: FORMAT_VERSION, ...this.get(key), ...fields };
    this.#unsaved.set(key, record);
    if (!this.#storage || Number(this.#stored(key)?.version) > FORMAT_VERSION) return;
    try {
      this.#storage.setItem(KEY_PREFIX + key, JSON.stringify(record));
      this.#unsaved.delete(key);
    } catch {
      // Blocked or full.
    }
  }

  #stored(key: string): StateRecord | null {
    try {
      return JSON.parse(this.#storage?.getItem(KEY_PREFIX + key) ?? 'null') as StateRecord | null;
    } catch {
      return null;
    }
  }
}

/** An application's fixed defaults, and what it remembers. */
export class AppValues {
  /** Under a dialog's `stateKey()`: its first size, as `{ width, height }`. */
  readonly nature: Readonly<Record<string, unknown>>;
  /** What dialogs remember, under their `stateKey()`: `get(key)` gives a record, and `set(key, fields)` merges into it. */
  readonly state: RememberedState;

  /** With no storage, state lasts as long as this object. */
  constructor(nature: Record<string, unknown> = {}, storage?: StateStorage | null) {
    this.nature = Object.freeze({ ...nature });
    this.state = new RememberedState(storage);
  }
}

/** What a dialog needs of its application. */
export interface DialogApp {
  /** Its fixed defaults, and what it remembers. */
  readonly values: AppValues;
}
