export * from './index.js';
export * from './settings.js';
