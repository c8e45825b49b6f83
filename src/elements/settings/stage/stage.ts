import type { Contenter } from '../../../model/dialogs/contenter.js';
import type { SettingsDraft } from '../../../model/settings/draft/draft.js';
import type { EditorState } from '../../../model/settings/draft/editor-state.js';
import type { Field } from '../../../model/settings/draft/field.js';
import type { Obstacle } from '../../../model/settings/draft/review.js';
import type { Layout } from '../../../model/settings/screen/layout.js';
import type { SlottedPages } from '../../dialog/markup/slotted-pages.js';
import type { PageEntry } from '../../dialog/views/page-entry.js';
import type { Found, PageStage } from '../../dialog/views/page-stage.js';
import { create, holdsFocus, listen, setText, windowOf } from '../../shared/dom/dom.js';
import { followPresses } from '../../shared/dom/press.js';
import { reveal } from '../../controls/visibility.js';
import { button, setChildren, type View } from '../editors/editor.js';
import type { CreateEditor, ScreenStage } from '../rows/draft-screen.js';
import type { SettingsPage } from '../settings-page.js';
import type { SettingsPages } from '../settings-pages.js';
import type { Say } from '../words.js';
import { DraftViews } from './draft-views.js';
import { ItemNavigation } from './item-navigation.js';
import { noteFocus } from './note-focus.js';
import { type Notice, NoticeBar } from './notice-bar.js';
import { faultNotice, loadNotice, undoNotice } from './notices.js';
import { findResults, narrowed, type Results } from './results.js';
import { Tools } from './tools.js';

/** The tag that the stage is in. */
export interface StageHost {
  readonly element: HTMLElement & { createEditor?: CreateEditor | null };
  readonly state: EditorState;
  readonly say: Say;
  readonly locale: string;
  readonly edition: string;
  readonly isNarrow: boolean;
  /** Turns to a page, and ends any search. */
  showPage(page: SettingsPage): void;
}

/** What is in the settings dialog's panel: a page, an item on a page of its own, the search results, or the JSON view. */
export class SettingsStage implements PageStage, ScreenStage {
  readonly content = create('div', { class: 'stage' });
  readonly state: EditorState;
  readonly say: Say;
  active: readonly EventTarget[] = [];
  isTabbing = false;
  isPressed = false;
  readonly #host: StageHost;
  readonly #pages: SettingsPages;
  readonly #slotted: SlottedPages;
  readonly #tools: Tools;
  readonly #items: ItemNavigation;
  readonly #banner = new NoticeBar('banner');
  readonly #toast = new NoticeBar('toast');
  readonly #news = create('div', { class: 'news', 'aria-live': 'polite', 'aria-atomic': 'true' });
  /** Tells whether the app has hidden the keys, which `::part` can't do in a `<facet-setting>` from outside. */
  readonly #keyProbe = create('span', { part: 'key' });
  readonly #links = create('div', { class: 'page-links' });
  readonly #own: HTMLElement;
  readonly #allViews = new WeakMap<SettingsDraft, DraftViews>();
  #drawn?: DraftViews;
  #page?: SettingsPage;
  #lastForm?: SettingsPage;
  #search?: { query: string; entries: readonly PageEntry[]; of: DraftViews; all: Results; shown: Results };
  /** What there is to say of the last import or export. */
  #report?: Notice;
  #hidesKeys?: boolean;
  #stopFollowingPresses?: () => void;
  #restoreFocus?: () => void;

