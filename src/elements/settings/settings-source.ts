import type { Contenter } from '../../model/dialogs/contenter.js';
import type { Draft } from '../../model/edits/draft.js';
import { DraftEdits } from '../../model/edits/draft-edits.js';
import type { Delivery, Proposal } from '../../model/edits/edits.js';
import type { DraftControl } from '../../model/edits/reading.js';
import { Entry } from '../../model/settings/entry.js';
import type { Place } from '../../model/settings/schema/catalog.js';
import { SettingsEdits } from '../../model/settings/settings-edits.js';
import type { SettingPath, SettingsStore } from '../../model/settings/store.js';
import type { EditSource, SourceListener } from '../dialog/surface/edit-source.js';
import type { Say } from './words.js';
import { askToOverwrite } from './overwrite-question.js';
import { type Describe, SchemaPages } from './schema-pages.js';
import { SettingRows } from './setting-rows.js';
import { SettingsPage, type SettingsPageLink } from './settings-page.js';
import { SettingsStage } from './settings-stage.js';

export interface SourceLink {
  host: Element;
  say: Say;
  describe?: Describe | null;
  createEditor(setting: Place): Element | null | undefined | void;
  /** Turns to a page, and ends any search. */
  showPage(page: SettingsPage): void;
  redraw(): void;
  /** Why the store is not yet loaded; null once it is. */
  loadState(): { failure?: string } | null;
  load(): void;
}

/** One store's settings, under one schema, as a source of edits. */
export class SettingsSource extends DraftEdits<SettingsPage, DraftControl> implements EditSource {
  readonly stage: SettingsStage;
  readonly common: SettingsPage;
  readonly unlisted: SettingsPage;
  readonly pages: SettingsPage[];
  readonly usualActions = 'apply cancel ok';
  readonly #schema: SchemaPages;
  readonly #edits: SettingsEdits<SettingsPage>;
  readonly #rows: SettingRows<SettingsPage>;
  readonly #link: SourceLink;
  readonly #inForce: SettingsStore<unknown>['inForce'];
  readonly #stored: SettingsStore<unknown>['stored'];
  #listener?: SourceListener;
  /** Aborts when the dialog closes, or shows another source. */
  #showing = new AbortController();

  constructor({ inForce, stored }: SettingsStore<unknown>, link: SourceLink) {
    super();
    const { say } = link;
    const pageLink = this.#pageLink();
    const schema = (this.#schema = new SchemaPages(inForce, pageLink, say, link.describe));
    const { pageOf, settingsOn, wordsOf, word } = schema;
    this.#link = link;
    this.#inForce = inForce;
    this.#stored = stored;
    this.common = new SettingsPage('', pageLink);
    this.unlisted = new SettingsPage('#json', pageLink);
    this.pages = [...schema.pages, this.unlisted];
    const edits = (this.#edits = new SettingsEdits(inForce, stored, {
      pages: schema.pages,
      textPage: this.unlisted,
      pageOf,
      settingsOn,
      word: (fault) =>
        word(
          fault,
          fault.reason === 'unknownKey' || !fault.path.length ? undefined : inForce.catalog.placeAt(fault.path),
        ),
      askToOverwrite: () =>
        askToOverwrite(
          this.tools,
          {
            question: say('replaceQuestion'),
            yes: say('overwrite'),
            no: say('keepEditing'),
          },
          this.#showing.signal,
        ),
      changed: () => this.#listener?.changed(),
    }));
    const isFrozen = (): boolean => !!link.loadState() || !!edits.fault;
    this.#rows = new SettingRows({ ...link, inForce, edits, pageOf, wordsOf, word, isFrozen });
    this.stage = new SettingsStage({
      ...link,
      inForce,
      edits,
      schema,
      rows: this.#rows,
      textPage: this.unlisted,
      changed: () => this.#listener?.changed(),
    });
  }

  get draft(): Draft<SettingsPage> {
    return this.#edits.draft;
  }

  get tools(): HTMLElement {
    return this.stage.tools;
  }

  /** Whether it is still of the schema and the storage that the store has. */
  isOf({ inForce, stored }: SettingsStore<unknown>): boolean {
    return inForce === this.#inForce && stored === this.#stored;
  }

  follow(): void {
    this.#edits.follow();
  }

  /** Takes over the unapplied edits of the source that it replaces, if they are of the same stored text. */
  inherit(old: SettingsSource): void {
    old.#showing.abort();
    old.stage.release();
    if (old.#stored !== this.#stored || !old.draft.hasChanged()) return;
    if (old.#edits.isReplaced) return this.#edits.replace(old.#edits.text.text);
    for (const { now } of old.draft.edits()) {
      const { setting, value } = now.control as Entry;
      const same = this.#inForce.catalog.placeAt(setting.path);
      if (same.children || same.path.length < setting.path.length) return this.#edits.replace(old.#edits.text.text);
      this.#edits.enter(same, value);
    }
  }

  /** The setting at a path, or the first one inside it. */
  settingAt(path: SettingPath): Place | undefined {
    const { catalog } = this.#inForce;
    const keys = catalog.pathOf(path);
    const place = catalog.placeAt(keys);
    return place.children && place.path.length < keys.length ? undefined : place.settings()[0];
  }

  pageOf(setting: Place): SettingsPage {
    return this.#schema.pageOf(setting);
  }

  parentOf(page: Contenter<Node>): Contenter<Node> | null {
    return this.#schema.parentOf(page as SettingsPage);
  }

  listen(listener: SourceListener): void {
    this.#listener = listener;
  }

  setOpen(open: boolean): void {
    if (open) return void (this.#showing = new AbortController());
    this.#showing.abort();
    this.stage.closed();
  }

  catchUp(): void {}

  readWhole(): void {
    this.#edits.readWhole();
  }

  hasRefusal(page: Contenter<Node>): boolean {
    return this.draft.hasRefusal(page as SettingsPage);
  }

  override proposal(): Proposal {
    return { values: this.#edits.values(), complaints: this.#edits.check() };
  }

  override send(onlyReady: boolean): Delivery {
    const delivery = this.#edits.send(
      ({ problem, now }) => onlyReady && (!!problem || this.isBeingEdited(now.control)),
    );
    return { ...delivery, complaints: this.#edits.check() };
  }

  protected isBeingEdited(control: DraftControl): boolean {
    return control instanceof Entry ? this.#rows.editing === control.setting : this.stage.isTypingText;
  }

  #pageLink(): SettingsPageLink {
    const culpritOn = (page: SettingsPage): Place | undefined =>
      (this.draft.culprit(page)?.now.control as Entry | undefined)?.setting;
    return {
      titleOf: (page) => (page.outline ? page.outline.title || this.#link.say('general') : 'JSON'),
      hasChanged: (page) => this.draft.hasChanged(page === this.common ? undefined : page),
      problemOn: (page) => {
        const problem = this.draft.culprit(page)?.problem ?? '';
        const setting = problem && culpritOn(page);
        return setting ? `${this.#schema.wordsOf(setting).label}: ${problem}` : problem;
      },
      showProblem: (page) => this.stage.goTo(culpritOn(page)),
      restoreDefaults: (page) => {
        const isOpen = (setting: Place): boolean => !setting.isReadOnly && !this.#inForce.isLocked(setting);
        if (this.#link.loadState() || this.#edits.fault) return;
        this.#rows.forgetInput();
        this.#edits.reset(this.stage.settingsInView(page).filter(isOpen));
      },
      discard: () => {
        this.#rows.forgetInput();
        this.#edits.discard();
        this.#listener?.discarded();
      },
    };
  }
}
