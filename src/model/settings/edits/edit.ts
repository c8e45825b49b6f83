import type { Path } from '../json.js';

/** One step of an edit's path, into an object by a key or into a list by an index. */
export interface Step {
  readonly key: string | number;
  /** The list as it was when the edit was made, by which the item is found again. A tuple's places need none. */
  readonly among?: readonly unknown[];
  /** The list's items are unique, so another number or string at the same index is another item. */
  readonly isSet?: boolean;
  /** What the list or object starts from, if it is unset when the edit is replayed. */
  readonly start?: unknown;
  /** The object was made only to hold a setting, and goes again with its last key. */
  readonly isSpare?: boolean;
}

export type Change =
  | { readonly kind: 'set'; readonly value: unknown }
  | { readonly kind: 'remove' }
  /** With `isUnique`, nothing is added if another writer has added the same. In an object, the key must be free. */
  | { readonly kind: 'insert'; readonly value: unknown; readonly isUnique?: boolean }
  | { readonly kind: 'move'; readonly to: number }
  /** `value` is what the key held, in case another writer has removed it. */
  | { readonly kind: 'rename'; readonly to: string; readonly value: unknown };

export type PathEdit = Change & { readonly path: readonly Step[] };

export interface TextEdit {
  readonly kind: 'text';
  readonly text: string;
  /** The text that it is meant to replace, if that was known. */
  readonly over?: string;
}

/** Plain data, which holds all that is needed to replay it on any text. */
export type Edit = PathEdit | TextEdit;

export const pathOfEdit = ({ path }: PathEdit): Path => path.map(({ key }) => String(key));

/** Sets the value at a path of keys, or with undefined removes it. */
export const plainEdit = (path: Path, value?: unknown): PathEdit => ({
  path: path.map((key) => ({ key })),
  ...(value === undefined ? { kind: 'remove' } : { kind: 'set', value }),
});

/** The path of all that an edit can change: an index depends on its whole list, and a new name on its object. */
export function scopeOf(edit: Edit): Path {
  if (edit.kind === 'text') return [];
  const firstIndex = edit.path.findIndex(({ key }) => typeof key === 'number');
  return pathOfEdit(edit).slice(0, firstIndex >= 0 ? firstIndex : edit.kind === 'rename' ? -1 : undefined);
}
