import * as Facet from '../../../dialog.js';
import { type EditHooks, ON_APPLIED } from '../../../elements/shared/base/edit-hooks.js';
import { type Model, modelOf, type ModelProps, wrap } from '../wrap.js';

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

export const FacetPage = wrap('facet-page', Facet.FacetPage);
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
