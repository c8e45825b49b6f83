import { isRecord } from '../../shared/data.js';
import { isListAt, listAt } from '../inspect/edit-maker.js';
import type { Inspection } from '../inspect/inspector.js';
import { asJson, isIndex, isSameJson } from '../json.js';
import type { SettingPath } from '../schema/paths.js';
import { DEEPEST_NESTING } from '../text/parse.js';
import type { SettingsDraft } from './draft.js';
import type { Field } from './field.js';
import { enterChanges } from './script-changes.js';

/** Enters a value that the app may have made from `seen`, in which an unfinished item is as it last was valid. */
function enterOver(draft: SettingsDraft, field: Field, value: unknown, seen: Inspection): void {
  const { level } = field.place;
  const before = seen.root.at(field.path);
  if (level === 'object' && isRecord(value) && Object.keys(value).length && !field.place.isNull)
    return Object.keys(value).forEach((key) => enterOver(draft, field.member(key), value[key], seen));
  if (level !== 'setting') return draft.enterWhole(field, value);
  const isSeen = before.own === undefined || before.source === 'user';
  const isChange = isSeen && !isSameJson(before.value, value);
  if (!isChange || !enterChanges(draft, field, before.value, value)) draft.enterWhole(field, value, seen);
}

/** Makes a script's edit as the user would have made it. It throws for what no user could do. */
export function editByScript(
  draft: SettingsDraft,
  path: SettingPath,
  given: unknown,
  seen = draft.log.inspection,
): void {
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
  if (value !== undefined) enterOver(draft, field, value, seen);
  else if (field.isMember && field.given !== undefined)
    draft.remove(field, isIndex(field.key) ? String(+field.key + 1) : field.key);
  else draft.reset([field]);
}
