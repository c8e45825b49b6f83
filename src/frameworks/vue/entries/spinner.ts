import * as Facet from '../../../spinner.js';
import { numberModel, type NumberModelProps, wrap } from '../wrap.js';

export const FacetSpinner = wrap<'facet-spinner', NumberModelProps>('facet-spinner', Facet.FacetSpinner, numberModel);
