import * as Facet from '../../../range-slider.js';
import { wrap } from '../wrap.js';

export const FacetRangeSlider = wrap('facet-range-slider', Facet.FacetRangeSlider, ['input', 'change']);
