import * as Facet from '../../../workspace.js';
import { wrap } from '../wrap.js';

export const FacetWorkspace = wrap('facet-workspace', Facet.FacetWorkspace, ['facet-document-change']);
