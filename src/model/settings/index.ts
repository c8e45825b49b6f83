export type { SettingsMigration } from './inspect/migrations.js';
export type { SettingPath } from './schema/paths.js';
export type { SettingKind } from './schema/shape.js';
export type { SettingsStorage } from './storage/storage.js';
export {
  type Setting,
  type SettingInspection,
  type SettingsProblem,
  SettingsStore,
  type SettingsStoreOptions,
} from './store.js';
