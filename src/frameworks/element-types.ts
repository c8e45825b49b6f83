import type { LitElement } from 'lit';
import type * as Facet from '../index.js';
import type { FacetSettings, SettingsStore } from '../settings.js';

/** Naming the entries keeps them in the typings, and with them their tags. */
export type Registered = typeof Facet | FacetSettings;

export type FacetTag = Extract<keyof HTMLElementTagNameMap, `facet-${string}`>;

/** The events that each tag fires, beyond those that every element has. */
export interface TagEvents {
  'facet-spinner': 'input' | 'change';
  'facet-slider': 'input' | 'change';
  'facet-range-slider': 'input' | 'change';
  'facet-shortcut': 'input' | 'change';
  'facet-field': never;
  'facet-group': never;
  'facet-page': never;
  'facet-value': 'facet-restore';
  'facet-page-tree': 'facet-select';
  'facet-dialog': 'facet-apply' | 'facet-dismiss' | 'facet-open' | 'facet-close' | 'facet-page-change';
  'facet-setting': never;
  'facet-settings': TagEvents['facet-dialog'] | 'facet-edit';
  'facet-workspace': 'facet-document-change';
}

/** An event as a handler on the tag gets it. */
export type TagEvent<Tag extends FacetTag, Type> = Type extends 'input' | 'change'
  ? Event & { target: HTMLElementTagNameMap[Tag]; currentTarget: HTMLElementTagNameMap[Tag] }
  : HTMLElementEventMap[Type & keyof HTMLElementEventMap];

/** `facet-page-change` becomes `FacetPageChange`. */
export type PascalCase<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name & string>;

/** Handlers named as in `onFacetApply`. */
export type TagHandlers<Tag extends FacetTag> = {
  [Type in TagEvents[Tag] as `on${PascalCase<Type>}`]?: (event: TagEvent<Tag, Type>) => void;
};

/** Assignability ignores `readonly`, but the identity of two generic functions does not. */
type IsWritable<Owner, Key extends keyof Owner> =
  (<T>() => T extends Pick<Owner, Key> ? 1 : 2) extends <T>() => T extends Readonly<Pick<Owner, Key>> ? 1 : 2
    ? false
    : true;

type SettableKey<Owner, Key extends keyof Owner> = Key extends keyof LitElement
  ? never
  : Owner[Key] extends (...args: never[]) => unknown
    ? never
    : IsWritable<Owner, Key> extends true
      ? Key
      : never;

type Settable<Owner> = {
  [Key in keyof Owner as SettableKey<Owner, Key>]?: Key extends 'value'
    ? Owner[Key] | string | (Owner[Key] extends unknown[] ? readonly (number | bigint | null)[] : never)
    : Key extends 'values' | 'appliedValues'
      ? object
      : Key extends 'store'
        ? SettingsStore<unknown> | null
        : Owner[Key];
};

/** The properties of a tag that a template may set. */
export type TagProperties<Tag extends FacetTag> = Settable<HTMLElementTagNameMap[Tag]>;
