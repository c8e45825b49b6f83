import '../../../settings.js';

export { FacetSetting, FacetSettings } from '../settings.js';
