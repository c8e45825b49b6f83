import type { FileSpecifier } from '../../model/documents/files.js';
import {
  joinPieces,
  planPieces,
  RECOVERY_VERSION,
  type RecoveryContent,
  recoveredSource,
} from '../../model/documents/recovery-record.js';
import type { AnyDocument, WorkspaceModel } from '../../model/documents/workspace-model.js';
import { messageOf } from '../../model/shared/failure.js';
import type { BrowserHost } from './browser-host.js';
import { type DocumentFiles, handleSinkOf } from './document-files.js';
import { RecoveryStore, type StoredRecord } from './recovery-store.js';
import { claim } from './tab-claim.js';

type Document = AnyDocument<Node>;

/** From the first edit that isn't kept, so that steady typing can't put it off. */
const DELAY = 700;
/** Storage can be emptied with no event, so records are looked for this often while something is unsaved. */
const CHECK_INTERVAL = 1000;

/** A document's record, which this page has claimed. */
interface Entry {
  readonly id: string;
  readonly release: Promise<(() => void) | null>;
  /** What is stored; null if nothing is known to be. */
  content: RecoveryContent | null;
  record?: StoredRecord;
}

const claimRecord = (id: string, isNew?: boolean): Entry['release'] => claim(`facet-recovery ${id}`, isNew);

/** Keeps a workspace's unsaved documents in storage, and brings back those that no living page has. */
export class Recovery {
  readonly #model: WorkspaceModel<Node>;
  readonly #files: DocumentFiles;
  readonly #host: BrowserHost;
  readonly #store = new RecoveryStore();
  readonly #entries = new Map<Document, Entry>();
  /** The times of records that were let go while their documents were still open here. */
  readonly #abandoned = new Map<string, number | undefined>();
  #name = '';
  #restoredKinds?: string;
  #work: Promise<void> = Promise.resolve();
  #timer?: ReturnType<typeof setTimeout>;
  #checkTimer?: ReturnType<typeof setTimeout>;
  #hasReported = false;

  constructor(model: WorkspaceModel<Node>, files: DocumentFiles, host: BrowserHost) {
    this.#model = model;
    this.#files = files;
    this.#host = host;
  }

