import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { EditorState } from '../../model/settings/draft/editor-state.js';
import { editByScript } from '../../model/settings/draft/script-edit.js';
import type { SettingPath } from '../../model/settings/schema/paths.js';
import type { Describe } from '../../model/settings/screen/wording.js';
import type { SettingsStorage } from '../../model/settings/storage/storage.js';
import { SettingsStore, type SettingsStoreOptions } from '../../model/settings/store.js';
import { NO_SCHEMA } from '../../model/settings/store-core.js';
import { Burst } from '../../model/shared/burst.js';
import { messageOf } from '../../model/shared/failure.js';
import { DialogElement } from '../dialog/dialog-element.js';
import type { DialogResult, DialogValues } from '../dialog/events.js';
import { DraftSurface } from '../dialog/surface/draft-surface.js';
import { nativeLook } from '../field/native-look.styles.js';
import { FLAG } from '../shared/base/flag.js';
import { fromJsonAttribute } from '../shared/base/json-attribute.js';
import { warn, warnUnusable } from '../shared/base/warn.js';
import { emit } from '../shared/dom/dom.js';
import { editorStyles } from './editors/editors.styles.js';
import { listStyles } from './editors/list.styles.js';
import { shortcutEditorStyles } from './editors/shortcut.styles.js';
import type { CreateEditor } from './rows/draft-screen.js';
import { rowStyles } from './rows/row.styles.js';
import { ON_PLACED } from './setting.js';
import { SettingsSource } from './settings-source.js';
import { stageStyles } from './stage/stage.styles.js';
import { type Say, wordForUser, WORDS } from './words.js';

/** `pendingValues` has changed. Each of the `paths` is an array of keys. */
export type FacetEditEvent<Values = DialogValues> = CustomEvent<{
  /** The same as `pendingValues`. */
  values: Values;
  /** The settings that have changed, each as an array of keys. */
  paths: string[][];
}>;

/**
 * A whole settings editor, with its storage, from one JSON Schema. It changes only what the user changed.
 *
 * @tag facet-settings
 * @slot - Your own `<facet-page>`s, in which `<facet-setting>`s put settings.
 * @slot heading - The heading, in place of the attribute.
 * @slot actions - Your own buttons, each with a `data-action`, in place of the generated ones.
 * @slot extras - Beside the buttons: a help link, a status.
 * @csspart setting - Each row. One that the user has set is also `set`. The other parts are those of `<facet-dialog>`.
 * @csspart key - The raw key under each label.
 * @csspart tools - The JSON, Import and Export buttons.
 * @cssprop --facet-settings-label-width - Where the editors start; 16em by default.
 * @fires {FacetEditEvent} facet-edit - `pendingValues` has changed: at each keystroke, during a drag, and on Cancel.
 * @fires {FacetApplyEvent} facet-apply - Valid values are about to be saved. Cancelable; has `waitUntil()` and `signal`.
 * @fires {FacetDismissEvent} facet-dismiss - About to close, after any apply. Cancelable.
 * @fires {FacetOpenEvent} facet-open - It has opened.
 * @fires {FacetCloseEvent} facet-close - It has closed; `detail` is what `show()` resolves to.
 * @fires {FacetPageChangeEvent} facet-page-change - Another page is in view; `detail.page` names it.
 */
export class FacetSettings extends DialogElement {
  static override styles = [
    ...DialogElement.styles,
    nativeLook,
    stageStyles,
    rowStyles,
    editorStyles,
    listStyles,
    shortcutEditorStyles,
  ];
  static override properties: PropertyDeclarations = {
    schema: { converter: fromJsonAttribute, noAccessor: true },
    storage: { noAccessor: true },
    store: { attribute: false, noAccessor: true },
    createEditor: { attribute: false },
    describe: { attribute: false },
    deep: FLAG,
  };

  /** May return your own control for a setting, of any kind that a dialog knows. */
  declare createEditor: CreateEditor | null | undefined;
  /** May return a `{ label, description, options }` for a setting. The options may be a promise. */
  declare describe: Describe | null | undefined;
  /** `describe` is asked about pages and groups too, and both hooks about the fields in lists and maps. */
  declare deep: boolean;

