import { isContainer, isRecord, isSameData, ownValue, setOwn, valueAt } from '../shared/data.js';
import type { Catalog, Place } from './schema/catalog.js';
import type { Shape } from './schema/shape.js';
import type { SettingsText } from './text/settings-text.js';

const shapeOf = (shape: Shape, value: unknown): Shape => (shape.kind === 'union' && shape.branchFor(value)) || shape;

/** The value less any passwords in it. */
function stripped(given: Shape, value: unknown): unknown {
  const shape = shapeOf(given, value);
  if (given.isSecret || shape.isSecret) return undefined;
  if (!/list|map|record/.test(shape.kind) || !isContainer(value) || !shape.fits(value)) return value;
  const entries = Object.entries(value)
    .map(([key, each]) => [key, stripped(shape.inner(key), each)] as const)
    .filter(([, each]) => each !== undefined);
  return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

/** The value with the passwords of `old` that it lacks. A list's item gets its own back only if all else in it is the same. */
function restored(given: Shape, old: unknown, value: unknown): unknown {
  const bare = stripped(given, old);
  const shape = shapeOf(given, old);
  if (isSameData(bare, old)) return value;
  if (isSameData(bare, value)) return old;
  if (Array.isArray(old) && Array.isArray(value)) {
    const left = old.map((item: unknown, at) => ({ item, bare: stripped(shape.inner(String(at)), item) }));
    return value.map((item: unknown) => {
      const at = left.findIndex((each) => isSameData(each.bare, item));
      return at < 0 ? item : left.splice(at, 1)[0]?.item;
    });
  }
  if (!isRecord(old) || !isRecord(value)) return value;
  const whole = { ...value };
  for (const [key, each] of Object.entries(old)) {
    const inner = restored(shape.inner(key), each, ownValue(value, key));
    if (inner !== undefined) setOwn(whole, key, inner);
  }
  return whole;
}

function withValues(text: SettingsText, settings: Place[], valueOf: (setting: Place) => unknown): string {
  const edits = settings.map((setting) => ({ path: setting.path, value: valueOf(setting) }));
  return text.edited(edits.filter(({ path, value }) => !isSameData(value, valueAt(text.data, path)))).text;
}

/** The text less its passwords. Null if it can't be read, and so might hold some. */
export function withoutSecrets(catalog: Catalog, text: SettingsText): string | null {
  if (text.fault) return catalog.settings.some(({ shape }) => shape.isSecret) ? null : text.text;
  return withValues(text, catalog.settingsIn([text.data]), ({ path, shape }) =>
    stripped(shape, valueAt(text.data, path)),
  );
}

/** An exported file has no passwords, so importing one must not take that for clearing them. */
export const withSecretsOf = (catalog: Catalog, old: SettingsText, imported: SettingsText): string =>
  withValues(imported, catalog.settingsIn([old.data]), ({ path, shape }) =>
    restored(shape, valueAt(old.data, path), valueAt(imported.data, path)),
  );
