import { createComponent } from '@lit/react';
import * as React from 'react';
import { isSameData } from '../../model/shared/data.js';
import type { FacetTag, TagEvents, TagHandlers, TagProperties } from '../element-types.js';

export type WrapperProps<Tag extends FacetTag> = TagProperties<Tag> &
  TagHandlers<Tag> &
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

/** @lit/react would write these at every render, over what the user is doing. */
const USER_STATE = [
  'value',
  'valueAsNumber',
  'values',
  'appliedValues',
  'page',
  'selected',
  'open',
  'collapsed',
  'schema',
];

/** On a server there is no layout, and React 18 warns of effects that need one. */
const useEffectBeforePaint = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

const pascalCase = (name: string): string => name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());

export function wrap<Tag extends FacetTag>(
  tagName: Tag,
  elementClass: new () => HTMLElement,
  eventTypes: TagEvents[Tag][],
): Wrapper<Tag> {
  const events = Object.fromEntries(eventTypes.map((type) => [`on${pascalCase(type)}`, type]));
  const Inner = createComponent({ react: React, tagName, elementClass, events }) as React.ElementType;
  const stateNames = USER_STATE.filter((name) => name in elementClass.prototype);

  const Outer = React.forwardRef<HTMLElement, Record<string, unknown>>((props, ref) => {
    const element = React.useRef<HTMLElement>(null);
    const written = React.useRef<Record<string, unknown>>({});
    React.useImperativeHandle(ref, () => element.current as HTMLElement, []);
    useEffectBeforePaint(() => {
      for (const name of stateNames) {
        // By content, since `values={{ size }}` makes a new object at each render.
        if (!isSameData(props[name], written.current[name]))
          Reflect.set(element.current as HTMLElement, name, props[name]);
      }
      written.current = props;
    });
    const others = Object.entries(props).filter(([name]) => !stateNames.includes(name));
    return React.createElement(Inner, { ...Object.fromEntries(others), ref: element });
  });
  return Object.assign(Outer, { displayName: pascalCase(tagName) }) as unknown as Wrapper<Tag>;
}
