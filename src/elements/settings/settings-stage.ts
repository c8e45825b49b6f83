import type { Contenter } from '../../model/dialogs/contenter.js';
import type { InForce } from '../../model/settings/in-force.js';
import type { Place } from '../../model/settings/schema/catalog.js';
import type { SettingsEdits } from '../../model/settings/settings-edits.js';
import type { SettingsText } from '../../model/settings/text/settings-text.js';
import { withoutSecrets, withSecretsOf } from '../../model/settings/secrets.js';
import { messageOf } from '../../model/shared/failure.js';
import type { PageEntry } from '../dialog/views/page-entry.js';
import type { Found, PageStage } from '../dialog/views/page-stage.js';
import { create, listen, setAttributes, setText } from '../shared/dom/dom.js';
import { download } from '../shared/dom/download.js';
import { button } from './editors/editor.js';
import type { Say } from './words.js';
import { JsonView } from './json-view.js';
import type { SchemaPages } from './schema-pages.js';
import { deprecationOf } from './setting-row.js';
import type { SettingRows } from './setting-rows.js';
import type { SettingsPage } from './settings-page.js';
import { SettingsPanel } from './settings-panel.js';
import { readSettingsFile } from './transfer.js';

interface StageLink {
  say: Say;
  inForce: InForce;
  edits: SettingsEdits<SettingsPage>;
  schema: SchemaPages;
  rows: SettingRows<SettingsPage>;
  textPage: SettingsPage;
  showPage(page: SettingsPage): void;
  redraw(): void;
  /** An edit has been committed. */
  changed(): void;
  loadState(): { failure?: string } | null;
  load(): void;
}

/** What the banner says, and the title of any button that leads on. */
interface Notice {
  text: string;
  tone: 'calm' | 'alarm';
  remedy?: string;
}

/** What is in the settings dialog's panel: a page, the search results, or the JSON view. */
export class SettingsStage implements PageStage {
  readonly content = create('div', { class: 'stage' });
  /** The buttons beside the dialog's own. */
  readonly tools: HTMLElement;
  isTypingText = false;
  readonly #link: StageLink;
  readonly #panel: SettingsPanel;
  readonly #json: JsonView;
  readonly #notice = create('span');
  readonly #remedy = button('', () => this.#onRemedy(), { class: 'push' });
  readonly #banner = create('div', { class: 'banner', role: 'status' }, this.#notice, this.#remedy);
  readonly #toggle: HTMLElement;
  /** Deprecated settings that have been set or asked for stay in view, even once they are reset. */
  readonly #revealed = new Set<Place>();
  #page?: SettingsPage;
  #lastForm?: SettingsPage;
  #results: { all: Place[]; shown: Place[] } | null = null;
  /** What there is to say of the last import. */
  #importNotice?: Notice;
  #problems?: { of: SettingsText; list: string[] };

