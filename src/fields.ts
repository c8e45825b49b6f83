import { FacetField } from './elements/field/field.js';
import { FacetGroup } from './elements/group/group.js';
import { define } from './elements/shared/base/define.js';

define('facet-field', FacetField);
define('facet-group', FacetGroup);

export { FacetField, FacetGroup };

declare global {
  interface HTMLElementTagNameMap {
    'facet-field': FacetField;
    'facet-group': FacetGroup;
  }
}
