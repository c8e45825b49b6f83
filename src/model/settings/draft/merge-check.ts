import type { Edit } from '../edits/edit.js';
import { type Fault, newFaults } from '../faults.js';
import type { Inspection } from '../inspect/inspector.js';
import type { Path } from '../json.js';
import type { SettingsText } from '../text/settings-text.js';
import type { SettingsDraft } from './draft.js';

export interface MergeWords {
  word(fault: Fault): string;
  /** Says that another writer has changed what an edit is in. */
  changedElsewhere(): string;
}

function refuse(path: Path, message: string): never {
  throw new Error([path.join('.'), message].filter(Boolean).join(': '));
}

/**
 * Makes the check of edits that are about to be written into a text which another writer has changed unseen. They may
 * be invalid there, and void a whole record. Or their record may have a shape now in which they count for nothing.
 */
export function mergeCheck(
  { inspector, log }: SettingsDraft,
  edits: readonly Edit[],
  proposed: Inspection,
  words: MergeWords,
): (before: SettingsText, after: SettingsText) => void {
  const seen = log.stored.current;
  const sent = new Set(edits);
  const fields = log.entries.flatMap(({ edit, field }) =>
    sent.has(edit) && edit.kind === 'set' && !field.isGone && field.place.level === 'part' && field.place.applies
      ? field
      : [],
  );
  return (before, after) => {
    if (before.text === seen.text) return;
    const [old, merged] = [before, after].map(({ data }) => inspector.inspect(data)) as [Inspection, Inspection];
    const [fault] = newFaults(merged.faults(), [...old.faults(), ...proposed.faults()]);
    if (fault) refuse(fault.path, words.word(fault));
    // Once the dialog has let go of the edits, refusing would lose them.
    if (!log.entries.some(({ edit }) => sent.has(edit))) return;
    const stranded = fields.find(
      ({ isGone, place, path }) => !isGone && !place.applies && !merged.root.at(path).applies,
    );
    if (stranded) refuse(stranded.path.slice(0, -1), words.changedElsewhere());
  };
}
