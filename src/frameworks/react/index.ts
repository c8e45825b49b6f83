import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import '../../index.js';
import type { FacetTag, TagEvent, TagEvents, TagProperties } from '../element-types.js';

export { FacetDialog, FacetPage, FacetValue } from './entries/dialog.js';
export { FacetField, FacetGroup } from './entries/fields.js';
export { FacetPageTree } from './entries/page-tree.js';
export { FacetRangeSlider } from './entries/range-slider.js';
export { FacetShortcut } from './entries/shortcut.js';
export { FacetSlider } from './entries/slider.js';
export { FacetSpinner } from './entries/spinner.js';
export { FacetWorkspace } from './entries/workspace.js';
export { FacetSetting, FacetSettings } from './settings.js';

/** A tag used directly in React 19, where `onfacet-apply` listens to `facet-apply`. */
type TagProps<Tag extends FacetTag, Element = HTMLElementTagNameMap[Tag]> = TagProperties<Tag> & {
  [Type in Exclude<TagEvents[Tag], 'input' | 'change'> as `on${Type}`]?: (event: TagEvent<Tag, Type>) => void;
} & Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof TagProperties<Tag>>;

type Tags = { [Tag in FacetTag]: TagProps<Tag> };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's own
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- adds to React's own interface
    interface IntrinsicElements extends Tags {}
  }
}
