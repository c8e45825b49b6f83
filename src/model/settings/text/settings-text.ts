import { type DataRecord, isRecord } from '../../shared/data.js';
import type { Fault } from '../faults.js';
import { shared } from '../json.js';
import { type JsonText, parseJson } from './parse.js';

/** The user's settings: one JSON text, comments allowed. It never changes; a replay makes another. */
export class SettingsText {
  readonly text: string;
  readonly json: JsonText;
  /** Frozen, and empty if the text is at fault. */
  readonly data: DataRecord;
  /** Why it can't be read as settings. */
  readonly fault?: Fault;

  /** Whatever is the same as in `earlier` data stays the same object. */
  constructor(text: string, earlier?: DataRecord) {
    const json = (this.json = parseJson(text));
    const data = json.root ? json.root.value : {};
    this.text = text;
    this.data = shared(earlier, isRecord(data) ? data : {});
    this.fault = json.fault ?? (isRecord(data) ? undefined : { path: [], reason: 'notObject', details: [] });
  }
}
