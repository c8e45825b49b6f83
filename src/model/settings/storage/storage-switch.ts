import { andThen, type Eventually, isPromise } from '../../shared/failure.js';
import type { Edit } from '../edits/edit.js';
import { NamedStorage } from './named-storage.js';
import { type SettingsStorage, storedText } from './storage.js';
import type { StoredText } from './stored-text.js';

type Given = string | SettingsStorage | null;

/** A storage object that has been assigned, and is not yet known to be the old storage or another. */
interface Candidate {
  storage: SettingsStorage;
  number: number;
  /** The edits that the store had by then. Later ones were meant for this storage. */
  earlier: readonly Edit[];
  /** Gives the text that it turned out to hold. It is unset again after a failed read. */
  verdict?: Eventually<StoredText>;
}

const MOST_PARKED = 8;

/** Milliseconds to wait for the old storage, when only that can tell whether a new one is the same. */
const PATIENCE = 2000;

/** Undefined if it can't be read, or not soon. */
function tryToRead(storage: SettingsStorage): Eventually<string | undefined> {
  try {
    const found = storage.read();
    if (!isPromise(found)) return found ?? '';
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(undefined), PATIENCE);
      const end = (text?: string): void => (clearTimeout(timer), resolve(text));
      found.then(
        (text) => end(text ?? ''),
        () => end(),
      );
    });
  } catch {
    return undefined;
  }
}

/**
 * Decides which text a store is on as its storage is assigned again and again. A framework makes a new object at
 * each render, and so does an app that switches accounts: only what the object holds tells the two apart.
 */
export class StorageSwitch {
  current!: StoredText;
  readonly #open: (storage: SettingsStorage | null, text: string) => StoredText;
  readonly #switched: () => void;
  #given: Given = null;
  /** The texts that it has been on, with what named their storages. They may come back. */
  #parked: [Given, StoredText][] = [];
  #candidate?: Candidate;
  #count = 0;
  #adopted = 0;
  #isWatching = true;

  constructor(
    given: Given,
    text: string,
    open: (storage: SettingsStorage | null, text: string) => StoredText,
    switched: () => void,
  ) {
    this.#open = open;
    this.#switched = switched;
    this.#enter(given, this.#opened(given, text));
  }

  /** Whether the storage that was last assigned could not be read, so that it is not known whose text this is. */
  get isInDoubt(): boolean {
    return !!this.#candidate && !this.#candidate.verdict;
  }

  assign(given: Given): void {
    if (given === (this.#candidate?.storage ?? this.#given)) return;
    const parked = this.#parked.find(([each]) => each === given)?.[1];
    const number = ++this.#count;
    if (typeof given === 'object' && given && typeof this.#given === 'object' && this.#given) {
      if (!parked && given !== this.#given) {
        this.#candidate = { storage: given, number, earlier: this.#candidate?.earlier ?? this.current.edits };
        // Whoever loads or saves next hears of a failure.
        return void new Promise((resolve) => resolve(this.#decide())).catch(() => {});
      }
    }
    this.#candidate = undefined;
    this.#adopted = number;
    if (given === this.#given) return;
    this.#enter(given, parked ?? this.#opened(given, this.#given ? '' : this.current.current.text));
    this.#switched();
  }

  /** Calls `use` with the text of the storage that was last assigned, at once if that is known. */
  whenDecided(use: (text: StoredText, storage: SettingsStorage) => Promise<void>): Promise<void> {
    const storage = this.#candidate?.storage ?? this.current.storage;
    return new Promise((resolve) => resolve(andThen(this.#decide(), (text) => use(text, storage))));
  }

  /**
   * Notes which storage a save of `text` that begins now must go to, however often another is assigned meanwhile.
   * The function that it returns runs the save once that is known, unless `stopped` rejects first.
   */
  targetOf(
    text: StoredText,
  ): (save: (storage: SettingsStorage) => Promise<void>, stopped: Promise<never>) => Promise<void> {
    const [candidate, old] = [this.#candidate, text.storage];
    return (save, stopped) =>
      new Promise((resolve) => {
        const verdict = candidate && this.#decide(candidate);
        const found = isPromise(verdict) ? Promise.race([verdict, stopped]) : verdict;
        resolve(andThen(found, (held) => save(candidate && held === text ? candidate.storage : old)));
      });
  }

  setWatching(watching: boolean): void {
    this.#isWatching = watching;
    this.current.setWatching(watching);
  }

  forgetParked(): void {
    this.#parked = [];
  }

  #decide(candidate = this.#candidate): Eventually<StoredText> {
    if (!candidate) return this.current;
    if (candidate.verdict) return candidate.verdict;
    const known = this.current.knownTexts;
    const verdict = andThen(candidate.storage.read(), (given) => {
      const found = storedText(given);
      const old = this.current;
      const text = found ?? '';
      if (!old.hasRead || [...known, ...old.knownTexts].includes(text)) return this.#adopt(candidate, found, old);
      // The old storage may have changed since it was last read.
      return andThen(tryToRead(old.storage), (held) =>
        this.#adopt(candidate, found, held === text ? old : undefined, true),
      );
    });
    if (!isPromise(verdict)) return verdict;
    verdict.then(undefined, () => (candidate.verdict = undefined));
    return (candidate.verdict = verdict);
  }

  /** `same` is the text that the storage has turned out to hold, if it is the present one. */
  #adopt({ storage, number, earlier }: Candidate, found: string | null, same?: StoredText, isNews = false): StoredText {
    const old = this.current;
    const isUnread = !!same && !same.hasRead;
    const parked = this.#parked.findLast(
      ([given, each]) => typeof given === 'object' && each.knownTexts[0] === (found ?? ''),
    );
    // A read that the old object never answers must not hold up the new one.
    const text = (!isUnread && same) || parked?.[1] || this.#open(storage, '');
    if (number < this.#adopted) return text;
    this.#adopted = number;
    if (this.#candidate?.number === number) this.#candidate = undefined;
    text.useStorage(storage);
    if (text === old) {
      this.#given = storage;
      if (isNews) old.load().catch(() => {});
      return text;
    }
    const moved = old.edits.filter((edit) => isUnread || !earlier.includes(edit));
    text.take(found);
    text.setEdits([...text.edits, ...moved]);
    this.#enter(storage, text);
    old.setEdits(old.edits.filter((edit) => !moved.includes(edit)));
    if (this.#candidate) this.#candidate.earlier = text.edits;
    this.#switched();
    return text;
  }

  #opened(given: Given, text: string): StoredText {
    const opened = this.#open(typeof given === 'string' ? NamedStorage.of(given) : given, text);
    // A blocked storage is reported by `load` and `save`, which have someone to tell.
    if (typeof given === 'string') opened.load().catch(() => {});
    return opened;
  }

  #enter(given: Given, text: StoredText): void {
    const old = this.current as StoredText | undefined;
    old?.setWatching(false);
    this.#parked = this.#parked.filter(([, each]) => each !== text).slice(-MOST_PARKED);
    if (old?.hasRead && this.#given) this.#parked.push([this.#given, old]);
    this.#given = given;
    this.current = text;
    text.setWatching(this.#isWatching);
  }
}
