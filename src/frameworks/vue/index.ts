import type { FacetTag } from '../element-types.js';
import type { NumberModelProps, TagProps, TextModelProps } from './wrap.js';

export {
  FacetDialog,
  FacetField,
  FacetGroup,
  FacetPage,
  FacetPageTree,
  FacetRangeSlider,
  FacetShortcut,
  FacetSlider,
  FacetSpinner,
  FacetValue,
  FacetWorkspace,
} from './components.js';
export { FacetSetting, FacetSettings } from './settings-components.js';

type Model<Tag> = Tag extends 'facet-spinner' | 'facet-slider'
  ? NumberModelProps
  : Tag extends 'facet-shortcut'
    ? TextModelProps
    : unknown;

/** Vue's checker knows custom elements only as components. */
type VueTag<Tag extends FacetTag> = new () => HTMLElementTagNameMap[Tag] & { $props: TagProps<Tag> & Model<Tag> };

type VueTags = { [Tag in FacetTag]: VueTag<Tag> };

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- adds to Vue's own interface
  interface GlobalComponents extends VueTags {}
}

/** For Vue's `compilerOptions.isCustomElement`, where the tags are used directly. */
export const isFacetElement = (tag: string): boolean => tag.startsWith('facet-');
