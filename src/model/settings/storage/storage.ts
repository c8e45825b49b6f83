/** Where the settings text is kept. `read` gives null or undefined while there is none. Each may be async. */
export interface SettingsStorage {
  /** Gives the stored text. */
  read(): string | null | undefined | PromiseLike<string | null | undefined>;
  /** Replaces the stored text. Throw or reject to fail the save. */
  write(text: string): unknown;
  /** Calls the listener when someone else has changed the text. It may return a function that stops that. */
  watch?(listener: () => void): unknown;
  /** Calls `change` with the present text and stores the result, as one step. A save then uses only this. */
  transact?(change: (text: string | null | undefined) => string): unknown;
}

/** Throws unless it is a name, a storage or nothing. */
export function checkedStorage(given: unknown): string | SettingsStorage | null {
  if (given === undefined || given === null || given === '') return null;
  if (typeof given === 'string') return given;
  const { read, write, transact } = given as Partial<SettingsStorage>;
  if (typeof read === 'function' && typeof (write ?? transact) === 'function') return given as SettingsStorage;
  throw new TypeError('storage must be a name, or an object with read() and write(text)');
}

/** What a storage has given, as a text or null. */
export function storedText(found: unknown): string | null {
  if (found === undefined || found === null || typeof found === 'string') return found ?? null;
  throw new TypeError(`storage.read() must give a string or null, not ${typeof found}`);
}
