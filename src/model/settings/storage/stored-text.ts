import { valueAt } from '../../shared/data.js';
import { type Edit, type PathEdit, pathOfEdit, scopeOf, type TextEdit } from '../edits/edit.js';
import { type Prepare, replay, splitAtText } from '../edits/replay.js';
import { wordFault } from '../faults.js';
import { isSameJson, startsWith } from '../json.js';
import { SettingsText } from '../text/settings-text.js';
import { Connection, type Update } from './connection.js';
import type { SettingsStorage } from './storage.js';

export const CONFLICT = 'SettingsConflictError';

/** A write that has begun. Until it is known to have landed, each read is searched for its edits. */
interface Attempt {
  before: SettingsText;
  after: SettingsText;
  edits: readonly Edit[];
}

/** Edits to be saved along with a store's own. They become the store's only if that succeeds. */
export interface Sending {
  edits: readonly Edit[];
  storage?: SettingsStorage;
  stopped?: Promise<never>;
  /** Sees the text without these edits and with them, before it is written. It throws to stop that. */
  check?(before: SettingsText, after: SettingsText): void;
  /** Is told the text that the edits were made on and the text that they made, before anyone else hears of it. */
  saved?(before: string, after: string): void;
}

const MOST_ATTEMPTS = 20;

function conflict(cause: string): never {
  throw Object.assign(new Error(`${cause}; save({ overwrite: true }) drops that change`), { name: CONFLICT });
}

function memoryStorage(text: string): SettingsStorage {
  let held = text;
  return { read: () => held, write: (given) => (held = given) };
}

/** Whether `edit` leaves nothing of an earlier one. */
function supersedes(edit: PathEdit, earlier: Edit): boolean {
  const isWhole =
    edit.kind === 'set' || (edit.kind === 'remove' && edit.path.every((step) => step.start === undefined));
  const path = pathOfEdit(edit);
  return isWhole && scopeOf(edit).length === path.length && startsWith(scopeOf(earlier), path);
}

/** A text, the edits that are not yet saved, and a storage. */
export class StoredText {
  /** With the edits. */
  current: SettingsText;
  hasRead: boolean;
  /** Goes up whenever `current` may be another, or some edits have been saved. */
  revision = 0;
  #storage: SettingsStorage;
  readonly #connection: Connection;
  readonly #owner: { prepare: Prepare; changed(text: StoredText): void };
  /** What stands in while nothing is stored. */
  readonly #initial: string;
  #stored: SettingsText;
  #edits: readonly Edit[] = [];
  readonly #saved = new WeakSet<Edit>();
  #attempts: Attempt[] = [];
  #stopWatching?: () => void;

  /** `owner.changed` is called at each new revision. */
  constructor(
    storage: SettingsStorage | null,
    text: string,
    owner: { prepare: Prepare; changed(text: StoredText): void },
  ) {
    this.#storage = storage ?? memoryStorage(text);
    this.#connection = Connection.of(this.#storage);
    this.#owner = owner;
    this.#initial = text;
    this.hasRead = !storage;
    this.current = this.#stored = new SettingsText(text);
  }

  get storage(): SettingsStorage {
    return this.#storage;
  }

  get edits(): readonly Edit[] {
    return this.#edits;
  }

