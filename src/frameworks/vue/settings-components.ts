import '../../index.js';
import * as settings from './settings.js';

// As components.ts, but apart from it, so that a bundler leaves the editor out unless one of these is used.
export const FacetSetting = settings.FacetSetting;
export const FacetSettings = settings.FacetSettings;
