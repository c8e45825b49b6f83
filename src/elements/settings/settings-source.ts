import type { Contenter } from '../../model/dialogs/contenter.js';
import type { Complaint } from '../../model/edits/complaints.js';
import type { Delivery, PendingEdit, Proposal } from '../../model/edits/edits.js';
import type { EditorState } from '../../model/settings/draft/editor-state.js';
import type { Obstacle } from '../../model/settings/draft/review.js';
import type { Field } from '../../model/settings/draft/field.js';
import type { SettingPath } from '../../model/settings/schema/paths.js';
import { CONFLICT } from '../../model/settings/storage/stored-text.js';
import { Burst } from '../../model/shared/burst.js';
import { VETO } from '../../model/shared/failure.js';
import { ask } from '../dialog/ask.js';
import { Markup } from '../dialog/markup/markup.js';
import type { EditSource, SourceListener } from '../dialog/surface/edit-source.js';
import type { PageEdits, SettingsPage } from './settings-page.js';
import { SettingsPages } from './settings-pages.js';
import { SettingsStage, type StageHost } from './stage/stage.js';

/** The settings draft and the app's own pages, joined as one source of edits. */
export class SettingsSource implements EditSource, PageEdits {
  readonly stage: SettingsStage;
  readonly usualActions = 'apply cancel ok';
  readonly #host: StageHost;
  readonly #state: EditorState;
  readonly #markup: Markup;
  readonly #pages: SettingsPages;
  readonly #placing = new Burst(() => this.#readPlacements());
  #listener?: SourceListener;
  /** Aborts when the dialog closes. */
  #showing = new AbortController();
  /** The pages that have edits, each with its first obstacle. The dialog asks for every page at each keystroke. */
  #marks?: Map<SettingsPage, Obstacle | undefined>;