  /** The text as last read or written, and any that is being written. */
  get knownTexts(): string[] {
    return this.hasRead ? [this.#stored, ...this.#attempts.map(({ after }) => after)].map(({ text }) => text) : [];
  }

  isSaved(edit: Edit): boolean {
    return this.#saved.has(edit);
  }

  /** The current text with more edits. */
  with(edits: readonly Edit[]): SettingsText {
    return replay(this.current, edits, this.#owner).result;
  }

  /** `result` is what `with` gave. An edit is kept even if it changes nothing, as the storage may hold more by now. */
  edit(edits: readonly PathEdit[], result: SettingsText): void {
    const [only, another] = edits;
    const isKept = (earlier: Edit): boolean => !only || !!another || !supersedes(only, earlier);
    this.#edits = [...this.#edits.filter(isKept), ...edits];
    this.#show(result);
  }

  replace(text: string): void {
    const over = splitAtText(this.#edits)[0]?.over ?? (this.hasRead ? this.#stored.text : undefined);
    this.setEdits([{ kind: 'text', text, over }]);
  }

  setEdits(edits: readonly Edit[]): void {
    this.#edits = edits;
    this.#show(replay(this.#stored, edits, this.#owner).result);
  }

  /** Goes on with another object that stands for the same storage. */
  useStorage(storage: SettingsStorage): void {
    const isWatching = !!this.#stopWatching;
    Connection.of(storage, this.#connection);
    this.#watch(false);
    this.#storage = storage;
    this.#watch(isWatching);
  }

  load(): Promise<void> {
    return this.#connection.load(this.#storage, (found) => this.take(found));
  }

  /** Takes in what the storage holds. */
  take(found: string | null): void {
    const text = found ?? this.#initial;
    this.hasRead = true;
    if (text === this.#stored.text) return;
    this.#stored = new SettingsText(text, this.current.data);
    this.#settle(this.#attempts.flatMap((attempt) => this.#landedIn(attempt)));
  }

  save(overwrite: boolean, { edits: more, storage, stopped, check, saved }: Sending = { edits: [] }): Promise<void> {
    let attempt: Attempt;
    let shown: string;
    const change = (found: string | null): Update => {
      this.take(found);
      const edits = [...this.#edits, ...more.filter((edit) => !this.#saved.has(edit))];
      const { result, made, blocked } = replay(this.#stored, edits, { ...this.#owner, overwrite });
      if (!overwrite && result.text !== this.#stored.text) this.#checkReplacing(edits);
      if (blocked) conflict(`"${blocked.join('.')}" has been given another value, which the edit would replace`);
      if (result.fault && splitAtText(edits)[1].length)
        throw new SyntaxError(`The stored settings must be mended first. ${wordFault(result.fault)}`);
      check?.(this.current, result);
      attempt = { before: this.#stored, after: result, edits };
      shown = this.current.text;
      this.#attempts = [...this.#attempts.slice(-MOST_ATTEMPTS), attempt];
      return { text: result.text, made };
    };
    const done = (): void => {
      const { before, after, edits } = attempt;
      this.#stored = after;
      // A text that was assigned meanwhile is meant to replace what this has written.
      this.#edits = this.#edits.map((edit) =>
        edit.kind === 'text' && edit.over === before.text && !edits.includes(edit)
          ? { ...edit, over: after.text }
          : edit,
      );
      this.#attempts = [];
      saved?.(shown, after.text);
      this.#settle(edits);
    };
    return this.#connection.update(storage ?? this.#storage, change, done, stopped);
  }

  /** Starts or stops following others' changes. */
  setWatching(watching: boolean): void {
    if (watching === !!this.#stopWatching) return;
    this.#watch(watching);
    if (watching && this.hasRead) this.#reload();
  }

  /** If this read fails, so will the next save, which has someone to tell. */
  readonly #reload = (): void => void (this.#stopWatching && this.load().catch(() => {}));

  #watch(watching: boolean): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    if (!watching) return;
    const stop = this.#storage.watch?.(this.#reload);
    this.#connection.listeners.add(this.#reload);
    this.#stopWatching = () => {
      this.#connection.listeners.delete(this.#reload);
      if (typeof stop === 'function') stop();
    };
  }

  /** The store's own text must replace the stored one that it knew, and a draft's must replace the store's. */
  #checkReplacing(edits: readonly Edit[]): void {
    for (const edit of edits.filter((each): each is TextEdit => each.kind === 'text')) {
      const replaced = this.#edits.includes(edit) ? this.#stored : this.current;
      if (edit.over !== undefined && edit.over !== replaced.text)
        conflict('The settings have been changed elsewhere since this text replaced them');
    }
  }

  /** A write that failed or was given up may have landed all the same. Its new items must not be added twice. */
  #landedIn({ before, after, edits }: Attempt): readonly Edit[] {
    const stored = this.#stored;
    if (stored.text === after.text) return edits;
    return edits.filter((edit) => {
      const [old, written, found] = [before, after, stored].map(({ data }) => valueAt(data, scopeOf(edit)));
      return edit.kind !== 'text' && isSameJson(written, found) && !isSameJson(written, old);
    });
  }

  #settle(saved: readonly Edit[]): void {
    for (const edit of saved) this.#saved.add(edit);
    this.#attempts = this.#attempts.filter(({ edits }) => !edits.every((edit) => this.#saved.has(edit)));
    this.setEdits(this.#edits.filter((edit) => !this.#saved.has(edit)));
  }

  #show(text: SettingsText): void {
    if (text.text !== this.current.text) this.current = text;
    this.revision++;
    this.#owner.changed(this);
  }
}
