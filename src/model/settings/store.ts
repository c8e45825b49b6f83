import { type DataRecord, isContainer, isSameData, valueAt } from '../shared/data.js';
import { withEdits } from './edits/data-editor.js';
import type { PathEdit } from './edits/edit.js';
import { type Fault, wordFault } from './faults.js';
import { isListAt } from './inspect/edit-maker.js';
import { locate } from './inspect/in-force.js';
import type { Inspected } from './inspect/inspected.js';
import type { Inspection } from './inspect/inspector.js';
import type { SettingsMigration } from './inspect/migrations.js';
import { Setter } from './inspect/setter.js';
import { asJson, idOf, isIndex, type Path, shared, startsWith } from './json.js';
import type { SettingPath } from './schema/paths.js';
import type { SettingKind } from './schema/shape.js';
import type { StandardSchema } from './schema/standard.js';
import type { SettingsStorage } from './storage/storage.js';
import { StoreCore } from './store-core.js';
import { DEEPEST_NESTING } from './text/parse.js';
import { Unproxied } from '../shared/unproxied.js';

/** One setting of a schema. */
export interface Setting {
  /** The keys that lead to it. */
  readonly path: readonly string[];
  /** Its name, for people. */
  readonly label: string;
  /** What sort of value it has. */
  readonly kind: SettingKind;
}

/** Something that is wrong with the settings text. */
export interface SettingsProblem {
  /** The keys that lead to the value that is wrong. */
  readonly path: readonly string[];
  /** What is wrong. */
  readonly message: string;
  /** Where a syntax error is, counted from 1. */
  readonly line?: number;
  /** The column of a syntax error. */
  readonly column?: number;
}

/** All that is known of one path. */
export interface SettingInspection<Value = unknown> {
  /** The value in force. */
  readonly value: Value;
  /** Where the value comes from; undefined if there is none. */
  readonly source: 'locked' | 'user' | 'layer' | 'default' | undefined;
  /** What a reset would give. */
  readonly fallback: Value;
  /** False if only a branch of the schema that doesn't apply now has it. */
  readonly applies: boolean;
  /** Those at the path, and inside it. */
  readonly problems: readonly SettingsProblem[];
}

/** What `new SettingsStore()` takes. */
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
  /** How to read what earlier versions of the app have stored. They run in order. */
  migrations?: readonly SettingsMigration[];
}

function textIn(given: unknown): string {
  if (typeof given !== 'string') throw new TypeError(`text must be a string of JSON, not ${typeof given}`);
  return given;
}

const problemOf = (fault: Fault): SettingsProblem => ({
  path: [...fault.path],
  message: wordFault(fault),
  ...(fault.line && { line: fault.line, column: fault.column }),
});

/** Settings described by a schema, and kept as one JSON text that holds only what the user has set. */
export class SettingsStore<Values = DataRecord> extends Unproxied {
  /** What an editor works on. @internal */
  readonly core: StoreCore;
  readonly #setter: Setter;
  readonly #listeners = new Set<(changed: Path[]) => void>();
  /** What was last answered to each question, and for which state. An answer stays the same object until it changes. */
  readonly #answers = new Map<string, { of: object; answer: unknown }>();

  /** Only `schema` is required. */
  constructor(options: SettingsStoreOptions<Values>) {
    super();
    this.core = new StoreCore({ ...options, text: textIn(options.text ?? '') }, (changed) => this.#tell(changed));
    this.#setter = new Setter(this.core.editMaker);
  }

  /** Every setting, in order. */
  get settings(): readonly Setting[] {
    const { catalog } = this.core.inspector;
    return this.#answer(
      'settings',
      () => catalog.settings.map(({ path, label, kind }) => ({ path: [...path], label, kind })),
      catalog,
      false,
    );
  }

  /** What is in force. It is the same frozen object until something changes. */
  get values(): Values {
    const { isStandard, values } = this.core.inspection;
    return (isStandard ? this.#answer('values', values, this.#inputs as object) : this.#inputs) as Values;
  }

  /** The text, exactly. Assigning replaces it whole. */
  get text(): string {
    return this.core.stored.current.text;
  }
  set text(text: string) {
    this.core.stored.replace(textIn(text));
  }

  /** What is wrong with the text. */
  get problems(): readonly SettingsProblem[] {
    const { fault } = this.core.stored.current;
    return this.#answer(
      'problems',
      () => (fault ? [fault] : this.core.inspection.faults()).map(problemOf),
      fault,
      false,
    );
  }