  constructor(host: StageHost) {
    const { element, state, say } = (this.#host = host);
    const markup = (this.#markup = new Markup(element, () => say('invalid'), { onlyPages: true }));
    this.#state = state;
    this.#pages = new SettingsPages(element, state, markup, this, say);
    this.stage = new SettingsStage(host, this.#pages, markup.stage);
    state.addChangeListener(() => this.follow());
    markup.listen({
      changed: () => {
        this.#marks = undefined;
        this.#listener?.changed();
      },
      restructured: () => this.#readPlacements(),
      discarded: () => {},
    });
  }

  get common(): SettingsPage {
    return this.#pages.common;
  }

  get pages(): SettingsPage[] {
    return this.#pages.all;
  }

  get unlisted(): SettingsPage {
    return this.#pages.text;
  }

  get tools(): HTMLElement {
    return this.stage.tools;
  }

  get revision(): number {
    return this.#state.review.revision + this.#markup.revision;
  }

  get awaitsText(): boolean {
    return this.#markup.awaitsText;
  }

  takeUpLeftOvers(): void {
    this.#markup.takeUpLeftOvers();
  }

  afterLateText(act: () => void): void {
    this.#markup.afterLateText(act);
  }

  unmarkedComplaints(): string[] {
    return this.#markup.unmarkedComplaints();
  }

  get isTypingHeldText(): boolean {
    return this.#markup.isTypingHeldText;
  }

  /** The draft, the store, the hooks or the language may have changed. */
  follow(): void {
    this.#marks = undefined;
    if (this.#pages.update()) this.#listener?.restructured();
    this.#listener?.changed();
  }

  /** A `<facet-setting>` has come, gone or changed. */
  placed(): void {
    this.#placing.request();
  }

  /** The field at a path, or the first setting inside it, with its page. */
  targetAt(path: SettingPath): { field: Field; page: SettingsPage } | undefined {
    const { draft } = this.#state;
    this.#placing.runNow();
    const [setting] = this.#pages.layout.settingsAt(path).filter((each) => this.#pages.layout.pageOf(each));
    const field = setting ? draft.root.at(setting.path) : draft.fieldAt(path);
    const page = this.#pages.pageOf(field);
    return page && { field, page };
  }

  isInReach(field: Field): boolean {
    return this.#pages.isInReach(field);
  }

  setConnected(connected: boolean): void {
    this.#markup.setConnected(connected);
  }

  parentOf(page: Contenter<Node>): Contenter<Node> | null {
    return (page as SettingsPage).parent;
  }

  listen(listener: SourceListener): void {
    this.#listener = listener;
  }

  setOpen(open: boolean): void {
    this.#markup.setOpen(open);
    if (open) {
      this.#showing = new AbortController();
      this.#placing.runNow();
      this.#state.opened();
      this.stage.opened();
    } else {
      this.#showing.abort();
      this.#state.closed();
      this.stage.closed();
    }
  }

  catchUp(): void {
    if (!this.#host.element.isConnected) this.#state.draft.resumeEditing();
    if (!this.#host.element.firstElementChild && !this.#markup.pages.length) return;
    this.#marks = undefined;
    this.#markup.catchUp();
  }

  readWhole(pages?: readonly Contenter<Node>[]): void {
    this.#markup.readWhole(pages?.flatMap((page) => (page as SettingsPage).app ?? []));
  }

  pending(): PendingEdit[] {
    return [...this.#state.review.pending(), ...this.#markup.pending()];
  }

  proposal(): Proposal {
    return this.#state.review.proposal();
  }

  complain(complaints: readonly Complaint[], isVerdict?: boolean): string[] {
    const others = this.#state.review.place(complaints);
    this.#marks = undefined;
    return this.#markup.complain(others, isVerdict);
  }

  isStanding(complaint: Complaint): boolean {
    return this.#state.review.isStanding(complaint) || this.#markup.isStanding(complaint);
  }

  send(onlyReady: boolean, held?: readonly object[]): Delivery {
    const settings = this.#state.review.send(onlyReady, held);
    const controls = this.#markup.send(onlyReady, held);
    const isConflict = (failure: unknown): boolean => (failure as Error | null)?.name === CONFLICT;
    const end =
      (name: 'accept' | 'reject') =>
      (unstored?: ReadonlySet<string>): void => {
        controls[name](unstored);
        settings[name]();
        this.#marks = undefined;
      };
    return {
      ...controls,
      ...settings,
      changed: [...settings.changed, ...controls.changed],
      extras: { ...settings.extras, ...(Object.keys(controls.values).length && { controls: controls.values }) },
      store: (stopped) =>
        settings.store(stopped).catch(async (failure: unknown) => {
          if (!isConflict(failure)) throw failure;
          await Promise.race([this.#askToOverwrite(), stopped]);
          await settings.store(stopped, true);
        }),
      detach: () => [controls, settings].forEach((each) => each.detach?.()),
      abandon: (ended) => [controls, settings].forEach((each) => each.abandon?.(ended)),
      accept: end('accept'),
      reject: end('reject'),
    };
  }

  hasRefusal(page: Contenter<Node>): boolean {
    const { app } = page as SettingsPage;
    return !!this.#marked.get(page as SettingsPage)?.field.complaint || (!!app && this.#markup.hasRefusal(app));
  }

  hasChanged(page: SettingsPage): boolean {
    const { review } = this.#state;
    if (page === this.common) return review.changedSettings.length > 0 || this.#markup.common.hasChanged();
    return (
      this.#marked.has(page) &&
      review.changedSettings.some((each) => (this.#pages.pageOf(each) ?? this.unlisted) === page)
    );
  }

  problemOn(page: SettingsPage): string {
    const obstacle = this.#marked.get(page);
    return obstacle ? this.stage.describe(obstacle) : '';
  }

  showProblem(page: SettingsPage): void {
    this.#state.draft.wasRefused = true;
    this.stage.goTo(this.#marked.get(page)?.field ?? this.#state.draft.root);
  }

  restoreDefaults(page: SettingsPage): void {
    const { draft, loadState } = this.#state;
    if (loadState || draft.log.base.fault) return;
    draft.reset(
      this.stage.fieldsInView(page).filter(({ place }) => !place.isLocked && !draft.relevance.isReadOnly(place)),
    );
  }

  discard(): void {
    this.#state.discard();
    if (this.#markup.common.hasChanged()) this.#markup.common.reverseChanges();
    this.#listener?.discarded();
  }

  get #marked(): Map<SettingsPage, Obstacle | undefined> {
    if (this.#marks) return this.#marks;
    const { changedSettings, obstacles } = this.#state.review;
    const marks = new Map<SettingsPage, Obstacle | undefined>(
      changedSettings.map((each) => [this.#pages.pageOf(each) ?? this.unlisted, undefined]),
    );
    for (const obstacle of obstacles.toReversed())
      marks.set(this.#pages.pageOf(obstacle.field) ?? this.unlisted, obstacle);
    return (this.#marks = marks);
  }

  #readPlacements(): void {
    this.#pages.readPlacements();
    this.follow();
  }

  /** Resolves if the user agrees to replace what has been changed elsewhere. */
  async #askToOverwrite(): Promise<void> {
    const { say, locale } = this.#host;
    const { signal } = this.#showing;
    const answers = { overwrite: say('overwrite'), cancel: say('keepEditing') };
    const question = { heading: say('overwrite'), content: say('replaceQuestion'), answers, locale, signal };
    if (signal.aborted || (await ask(this.stage.questions, question)) !== 'overwrite') throw VETO;
  }
}
