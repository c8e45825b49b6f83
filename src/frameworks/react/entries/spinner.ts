import * as Facet from '../../../spinner.js';
import { wrap } from '../wrap.js';

export const FacetSpinner = wrap('facet-spinner', Facet.FacetSpinner, ['input', 'change']);
