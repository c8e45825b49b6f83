import type { DataRecord } from '../../shared/data.js';
import { isSameJson, type Path } from '../json.js';
import { rewrite } from '../text/rewrite.js';
import { SettingsText } from '../text/settings-text.js';
import { DataEditor } from './data-editor.js';
import type { Edit, PathEdit, TextEdit } from './edit.js';

/** Gives the edits that must come before one, such as those that write out a migration. */
export type Prepare = (edit: PathEdit, data: () => DataRecord) => PathEdit[];

export interface Replayed {
  result: SettingsText;
  /** The edits with those that prepared for them. Replaying these needs no schema. */
  made: Edit[];
  /** Where an edit was left out, because it would have turned a list into an object or back. */
  blocked?: Path;
}

/** The last whole text among the edits, and the edits after it. */
export function splitAtText(edits: readonly Edit[]): [TextEdit | undefined, PathEdit[]] {
  const at = edits.findLastIndex(({ kind }) => kind === 'text');
  return [edits[at] as TextEdit | undefined, edits.slice(at + 1) as PathEdit[]];
}

/** The text with the edits made. Nothing else changes a text. One that is at fault takes only a whole new text. */
export function replay(
  text: SettingsText,
  edits: readonly Edit[],
  { prepare, overwrite }: { prepare?: Prepare; overwrite?: boolean } = {},
): Replayed {
  const [whole, rest] = splitAtText(edits);
  const base = whole && whole.text !== text.text ? new SettingsText(whole.text, text.data) : text;
  const made: Edit[] = whole ? [{ kind: 'text', text: whole.text }] : [];
  if (base.fault) return { result: base, made };
  const editor = new DataEditor(base.data, overwrite);
  for (const edit of rest) {
    const all = [...(prepare?.(edit, () => editor.data) ?? []), edit];
    editor.apply(all);
    made.push(...all);
  }
  const { data, traces, blocked } = editor;
  const result = isSameJson(data, base.data) ? base : new SettingsText(rewrite(base.json, data, traces), data);
  return { result, made, blocked };
}
