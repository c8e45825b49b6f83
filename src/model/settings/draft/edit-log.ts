import { valueAt } from '../../shared/data.js';
import { withEdits } from '../edits/data-editor.js';
import type { Change, Edit, PathEdit, TextEdit } from '../edits/edit.js';
import { rebased } from '../edits/rebase.js';
import type { Inspection, Inspector } from '../inspect/inspector.js';
import { isSameJson, shared } from '../json.js';
import type { StoredText } from '../storage/stored-text.js';
import type { StoreCore } from '../store-core.js';
import { SettingsText } from '../text/settings-text.js';
import { Field } from './field.js';
import { aroundTakenKeys } from './taken-keys.js';

/** One unapplied edit. */
export interface Logged {
  readonly edit: PathEdit;
  readonly field: Field;
  /** The edit that this one stands in for, which an apply may still store. */
  readonly origin?: PathEdit;
  /** The state that it was made on, while that is still the state before it. */
  before?: Inspection;
}

/** The user's unapplied edits of one stored text, and the state that they lead to. */
export class EditLog {
  readonly root = new Field(null, '', () => this.inspection.root);
  readonly stored: StoredText;
  /** Goes up with each change of the state. */
  revision = 0;
  /** How many applies have taken edits. */
  sendCount = 0;
  readonly #core: StoreCore;
  readonly #keyTaken: (field: Field, key: string) => void;
  /** A text from the JSON view or a file. It comes before the other edits. */
  #whole?: { edit: TextEdit; text: SettingsText };
  #entries: readonly Logged[] = [];
  /** The edits that have gone into an apply. One may land at any time, so it is neither changed nor cancelled out. */
  readonly #sent = new WeakSet<Edit>();
  /** The edits of applies that a dialog has closed on. Discarding leaves them, as those may yet fail. */
  readonly #handedOn = new Set<Edit>();
  #inspection: Inspection;
  #followed: { revision: number; inspector: Inspector };
  #text?: SettingsText;

  /** `keyTaken` hears of an entry that can't have the key which the user gave it, as another writer has taken that. */
  constructor(core: StoreCore, keyTaken: (field: Field, key: string) => void) {
    this.#keyTaken = keyTaken;
    this.#core = core;
    this.stored = core.stored;
    this.#inspection = this.applied;
    this.#followed = { revision: this.stored.revision, inspector: core.inspector };
  }

  /** The store's state, without these edits. */
  get applied(): Inspection {
    return this.#core.inspector.inspect(this.stored.current.data);
  }

  get inspection(): Inspection {
    this.#followStore();
    return this.#inspection;
  }

  get entries(): readonly Logged[] {
    this.#followStore();
    return this.#entries;
  }

  get whole(): TextEdit | undefined {
    this.#followStore();
    return this.#whole?.edit;
  }

  /** The text that the edits at paths are made on. */
  get base(): SettingsText {
    this.#followStore();
    return this.#whole?.text ?? this.stored.current;
  }

