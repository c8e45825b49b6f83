import { define } from './elements/shared/base/define.js';
import { FacetSlider } from './elements/slider/slider.js';

define('facet-slider', FacetSlider);

export { FacetSlider };

declare global {
  interface HTMLElementTagNameMap {
    'facet-slider': FacetSlider;
  }
}
