import type { ComponentProps, ReactElement, RefAttributes } from 'react';
import type { FacetApplyEvent, FacetCloseEvent } from '../../elements/dialog/events.js';
import { FacetSetting as SettingElement } from '../../elements/settings/setting.js';
import { type FacetEditEvent, FacetSettings as SettingsElement } from '../../elements/settings/settings.js';
import { define } from '../../elements/shared/base/define.js';
import { DIALOG_EVENTS, wrap, type Wrapper, type WrapperProps } from './wrap.js';

// This is a module of its own, which a bundler leaves out, validator and all, unless the wrapper is used.
define('facet-setting', SettingElement);
define('facet-settings', SettingsElement);

type SettingsProps<Values extends object> = Omit<
  WrapperProps<'facet-settings'>,
  'onFacetEdit' | 'onFacetApply' | 'onFacetClose'
> &
  RefAttributes<SettingsElement> & {
    onFacetEdit?(event: FacetEditEvent<Values>): void;
    onFacetApply?(event: FacetApplyEvent<Values>): void;
    onFacetClose?(event: FacetCloseEvent<Values>): void;
  };

/** `<FacetSettings<Prefs>>` types the values in its events. */
export const FacetSettings = wrap('facet-settings', SettingsElement, [...DIALOG_EVENTS, 'facet-edit']) as unknown as (<
  Values extends object = never,
>(
  props: [Values] extends [never] ? ComponentProps<Wrapper<'facet-settings'>> : NoInfer<SettingsProps<Values>>,
) => ReactElement) &
  Wrapper<'facet-settings'>;
export const FacetSetting = wrap('facet-setting', SettingElement, []);
