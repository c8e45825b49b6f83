import type { Edit } from '../edits/edit.js';
import type { SettingsStorage } from './storage.js';
import { TabNotes, type WebStorage } from './tab-notes.js';
import { acrossCopies } from '../../shared/across-copies.js';

type StorageListener = (event: { key: string | null; newValue?: string | null }) => void;

const host = globalThis as {
  localStorage?: WebStorage;
  addEventListener?(type: 'storage', listener: StorageListener): void;
  removeEventListener?(type: 'storage', listener: StorageListener): void;
};

const storages = acrossCopies('named-storages', new Map<string, NamedStorage>());

/** A text in `localStorage`, which other tabs write too. The stores in one page share the one object for a name. */
export class NamedStorage implements SettingsStorage {
  readonly #name: string;
  readonly #key: string;
  readonly #notes: TabNotes;
  /** The browser tells only other tabs of a write. */
  readonly #listeners = new Set<() => void>();

  constructor(name: string) {
    this.#name = name;
    this.#key = `facet-elements:settings:${name}`;
    this.#notes = new TabNotes(name);
  }

  static of(name: string): NamedStorage {
    if (!storages.has(name)) storages.set(name, new NamedStorage(name));
    return storages.get(name) as NamedStorage;
  }

  read(): string | null {
    const found = this.#storage.getItem(this.#key);
    const text = this.#notes.mended(this.#storage, found);
    if (text !== found) this.write(text as string);
    return text;
  }

  /** `edits` are those that made the text out of the one last read. */
  write(text: string, edits: Edit[] = []): void {
    const storage = this.#storage;
    this.#notes.record(storage, text, edits, () => storage.setItem(this.#key, text));
    for (const tell of [...this.#listeners]) tell();
  }

  watch(listener: () => void): () => void {
    const hear: StorageListener = ({ key, newValue }) => {
      if ((key ?? this.#key) === this.#key || (newValue && this.#notes.isNoteKey(key))) listener();
    };
    this.#listeners.add(listener);
    host.addEventListener?.('storage', hear);
    return () => {
      this.#listeners.delete(listener);
      host.removeEventListener?.('storage', hear);
    };
  }

  get #storage(): WebStorage {
    if (!host.localStorage) throw new Error(`There is no localStorage here to keep "${this.#name}" in`);
    return host.localStorage;
  }
}
