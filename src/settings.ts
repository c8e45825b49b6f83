import { FacetSetting } from './elements/settings/setting.js';
import { type FacetEditEvent, FacetSettings } from './elements/settings/settings.js';
import { define } from './elements/shared/base/define.js';
import './dialog.js';
import './fields.js';
import './shortcut.js';
import './slider.js';
import './spinner.js';

define('facet-setting', FacetSetting);
define('facet-settings', FacetSettings);

export type * from './elements/dialog/events.js';
export * from './model/settings/index.js';
export type { SettingDescription, SettingOption } from './model/settings/screen/wording.js';
export { type FacetEditEvent, FacetSetting, FacetSettings };

declare global {
  interface HTMLElementTagNameMap {
    'facet-setting': FacetSetting;
    'facet-settings': FacetSettings;
  }
  interface GlobalEventHandlersEventMap {
    'facet-edit': FacetEditEvent;
  }
}
