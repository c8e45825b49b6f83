import type { AllowedComponentProps, HTMLAttributes, VNodeProps } from 'vue';
import type { FacetTag, TagHandlers, TagProperties } from '../element-types.js';

type Model<Tag> = Tag extends 'facet-spinner' | 'facet-slider'
  ? { modelValue?: number | bigint | null; 'onUpdate:modelValue'?(value: never): void }
  : unknown;

/** Vue's checker knows custom elements only as components. */
type VueTag<Tag extends FacetTag> = new () => HTMLElementTagNameMap[Tag] & {
  $props: TagProperties<Tag> &
    TagHandlers<Tag> &
    Model<Tag> &
    VNodeProps &
    AllowedComponentProps &
    Omit<HTMLAttributes, keyof TagProperties<Tag> | keyof TagHandlers<Tag>> & { slot?: string; autofocus?: boolean };
};

type VueTags = { [Tag in FacetTag]: VueTag<Tag> };

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- adds to Vue's own interface
  interface GlobalComponents extends VueTags {}
}

/** For Vue's `compilerOptions.isCustomElement`. */
export const isFacetElement = (tag: string): boolean => tag.startsWith('facet-');
