import '../../dialog.js';
import { FacetSetting as SettingElement } from '../../elements/settings/setting.js';
import { FacetSettings as SettingsElement } from '../../elements/settings/settings.js';
import { define } from '../../elements/shared/base/define.js';
import '../../fields.js';
import '../../slider.js';
import '../../spinner.js';
import { modelOf, type ModelProps, wrap } from './wrap.js';

// This is a module of its own, which a bundler leaves out, validator and all, unless the component is used.
define('facet-setting', SettingElement);
define('facet-settings', SettingsElement);

export const FacetSetting = wrap('facet-setting', SettingElement);
export const FacetSettings = wrap<'facet-settings', ModelProps<'open', boolean>>('facet-settings', SettingsElement, {
  open: modelOf('open', 'facet-open', 'facet-close'),
});
