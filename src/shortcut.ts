import { define } from './elements/shared/base/define.js';
import { FacetShortcut } from './elements/shortcut/shortcut.js';

define('facet-shortcut', FacetShortcut);

export { formatShortcut } from './model/shortcuts/format.js';
export { matchesShortcut } from './model/shortcuts/match.js';
export { FacetShortcut };

declare global {
  interface HTMLElementTagNameMap {
    'facet-shortcut': FacetShortcut;
  }
}
