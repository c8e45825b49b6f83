import { valueAt } from '../shared/data.js';
import { andThen, type Eventually, isPromise } from '../shared/failure.js';
import { type Path, startsWith, wordFault } from './faults.js';
import type { SettingsStorage } from './storage.js';
import { type Edit, SettingsText } from './text/settings-text.js';

/** What is yet to be stored: perhaps a whole new text, and edits after that. */
export interface Changes {
  /** `over` is the stored text that it is meant to replace, if that was known. */
  replacement?: { text: SettingsText; over: string | undefined };
  edits: Edit[];
}

export const CONFLICT = 'SettingsConflictError';

/** The settings text, kept in step with its storage: what is stored, and the changes that are not yet. */
export class StoredText {
  /** With the changes. */
  current: SettingsText;
  readonly #storage: SettingsStorage | null;
  readonly #changed: (before: SettingsText) => void;
  /** What stands in while nothing is stored. */
  readonly #initial: string;
  #stored: SettingsText;
  #hasRead: boolean;
  #changes: Changes = { edits: [] };
  /** Objects that were made only to hold a setting, and so go again with the last one. */
  readonly #made = new Set<string>();
  /** Reads and writes take turns. */
  #busy: Promise<unknown> | null = null;
  #watch?: { stop: unknown };

  constructor(storage: SettingsStorage | null, text: string, changed: (before: SettingsText) => void) {
    this.#storage = storage;
    this.#changed = changed;
    this.#initial = text;
    this.#hasRead = !storage;
    this.current = this.#stored = new SettingsText(text);
    this.setWatching(true);
  }

  get hasRead(): boolean {
    return this.#hasRead;
  }

  /** The stored text, as last read. */
  get base(): string | undefined {
    return this.#hasRead ? this.#stored.text : undefined;
  }

  edit(edit: Edit): void {
    const edited = this.with([edit]);
    if (edited.fault) throw new RangeError(`"${edit.path.join('.')}" can't be changed. ${wordFault(edited.fault)}`);
    // It is kept even if it changes nothing here, since the storage may hold something else by now.
    const { replacement, edits } = this.#changes;
    this.#changes = { replacement, edits: [...edits.filter(({ path }) => !startsWith(path, edit.path)), edit] };
    this.#show(edited);
  }

  replace(text: string): void {
    const replacement = { text: new SettingsText(text), over: this.#changes.replacement?.over ?? this.base };
    this.#changes = { replacement, edits: [] };
    this.#show(replacement.text);
  }

  /** A text with edits made, by default the current one. */
  with(edits: readonly Edit[], text = this.current): SettingsText {
    for (const { path, value } of edits) {
      for (
        let length = path.length - 1;
        value !== undefined && length && valueAt(text.data, path.slice(0, length)) === undefined;
        length--
      )
        this.#made.add(JSON.stringify(path.slice(0, length)));
    }
    return text.edited(edits, (path: Path) => this.#made.has(JSON.stringify(path)));
  }

  load(): Promise<void> {
    return this.#inTurn(() => andThen(this.#read(), () => {}));
  }

  /** Stores the changes. `more` are stored with them, but are not kept if that fails. */
  save(overwrite: boolean, more: Changes = { edits: [] }): Promise<void> {
    return this.#inTurn(() =>
      andThen(this.#read(), (found) => {
        const own = this.#changes;
        const { replacement, edits } = more.replacement ? more : { ...own, edits: [...own.edits, ...more.edits] };
        const stored = this.#stored;
        const result = this.with(more.edits, more.replacement?.text);
        if (
          replacement &&
          !overwrite &&
          ![undefined, stored.text].includes(replacement.over) &&
          result.text !== stored.text
        ) {
          const message =
            'The stored settings have changed since this text replaced them; save({ overwrite: true }) drops those changes';
          throw Object.assign(new Error(message), { name: CONFLICT });
        }
        if (result.fault && edits.length)
          throw new SyntaxError(`The stored settings must be mended first. ${wordFault(result.fault)}`);

        return andThen(result.text === found ? undefined : this.#storage?.write(result.text), () => {
          const now = this.#changes;
          this.#stored = result;
          this.#changes =
            now.replacement && now.replacement !== own.replacement
              ? { ...now, replacement: { ...now.replacement, over: result.text } }
              : { edits: now.edits.filter((edit) => !own.edits.includes(edit)) };
          this.#replay();
        });
      }),
    );
  }

  /** Starts or stops following others' changes. */
  setWatching(watching: boolean): void {
    if (watching === !!this.#watch) return;
    if (typeof this.#watch?.stop === 'function') this.#watch.stop();
    // If that read fails, so will the next save, which has someone to tell.
    const reload = (): unknown => this.#watch && this.load().catch(() => {});
    this.#watch = watching ? { stop: this.#storage?.watch?.(reload) } : undefined;
    if (watching && this.#storage && this.#hasRead) reload();
  }

  /** Gives the text that the storage really has. */
  #read(): Eventually<string> {
    if (!this.#storage) return this.#stored.text;
    return andThen(this.#storage.read(), (found) => {
      const text = found ?? this.#initial;
      if (typeof text !== 'string')
        throw new TypeError(`storage.read() must give a string or null, not ${typeof text}`);
      this.#hasRead = true;
      if (text !== this.#stored.text) {
        this.#stored = new SettingsText(text);
        this.#replay();
      }
      return found ?? '';
    });
  }

  #replay(): void {
    const { replacement, edits } = this.#changes;
    this.#show(this.with(edits, replacement?.text ?? this.#stored));
  }

  #show(text: SettingsText): void {
    const before = this.current;
    if (text.text === before.text) return;
    this.current = text;
    this.#changed(before);
  }

  /** With a synchronous storage the work is done before this returns, so no other tab can come between. */
  #inTurn(work: () => Eventually<void>): Promise<void> {
    let isWaiting = false as boolean;
    let release!: () => void;
    const [before, turn] = [this.#busy, new Promise<void>((resolve) => (release = resolve))];
    const end = (): void => {
      if (this.#busy === turn) this.#busy = null;
      release();
    };
    this.#busy = turn;
    const done = new Promise<void>((resolve) => {
      const outcome = before ? before.then(work) : work();
      isWaiting = isPromise(outcome);
      resolve(outcome);
    });
    if (isWaiting) done.then(end, end);
    else end();
    return done;
  }
}
