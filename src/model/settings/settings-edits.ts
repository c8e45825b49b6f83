import type { Complaint } from '../edits/complaints.js';
import { Draft } from '../edits/draft.js';
import type { Delivery } from '../edits/edits.js';
import { keysOf } from '../edits/names.js';
import type { DraftControl } from '../edits/reading.js';
import type { Slot } from '../edits/slot.js';
import { type DataRecord, isSameData, valueAt } from '../shared/data.js';
import { Entry } from './entry.js';
import { type Fault, isKnownFault } from './faults.js';
import type { InForce } from './in-force.js';
import type { Place } from './schema/catalog.js';
import { CONFLICT, type StoredText } from './stored-text.js';
import { type Edit, SettingsText, withEdit } from './text/settings-text.js';

/** What the edits need of whatever shows them. */
export interface EditsLink<Page> {
  pages: readonly Page[];
  /** The page that stands for the text as a whole. */
  textPage: Page;
  pageOf(setting: Place): Page;
  settingsOn(page: Page): readonly Place[];
  word(fault: Fault): string;
  /** Resolves if the user agrees to replace a stored text that has changed. */
  askToOverwrite(): Promise<void>;
  changed(): void;
}

const TEXT = '(text)';

/** The unapplied edits of a store's settings: an entry for each setting, and perhaps a whole new text, in one draft. */
export class SettingsEdits<Page> {
  readonly draft = new Draft<Page>();
  readonly textControl: DraftControl = {
    read: () => ({ name: TEXT, kind: 'data', state: { value: this.#base.text }, problem: this.#textProblem() }),
    write: () => {},
  };
  readonly #inForce: InForce;
  readonly #stored: StoredText;
  readonly #link: EditsLink<Page>;
  /** Only for the pages that have been needed. */
  readonly #pages = new Map<Page, Entry[]>();
  readonly #entries = new Map<Place, Entry>();
  readonly #names = new Set([TEXT]);
  /** A text from the JSON view or a file. `over` is the stored one that the user meant it to replace. */
  #replacement: { text: SettingsText; over: string | undefined } | null = null;
  /** An imported file's problems were there already too. */
  #imported: DataRecord = {};
  #followed: SettingsText;
  #text?: SettingsText;
  #sending?: DataRecord;

  constructor(inForce: InForce, stored: StoredText, link: EditsLink<Page>) {
    this.#inForce = inForce;
    this.#stored = stored;
    this.#link = link;
    this.#followed = stored.current;
    this.draft.arrange([...link.pages, link.textPage]);
    this.draft.update([[link.textPage, [this.textControl]]]);
  }

  /** The text with the unapplied edits. */
  get text(): SettingsText {
    return (this.#text ??= this.#stored.with(this.#editsOver(this.#base), this.#base));
  }

  get isReplaced(): boolean {
    return !!this.#replacement;
  }

  /** Why the settings can be edited only as text for now. */
  get fault(): Fault | undefined {
    return this.#base.fault;
  }

  entry(setting: Place): Entry {
    if (!this.#entries.has(setting)) this.#know(this.#link.pageOf(setting));
    return this.#entries.get(setting) as Entry;
  }

  /** What the user has set, with the edits. Undefined if nothing. */
  own(setting: Place): unknown {
    const entry = this.#entries.get(setting);
    return entry ? entry.value : valueAt(this.#base.data, setting.path);
  }

  /** What an editor gives. Coming back to what an unset setting showed leaves it unset. */
  enter(setting: Place, value: unknown, unreadable = ''): void {
    const wasUnset = valueAt(this.#base.data, setting.path) === undefined;
    const fallback = this.#inForce.value(setting);
    const isAsItWas = wasUnset && (isSameData(value, fallback) || (value === '' && fallback === undefined));
    Object.assign(this.entry(setting), { unreadable }, !unreadable && { value: isAsItWas ? undefined : value });
    this.#read([this.#link.pageOf(setting)], true);
  }

  reset(settings: readonly Place[]): void {
    for (const setting of settings) this.entry(setting).write({ value: undefined });
    this.#read(settings.map(this.#link.pageOf), true);
  }

  /** Takes a whole text as the edits. */
  replace(given: string, isImport = false): void {
    const { current, base } = this.#stored;
    const text = new SettingsText(given);
    this.#replacement = given === current.text ? null : { text, over: this.#replacement?.over ?? base };
    if (isImport) this.#imported = text.data;
    this.#read([this.#link.textPage, ...(text.fault ? [] : this.#fillFrom(text))], true);
  }

  /** The store has changed. Entries follow it, but for those that the user has edited. */
  follow(): void {
    const { current } = this.#stored;
    const before = this.#followed.data;
    const hasChanged = ({ path }: Place): boolean => !isSameData(valueAt(before, path), valueAt(current.data, path));
    const settings = this.#inForce.catalog.settingsIn([before, current.data]).filter(hasChanged);
    const entries = settings.flatMap((each) =>
      this.#replacement ? this.entry(each) : (this.#entries.get(each) ?? []),
    );
    const held = this.#replacement ? entries.map((entry) => [entry, { ...entry }] as const) : [];
    this.#followed = current;
    this.draft.assign(
      Object.fromEntries([
        [TEXT, current.text],
        ...entries.map(({ name, setting }) => [name, valueAt(current.data, setting.path)]),
      ]),
      true,
    );
    // A whole text is one edit, and so none of it gives way.
    for (const [entry, { value, unreadable }] of held) Object.assign(entry, { value, unreadable });
    this.#read([this.#link.textPage, ...entries.map(({ setting }) => this.#link.pageOf(setting))]);
  }

  discard(): void {
    this.#replacement = null;
    this.#imported = {};
    this.#read([this.#link.textPage, ...this.#fillFrom(this.#base)]);
    this.draft.restart();
  }

  /** Every entry tells the draft of its own changes. */
  catchUp(): void {}

  /** A complaint may be of any setting, so each needs its place in the draft. */
  readWhole(): void {
    for (const page of this.#link.pages) this.#know(page);
  }

  values(): DataRecord {
    return this.#inForce.values(this.text.data) as DataRecord;
  }

  /** The rules that span settings. What was broken before is no reason to refuse. */
  check(): Complaint[] {
    const data = this.#sending ?? this.text.data;
    this.#sending = undefined;
    const faults = isSameData(data, this.#followed.data) ? [] : this.#inForce.faults(data);
    const known = faults.length
      ? [this.#followed.data, this.#imported].flatMap((each) => this.#inForce.faults(each))
      : [];
    return faults
      .filter((fault) => !isKnownFault(fault, known))
      .map((fault) => ({ keys: fault.path.flatMap(keysOf), message: this.#link.word(fault) }));
  }

  send(holdsBack: (slot: Slot<DraftControl>) => boolean): Delivery & { store(): Promise<void> } {
    this.readWhole();
    const held = new Set(
      this.draft
        .edits()
        .filter(holdsBack)
        .map(({ now }) => now.control),
    );
    const replacement = held.has(this.textControl) ? undefined : (this.#replacement ?? undefined);
    const base = replacement?.text ?? this.#stored.current;
    // What a text that is held back has put in the entries is held back with it.
    const isHeld = (slot: Slot<DraftControl>): boolean => held.has(slot.now.control) || held.has(this.textControl);
    const edits = held.has(this.textControl) ? [] : this.#editsOver(base).filter(({ entry }) => !held.has(entry));
    const delivery = this.draft.send(isHeld);
    this.#sending = edits.reduce<unknown>((data, edit) => withEdit(data, edit), base.data) as DataRecord;
    const save = (overwrite: boolean): Promise<void> => this.#stored.save(overwrite, { replacement, edits });
    return {
      ...delivery,
      values: this.#inForce.values(this.#sending) as DataRecord,
      changed: delivery.changed.filter((name) => name !== TEXT),
      store: async () => {
        await save(false).catch((failure: Error | null) =>
          failure?.name === CONFLICT ? this.#link.askToOverwrite().then(() => save(true)) : Promise.reject(failure),
        );
        if (this.#replacement === replacement) this.#replacement = null;
        else if (this.#replacement && replacement) this.#replacement.over = this.#stored.base;
        this.follow();
      },
    };
  }

  /** What is wrong with what a setting holds, whether or not it was so before. */
  faultsOf({ schema, path }: Place, value: unknown): Fault[] {
    return value === undefined ? [] : this.#inForce.catalog.checker.faults(schema, value, path);
  }

  get #base(): SettingsText {
    return this.#replacement?.text ?? this.#stored.current;
  }

  #editsOver({ data, fault }: SettingsText): (Edit & { entry: Entry })[] {
    return (fault ? [] : [...this.#entries.values()])
      .filter(({ setting, value }) => !isSameData(value, valueAt(data, setting.path)))
      .map((entry) => ({ entry, path: entry.setting.path, value: entry.value }));
  }

  /** Returns the pages that it has changed. */
  #fillFrom({ data }: SettingsText): Page[] {
    const settings = new Set([
      ...this.#inForce.catalog.settingsIn([data, this.#followed.data]),
      ...this.#entries.keys(),
    ]);
    return [...settings].flatMap((setting) => {
      const value = valueAt(data, setting.path);
      const entry = this.#entries.get(setting);
      if (!entry?.unreadable && isSameData(value, entry ? entry.value : valueAt(this.#followed.data, setting.path)))
        return [];
      this.entry(setting).write({ value });
      return [this.#link.pageOf(setting)];
    });
  }

  /** Entries join the draft with what is applied. */
  #know(page: Page): void {
    if (this.#pages.has(page)) return;
    const entries = this.#link.settingsOn(page).map((setting) => {
      let { name } = setting;
      while (!name || this.#names.has(name)) name += '.';
      this.#names.add(name);
      const entry = new Entry(setting, name, valueAt(this.#followed.data, setting.path), (each) =>
        this.#problemOf(each),
      );
      this.#entries.set(setting, entry);
      return entry;
    });
    this.#pages.set(page, entries);
    this.draft.update([[page, entries]]);
  }

  #read(pages: Page[], byUser = false): void {
    const unique = [...new Set(pages)];
    this.#text = undefined;
    if (byUser) for (const page of unique) this.draft.touch(page);
    this.draft.update(unique.map((page) => [page, this.#pages.get(page) ?? [this.textControl]]));
    this.#link.changed();
  }

  #problemOf({ setting, value }: Entry): string {
    const earlier = [this.#followed.data, this.#imported].map((data) => valueAt(data, setting.path));
    const faults = earlier.some((each) => isSameData(each, value)) ? [] : this.faultsOf(setting, value);
    const known = faults.length ? earlier.flatMap((each) => this.faultsOf(setting, each)) : [];
    const fault = faults.find((each) => !isKnownFault(each, known));
    return fault ? this.#link.word(fault) : '';
  }

  #textProblem(): string {
    const fault = this.#replacement?.text.fault;
    return fault ? this.#link.word(fault) : '';
  }
}
