import type { EditLog } from './edit-log.js';

/** Makes a file's text the only edit, and returns what takes that back, even after it has been applied. */
export function importInto(log: EditLog, text: string): () => void {
  const { whole, entries, sendCount } = log;
  const shown = log.text.text;
  log.replace(text, []);
  return () => {
    if (log.sendCount === sendCount) log.replace(whole?.text, entries);
    // If another writer has changed the imported text since, the user is asked before that is replaced.
    else log.replace(shown, [], log.whole?.over ?? text);
  };
}
