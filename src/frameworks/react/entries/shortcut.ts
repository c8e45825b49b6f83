import * as Facet from '../../../shortcut.js';
import { wrap } from '../wrap.js';

export const FacetShortcut = wrap('facet-shortcut', Facet.FacetShortcut, ['input', 'change']);
