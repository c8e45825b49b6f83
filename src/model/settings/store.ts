import { copyData, type DataRecord, isContainer, isRecord, isSameData, valueAt } from '../shared/data.js';
import { type Fault, type Path, wordFault } from './faults.js';
import { InForce } from './in-force.js';
import { Catalog, type Place } from './schema/catalog.js';
import { schemasAt } from './schema/checker.js';
import type { StandardSchema } from './schema/document.js';
import type { SettingKind } from './schema/shape.js';
import { type SettingsStorage, storageFor } from './storage.js';
import { StoredText } from './stored-text.js';
import { DEEPEST_NESTING } from './text/parse.js';
import { type SettingsText, withEdit } from './text/settings-text.js';

/** Keys, or a dotted string that is resolved against the schema. */
export type SettingPath = string | readonly (string | number)[];

export interface Setting {
  readonly path: readonly string[];
  readonly label: string;
  readonly kind: SettingKind;
}

export interface SettingsProblem {
  readonly path: readonly string[];
  readonly message: string;
  /** Where a syntax error is, counted from 1. */
  readonly line?: number;
  readonly column?: number;
}

export interface SettingsStoreOptions<Values = DataRecord> {
  /** A JSON Schema, or a Standard Schema that offers one. */
  schema: StandardSchema<Values> | (object & { '~standard'?: undefined }) | DataRecord;
  /** The user's settings; with a `storage`, for as long as that has none. */
  text?: string;
  /** A name in `localStorage`, or your own. */
  storage?: string | SettingsStorage | null;
  /** Read-only values between the schema's defaults and the user's. Later ones win. */
  layers?: readonly object[];
  /** Values above all others, which can't be changed. */
  locked?: object;
}

/** The value as JSON would give it back. One that JSON would bend is refused. */
function asJson(value: unknown, refuse: (cause: string) => never, depth = 0): unknown {
  if (depth > DEEPEST_NESTING) refuse(`It is nested deeper than the limit of ${DEEPEST_NESTING} levels.`);
  if (Array.isArray(value)) return Array.from(value, (each) => asJson(each, refuse, depth + 1));
  if (isContainer(value)) {
    const entries = Object.entries(value).filter(([, each]) => each !== undefined);
    return Object.fromEntries(entries.map(([key, each]) => [key, asJson(each, refuse, depth + 1)]));
  }
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  return Number.isFinite(value)
    ? (value as number) + 0
    : refuse(`JSON can't hold ${typeof value === 'number' ? value : `a value of type ${typeof value}`}.`);
}

function textIn(given: unknown): string {
  if (typeof given !== 'string') throw new TypeError(`text must be a string of JSON, not ${typeof given}`);
  return given;
}

/** Settings described by a schema, and kept as one JSON text that holds only what the user has set. */
export class SettingsStore<Values = DataRecord> {
  /** @internal */
  inForce: InForce;
  /** @internal */
  stored!: StoredText;
  readonly #options: SettingsStoreOptions<Values>;
  readonly #listeners = new Set<(changed: Path[]) => void>();
  /** Each setting's value stays the same object until it changes. */
  readonly #known = new Map<Place, unknown>();
  #settings?: readonly Setting[];
  #values?: Values;
  #problems?: readonly SettingsProblem[];

