import type { ComponentProps, ReactElement, RefAttributes } from 'react';
import * as Facet from '../../../dialog.js';
import { DIALOG_EVENTS, wrap, type Wrapper, type WrapperProps } from '../wrap.js';

export const FacetPage = wrap('facet-page', Facet.FacetPage, []);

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
