import { valueAt } from '../../shared/data.js';
import { andThen, type Eventually, isPromise } from '../../shared/failure.js';
import { differences } from '../edits/differences.js';
import { type Edit, plainEdit } from '../edits/edit.js';
import { replay } from '../edits/replay.js';
import { isSameJson } from '../json.js';
import { SettingsText } from '../text/settings-text.js';
import { NamedStorage } from './named-storage.js';
import { type SettingsStorage, storedText } from './storage.js';
import { type Turn, Turns } from './turns.js';
import { acrossCopies } from '../../shared/across-copies.js';

/** A text to store, and the edits that made it. */
export interface Update {
  text: string;
  made: Edit[];
}

/** A write that was given up, and may yet land on top of later ones. */
interface LateWrite {
  text: string;
  /** The last text that the storage was known to hold. */
  latest: string | null;
  /** Whether there has been a later save, here or elsewhere. */
  isOvertaken: boolean;
  hasSettled: boolean;
}

/** `found`, with what `late` undid of `latest` put back. What a third writer has changed since stays. */
function repaired(late: string, latest: string, found: string): string {
  if (found === late) return latest;
  const [undone, wanted, present] = [late, latest, found].map((text) => new SettingsText(text)) as SettingsText[] as [
    SettingsText,
    SettingsText,
    SettingsText,
  ];
  if (undone.fault || wanted.fault) return found;
  const edits = differences(undone.data, wanted.data)
    .filter((path) => isSameJson(valueAt(undone.data, path), valueAt(present.data, path)))
    .map((path) => plainEdit(path, valueAt(wanted.data, path)));
  return replay(present, edits).result.text;
}

const connections = acrossCopies('connections', new WeakMap<object, Connection>());

/** The reads and writes of one storage, in turn, for all the stores in this page that use it. */
export class Connection {
  readonly #turns = new Turns();
  readonly #late = new Set<LateWrite>();
  /** They are told when a write that was given up has settled, and then read again. */
  readonly listeners = new Set<() => void>();

  /** `usual` is for an object that has none yet, and stands for the same storage as another. */
  static of(storage: SettingsStorage, usual?: Connection): Connection {
    if (!connections.has(storage)) connections.set(storage, usual ?? new Connection());
    return connections.get(storage) as Connection;
  }

  load(storage: SettingsStorage, take: (found: string | null) => void): Promise<void> {
    return this.#turns.take((turn) => andThen(this.#read(storage, turn), take));
  }

  /** Stores what `change` makes of the present text, and then calls `done`. It may call `change` more than once. */
  update(
    storage: SettingsStorage,
    change: (found: string | null) => Update,
    done: () => void,
    stopped?: Promise<never>,
  ): Promise<void> {
    return this.#turns.take((turn) => {
      const finish = (): void => (turn.check(), done());
      if (storage.transact) return andThen(this.#transact(storage, change, turn), finish);
      return andThen(this.#read(storage, turn), (found) => {
        const update = change(found);
        if (update.text !== (found ?? '')) return andThen(this.#write(storage, update, found, turn), finish);
        // With nothing to write, this is a later save all the same.
        for (const late of this.#late) late.isOvertaken = true;
        return finish();
      });
    }, stopped);
  }

  #transact(storage: SettingsStorage, change: (found: string | null) => Update, turn: Turn): Eventually<void> {
    let wasCalled = false;
    const outcome = storage.transact?.((found) => {
      turn.check();
      const { text } = change(storedText(found));
      wasCalled = true;
      return text;
    });
    if (isPromise(outcome)) turn.onAbandon = () => this.#afterSettling(outcome, storage);
    return andThen(outcome, () => {
      if (!wasCalled) throw new Error('storage.transact(change) ended without a text from change, so nothing is saved');
    });
  }

  /** Reads, and first repairs what a late write has undone. */
  #read(storage: SettingsStorage, turn: Turn): Eventually<string | null> {
    const settled = [...this.#late].filter(({ hasSettled }) => hasSettled);
    return andThen(storage.read(), (given) => {
      turn.check();
      const found = storedText(given);
      // Of several late writes, the one that landed last is the one that shows.
      const shown = [...this.#late].filter((late) => late.text === found && late.latest !== found);
      const [late] = shown.length ? shown : settled;
      const text = late?.isOvertaken && found !== null ? repaired(late.text, late.latest ?? '', found) : found;
      const finish = (): string | null => {
        turn.check();
        for (const each of [...settled, ...shown.slice(0, 1)]) this.#late.delete(each);
        this.#saw(text);
        return text;
      };
      return text === found
        ? finish()
        : andThen(this.#write(storage, { text: text as string, made: [] }, text, turn), finish);
    });
  }

  #write(storage: SettingsStorage, { text, made }: Update, latest: string | null, turn: Turn): Eventually<void> {
    const outcome = storage instanceof NamedStorage ? storage.write(text, made) : storage.write(text);
    if (isPromise(outcome)) {
      turn.onAbandon = () => {
        const late = { text, latest, isOvertaken: false, hasSettled: false };
        this.#late.add(late);
        this.#afterSettling(outcome, storage, late);
      };
    }
    return andThen(outcome, () => {
      turn.check();
      turn.onAbandon = undefined;
      this.#saw(text);
    });
  }

  #saw(text: string | null): void {
    for (const late of this.#late) if (text !== late.latest) Object.assign(late, { latest: text, isOvertaken: true });
  }

  #afterSettling(outcome: PromiseLike<unknown>, storage: SettingsStorage, late?: LateWrite): void {
    const readAgain = (): void => {
      if (late) late.hasSettled = true;
      // If this read fails, the next one makes the repair.
      this.load(storage, () => {}).catch(() => {});
      for (const listener of [...this.listeners]) listener();
    };
    outcome.then(readAgain, readAgain);
  }
}
