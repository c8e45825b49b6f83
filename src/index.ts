export * from './model/index.js';
export * from './spinner.js';
export * from './slider.js';
export * from './fields.js';
export * from './page-tree.js';
export * from './dialog.js';
export * from './workspace.js';
export type { PluralMessage, Strings } from './elements/shared/strings.js';
export { registerTranslation } from './elements/shared/translations.js';
