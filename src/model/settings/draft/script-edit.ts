import { isRecord } from '../../shared/data.js';
import { isListAt, listAt } from '../inspect/edit-maker.js';
import { asJson, isIndex } from '../json.js';
import type { SettingPath } from '../schema/paths.js';
import { DEEPEST_NESTING } from '../text/parse.js';
import type { SettingsDraft } from './draft.js';

/** Makes a script's edit as the user would have made it. It throws for what no user could do. */
export function editByScript(draft: SettingsDraft, path: SettingPath, given: unknown): void {
  const { inspector, log } = draft;
  const field = draft.fieldAt(path);
  const refuse = (cause: string): never => {
    throw new RangeError(`"${field.path.join('.')}" can't be changed. ${cause}`);
  };
  const value = given === undefined ? given : asJson(given, DEEPEST_NESTING, refuse);
  if (inspector.holdsLock(field.place)) refuse('It is locked.');
  if (log.base.fault) refuse('The settings text must be mended first.');
  for (const { parent, key } of field.ancestry) {
    const inList = parent && isListAt(inspector.catalog, parent.place, key);
    if (inList && !(+key <= listAt(parent.place).length))
      refuse(`"${parent.path.join('.')}" is a list, and has no item "${key}".`);
  }
  if (value !== undefined && !field.parent && !isRecord(value)) refuse('Settings must be an object.');
  if (value !== undefined) draft.enterWhole(field, value);
  else if (field.isMember && field.given !== undefined)
    draft.remove(field, isIndex(field.key) ? String(+field.key + 1) : field.key);
  else draft.reset([field]);
}
