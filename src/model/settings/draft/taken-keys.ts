import type { DataRecord } from '../../shared/data.js';
import { DataEditor, withEdits } from '../edits/data-editor.js';
import type { PathEdit } from '../edits/edit.js';
import type { Field } from './field.js';

interface FieldEdit {
  readonly edit: PathEdit;
  readonly field: Field;
  readonly origin?: PathEdit;
}

/** The key that an edit gives to an entry of a map, by adding or renaming it. */
function keyGiven(edit: PathEdit): string | undefined {
  const key = edit.kind === 'rename' ? edit.to : edit.kind === 'insert' && edit.path.at(-1)?.key;
  return typeof key === 'string' ? key : undefined;
}

const through = (edit: PathEdit, depth: number, key: string): PathEdit => ({
  ...edit,
  path: edit.path.with(depth, { ...edit.path[depth], key }),
});

const giving = (edit: PathEdit, key: string): PathEdit =>
  edit.kind === 'rename' ? { ...edit, to: key } : through(edit, edit.path.length - 1, key);

/**
 * Where another writer has taken the key that the user gave an entry, the user's edits go to a spare key, so that both
 * entries stay whole. `moved` has the entries that end up on a spare key, with that key.
 */
export function aroundTakenKeys(
  base: DataRecord,
  given: readonly FieldEdit[],
): { entries: readonly FieldEdit[]; moved: Map<Field, string> } {
  const moved = new Map<Field, string>();
  if (!given.some(({ edit }) => keyGiven(edit) !== undefined)) return { entries: given, moved };
  let data = base;
  const isBlocked = (edit: PathEdit): boolean =>
    new DataEditor(data).apply([edit]).blocked?.length === edit.path.length;
  const entries = given.map((entry) => {
    const { field } = entry;
    let { edit } = entry;
    for (const [owner, spare] of moved)
      if (field.ancestry.includes(owner)) edit = through(edit, owner.path.length - 1, spare);
    if (edit.kind === 'rename' || (edit.kind === 'remove' && field.isGone)) moved.delete(field);
    for (let key = keyGiven(edit); key !== undefined && isBlocked(edit);) {
      moved.set(field, (key += ' '));
      edit = giving(edit, key);
    }
    data = withEdits(data, [edit]);
    return edit === entry.edit ? entry : { edit, field, origin: entry.origin ?? entry.edit };
  });
  return { entries, moved };
}
