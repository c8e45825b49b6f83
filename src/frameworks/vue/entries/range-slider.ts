import * as Facet from '../../../range-slider.js';
import { type ModelProps, numberModel, wrap } from '../wrap.js';

type RangeModelProps = ModelProps<'modelValue', readonly (number | bigint | null)[]>;

export const FacetRangeSlider = wrap<'facet-range-slider', RangeModelProps>(
  'facet-range-slider',
  Facet.FacetRangeSlider,
  numberModel,
);
