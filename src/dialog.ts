import { FacetDialog } from './elements/dialog/dialog.js';
import type * as Events from './elements/dialog/events.js';
import { FacetPage } from './elements/page/page.js';
import { define } from './elements/shared/define.js';
import './page-tree.js';

define('facet-page', FacetPage);
define('facet-dialog', FacetDialog);

export type * from './elements/dialog/events.js';
export { FacetDialogSurface } from './elements/dialog/surface/facet-dialog-surface.js';
export { FacetDialog, FacetPage };

declare global {
  interface HTMLElementTagNameMap {
    'facet-dialog': FacetDialog;
    'facet-page': FacetPage;
  }
  interface GlobalEventHandlersEventMap {
    'facet-apply': Events.FacetApplyEvent;
    'facet-dismiss': Events.FacetDismissEvent;
    'facet-open': Events.FacetOpenEvent;
    'facet-close': Events.FacetCloseEvent;
    'facet-page-change': Events.FacetPageChangeEvent;
  }
}