  /** Starts to keep documents under `name`. With none it stops, and leaves their records for whoever comes next. */
  use(name: string): void {
    if (name === this.#name) return;
    if (this.#name) {
      this.flush();
      this.#queue(() => this.#abandon());
    }
    this.#name = name;
    this.#restoredKinds = undefined;
    this.follow();
  }

  /** Call it whenever documents may have been edited, saved or closed. */
  follow(): void {
    if (!this.#name) return;
    if ([...this.#entries.keys()].some((document) => !this.#isUnsaved(document)))
      this.#queue(() => this.#eraseSettled());
    if (this.#model.documents.some((document) => document.hasChanged()))
      this.#timer ??= setTimeout(() => this.flush(), DELAY);
  }

  /** Writes what is due, now. */
  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const name = this.#name;
    for (const document of name ? this.#model.documents : []) this.#queue(() => this.#keep(document, name));
    if (name) this.#queue(() => this.#rewriteLost(name));
  }

  /** Opens the documents that were left unsaved. One that can't be opened keeps its record. */
  async restore(types: readonly FileSpecifier[]): Promise<void> {
    const name = this.#name;
    // A framework may give the same types anew at every render.
    const kinds = types.flatMap(({ extensions, mediaType }) => [mediaType, extensions]).join();
    if (!name || kinds === this.#restoredKinds) return;
    this.#restoredKinds = kinds;
    try {
      await this.#work;
      const own = new Set([...this.#entries.values()].map(({ id }) => id));
      const records = (await this.#store.records())
        .filter(({ workspace, version, id }) => workspace === name && version === RECOVERY_VERSION && !own.has(id))
        .sort((one, other) => one.time - other.time);
      await Promise.all(records.map((record) => this.#adopt(record)));
    } catch (failure) {
      this.#report(failure);
    }
  }

  async #adopt({ id, workspace }: StoredRecord): Promise<void> {
    const release = await claimRecord(id);
    if (!release) return;
    this.#queue(async () => {
      let isAdopted = false;
      try {
        // Its last owner may have changed or erased it before letting go.
        const stored = workspace === this.#name ? await this.#store.read(id) : undefined;
        if (stored && this.#abandoned.get(id) === stored.record.time) await this.#supersede(id, workspace);
        else if (stored) isAdopted = this.#reopen(stored.record, stored.contents, release);
      } finally {
        if (!isAdopted) release();
      }
    });
  }

  #reopen(record: StoredRecord, contents: (RecoveryContent | undefined)[], release: () => void): boolean {
    try {
      const content = joinPieces(record, contents);
      const document = this.#files.openRecovered(recoveredSource(record, content), record.mediaType, record.file);
      this.#entries.set(document, {
        id: record.id,
        release: Promise.resolve(release),
        content,
        record,
      });
      return true;
    } catch (failure) {
      this.#host.report(...new Set([...this.#host.problems, this.#files.whyNot(record.name, failure)]));
      return false;
    }
  }

  /** The record's document is still open here, and gets a new one. */
  async #supersede(id: string, name: string): Promise<void> {
    for (const document of this.#model.documents) await this.#keep(document, name);
    await this.#store.erase(id);
    this.#abandoned.delete(id);
  }

  #isUnsaved(document: Document): boolean {
    return this.#model.documents.includes(document) && document.hasChanged();
  }

  async #keep(document: Document, workspace: string): Promise<void> {
    const content = this.#isUnsaved(document) ? document.recoveryContent() : null;
    if (content === null) return;
    const entry = this.#entries.get(document) ?? this.#newEntry(document);
    const [name, format, file] = [document.title(), document.textFormat, handleSinkOf(document)?.stamp];
    const old = entry.record;
    if (content === entry.content && old?.name === name && old.format === format && old.file === file) return;
    const plan = planPieces(content, { content: entry.content, pieces: old?.pieces ?? [] });
    const record: StoredRecord = {
      version: RECOVERY_VERSION,
      id: entry.id,
      workspace,
      name,
      mediaType: this.#model.typeOf(document)?.mediaType ?? '',
      time: Date.now(),
      format,
      pieces: plan.pieces,
      file,
    };
    if (await this.#store.write(record, plan)) Object.assign(entry, { content, record });
    else {
      // The browser's storage has been cleared.
      entry.content = null;
      await this.#keep(document, workspace);
    }
  }

  async #rewriteLost(workspace: string): Promise<void> {
    for (const [document, entry] of this.#entries) {
      if (!entry.record || entry.content === null) continue;
      // Clearing a site's data also breaks the connection. If the store stays unusable, the write says so.
      if (await this.#store.holds(entry.record).catch(() => false)) continue;
      entry.content = null;
      await this.#keep(document, workspace);
    }
  }

  /** Runs after each piece of work, so that checks never pile up behind a slow store. */
  #scheduleCheck(): void {
    clearTimeout(this.#checkTimer);
    const name = this.#name;
    if (name && this.#entries.size)
      this.#checkTimer = setTimeout(() => this.#queue(() => this.#rewriteLost(name)), CHECK_INTERVAL);
  }

  #newEntry(document: Document): Entry {
    const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
    const entry = { id, release: claimRecord(id, true), content: null };
    this.#entries.set(document, entry);
    return entry;
  }

  async #eraseSettled(): Promise<void> {
    for (const [document, { id, release }] of this.#entries) {
      if (this.#isUnsaved(document)) continue;
      await this.#store.erase(id);
      this.#entries.delete(document);
      (await release)?.();
    }
  }

  async #abandon(): Promise<void> {
    for (const [document, { id, release, record }] of this.#entries) {
      this.#entries.delete(document);
      this.#abandoned.set(id, record?.time);
      (await release)?.();
    }
    this.#store.close();
  }

  /** Work on the store takes turns, so that an erasure never overtakes a write. */
  #queue(task: () => Promise<void>): void {
    this.#work = this.#work
      .then(task)
      .catch((failure: unknown) => this.#report(failure))
      .then(() => this.#scheduleCheck());
  }

  #report(failure: unknown): void {
    if (this.#hasReported) return;
    this.#hasReported = true;
    this.#host.report(
      ...this.#host.problems,
      `${this.#host.say('recoveryFailed')} ${messageOf(failure) || (failure as Error).name}`,
    );
  }
}
