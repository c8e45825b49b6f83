import { define } from './elements/shared/base/define.js';
import { FacetRangeSlider, type RangeValue } from './elements/slider/range-slider.js';

define('facet-range-slider', FacetRangeSlider);

export { FacetRangeSlider, type RangeValue };

declare global {
  interface HTMLElementTagNameMap {
    'facet-range-slider': FacetRangeSlider;
  }
}
