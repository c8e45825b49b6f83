import './dialog.js';
import { define } from './elements/shared/base/define.js';
import {
  type FacetDocumentChangeEvent,
  FacetWorkspace,
  type WorkspaceDocument,
} from './elements/workspace/workspace.js';

define('facet-workspace', FacetWorkspace);

export { type FacetDocumentChangeEvent, FacetWorkspace, type WorkspaceDocument };

declare global {
  interface HTMLElementTagNameMap {
    'facet-workspace': FacetWorkspace;
  }
  interface GlobalEventHandlersEventMap {
    'facet-document-change': FacetDocumentChangeEvent;
  }
}
