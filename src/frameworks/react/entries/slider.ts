import * as Facet from '../../../slider.js';
import { wrap } from '../wrap.js';

export const FacetSlider = wrap('facet-slider', Facet.FacetSlider, ['input', 'change']);