  /** The text with the edits. It is made only when asked for, as that costs as much as the text is long. */
  get text(): SettingsText {
    const { whole } = this;
    return (this.#text ??= this.stored.with([...(whole ? [whole] : []), ...this.#entries.map(({ edit }) => edit)]));
  }

  isSent(edit: Edit): boolean {
    return this.#sent.has(edit);
  }

  markSent(edits: readonly Edit[]): void {
    if (edits.length) this.sendCount++;
    for (const edit of edits) this.#sent.add(edit);
  }

  setHandedOn(edits: readonly Edit[], isHandedOn: boolean): void {
    for (const edit of edits) this.#handedOn[isHandedOn ? 'add' : 'delete'](edit);
  }

  discard(): void {
    const { whole, entries } = this;
    if (whole && !this.#handedOn.has(whole)) this.#whole = undefined;
    this.restore(entries.filter(({ edit, origin = edit }) => this.#handedOn.has(edit) || this.#handedOn.has(origin)));
  }

  /** The state with only some of the edits, and the whole text or not. */
  inspect(entries: readonly Logged[], withWhole = true): Inspection {
    const { inspector } = this.#core;
    const base = inspector.inspect((withWhole ? this.base : this.stored.current).data);
    const edits = entries.map(({ edit }) => edit);
    return edits.length ? inspector.inspectMigrated(shared(this.#inspection.data, withEdits(base.data, edits))) : base;
  }

  /** Sets a key's or an item's value, or with undefined removes a key. One keystroke's edit replaces the last one's. */
  setValue(field: Field, value: unknown): void {
    const last = this.entries.at(-1);
    const before = this.#inspection;
    const isJoined =
      last?.field === field && last.before && !this.#sent.has(last.edit) && !/move|rename/.test(last.edit.kind);
    if (isJoined && last.edit.kind === 'insert') {
      this.#replaceLast(last, [{ ...last.edit, value }]);
    } else {
      if (isJoined) this.#replaceLast(last, []);
      const { place } = field;
      // A part of what is only a default is not in the text yet, but needs no edit to stay as it is.
      if (!isSameJson(field.given, value))
        this.add(field, value === undefined ? { kind: 'remove' } : { kind: 'set', value }, place);
    }
    if (typeof value === 'object' || value === undefined) field.follow(before.root.at(field.path), field.place);
  }

  rename(field: Field, to: string): void {
    const last = this.entries.at(-1);
    const from = field.key;
    const edit = last?.field === field && last.before && !this.#sent.has(last.edit) ? last.edit : undefined;
    // The names on the way to the last one must not reach the storage, where another writer may have used them.
    if (edit?.kind === 'rename') this.#replaceLast(last as Logged, [{ ...edit, to }]);
    else if (edit?.kind === 'insert')
      this.#replaceLast(last as Logged, [{ ...edit, path: edit.path.with(-1, { ...edit.path.at(-1), key: to }) }]);
    else this.add(field, { kind: 'rename', to, value: field.given });
    field.parent?.rekey((key) => (key === from ? to : key === to ? undefined : key));
  }

  add(field: Field, change: Change, place = field.place): void {
    const { editMaker, inspector } = this.#core;
    const before = this.inspection;
    const edit = editMaker.edit(inspector.catalog, place, change);
    this.#entries = [...this.#entries, { edit, field, before }];
    this.#show(inspector.inspectMigrated(withEdits(before.data, [edit])));
  }

  /** Drops a setting's edits if they have brought it back to what it was, or to what it showed while unset. */
  dropIfUndone(setting: Field): void {
    const { own, fallback, level } = setting.place;
    const was = valueAt(this.#core.inspector.inspect(this.base.data).data, setting.path);
    const isOwn = ({ field }: Logged): boolean => field.ancestry.includes(setting);
    const entries = this.#entries.filter(isOwn);
    const isAsUnset =
      was === undefined &&
      level === 'setting' &&
      typeof own === 'object' &&
      isSameJson(own, fallback ?? (Array.isArray(own) ? [] : {})) &&
      entries.every(({ field }) => field !== setting);
    if (!entries.length || !(isAsUnset || isSameJson(own, was)) || entries.some(({ edit }) => this.#sent.has(edit)))
      return;
    this.restore(this.#entries.filter((entry) => !isOwn(entry)));
  }

  /** Drops a key's own edits, so that it has whatever the store has by now. Returns false if they can't just go. */
  takeBack(field: Field): boolean {
    const { entries } = this;
    const own = entries.filter((entry) => entry.field === field);
    const later = entries.slice(entries.indexOf(own[0] as Logged));
    const isPlain = ({ edit }: Logged): boolean => /set|remove/.test(edit.kind) && !this.#sent.has(edit);
    const isEntangled = ({ field: other }: Logged): boolean =>
      other !== field && (field.ancestry.includes(other) || other.ancestry.includes(field));
    if (!own.length || !own.every(isPlain) || later.some(isEntangled)) return false;
    this.restore(this.#rebased(entries.filter((entry) => !own.includes(entry))));
    return true;
  }

  /**
   * Takes back a key's removal if this is the value that it had: the key was then never edited, and another writer
   * may have changed it meanwhile. Returns whether it did.
   */
  putBack(field: Field, value: unknown): boolean {
    const isAsItWas = value !== undefined && field.given === undefined && isSameJson(value, field.original?.value);
    const last = isAsItWas ? this.entries.findLast((entry) => entry.field === field) : undefined;
    return last?.edit.kind === 'remove' && this.takeBack(field);
  }

  /** Makes these the edits, but for those that have been saved. */
  restore(given: readonly Logged[]): void {
    const before = this.#inspection;
    const { stored } = this;
    const unsaved = given.filter(({ edit, origin = edit }) => !stored.isSaved(edit) && !stored.isSaved(origin));
    const { entries, moved } = aroundTakenKeys(this.#core.inspector.inspect(this.base.data).data, unsaved);
    for (const [field, spare] of moved) {
      const { key } = field;
      field.parent?.rekey((each) => (each === key ? spare : each === spare ? undefined : each));
      this.#keyTaken(field, key);
    }
    this.#entries = entries.map(({ edit, field, origin }) => ({ edit, field, origin }));
    this.#show(this.inspect(this.#entries));
    this.root.follow(before.root, this.#inspection.root);
  }

  /** Takes a whole text as the first edit; with none, the store's again. */
  replace(
    text: string | undefined,
    entries: readonly Logged[],
    over = this.whole?.over ?? this.stored.current.text,
  ): void {
    const { current } = this.stored;
    const isNone = text === undefined || (text === current.text && !(this.#whole && this.#sent.has(this.#whole.edit)));
    this.#whole = isNone
      ? undefined
      : { edit: { kind: 'text', text, over }, text: new SettingsText(text, this.#inspection.data) };
    this.restore(entries);
  }

  /** An apply has turned one text into another. A whole text that was typed meanwhile is meant to replace that. */
  readonly saved = (before: string, after: string): void => {
    const whole = this.#whole;
    if (whole?.edit.over === before && !this.#sent.has(whole.edit)) whole.edit = { ...whole.edit, over: after };
  };

  #replaceLast({ field, before }: Logged, edits: PathEdit[]): void {
    const { data } = before as Inspection;
    this.#entries = [...this.#entries.slice(0, -1), ...edits.map((edit) => ({ edit, field, before }))];
    this.#show(edits.length ? this.#core.inspector.inspectMigrated(withEdits(data, edits)) : (before as Inspection));
  }

  #show(inspection: Inspection): void {
    this.#inspection = inspection;
    this.#text = undefined;
    this.revision++;
  }

  /** It looks at the store whenever it is asked something, and so needs no listener that could be left behind. */
  #followStore(): void {
    const { stored } = this;
    const { inspector } = this.#core;
    if (this.#followed.revision === stored.revision && this.#followed.inspector === inspector) return;
    this.#followed = { revision: stored.revision, inspector };
    if (this.#whole && stored.isSaved(this.#whole.edit)) this.#whole = undefined;
    this.restore(this.#rebased(this.#entries));
  }

  /** The edits of items, as if made on what the store has now, and after one another. */
  #rebased(entries: readonly Logged[]): readonly Logged[] {
    if (!entries.some(({ edit }) => edit.path.some(({ among }) => among))) return entries;
    let { data } = this.#core.inspector.inspect(this.base.data);
    return entries.flatMap((entry) => {
      if (this.stored.isSaved(entry.edit)) return [];
      const [before, isSent] = [data, this.#sent.has(entry.edit)];
      const edit = isSent ? entry.edit : rebased(entry.edit, data);
      data = withEdits(data, [edit]);
      // Once another writer has removed the same item, a removal is done, and must not hit what comes in its place.
      const isSpent = !isSent && data === before && edit.kind === 'remove' && !!edit.path.at(-1)?.among;
      return isSpent ? [] : { ...entry, edit };
    });
  }
}
