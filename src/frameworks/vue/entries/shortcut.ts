import * as Facet from '../../../shortcut.js';
import { modelOf, type TextModelProps, wrap } from '../wrap.js';

export const FacetShortcut = wrap<'facet-shortcut', TextModelProps>('facet-shortcut', Facet.FacetShortcut, {
  modelValue: modelOf('value', 'input'),
});