  /** The user's value, else the last layer's, else the default. */
  get<Value = unknown>(path: SettingPath): Value {
    const keys = this.#keysOf(path);
    const { setting, value } = this.#inForceAt(this.core.inspection, keys);
    const rest = keys.slice(setting.path.length);
    // A record's fields have their defaults. A list or a map holds only what it was given.
    const isField = rest.every((key, at) => {
      const holder = setting.at(rest.slice(0, at));
      return !Array.isArray(holder.value) && this.core.inspector.catalog.parts.names(holder.schema).has(key);
    });
    const found = isField ? value : valueAt(setting.value, rest);
    if (!isContainer(found)) return found as Value;
    const isAmongInputs = setting.level === 'object' && valueAt(this.#inputs, keys) !== undefined;
    return (isAmongInputs ? valueAt(this.#inputs, keys) : this.#answer(idOf(keys), () => found)) as Value;
  }

  /** The value at a path, where it comes from, what a reset would give, whether it applies, and its problems. */
  inspect<Value = unknown>(path: SettingPath): SettingInspection<Value> {
    const keys = this.#keysOf(path);
    return this.#answer(
      `inspect ${idOf(keys)}`,
      () => {
        const { inspection, inspector, editMaker } = this.core;
        const { value, source, applies } = this.#inForceAt(inspection, keys);
        const place = locate(inspection.root, keys);
        const isItem = Array.isArray(place.parent?.shown);
        const afterReset = (): unknown => {
          const reset = keys.length ? [editMaker.edit(inspector.catalog, place, { kind: 'remove' }, false)] : [];
          return this.#inForceAt(inspector.inspectMigrated(reset.length ? withEdits(inspection.data, reset) : {}), keys)
            .value;
        };
        const fallback = place.own === undefined ? value : isItem ? undefined : afterReset();
        const problems = this.problems.filter((problem) => startsWith(problem.path, place.path));
        return { value, source, fallback, applies, problems } as SettingInspection<Value>;
      },
      this.core.stored.current.fault,
    );
  }

  /** Whether the text has it. */
  isSet(path: SettingPath): boolean {
    return valueAt(this.core.inspection.data, this.#keysOf(path)) !== undefined;
  }

  /** Throws if no branch of the schema allows the value. */
  set(path: SettingPath, given: unknown): void {
    const { keys, refuse } = this.#editable(path);
    const { inspector, inspection } = this.core;
    const value = asJson(given, DEEPEST_NESTING, refuse);
    this.#setter.set(inspector, inspection, keys, value, refuse, (edits) => this.#commit(edits, refuse));
  }

  /** Takes it out of the text. */
  reset(path: SettingPath): void {
    const { keys, refuse } = this.#editable(path);
    const { inspector, inspection, editMaker } = this.core;
    const { root } = inspection;
    const isNoItem = keys.some(
      (key, at) => !isIndex(key) && isListAt(inspector.catalog, root.at(keys.slice(0, at)), key),
    );
    const places = isNoItem ? [] : keys.length ? [root.at(keys)] : root.keys.map((key) => root.member(key));
    const removals = places.map((place) => editMaker.edit(inspector.catalog, place, { kind: 'remove' }, false));
    const data = this.#commit(removals, refuse);
    this.#setter.keepCounting(root.at(keys), data);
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
    return this.core.storages.whenDecided((stored) => stored.load());
  }

  /**
   * Reads the storage again, and stores the edits on top of what is there. After `text` has been assigned, it rejects
   * with an error named `SettingsConflictError` if the storage has changed meanwhile, unless told to `overwrite`.
   */
  save({ overwrite = false }: { overwrite?: boolean } = {}): Promise<void> {
    return this.core.storages.whenDecided((stored, storage) => stored.save(overwrite, { edits: [], storage }));
  }

  /** Stops following the storage, and drops the subscribers. */
  dispose(): void {
    this.core.storages.setWatching(false);
    this.#listeners.clear();
  }

  /** What is in force, before any Standard Schema has transformed it. */
  get #inputs(): unknown {
    return this.#answer('inputs', () => this.core.inspection.root.value);
  }

  #answer<Answer>(question: string, compute: () => Answer, of: object = this.core.inspection, isShared = true): Answer {
    const last = this.#answers.get(question);
    if (last?.of === of) return last.answer as Answer;
    const found = compute();
    const answer = isShared
      ? shared(last?.answer, found)
      : isSameData(last?.answer, found)
        ? (last?.answer as Answer)
        : found;
    this.#answers.set(question, { of, answer });
    return answer;
  }

  #keysOf(path: SettingPath): Path {
    return this.core.inspector.paths.resolve(path, this.core.inspection.data);
  }

  /** The place of a path whose indexes count the items in force. */
  #inForceAt({ root }: Inspection, keys: Path): Inspected {
    return keys.reduce(
      (holder, key) => (holder.level === 'setting' ? holder.withoutPassedOver() : holder).member(key),
      root,
    );
  }

  #editable(path: SettingPath): { keys: Path; refuse(cause: string): never } {
    const keys = this.#keysOf(path);
    const { inspector, inspection, stored } = this.core;
    const refuse = (cause: string): never => {
      throw new RangeError(`"${keys.join('.')}" can't be changed. ${cause}`);
    };
    if (inspector.holdsLock(inspection.root.at(keys))) refuse('It is locked.');
    if (stored.current.fault) refuse(wordFault(stored.current.fault));
    return { keys, refuse };
  }

  #commit(edits: PathEdit[], refuse: (cause: string) => never): DataRecord {
    const { stored, inspector } = this.core;
    const result = stored.with(edits);
    if (result.fault) refuse(wordFault(result.fault));
    stored.edit(edits, result);
    return inspector.inspect(result.data).data;
  }

  /** One listener that throws is logged, and the rest still run. */
  #tell(changed: () => Path[]): void {
    const paths = this.#listeners.size ? changed().map((path) => [...path]) : [];
    for (const listener of [...this.#listeners]) {
      try {
        listener(paths);
      } catch (error) {
        console.error(error);
      }
    }
  }
}
