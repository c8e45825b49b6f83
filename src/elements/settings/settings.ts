import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { SettingsStorage } from '../../model/settings/storage.js';
import {
  type Setting,
  type SettingPath,
  SettingsStore,
  type SettingsStoreOptions,
} from '../../model/settings/store.js';
import { copyData } from '../../model/shared/data.js';
import { messageOf } from '../../model/shared/failure.js';
import { DialogElement } from '../dialog/dialog-element.js';
import type { DialogResult, DialogValues } from '../dialog/events.js';
import { DraftSurface } from '../dialog/surface/draft-surface.js';
import { nativeLook } from '../field/native-look.styles.js';
import { fromJsonAttribute } from '../shared/base/json-attribute.js';
import { warn, warnUnusable } from '../shared/base/warn.js';
import { type Describe, publicSetting } from './schema-pages.js';
import { editorStyles } from './editors/editors.styles.js';
import { settingsStyles } from './settings.styles.js';
import { SettingsSource } from './settings-source.js';
import { WORDS } from './words.js';

/**
 * A whole settings editor, with its storage, from one JSON Schema. It changes only what the user changed.
 *
 * @tag facet-settings
 * @slot heading - The heading, in place of the attribute.
 * @slot actions - Your own buttons, each with a `data-action`, in place of the generated ones.
 * @slot extras - Beside the buttons: a help link, a status.
 * @csspart setting - Each row. One that the user has set is also `set`. The other parts are those of `<facet-dialog>`.
 * @cssprop --facet-settings-label-width - Where the editors start; 16em by default.
 * @fires {FacetApplyEvent} facet-apply - Valid values are about to be saved. Cancelable; has `waitUntil()` and `signal`.
 * @fires {FacetDismissEvent} facet-dismiss - About to close, after any apply. Cancelable.
 * @fires {FacetOpenEvent} facet-open - It has opened.
 * @fires {FacetCloseEvent} facet-close - It has closed; `detail` is what `show()` resolves to.
 * @fires {FacetPageChangeEvent} facet-page-change - Another page is in view; `detail.page` names it.
 */
export class FacetSettings extends DialogElement {
  static override styles = [...DialogElement.styles, nativeLook, settingsStyles, editorStyles];
  static override properties: PropertyDeclarations = {
    schema: { converter: fromJsonAttribute, noAccessor: true },
    storage: { noAccessor: true },
    store: { attribute: false, noAccessor: true },
    createEditor: { attribute: false },
    describe: { attribute: false },
  };

  /** May return your own control for a setting, of any kind that a dialog knows. */
  declare createEditor:
    | ((setting: Setting & { readonly schema: Record<string, unknown> }) => Element | null | undefined | void)
    | null
    | undefined;
  /** May return a `{ label, description }` for a setting, in the user's language. */
  declare describe: Describe | null | undefined;

  #schema: SettingsStoreOptions<unknown>['schema'] | null = null;
  #storage: string | SettingsStorage | null = null;
  readonly #ownStore = new SettingsStore<unknown>({ schema: {} });
  #store = this.#ownStore;
  #source?: SettingsSource;
  #surface?: DraftSurface;
  /** What the source was built with, besides the store. */
  #builtWith: unknown[] = [];
  #loading: { of: object; failure?: string } | null = null;
  #unsubscribe?: () => void;

  /** A JSON Schema, or a Standard Schema that offers one. The attribute takes JSON. */
  get schema(): SettingsStoreOptions<unknown>['schema'] | null {
    return this.#schema;
  }
  set schema(schema: SettingsStoreOptions<unknown>['schema'] | null | undefined) {
    if (schema && schema !== this.#schema && this.#reconfigure('schema', schema)) this.#schema = schema;
  }

  /** A name in `localStorage`, or your own `{ read, write, watch }`. */
  get storage(): string | SettingsStorage | null {
    return this.#storage;
  }
  set storage(storage: string | SettingsStorage | null | undefined) {
    if ((storage ?? null) !== this.#storage && this.#reconfigure('storage', storage ?? null))
      this.#storage = storage ?? null;
  }

  /** The store that `schema` and `storage` make, or your own. */
  get store(): SettingsStore {
    return this.#store as SettingsStore;
  }
  set store(store: SettingsStore<unknown> | null | undefined) {
    if (store && !store.stored) warnUnusable(this, 'store', store);
    else this.#store = store ?? this.#ownStore;
    this.#follow();
  }

  /** Opens it, at a page or at one setting, and resolves once it has closed. */
  override show({ page, setting }: { page?: string | null; setting?: SettingPath } = {}): Promise<DialogResult> {
    this.#rebuildIfStale();
    if (this.#loading?.failure !== undefined) this.#load();
    const place = setting === undefined ? undefined : this.#source?.settingAt(setting);
    if (setting !== undefined && !place) warnUnusable(this, 'setting', String(setting));
    const result = super.show({ page: place ? this.#source?.pageOf(place).name() : page });
    if (place && this.open) this.#source?.stage.goTo(place);
    return result;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#follow();
  }

  /** @internal */
  protected newSurface(): DraftSurface {
    return (this.#surface = new DraftSurface(this.shell, this, this.#newSource()));
  }

  /** @internal */
  protected valuesAtClose(): DialogValues {
    return this.store.values;
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    queueMicrotask(() => this.#rebuildIfStale());
  }

  #reconfigure(name: 'schema' | 'storage', given: unknown): boolean {
    try {
      this.#ownStore.reconfigure({ [name]: given });
    } catch (failure) {
      warn(this, `${messageOf(failure)}; it is ignored`);
      return false;
    }
    this.#follow();
    return true;
  }

  /** Follows the store while it is on the page, and loads it. */
  #follow(): void {
    const store = this.#store;
    const isConnected = this.isConnected;
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
    this.#ownStore.stored.setWatching(isConnected || !this.hasUpdated);
    if (!isConnected) return;
    const follow = (): void => (this.#source?.isOf(store) ? this.#source.follow() : this.requestUpdate());
    this.#unsubscribe = store.subscribe(follow);
    if (this.#loading?.of !== store.stored) this.#load();
    follow();
  }

  #load(): void {
    const { stored } = this.#store;
    const loading: { of: object; failure?: string } = (this.#loading = { of: stored });
    const done = (failure?: unknown): void => {
      if (!stored.hasRead) loading.failure = messageOf(failure);
      this.#surface?.notify();
    };
    this.#store.load().then(done, done);
    this.#surface?.notify();
  }

  #ingredients(): unknown[] {
    return [this.describe, this.createEditor, this.shell.window.localizer.locale];
  }

  #rebuildIfStale(): void {
    this.surface();
    const old = this.#source as SettingsSource;
    if (old.isOf(this.#store) && this.#ingredients().every((each, at) => each === this.#builtWith[at])) return;
    const source = this.#newSource();
    source.inherit(old);
    this.#surface?.setSource(source);
  }

  #newSource(): SettingsSource {
    const store = this.#store;
    const { localizer } = this.shell.window;
    this.#builtWith = this.#ingredients();
    return (this.#source = new SettingsSource(store, {
      host: this,
      say: (key, ...values) => localizer.say(WORDS, key, ...values),
      describe: this.describe,
      createEditor: (place) => this.createEditor?.({ ...publicSetting(place), schema: copyData(place.shape.own) }),
      showPage: (page) => this.#surface?.endSearchAt(page),
      redraw: () => this.#surface?.notify(),
      loadState: () => (store.stored.hasRead ? null : { failure: this.#loading?.failure }),
      load: () => this.#load(),
    }));
  }
}
