import * as Facet from '../../../page-tree.js';
import { wrap } from '../wrap.js';

export const FacetPageTree = wrap('facet-page-tree', Facet.FacetPageTree);
