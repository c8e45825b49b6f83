import { FacetPageTree, type FacetSelectEvent } from './elements/page-tree/page-tree.js';
import { define } from './elements/shared/base/define.js';

define('facet-page-tree', FacetPageTree);

export type { TreeNode } from './model/tree/tree-rows.js';
export { FacetPageTree, type FacetSelectEvent };

declare global {
  interface HTMLElementTagNameMap {
    'facet-page-tree': FacetPageTree;
  }
  interface GlobalEventHandlersEventMap {
    'facet-select': FacetSelectEvent;
  }
}
