import { FacetDialog, FacetSpinner } from 'facet-elements/vue';
import { h } from 'vue';
import { renderToString } from 'vue/server-renderer';

console.log(
  await renderToString(h(FacetDialog, { heading: 'H' }, () => h(FacetSpinner, { label: 'Port', modelValue: 80 }))),
);
