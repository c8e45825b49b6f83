import { type EditHooks, ON_APPLIED } from '../../elements/shared/base/edit-hooks.js';
import * as Facet from '../../index.js';
import { type Model, modelOf, type ModelProps, wrap } from './wrap.js';

type NumberModel = ModelProps<'modelValue', number | bigint | null>;

const numberModel = { modelValue: modelOf('value', 'input') };

/** It follows only an apply that has gone through, and leaves the user's unapplied edits alone. */
const valuesModel: Model = {
  property: 'appliedValues',
  watch(element, update, bound) {
    (element as EditHooks)[ON_APPLIED] = (removed, values = (element as Facet.FacetDialog).appliedValues) => {
      const others = Object.entries(bound() ?? {}).filter(([name]) => !Object.hasOwn(removed, name));
      update({ ...Object.fromEntries(others), ...values });
    };
  },
};

export const FacetSpinner = wrap<'facet-spinner', NumberModel>('facet-spinner', Facet.FacetSpinner, numberModel);
export const FacetSlider = wrap<'facet-slider', NumberModel>('facet-slider', Facet.FacetSlider, numberModel);
export const FacetRangeSlider = wrap<
  'facet-range-slider',
  ModelProps<'modelValue', readonly (number | bigint | null)[]>
>('facet-range-slider', Facet.FacetRangeSlider, numberModel);
export const FacetField = wrap('facet-field', Facet.FacetField);
export const FacetGroup = wrap('facet-group', Facet.FacetGroup);
export const FacetPage = wrap('facet-page', Facet.FacetPage);
export const FacetPageTree = wrap('facet-page-tree', Facet.FacetPageTree);
export const FacetValue = wrap<'facet-value', ModelProps<'modelValue', unknown>>('facet-value', Facet.FacetValue, {
  modelValue: modelOf('value', 'facet-restore'),
});
export const FacetDialog = wrap<'facet-dialog', ModelProps<'open', boolean> & ModelProps<'values', object>>(
  'facet-dialog',
  Facet.FacetDialog,
  {
    open: modelOf('open', 'facet-open', 'facet-close'),
    values: valuesModel,
  },
);
export const FacetWorkspace = wrap('facet-workspace', Facet.FacetWorkspace);
