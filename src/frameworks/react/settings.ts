import { FacetSetting as SettingElement } from '../../elements/settings/setting.js';
import { FacetSettings as SettingsElement } from '../../elements/settings/settings.js';
import { define } from '../../elements/shared/base/define.js';
import { DIALOG_EVENTS, wrap } from './wrap.js';

// This is a module of its own, which a bundler leaves out, validator and all, unless the wrapper is used.
define('facet-setting', SettingElement);
define('facet-settings', SettingsElement);

export const FacetSettings = wrap('facet-settings', SettingsElement, [...DIALOG_EVENTS, 'facet-edit']);
export const FacetSetting = wrap('facet-setting', SettingElement, []);