  constructor(host: StageHost, pages: SettingsPages, slotted: SlottedPages) {
    this.#host = host;
    this.#pages = pages;
    this.#slotted = slotted;
    this.state = host.state;
    this.say = host.say;
    this.#tools = new Tools(this);
    this.#items = new ItemNavigation(
      host.element,
      this.content,
      () => this.#views,
      (field) => this.#rowWith(field),
    );
    this.#own = create('div', { class: 'own-pages' }, slotted.content);
    this.#news.append(create('span'), create('span', { hidden: true }, this.#keyProbe));
    const noteActive = (event: Event): unknown => (this.active = event.composedPath());
    const keydown = ({ key }: KeyboardEvent): void => {
      this.isTabbing = key === 'Tab';
      if (this.isTabbing) setTimeout(() => (this.isTabbing = false));
    };
    listen(this.content, { focusin: noteActive, pointerdown: noteActive, keydown }, { capture: true });
  }

  get tools(): HTMLElement {
    return this.#tools.node;
  }

  /** Where a question is put. */
  get questions(): ParentNode {
    return this.tools.parentNode ?? this.content;
  }

  get layout(): Layout<unknown> {
    return this.#pages.layout;
  }

  get edition(): string {
    return this.#host.edition;
  }

  get isNarrow(): boolean {
    return this.#host.isNarrow;
  }

  get createEditor(): CreateEditor | null | undefined {
    return this.#host.element.createEditor;
  }

  show(contenter: Contenter<Node> | null): void {
    const page = (contenter ?? this.#pages.text) as SettingsPage;
    if (page !== this.#page) {
      this.#report = this.#hidesKeys = undefined;
      this.#views.left();
    }
    this.#page = page;
    if (page !== this.#pages.text) this.#lastForm = page;
    this.redraw();
  }

  redraw(): void {
    const [page, views, old] = [this.#page, this.#views, this.#drawn];
    if (!page) return;
    // A disabled editor loses focus, which goes back once it can be edited again.
    const { isFrozen } = views.screen;
    if (old && (old !== views || isFrozen) && holdsFocus(this.content))
      this.#restoreFocus ??= noteFocus(this.content, this.active, (name) => this.#items.revealSetting(name));
    if (old && old !== views) old.putAway();
    if (this.#search && this.#search.of !== views) this.search(this.#search.query, this.#search.entries);
    const gone = views.items.findIndex(({ field }) => field.isGone || (field.given === undefined && field.isMember));
    const lostFocus = gone >= 0 && holdsFocus(this.content) && views.items[gone]?.field.parent;
    if (gone >= 0) views.items.length = gone;
    const item = views.items.at(-1);
    const results = this.#search?.shown;
    const showsText = page === this.#pages.text && !results && !item;
    const app = !item && !results ? page.app : undefined;
    const main = item?.node ?? (showsText ? views.json.node : views.list.node);
    this.#drawn = views;
    this.#own.hidden = !app;
    this.#links.hidden = !results || !!item;
    this.content.classList.toggle('shows-text', showsText);
    setChildren(this.content, [this.#banner.node, main, this.#links, this.#own, this.#toast.node, this.#news]);
    this.#slotted.show(page.app ?? null, false);
    if (item) item.draw();
    else if (showsText) views.json.draw(!!this.state.loadState);
    else this.#drawList(views, page, results);
    if (app) this.#drawPlaced(views, app);
    views.drawOwnControls();
    views.screen.sweepHolders(true);
    this.#banner.show(
      loadNotice(this.state, this.say) ??
        this.#report ??
        (showsText ? undefined : faultNotice(views.screen, () => this.showText())),
    );
    this.#toast.show(undoNotice(views.screen, () => this.#tools.focusImport()));
    this.#tools.draw(showsText);
    if (lostFocus) this.#items.reveal(lostFocus);
    if (isFrozen) return;
    const restoreFocus = this.#restoreFocus;
    this.#restoreFocus = undefined;
    restoreFocus?.();
  }

  elementOf(): HTMLElement {
    return this.content;
  }

  holds(contenter: Contenter<Node> | null): 'nothing' | 'text' | 'controls' {
    const { app, outline } = (contenter ?? this.#pages.text) as SettingsPage;
    if (this.#search || this.#views.items.length || (!app && !outline) || this.#views.list.hasRows) return 'controls';
    return !app ? 'nothing' : this.#pages.settingsIn(app).length ? 'controls' : this.#slotted.holds(app);
  }

  /** A first setting that took focus would be changed by a stray key, and people come here to search. */
  focusCandidates(): HTMLElement[] {
    return [
      ...(this.content.closest('[part=body]')?.querySelectorAll<HTMLElement>('[part=search], .json textarea') ?? []),
    ];
  }

  search(query: string, entries: readonly PageEntry[]): Found {
    const views = this.#views;
    const all = findResults(query, entries, views, this.#pages, this.#slotted);
    if (query !== (this.#search?.query ?? '')) {
      views.left();
      this.#panel?.scrollTo(0, 0);
    } else if (this.#search?.of === views && this.#search.all.fields.includes(views.screen.draft.editing as Field)) {
      // The row that is being edited may no longer match, but must not go.
      Object.assign(all, this.#search.all);
    }
    this.#search = query ? { query, entries, of: views, all, shown: all } : undefined;
    const found = new Set<unknown>([...all.fields.map((field) => this.#pages.pageOf(field)), ...all.links]);
    return {
      pages: entries.filter(({ contents }) => contents.some((each) => found.has(each))),
      listing: { title: this.say('results'), summary: this.say('found', all.fields.length || all.links.length) },
    };
  }

  /** Choosing a page leaves any item, and narrows the results to that page. */
  chosen(contenter: Contenter<Node>): void {
    if (this.#search) this.#search.shown = narrowed(this.#search.all, contenter as SettingsPage, this.#pages);
    this.#views.left();
    this.redraw();
  }

  /** What Restore defaults resets. */
  fieldsInView(page: SettingsPage): Field[] {
    const { items, fieldOf } = this.#views;
    const item = items.at(-1)?.field;
    const isResettable = (field: Field): boolean =>
      this.state.draft.canReset(field) && field.key !== field.parent?.place.shape.tagKey;
    if (item) return item.memberKeys.map((key) => item.member(key)).filter(isResettable);
    return this.#search?.shown.fields.filter(isResettable) ?? this.#pages.settingsOn(page).map(fieldOf);
  }

  /** An obstacle, with the names that lead to it. */
  describe({ field, message }: Obstacle): string {
    const { screen } = this.#views;
    const trail = field.parent
      ? field.ancestry.slice(field.typedKey ? 1 : 0, field.ancestry.indexOf(field.setting) + 1).toReversed()
      : [];
    const where = this.#pages.pageOf(field)
      ? trail.map((each) => screen.labelOf(each)).join(' › ')
      : field.path.join('.');
    return where ? `${where}: ${message}` : message;
  }

  open(field: Field, isNew = false): void {
    this.#items.open(field, isNew);
  }

  /** Shows a field and focuses it. One that has no row is shown in the text. */
  goTo(field: Field): void {
    const page = this.#pages.pageOf(field);
    if (!page) return this.showText();
    const { path } = field;
    // Nothing can take focus until the store has loaded.
    if (this.state.loadState)
      this.#restoreFocus = () => void (this.#search ?? this.goTo(this.state.draft.root.at(path)));
    const views = this.#views;
    const isListed =
      this.#search &&
      views.screen.draft.relevance.isVisible(field.place) &&
      !this.layout.placementOf(this.state.core.inspector.catalog.nodeAt(field.path))?.hasControl;
    views.left();
    if (!isListed || !this.#search?.shown.fields.some((each) => each === field.setting || each === field))
      this.#host.showPage(page);
    views.force([field.setting]);
    this.redraw();
    this.#items.reveal(field);
  }

  showText(): void {
    this.#views.left();
    this.#host.showPage(this.#pages.text);
    this.#views.json.focus(this.state.draft.log.base.fault);
  }

  toggleJson(): void {
    const { text, all } = this.#pages;
    const form = all.find((page) => page === this.#lastForm) ?? all[0];
    if (this.#page === text && !this.#search && form) this.#host.showPage(form);
    else this.showText();
  }

  report(notice?: Notice): void {
    this.#report = notice;
    if (notice && this.#page) this.#host.showPage(this.#page);
    this.redraw();
  }

  announce(text: string): void {
    const line = this.#news.firstChild as Node;
    // The same words twice running would be no change, and go unspoken.
    setText(line, line.textContent === text ? `${text}\u00a0` : text);
  }

  opened(): void {
    this.#stopFollowingPresses = followPresses(this.content, (press) => {
      this.isPressed = !!press;
      if (!press) this.redraw();
    });
  }

  closed(): void {
    this.#stopFollowingPresses?.();
    this.#report = this.#page = this.#restoreFocus = undefined;
    this.active = [];
    this.#views.left(true);
    this.#views.list.stop();
    this.#views.drawOwnControls();
    this.announce('');
  }

  get #views(): DraftViews {
    const { draft } = this.state;
    if (!this.#allViews.has(draft))
      this.#allViews.set(
        draft,
        new DraftViews(this, this.#host.element, (field) => this.#pages.pageOf(field)?.title() ?? ''),
      );
    return this.#allViews.get(draft) as DraftViews;
  }

  get #panel(): HTMLElement | null {
    return this.content.parentElement;
  }

  #drawList(views: DraftViews, page: SettingsPage, results?: Results): void {
    const blocks = page.outline && !results ? this.layout.blocksOf(page.outline, views.isListed) : [];
    const groups = results
      ? [{ title: '', fields: results.fields }]
      : blocks.map((block) => ({ ...block, fields: block.settings.map(views.fieldOf) }));
    const fields = groups.flatMap((group) => group.fields);
    // A page would be blank if conditions hid all of it, so it shows what they depend on.
    if (!results && !page.app && !fields.some(({ place }) => views.screen.draft.relevance.isVisible(place)))
      views.force(fields);
    views.showsResults = !!results;
    views.list.draw(results ?? page, groups, !!results);
    const titles = results?.links.map((each) => each.title()) ?? [];
    if (titles.join('\n') !== [...this.#links.children].map(({ textContent }) => textContent).join('\n'))
      this.#links.replaceChildren(
        ...(results?.links ?? []).map((each) =>
          button(each.title(), () => this.#followLink(each), { class: 'opener' }),
        ),
      );
  }

  #followLink(page: SettingsPage): void {
    this.#host.showPage(page);
    this.#slotted.focusCandidates([page.app ?? null])[0]?.focus();
    if (!holdsFocus(this.content)) this.#panel?.focus();
  }

  #drawPlaced(views: DraftViews, app: Contenter<Node>): void {
    const elements = this.#pages.settingsIn(app).filter(({ hidden }) => !hidden);
    if (elements.length) this.#hidesKeys ??= windowOf(this.content).getComputedStyle(this.#keyProbe).display === 'none';
    for (const element of elements) views.placedIn(element).draw(this.layout, views.isListed, !!this.#hidesKeys);
  }

  /** The row of a field's setting on the page in view. */
  #rowWith(field: Field): View | undefined {
    const views = this.#views;
    const { setting, ancestry } = field;
    const listed = ancestry.find((each) => views.list.reach(each));
    const app = this.#page?.app;
    const element = app && this.#pages.settingsIn(app).find((each) => views.placedIn(each).rows.has(setting));
    if (element && !listed) reveal(element);
    return listed ? views.rowOf(listed) : element && views.placedIn(element).rows.get(setting);
  }
}
