export type { SettingKind } from './schema/shape.js';
export type { SettingsStorage } from './storage.js';
export {
  type Setting,
  type SettingPath,
  type SettingsProblem,
  SettingsStore,
  type SettingsStoreOptions,
} from './store.js';
