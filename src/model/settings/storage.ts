/** Where the settings text is kept. `read` gives null or undefined while there is none. Each may be async. */
export interface SettingsStorage {
  read(): string | null | undefined | PromiseLike<string | null | undefined>;
  write(text: string): unknown;
  /** Calls the listener when someone else has changed the text. It may return a function that stops that. */
  watch?(listener: () => void): unknown;
}

type StorageListener = (event: { key: string | null }) => void;

const host = globalThis as {
  localStorage?: { getItem(key: string): string | null; setItem(key: string, text: string): void };
  addEventListener?(type: 'storage', listener: StorageListener): void;
  removeEventListener?(type: 'storage', listener: StorageListener): void;
};

/** The browser tells only other tabs of a write, so stores in this one tell each other. */
const neighbours = new Set<StorageListener>();

function localStorageNamed(name: string): SettingsStorage {
  const key = `facet-elements:settings:${name}`;
  const storage = (): NonNullable<typeof host.localStorage> => {
    if (!host.localStorage) throw new Error(`There is no localStorage here to keep "${name}" in`);
    return host.localStorage;
  };
  return {
    read: () => storage().getItem(key),
    write(text) {
      storage().setItem(key, text);
      for (const tell of [...neighbours]) tell({ key });
    },
    watch(listener) {
      const hear: StorageListener = (event) => void ((event.key ?? key) === key && listener());
      neighbours.add(hear);
      host.addEventListener?.('storage', hear);
      return () => {
        neighbours.delete(hear);
        host.removeEventListener?.('storage', hear);
      };
    },
  };
}

export function storageFor(given: unknown): SettingsStorage | null {
  if (given === undefined || given === null || given === '') return null;
  if (typeof given === 'string') return localStorageNamed(given);
  const { read, write } = given as Partial<SettingsStorage>;
  if (typeof read === 'function' && typeof write === 'function') return given as SettingsStorage;
  throw new TypeError('storage must be a name, or an object with read() and write(text)');
}
