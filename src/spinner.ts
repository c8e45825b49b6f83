import { define } from './elements/shared/define.js';
import { FacetSpinner } from './elements/spinner/spinner.js';

define('facet-spinner', FacetSpinner);

export { FacetSpinner };

declare global {
  interface HTMLElementTagNameMap {
    'facet-spinner': FacetSpinner;
  }
}
