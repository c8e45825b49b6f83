import * as Facet from '../../../slider.js';
import { numberModel, type NumberModelProps, wrap } from '../wrap.js';

export const FacetSlider = wrap<'facet-slider', NumberModelProps>('facet-slider', Facet.FacetSlider, numberModel);
