import { define } from './elements/shared/base/define.js';
import { FacetSpinner } from './elements/spinner/spinner.js';

define('facet-spinner', FacetSpinner);

// A page's first number format takes tens of milliseconds, which are better spent before a field is asked for.
globalThis.requestIdleCallback?.(() => new Intl.NumberFormat().format(0));

export { FacetSpinner };

declare global {
  interface HTMLElementTagNameMap {
    'facet-spinner': FacetSpinner;
  }
}
