import * as Facet from '../../../fields.js';
import { wrap } from '../wrap.js';

export const FacetField = wrap('facet-field', Facet.FacetField);
export const FacetGroup = wrap('facet-group', Facet.FacetGroup);