  constructor(options: SettingsStoreOptions<Values>) {
    const { schema, layers, locked, storage, text = '' } = (this.#options = { ...options });
    if (layers && !Array.isArray(layers)) throw new TypeError('layers must be an array of objects');
    this.inForce = new InForce(new Catalog(schema), layers, locked);
    this.#connect(storage, textIn(text));
  }

  /** Every setting, in order. */
  get settings(): readonly Setting[] {
    return (this.#settings ??= this.inForce.catalog.settings.map(({ path, label, kind }) => ({
      path: [...path],
      label,
      kind,
    })));
  }

  /** What is in force. It is the same frozen object until something changes. */
  get values(): Values {
    return (this.#values ??= this.inForce.values(this.#data, (setting) => this.#valueOf(setting)) as Values);
  }

  /** The text, exactly. Assigning replaces it whole. */
  get text(): string {
    return this.stored.current.text;
  }
  set text(text: string) {
    this.stored.replace(textIn(text));
  }

  /** What is wrong with the text. */
  get problems(): readonly SettingsProblem[] {
    const { fault, data } = this.stored.current;
    const problemOf = (each: Fault): SettingsProblem => ({
      path: [...each.path],
      message: wordFault(each),
      ...(each.line && { line: each.line, column: each.column }),
    });
    return (this.#problems ??= (fault ? [fault] : this.inForce.faults(data)).map(problemOf));
  }

  /** The user's value, else the last layer's, else the default. */
  get<Value = unknown>(path: SettingPath): Value {
    const { keys, place, rest } = this.#find(path);
    if (!place.children) return valueAt(this.#valueOf(place), rest) as Value;
    return (rest.length ? copyData(this.inForce.unlisted(this.#data, keys)) : valueAt(this.values, keys)) as Value;
  }

  /** Whether the text has it. */
  isSet(path: SettingPath): boolean {
    return valueAt(this.#data, this.#find(path).keys) !== undefined;
  }

  /** Throws if the setting's schema refuses the value. */
  set(path: SettingPath, given: unknown): void {
    const { keys, place, rest, refuse } = this.#findUnlocked(path);
    const value = asJson(given, refuse);
    const { checker } = this.inForce.catalog;
    // A part of a setting is changed within the value that is in force.
    const edit = place.children
      ? { path: keys, value }
      : { path: place.path, value: withEdit(this.#valueOf(place), { path: rest, value }) };
    const isFreeKey = place.children && rest.length;
    const [fault] = isFreeKey
      ? checker.faults(
          { allOf: schemasAt(place.shape.own, rest[0] as string, false) },
          withEdit(undefined, { path: rest.slice(1), value }),
          keys,
        )
      : checker.faults(place.schema, edit.value, edit.path);
    if (fault) refuse((fault.path.length > keys.length ? `At "${fault.path.join('.')}": ` : '') + wordFault(fault));
    if (!keys.length && !isRecord(value)) refuse('Settings must be an object.');
    // The smaller the edit, the less of another tab's it replaces.
    const isOwnInForce = !place.children && isSameData(valueAt(this.#data, place.path), this.#valueOf(place));
    this.stored.edit(isOwnInForce ? { path: keys, value } : edit);
  }

  /** Takes it out of the text. */
  reset(path: SettingPath): void {
    const { keys, place, rest } = this.#findUnlocked(path);
    // Taking an item out of a list moves the others, so that is an edit of the whole list.
    const own = valueAt(this.#data, place.path);
    const isItem = !place.children && rest.length && Array.isArray(valueAt(own, rest.slice(0, -1)));
    this.stored.edit(
      isItem
        ? { path: place.path, value: withEdit(own, { path: rest, value: undefined }) }
        : { path: keys, value: undefined },
    );
  }

  /** The listener is told the paths of the settings that have changed. Returns a function that stops it. */
  readonly subscribe = (listener: (changed: (readonly string[])[]) => void): (() => void) => {
    if (typeof listener !== 'function') throw new TypeError(`subscribe needs a function, not ${String(listener)}`);
    const own = (changed: Path[]): void => listener(changed);
    this.#listeners.add(own);
    return () => void this.#listeners.delete(own);
  };

  /** Reads the storage. Edits that are not yet saved stay. */
  load(): Promise<void> {
    return this.stored.load();
  }

  /**
   * Reads the storage again, and stores the edits on top of what is there. After `text` has been assigned, it
   * rejects with a `SettingsConflictError` if the storage has changed meanwhile, unless told to `overwrite`.
   */
  save({ overwrite = false }: { overwrite?: boolean } = {}): Promise<void> {
    return this.stored.save(overwrite);
  }

  /** Stops following the storage, and drops the subscribers. */
  dispose(): void {
    this.stored.setWatching(false);
    this.#listeners.clear();
  }

  /** Takes another schema or storage, and keeps the subscribers. @internal */
  reconfigure({ schema, storage }: Partial<SettingsStoreOptions<Values>>): void {
    const options = this.#options;
    if (schema && schema !== options.schema)
      this.inForce = new InForce(new Catalog(schema), options.layers, options.locked);
    if (storage !== undefined && storage !== (options.storage ?? null))
      this.#connect(storage, options.storage ? '' : this.text);
    Object.assign(options, schema && { schema }, storage !== undefined && { storage });
    this.#known.clear();
    this.#settings = this.#values = this.#problems = undefined;
    this.#tell(this.inForce.catalog.settings.map(({ path }) => path));
  }

  get #data(): DataRecord {
    return this.stored.current.data;
  }

  #connect(storage: SettingsStoreOptions['storage'], text: string): void {
    const stored: StoredText = new StoredText(
      storageFor(storage),
      text,
      (before) => stored === this.stored && this.#textChanged(before),
    );
    this.stored?.setWatching(false);
    this.stored = stored;
    // A blocked storage is reported by `load` and `save`, which have someone to tell.
    if (typeof storage === 'string') stored.load().catch(() => {});
  }

  #valueOf(setting: Place): unknown {
    if (!this.#known.has(setting))
      this.#known.set(setting, this.inForce.value(setting, valueAt(this.#data, setting.path)));
    return this.#known.get(setting);
  }

  #find(path: SettingPath): { keys: Path; place: Place; rest: Path } {
    const keys = this.inForce.catalog.pathOf(path);
    const place = this.inForce.catalog.placeAt(keys);
    return { keys, place, rest: keys.slice(place.path.length) };
  }

  #findUnlocked(path: SettingPath): { keys: Path; place: Place; rest: Path; refuse(cause: string): never } {
    const found = this.#find(path);
    const refuse = (cause: string): never => {
      throw new RangeError(`"${found.keys.join('.')}" can't be changed. ${cause}`);
    };
    const isFreeKey = found.place.children && found.rest.length;
    if (!isFreeKey && found.place.settings().some((each) => this.inForce.isLocked(each))) refuse('It is locked.');
    return { ...found, refuse };
  }

  #textChanged({ data: before }: SettingsText): void {
    const { inForce } = this;
    const data = this.#data;
    const changed = inForce.catalog
      .settingsIn([before, data])
      .filter(({ path }) => !isSameData(valueAt(before, path), valueAt(data, path)));
    for (const setting of changed) {
      const value = inForce.value(setting, valueAt(data, setting.path));
      if (!isSameData(value, this.#known.get(setting))) this.#known.set(setting, value);
    }
    const old = this.#values;
    this.#problems = undefined;
    if (!isSameData(before, data)) this.#values = undefined;
    if (old && isSameData(old, this.values)) this.#values = old;
    this.#tell(changed.map(({ path }) => path));
  }

  /** One listener that throws is logged, and the rest still run. */
  #tell(changed: Path[]): void {
    for (const listener of [...this.#listeners]) {
      try {
        listener(changed);
      } catch (error) {
        console.error(error);
      }
    }
  }
}
