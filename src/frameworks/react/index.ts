import type { ComponentProps, DetailedHTMLProps, HTMLAttributes, ReactElement, RefAttributes } from 'react';
import * as Facet from '../../index.js';
import type { FacetTag, TagEvent, TagEvents, TagProperties } from '../element-types.js';
import { DIALOG_EVENTS, wrap, type Wrapper, type WrapperProps } from './wrap.js';

export const FacetSpinner = wrap('facet-spinner', Facet.FacetSpinner, ['input', 'change']);
export const FacetSlider = wrap('facet-slider', Facet.FacetSlider, ['input', 'change']);
export const FacetRangeSlider = wrap('facet-range-slider', Facet.FacetRangeSlider, ['input', 'change']);
export const FacetField = wrap('facet-field', Facet.FacetField, []);
export const FacetGroup = wrap('facet-group', Facet.FacetGroup, []);
export const FacetPage = wrap('facet-page', Facet.FacetPage, []);
export const FacetPageTree = wrap('facet-page-tree', Facet.FacetPageTree, ['facet-select']);
export { FacetSetting, FacetSettings } from './settings.js';

type DialogProps<Values extends object> = Omit<
  WrapperProps<'facet-dialog'>,
  'values' | 'appliedValues' | 'onFacetApply' | 'onFacetClose'
> &
  RefAttributes<Facet.FacetDialog<Values>> & {
    values?: Partial<Values>;
    appliedValues?: Partial<Values>;
    onFacetApply?(event: Facet.FacetApplyEvent<Values>): void;
    onFacetClose?(event: Facet.FacetCloseEvent<Values>): void;
  };

/** `<FacetDialog<Settings>>` types the values. They are never inferred, since a prop may name only some of them. */
export const FacetDialog = wrap('facet-dialog', Facet.FacetDialog, [...DIALOG_EVENTS]) as unknown as (<
  Values extends object = never,
>(
  props: [Values] extends [never] ? ComponentProps<Wrapper<'facet-dialog'>> : NoInfer<DialogProps<Values>>,
) => ReactElement) &
  Wrapper<'facet-dialog'>;

type ValueProps<Value> = Omit<WrapperProps<'facet-value'>, 'value' | 'defaultValue' | 'onFacetRestore'> &
  RefAttributes<Facet.FacetValue<Value>> & {
    value?: Value;
    defaultValue?: NoInfer<Value>;
    onFacetRestore?(event: Facet.FacetRestoreEvent<NoInfer<Value>>): void;
  };

/** The type of `value` is that of the value in `onFacetRestore` too. */
export const FacetValue = wrap('facet-value', Facet.FacetValue, ['facet-restore']) as <Value>(
  props: ValueProps<Value>,
) => ReactElement;
export const FacetWorkspace = wrap('facet-workspace', Facet.FacetWorkspace, ['facet-document-change']);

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
