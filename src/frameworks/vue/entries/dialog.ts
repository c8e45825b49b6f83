import * as Facet from '../../../dialog.js';
import { type EditHooks, ON_APPLIED } from '../../../elements/shared/base/edit-hooks.js';
import { isIndexed, nest } from '../../../model/edits/names.js';
import { mergeData } from '../../../model/shared/data.js';
import { type Model, modelOf, type ModelProps, wrap } from '../wrap.js';

type Entries = [string, unknown][];

/** It follows only an apply that has gone through, and leaves the user's unapplied edits alone. */
const valuesModel: Model = {
  property: 'appliedValues',
  watch(element, update, bound) {
    const dialog = element as Facet.FacetDialog & EditHooks;
    dialog[ON_APPLIED] = ({ values, removed = {}, takenOut = [] }, isOpen) => {
      const kept = (given: object): Entries => Object.entries(given).filter(([name]) => !takenOut.includes(name));
      const hidden = kept(removed);
      // A control that is out of view keeps its value and its edit, even if it went during the save.
      const layers = [
        Object.fromEntries(kept(bound() ?? {})),
        dialog.nested ? nest(hidden.filter(([name]) => !isIndexed(name))) : Object.fromEntries(hidden),
        values,
        isOpen ? dialog.appliedValues : {},
      ];
      update(dialog.nested ? layers.reduce<unknown>(mergeData, {}) : Object.assign({}, ...layers));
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
