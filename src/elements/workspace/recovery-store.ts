import type { PiecePlan, RecoveryContent, RecoveryRecord } from '../../model/documents/recovery-record.js';
import type { FileStamp } from './handle-sink.js';

export type StoredRecord = RecoveryRecord<FileStamp>;

const DATABASE = 'facet-recovery';

const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

const piecesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, Infinity]);

/** Recovery records in IndexedDB: `records` by id, and `pieces` by id and key. */
export class RecoveryStore {
  #database?: Promise<IDBDatabase>;

  records(): Promise<StoredRecord[]> {
    return this.#transact('readonly', (records) => resultOf(records.getAll()));
  }

  /** Undefined if it is gone. */
  read(id: string): Promise<{ record: StoredRecord; contents: (RecoveryContent | undefined)[] } | undefined> {
    return this.#transact('readonly', async (records, pieces) => {
      const record: StoredRecord | undefined = await resultOf(records.get(id));
      return (
        record && {
          record,
          contents: await Promise.all(record.pieces.map(({ key }) => resultOf(pieces.get([id, key])))),
        }
      );
    });
  }

  /** Whether a record that was written is still there, with all its pieces. */
  holds({ id, pieces: wanted }: StoredRecord): Promise<boolean> {
    return this.#transact('readonly', async (records, pieces) => {
      const [found, count] = await Promise.all([resultOf(records.count(id)), resultOf(pieces.count(piecesOf(id)))]);
      return found > 0 && count >= wanted.length;
    });
  }

  /** All of it is written, or none. Resolves to false if the plan keeps pieces that are gone. */
  write(record: StoredRecord, { added, dropped }: PiecePlan): Promise<boolean> {
    return this.#transact('readwrite', async (records, pieces) => {
      const kept = record.pieces.length - added.length;
      if (kept && (await resultOf(pieces.count(piecesOf(record.id)))) < kept + dropped.length) return false;
      for (const key of dropped) pieces.delete([record.id, key]);
      for (const [at, { key, content }] of added.entries()) {
        const put = pieces.put(content, [record.id, key]);
        // Each piece is copied in a task of its own, so that keys get in between.
        if (at < added.length - 1) await resultOf(put);
      }
      try {
        records.put(record);
      } catch {
        // Not every browser can store a file handle.
        records.put({ ...record, file: undefined });
      }
      // Without this, a page that is closing would have to outlive the requests.
      records.transaction.commit();
      return true;
    });
  }

  erase(id: string): Promise<void> {
    return this.#transact('readwrite', (records, pieces) => {
      records.delete(id);
      pieces.delete(piecesOf(id));
      records.transaction.commit();
    });
  }

  close(): void {
    void this.#database?.then((database) => database.close()).catch(() => {});
    this.#database = undefined;
  }

  async #open(): Promise<IDBDatabase> {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('records', { keyPath: 'id' });
      request.result.createObjectStore('pieces');
    };
    const database = await resultOf(request);
    database.onversionchange = database.onclose = () => this.close();
    return database;
  }

  async #transact<Result>(
    mode: IDBTransactionMode,
    work: (records: IDBObjectStore, pieces: IDBObjectStore) => Result | Promise<Result>,
  ): Promise<Result> {
    let transaction: IDBTransaction | undefined;
    try {
      const started = (transaction = (await (this.#database ??= this.#open())).transaction(
        ['records', 'pieces'],
        mode,
      ));
      const ended = new Promise((resolve, reject) => {
        started.oncomplete = resolve;
        started.onabort = () => reject(started.error);
      });
      const doing = async (): Promise<Result> => work(started.objectStore('records'), started.objectStore('pieces'));
      return (await Promise.all([doing(), ended]))[0];
    } catch (failure) {
      try {
        transaction?.abort();
      } catch {
        // It has ended already.
      }
      this.close();
      throw failure;
    }
  }
}
