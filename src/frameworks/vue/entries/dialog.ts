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
    dialog[ON_APPLIED] = (removed, values = dialog.appliedValues, takenOut = []) => {
      const isKept = ([name]: [string, unknown]): boolean => !takenOut.includes(name);
      const [others, hidden] = [bound() ?? {}, removed].map((each) => Object.entries(each).filter(isKept)) as [
        Entries,
        Entries,
      ];
      const old = Object.fromEntries(others);
      // A control that is out of view keeps its value, and its edit.
      update(
        dialog.nested
          ? mergeData(mergeData(old, nest(hidden.filter(([name]) => !isIndexed(name)))), values)
          : { ...old, ...Object.fromEntries(hidden), ...values },
      );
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
