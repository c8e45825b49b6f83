import * as React from 'react';
import { type EditHooks, HAS_OWNER } from '../../elements/shared/base/edit-hooks.js';
import { stopAll } from '../../elements/shared/dom/dom.js';
import type { DataRecord } from '../../model/shared/data.js';
import { type ElementClass, isProperty, PropertyWriter, serverAttributes } from '../binding.js';
import type { FacetTag, TagEvents, TagHandlers, TagProperties } from '../element-types.js';
import { useControlledValue } from './controlled.js';

type ControlTag = 'facet-spinner' | 'facet-slider' | 'facet-range-slider' | 'facet-shortcut';

export type WrapperProps<Tag extends FacetTag> = TagProperties<Tag> &
  TagHandlers<Tag> &
  (Tag extends ControlTag
    ? {
        /** Whenever the user isn't editing it, it shows `value`, even if a handler has refused or changed the edit. */
        controlled?: boolean;
      }
    : unknown) &
  Omit<React.HTMLAttributes<HTMLElementTagNameMap[Tag]>, keyof TagProperties<Tag> | keyof TagHandlers<Tag>>;

export type Wrapper<Tag extends FacetTag> = React.ForwardRefExoticComponent<
  WrapperProps<Tag> & React.RefAttributes<HTMLElementTagNameMap[Tag]>
>;

export const DIALOG_EVENTS = [
  'facet-apply',
  'facet-dismiss',
  'facet-open',
  'facet-close',
  'facet-page-change',
] as const;

/** On a server there is no layout, and React 18 warns of effects that need one. */
const useEffectBeforePaint = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

const pascalCase = (name: string): string => name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());

const neverChanges = () => (): void => {};

/** What a server makes of the first render, if there is one. It never changes, so React leaves the attributes alone. */
function useServerAttributes(make: () => Record<string, string>): Record<string, string> {
  let isFromServer = false;
  React.useSyncExternalStore(
    neverChanges,
    () => null,
    () => ((isFromServer = true), null),
  );
  return React.useState(() => (isFromServer ? make() : {}))[0];
}

export function wrap<Tag extends FacetTag>(
  tagName: Tag,
  elementClass: ElementClass,
  eventTypes: TagEvents[Tag][],
): Wrapper<Tag> {
  const handlerNames = new Map(eventTypes.map((type) => [`on${pascalCase(type)}`, type]));

  const Component = React.forwardRef<HTMLElement, DataRecord>(({ controlled, className, ...props }, ref) => {
    const element = React.useRef<HTMLElement & EditHooks>(null);
    const latest = React.useRef(props);
    const [writer] = React.useState(() => new PropertyWriter());
    const [listeners] = React.useState(() =>
      [...handlerNames].map(([name, type]): [string, EventListener] => [
        type,
        (event) => (latest.current[name] as EventListener | undefined)?.(event),
      ]),
    );
    const entries = Object.entries(props).filter(([name]) => !handlerNames.has(name));
    const properties = Object.fromEntries(entries.filter(([name]) => isProperty(elementClass, name)));
    const others = Object.fromEntries(entries.filter(([name]) => !isProperty(elementClass, name)));
    const attributes = useServerAttributes(() => serverAttributes(elementClass, properties));
    const control = useControlledValue(!!controlled);

    useEffectBeforePaint(() => {
      const target = element.current as HTMLElement;
      const stops = listeners.map(([type, listener]) => {
        target.addEventListener(type, listener);
        // An instant dialog sends its last edits after it has been removed.
        return () => type === 'facet-apply' || target.removeEventListener(type, listener);
      });
      return stopAll(...stops, control.watch(target));
    }, []);
    useEffectBeforePaint(() => {
      const target = element.current as HTMLElement & EditHooks;
      latest.current = props;
      target[HAS_OWNER] = (props.value ?? props.valueAsNumber ?? null) !== null && props.defaultValue === undefined;
      control.write(target, properties, (rest) => writer.write(target, rest));
    });
    // Whoever gets the element finds its properties set.
    React.useImperativeHandle(ref, () => element.current as HTMLElement, []);

    // React 18 would name a custom element's attribute `className`.
    const classes = className !== undefined && { class: className };
    return React.createElement(tagName as string, {
      ...attributes,
      ...others,
      ...classes,
      suppressHydrationWarning: true,
      ref: element,
    });
  });
  return Object.assign(Component, { displayName: pascalCase(tagName) }) as unknown as Wrapper<Tag>;
}
