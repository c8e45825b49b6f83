import { FacetValue } from './elements/controls/facet-value.js';
import { FacetSettings } from './elements/settings/settings.js';
import { define } from './elements/shared/base/define.js';
import './fields.js';
import './page-tree.js';
import './slider.js';
import './spinner.js';

define('facet-value', FacetValue);
define('facet-settings', FacetSettings);

export type * from './elements/dialog/events.js';
export * from './model/settings/index.js';
export { FacetSettings };

declare global {
  interface HTMLElementTagNameMap {
    'facet-settings': FacetSettings;
  }
}