  constructor(link: StageLink) {
    const { say, rows, edits } = link;
    this.#link = link;
    this.#panel = new SettingsPanel(
      (setting) => rows.rowOf(setting).node,
      say,
      () => rows.refresh(this.#panel.shown),
    );
    this.#json = new JsonView((text) => edits.replace(text));
    const picker = create('input', { type: 'file', hidden: true });
    picker.addEventListener('change', () => void this.#import(picker));
    this.#toggle = button(say('editJson'), () => this.#toggleJson(), { 'data-tool': 'json' });
    this.tools = create(
      'div',
      { class: 'tools' },
      this.#toggle,
      button(say('import'), () => picker.click(), { 'data-tool': 'import' }),
      button(say('export'), () => this.#export(), { 'data-tool': 'export' }),
      picker,
    );
    const setEditing = (event?: Event): void => {
      rows.editing = event && rows.settingAt(event, this.#panel.shown);
      this.isTypingText = !!event && this.#page === link.textPage;
      if (!event) link.changed();
    };
    const endEditing = (): void => setEditing();
    listen(this.content, { input: setEditing, change: endEditing, focusout: endEditing }, { capture: true });
    this.content.append(this.#banner, this.#panel.node);
  }

  show(contenter: Contenter<Node> | null): void {
    const { rows, edits, schema, textPage, loadState } = this.#link;
    const page = (contenter ?? textPage) as SettingsPage;
    const showsText = page === textPage && !this.#results;
    const view = showsText ? this.#json.node : this.#panel.node;
    if (page !== this.#page) this.#importNotice = undefined;
    this.#page = page;
    if (page !== textPage) this.#lastForm = page;
    if (view !== this.content.lastChild) this.content.lastChild?.replaceWith(view);
    this.content.classList.toggle('shows-text', showsText);
    if (showsText) {
      this.#json.show({ text: edits.text.text, problems: this.#textProblems(), isFrozen: !!loadState() });
    } else {
      const results = this.#results?.shown;
      this.#panel.show(
        results ? [{ title: '', settings: results }] : schema.sectionsOf(page, (each) => this.#isListed(each)),
        !!results,
      );
      rows.refresh(this.#panel.shown);
    }
    this.#showBanner(this.#noticeDue(showsText));
    setAttributes(this.#toggle, { 'aria-pressed': String(showsText) });
    for (const tool of this.tools.querySelectorAll('[data-tool$=port]'))
      setAttributes(tool, { disabled: !!loadState() });
  }

  elementOf(): HTMLElement {
    return this.content;
  }

  holds(contenter: Contenter<Node> | null): 'nothing' | 'controls' {
    return this.#panel.shown.length || this.#results || contenter === this.#link.textPage ? 'controls' : 'nothing';
  }

  /** A first setting that took focus would be changed by a stray key, and people come here to search. */
  focusCandidates(): HTMLElement[] {
    return [
      ...(this.content.closest('[part=body]')?.querySelectorAll<HTMLElement>('[part=search], .json textarea') ?? []),
    ];
  }

  search(query: string, entries: readonly PageEntry[]): Found {
    const { schema, edits, inForce, say } = this.#link;
    this.#results = null;
    if (!query) return { pages: [] };
    const all = schema.search
      .find(inForce.catalog.settings, query, (each) => edits.own(each) !== undefined)
      .filter((each) => this.#isListed(each));
    const pages = new Set<Contenter<Node>>(all.map(schema.pageOf));
    this.#results = { all, shown: all };
    this.content.parentElement?.scrollTo(0, 0);
    return {
      pages: entries.filter(({ contents }) => contents.some((each) => pages.has(each))),
      listing: { title: say('results'), summary: say('found', all.length) },
    };
  }

  /** Choosing a page narrows the results to it. */
  chosen(contenter: Contenter<Node>): void {
    const { schema, redraw } = this.#link;
    const isWithin = (page: SettingsPage | null): boolean =>
      !!page && (page === contenter || isWithin(schema.parentOf(page)));
    if (this.#results) this.#results.shown = this.#results.all.filter((each) => isWithin(schema.pageOf(each)));
    redraw();
  }

  settingsInView(page: SettingsPage): Place[] {
    return this.#results?.shown ?? this.#link.schema.settingsOn(page);
  }

  /** Shows a setting and focuses it; with none, the place where the text is at fault. */
  goTo(setting?: Place): void {
    const { rows, schema, edits, textPage, showPage } = this.#link;
    if (setting) this.#revealed.add(setting);
    if (!setting || !this.#results || !this.#panel.reach(setting))
      showPage(setting ? schema.pageOf(setting) : textPage);
    if (!setting) return this.#json.focus(edits.fault);
    this.#panel.reach(setting);
    rows.rowOf(setting).focus();
  }

  closed(): void {
    this.#importNotice = undefined;
    this.#revealed.clear();
  }

  release(): void {
    this.#panel.stop();
    this.#link.rows.release();
  }

  #isListed(setting: Place): boolean {
    if (!deprecationOf(setting)) return true;
    if (this.#link.edits.own(setting) !== undefined) this.#revealed.add(setting);
    return this.#revealed.has(setting);
  }

  #textProblems(): string[] {
    const { edits, inForce, schema } = this.#link;
    const { text } = edits;
    if (this.#problems?.of !== text) {
      const faults = text.fault ? [text.fault] : inForce.faults(text.data);
      this.#problems = {
        of: text,
        list: faults.map((fault) => [fault.path.join('.'), schema.word(fault)].filter(Boolean).join(': ')),
      };
    }
    return this.#problems.list;
  }

  #noticeDue(showsText: boolean): Notice | undefined {
    const { say, edits, schema, loadState } = this.#link;
    const state = loadState();
    if (state?.failure !== undefined)
      return { text: `${say('loadingFailed')} ${state.failure}`, tone: 'alarm', remedy: say('tryAgain') };
    if (state) return { text: say('loading'), tone: 'calm' };
    if (this.#importNotice || showsText || !edits.fault) return this.#importNotice;
    return { text: schema.word(edits.fault), tone: 'alarm', remedy: say('editJson') };
  }

  #showBanner(notice?: Notice): void {
    setText(this.#notice, notice?.text);
    setText(this.#remedy, notice?.remedy);
    this.#remedy.hidden = !notice?.remedy;
    setAttributes(this.#banner, { 'data-tone': notice?.tone });
  }

  #onRemedy(): void {
    if (this.#link.loadState()) this.#link.load();
    else this.goTo();
  }

  #toggleJson(): void {
    const { textPage, schema, showPage } = this.#link;
    const form = this.#lastForm ?? schema.pages[0];
    if (this.#page === textPage && !this.#results && form) showPage(form);
    else this.goTo();
  }

  async #import(picker: HTMLInputElement): Promise<void> {
    const { inForce, edits, rows, say } = this.#link;
    const [file] = picker.files ?? [];
    if (!file) return;
    try {
      const { text, caveat } = await readSettingsFile(file, inForce.catalog, say);
      rows.forgetInput();
      edits.replace(withSecretsOf(inForce.catalog, edits.text, text), true);
      this.#report(caveat ? { text: caveat, tone: 'calm' } : undefined);
    } catch (failure) {
      this.#report({ text: messageOf(failure), tone: 'alarm' });
    }
    picker.value = '';
  }

  #export(): void {
    const { inForce, edits } = this.#link;
    const text = withoutSecrets(inForce.catalog, edits.text);
    if (text === null) this.goTo();
    else download(text, 'settings.json', 'application/json');
  }

  #report(notice?: Notice): void {
    this.#importNotice = notice;
    if (notice && this.#page) this.#link.showPage(this.#page);
    this.#link.redraw();
  }
}
