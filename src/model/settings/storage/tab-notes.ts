import { isRecord } from '../../shared/data.js';
import type { Edit } from '../edits/edit.js';
import { replay } from '../edits/replay.js';
import { SettingsText } from '../text/settings-text.js';

export interface WebStorage {
  readonly length: number;
  key(at: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, text: string): void;
  removeItem(key: string): void;
}

/** For each tab, the number of the last of its notes that a text includes. */
type Included = Record<string, number>;

/** What a tab says of one write. */
interface Note {
  tab: string;
  number: number;
  time: number;
  edits: Edit[];
  /** A hash of the text that it wrote. */
  result: string;
  includes: Included;
  /** Set after the write. Until then the note only vouches for its text, which may be about to arrive. */
  isWritten: boolean;
}

export const NOTES_PREFIX = 'facet-elements:settings-notes:';

/** Milliseconds for which a note counts. */
const LIFE = 5000;

function hashOf(text: string): string {
  let [one, other] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    one = Math.imul(one ^ text.charCodeAt(at), 0x01000193);
    other = Math.imul(other + text.charCodeAt(at), 0x5bd1e995) ^ (other >>> 15);
  }
  return `${text.length} ${one} ${other}`;
}

const isIncluded = ({ tab, number }: Note, included: Included): boolean => number <= (included[tab] ?? 0);

function including(included: Included, more: Included): Included {
  const all = { ...included };
  for (const tab in more) all[tab] = Math.max(all[tab] ?? 0, more[tab] as number);
  return all;
}

const isNote = (note: unknown): note is Note => isRecord(note) && Array.isArray(note.edits) && isRecord(note.includes);

const hasText = ({ edits }: Note): boolean => edits[0]?.kind === 'text';

/**
 * Web Storage has no lock, so two tabs can read one text and each write over the other. Each therefore notes what
 * it writes, under a key of its own. Whoever then reads a text that lacks a recent note's edits replays those.
 */
export class TabNotes {
  readonly #name: string;
  readonly #tab = Math.random().toString(36).slice(2);
  #count = 0;
  /** What the text that was last read includes. */
  #included: Included = {};
  #sweep?: ReturnType<typeof setTimeout>;

  constructor(name: string) {
    this.#name = name;
  }

  isNoteKey(key: string | null): key is string {
    return !!key?.startsWith(NOTES_PREFIX) && key.slice(key.indexOf(':', NOTES_PREFIX.length) + 1) === this.#name;
  }

  /** The text with the edits that a race has dropped from it. A text that nobody noted stands as it is. */
  mended(storage: WebStorage, found: string | null): string | null {
    const notes = this.#recent(storage);
    const written = notes.filter(({ isWritten }) => isWritten);
    const result = notes.length && found !== null && hashOf(found);
    const authors = notes.filter((note) => note.result === result);
    const numbers = written.reduce((all, { tab, number }) => including(all, { [tab]: number }), {});
    this.#included = numbers;
    if (!authors.length) return found;

    let included = authors.map(({ includes }) => includes).reduce(including);
    let text = found as string;
    // A whole text that was dropped comes back first, so that it doesn't drop the others' edits in turn.
    const whole = written.findLast(hasText);
    if (whole && !isIncluded(whole, included)) {
      text = replay(new SettingsText(''), whole.edits).result.text;
      included = whole.includes;
    }
    const edits = written.flatMap((note) => (isIncluded(note, included) || hasText(note) ? [] : note.edits));
    this.#included = including(included, numbers);
    return edits.length ? replay(new SettingsText(text), edits).result.text : text;
  }

  /** Runs `write`, which stores the text that these edits have made of the one last read. */
  record(storage: WebStorage, text: string, edits: Edit[], write: () => void): void {
    const [tab, number] = [this.#tab, ++this.#count];
    const key = `${NOTES_PREFIX}${tab}.${number}:${this.#name}`;
    const note = { tab, number, time: Date.now(), edits, result: hashOf(text) };
    const put = (isWritten: boolean): void => {
      try {
        storage.setItem(key, JSON.stringify({ ...note, includes: { ...this.#included, [tab]: number }, isWritten }));
      } catch {
        // There is no room for a note, but there may be for the settings.
        storage.removeItem?.(key);
      }
    };
    put(false);
    try {
      write();
    } catch {
      // The notes themselves may have taken the room.
      for (const each of this.#keys(storage)) storage.removeItem(each);
      return write();
    }
    put(true);
    clearTimeout(this.#sweep);
    this.#sweep = setTimeout(() => this.#recent(storage), LIFE + 100);
    (Object(this.#sweep) as { unref?(): void }).unref?.();
  }

  #keys(storage: WebStorage): string[] {
    return Array.from({ length: storage.length }, (_, at) => storage.key(at)).filter((key) => this.isNoteKey(key));
  }

  /** In the order of time and tab. The others are deleted. */
  #recent(storage: WebStorage): Note[] {
    const now = Date.now();
    const notes = this.#keys(storage).flatMap((key) => {
      try {
        const note: unknown = JSON.parse(storage.getItem(key) as string);
        if (isNote(note) && Math.abs(now - note.time) < LIFE) return [note];
      } catch {
        // It is no note.
      }
      storage.removeItem(key);
      return [];
    });
    return notes.sort((a, b) => a.time - b.time || (a.tab === b.tab ? a.number - b.number : a.tab < b.tab ? -1 : 1));
  }
}
