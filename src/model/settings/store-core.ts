import { ChangeNotifier } from '../shared/change-notifier.js';
import { copyData, type DataRecord, isSameData } from '../shared/data.js';
import { EditMaker } from './inspect/edit-maker.js';
import { changedPaths, type Inspection, Inspector, type Sources } from './inspect/inspector.js';
import { checkedMigrations } from './inspect/migrations.js';
import type { Path } from './json.js';
import { Catalog } from './schema/catalog.js';
import { jsonSchemaOf, validatorOf } from './schema/standard.js';
import { checkedStorage, type SettingsStorage } from './storage/storage.js';
import { StorageSwitch } from './storage/storage-switch.js';
import { StoredText } from './storage/stored-text.js';
import type { SettingsText } from './text/settings-text.js';

/** The schema of a tag's own store until it is given one. It is no mistake that this has no settings. */
export const NO_SCHEMA = {};

interface CoreOptions extends Partial<Sources> {
  schema: unknown;
  storage?: unknown;
  text: string;
}

/** A store's parts, which an editor works on directly. Its change listeners hear of any change in them. */
export class StoreCore extends ChangeNotifier {
  readonly editMaker = new EditMaker();
  readonly storages: StorageSwitch;
  inspector: Inspector;
  readonly #sources: Sources;
  readonly #tell: (changed: () => Path[]) => void;
  /** The text that the subscribers last heard of. */
  #told: SettingsText;

  /** `tell` is called when the text or the values have changed, with a way to find out which. */
  constructor(
    { schema, storage, text, layers, locked, migrations }: CoreOptions,
    tell: (changed: () => Path[]) => void,
  ) {
    super();
    if (layers && !Array.isArray(layers)) throw new TypeError('layers must be an array of objects');
    this.#sources = {
      ...copyData({ layers: layers ?? [], locked: locked ?? {} }),
      migrations: checkedMigrations(migrations),
    };
    this.#tell = tell;
    this.inspector = this.#inspectorFor(schema, jsonSchemaOf(schema));
    const open = (given: SettingsStorage | null, initial: string): StoredText =>
      new StoredText(given, initial, {
        prepare: (edit, data) => this.inspector.migrations.prepare(edit, data),
        changed: (stored) => stored === this.storages?.current && this.#textChanged(),
      });
    this.storages = new StorageSwitch(checkedStorage(storage), text, open, () => this.#allChanged());
    this.#told = this.stored.current;
  }

  get stored(): StoredText {
    return this.storages.current;
  }

  get inspection(): Inspection {
    return this.inspector.inspect(this.stored.current.data);
  }

  /** A framework gives a new object that says the same at each render. That changes nothing, and tells nobody. */
  setSchema(schema: unknown): void {
    const json = jsonSchemaOf(schema);
    const { catalog } = this.inspector;
    const isSame = isSameData(json, catalog.document.root);
    if (isSame && !validatorOf(schema) && !this.inspection.isStandard) return;
    const before = isSame && this.inspection;
    this.inspector = this.#inspectorFor(schema, json, isSame ? catalog : undefined);
    if (!before || !isSameData(before.root.value, this.inspection.root.value)) this.#allChanged();
    else this.fireStateChanged();
  }

  setStorage(storage: unknown): void {
    this.storages.assign(checkedStorage(storage));
  }

  #inspectorFor(schema: unknown, json: DataRecord, known?: Catalog): Inspector {
    const catalog = known ?? new Catalog(json);
    if (!known && schema !== NO_SCHEMA) catalog.warnOfMistakes();
    return new Inspector(catalog, this.#sources, validatorOf(schema));
  }

  #textChanged(): void {
    const { inspector } = this;
    const [before, after] = [this.#told, this.stored.current];
    this.#told = after;
    // An editor hears first, so that its pending values are right by the time a subscriber asks.
    this.fireStateChanged();
    if (after.text !== before.text)
      this.#tell(() => changedPaths(inspector.inspect(before.data), inspector.inspect(after.data)));
  }

  #allChanged(): void {
    this.#told = this.stored.current;
    this.fireStateChanged();
    this.#tell(() => this.inspector.catalog.settings.map(({ path }) => path));
  }
}