  #schema: SettingsStoreOptions<unknown>['schema'] | null = null;
  #storage: string | SettingsStorage | null = null;
  readonly #ownStore = new SettingsStore<unknown>({ schema: NO_SCHEMA });
  #store = this.#ownStore;
  readonly #say: Say = (key, ...values) => this.shell.window.localizer.say(WORDS, key, ...values);
  readonly #state = new EditorState(this.#store.core, {
    word: (fault): string => wordForUser(fault, this.#say, this.#state.draft.root),
    changedElsewhere: () => this.#say('changedElsewhere'),
    isInReach: (field): boolean => this.#source?.isInReach(field) ?? true,
  });
  readonly #announcing = new Burst(() => this.#announceEdit());
  #source?: SettingsSource;
  #surface?: DraftSurface;
  /** What the editors were made with, and how often that has changed. */
  #edition: { of: unknown[]; number: number } = { of: [], number: 0 };
  /** Whether the app has heard of edits, and so must hear of their end even if the dialog has closed by then. */
  #hasAnnounced = false;
  #hasOpened = false;

  constructor() {
    super();
    this.deep = false;
    this.#state.addChangeListener(() => this.#announcing.request());
  }

  /** A JSON Schema, or a Standard Schema that offers one. The attribute takes JSON. */
  get schema(): SettingsStoreOptions<unknown>['schema'] | null {
    return this.#schema;
  }
  set schema(schema: SettingsStoreOptions<unknown>['schema'] | null | undefined) {
    if (schema && schema !== this.#schema && this.#tried(() => this.#ownStore.core.setSchema(schema)))
      this.#schema = schema;
  }

  /** A name in `localStorage`, or your own `{ read, write, watch, transact }`. */
  get storage(): string | SettingsStorage | null {
    return this.#storage;
  }
  set storage(storage: string | SettingsStorage | null | undefined) {
    if ((storage ?? null) === this.#storage || !this.#tried(() => this.#ownStore.core.setStorage(storage))) return;
    this.#storage = storage ?? null;
    if (this.isConnected && this.#store === this.#ownStore) this.#state.load(true);
  }

  /** The store that `schema` and `storage` make, or your own. */
  get store(): SettingsStore {
    return this.#store as SettingsStore;
  }
  set store(store: SettingsStore<unknown> | null | undefined) {
    if (store && !store.core) warnUnusable(this, 'store', store);
    else this.#store = store ?? this.#ownStore;
    this.#followStore();
  }

  /** The values as they would be with the valid unapplied edits. */
  get pendingValues(): DialogValues {
    return this.#state.pendingValues as DialogValues;
  }

  /** Makes an unapplied edit, as the user would. `undefined` resets. */
  edit(path: SettingPath, value: unknown): void {
    this.#announcing.runNow();
    this.#hasAnnounced = true;
    editByScript(this.#state.draft, path, value, this.#state.review.valid);
    this.#announcing.runNow();
  }

  /** Asks `describe` and `createEditor` again. */
  refresh(): void {
    this.#state.wording.forget();
    this.#edition.of = [];
    this.#followHooks();
  }

  /** Opens it, at a page, a setting or a field inside one, and resolves once it has closed. */
  override show({ page, setting }: { page?: string | null; setting?: SettingPath } = {}): Promise<DialogResult> {
    this.#followHooks();
    this.surface().catchUp();
    if (this.#state.loadState?.failure !== undefined) this.#state.load();
    this.#announcing.runNow();
    const target = setting === undefined ? undefined : this.#source?.targetAt(setting);
    if (setting !== undefined && !target) warnUnusable(this, 'setting', String(setting));
    // Pages may have arrived in any order, and the dialog has kept to the one that it had first.
    if (!this.#hasOpened) this.#surface?.showPage(this.#source?.pages.find((each) => !each.isDisabled()));
    this.#hasOpened = true;
    const result = super.show({ page: target?.page.name() ?? page });
    if (target && this.open) this.#source?.stage.goTo(target.field);
    return result;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#followStore();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#followStore();
  }

  /** @internal */
  [ON_PLACED](): void {
    this.#source?.placed();
  }

  /** @internal */
  protected newSurface(): DraftSurface {
    const { window } = this.shell;
    const edition = (): string => `${this.#edition.number} ${window.localizer.locale}`;
    this.#followHooks();
    this.#source = new SettingsSource({
      element: this,
      state: this.#state,
      say: this.#say,
      get locale() {
        return window.localizer.locale;
      },
      get edition() {
        return edition();
      },
      get isNarrow() {
        return window.isNarrow;
      },
      showPage: (page) => this.#surface?.endSearchAt(page),
    });
    return (this.#surface = new DraftSurface(this.shell, this, this.#source));
  }

  /** @internal */
  protected valuesAtClose(): DialogValues {
    this.#announcing.runNow();
    this.#hasAnnounced = false;
    return this.store.values;
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    queueMicrotask(() => this.#followHooks());
  }

  #tried(change: () => void): boolean {
    try {
      change();
      return true;
    } catch (failure) {
      warn(this, `${messageOf(failure)}; it is ignored`);
      return false;
    }
  }

  /** Follows the store while it is on the page, and loads it. */
  #followStore(): void {
    const { isConnected } = this;
    this.#ownStore.core.storages.setWatching(isConnected || !this.hasUpdated);
    this.#state.follow(this.#store.core, isConnected);
    this.#source?.setConnected(isConnected);
  }

  #followHooks(): void {
    const { wording } = this.#state;
    wording.setHook(this.describe, !!this.deep);
    const of = [!!this.deep, this.#say('reset'), wording.revision, this.createEditor];
    const differs = (each: unknown, at: number): boolean => each !== this.#edition.of[at];
    if (!of.some(differs)) return;
    // A framework gives new hooks at each render. Editors take their words as they draw, and look at `createEditor` themselves.
    this.#edition = { of, number: this.#edition.number + Number(of.slice(0, -2).some(differs)) };
    this.#source?.follow();
  }

  #announceEdit(): void {
    const state = this.#state;
    const { paths, inspection } = state.takeChange();
    if (!paths.length || !(this.open || this.#hasAnnounced)) return;
    this.#hasAnnounced = true;
    // A large schema's values take long to gather, and a listener may need only the paths.
    emit(this, 'facet-edit', {
      get values() {
        return state.valuesOf(inspection);
      },
      paths: paths.map((path) => [...path]),
    });
  }
}
