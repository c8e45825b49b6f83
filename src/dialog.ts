import { type FacetRestoreEvent, FacetValue } from './elements/controls/facet-value.js';
import { FacetDialog } from './elements/dialog/dialog.js';
import type * as Events from './elements/dialog/events.js';
import { FacetPage } from './elements/page/page.js';
import { define } from './elements/shared/base/define.js';
import './page-tree.js';

define('facet-page', FacetPage);
define('facet-value', FacetValue);
define('facet-dialog', FacetDialog);

export type * from './elements/dialog/events.js';
export { FacetDialogSurface } from './elements/dialog/facet-dialog-surface.js';
export type { Validator } from './model/edits/complaints.js';
export { FacetDialog, FacetPage, type FacetRestoreEvent, FacetValue };

declare global {
  interface HTMLElementTagNameMap {
    'facet-dialog': FacetDialog;
    'facet-page': FacetPage;
    'facet-value': FacetValue;
  }
  interface GlobalEventHandlersEventMap {
    'facet-apply': Events.FacetApplyEvent;
    'facet-dismiss': Events.FacetDismissEvent;
    'facet-restore': FacetRestoreEvent;
    'facet-open': Events.FacetOpenEvent;
    'facet-close': Events.FacetCloseEvent;
    'facet-page-change': Events.FacetPageChangeEvent;
  }
}
