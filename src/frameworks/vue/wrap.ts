import { h } from '#vue';
import type { AllowedComponentProps, ComponentPublicInstance, HTMLAttributes, VNode, VNodeProps } from 'vue';
import type { FacetApplyEvent } from '../../elements/dialog/events.js';
import { copyData, type DataRecord } from '../../model/shared/data.js';
import type { Unproxied } from '../../model/shared/unproxied.js';
import { type ElementClass, isFlag, isProperty, PropertyWriter, serverAttributes } from '../binding.js';
import type { FacetTag, TagHandlers, TagProperties } from '../element-types.js';

declare module '@vue/reactivity' {
  /** Without this, the type of a model in a `ref()` would lose its private members, and no prop would take it. */
  interface RefUnwrapBailTypes {
    facetModels: Unproxied;
  }
}

export type TagProps<Tag extends FacetTag> = TagProperties<Tag> &
  TagHandlers<Tag> &
  VNodeProps &
  AllowedComponentProps &
  Omit<HTMLAttributes, keyof TagProperties<Tag> | keyof TagHandlers<Tag>> & { slot?: string; autofocus?: boolean };

/** The props of `v-model:name`. The handler takes `never`, so that a ref of any narrower type may be bound. */
export type ModelProps<Name extends string, Value> = { [Key in Name]?: Value } & {
  [Key in Name as `onUpdate:${Key}`]?: (value: never) => void;
};

export type Wrapper<Tag extends FacetTag, Models = unknown> = new () => {
  $props: TagProps<Tag> & Models;
  $el: HTMLElementTagNameMap[Tag];
};

/** What one `v-model` stands for. */
export interface Model {
  /** The element's property that it writes. */
  readonly property: string;
  /** Has `update` called with each new value. `bound` gives the present one. */
  watch(element: HTMLElement, update: (value: unknown) => void, bound: () => unknown): void;
}

/** A model that is read back from its property after certain events. */
export const modelOf = (property: string, ...types: string[]): Model => ({
  property,
  watch(element, update) {
    for (const type of types) element.addEventListener(type, () => update(Reflect.get(element, property)));
  },
});

export type NumberModelProps = ModelProps<'modelValue', number | bigint | null>;

export type TextModelProps = ModelProps<'modelValue', string | null>;

export const numberModel = { modelValue: modelOf('value', 'input') };

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Vue catches what a handler throws, so the dialog would take the values for saved. Vue still gets the error. */
const failingAloud = (handlers: unknown): unknown[] =>
  [handlers || []].flat().map((handler) => (event: FacetApplyEvent) => {
    try {
      return (handler as (event: Event) => unknown)(event);
    } catch (failure) {
      event.waitUntil(Promise.reject(failure));
      throw failure;
    }
  });

/** Vue drops what an unmounted component emits, but an instant dialog's last save may end after that. */
function emitUpdate(component: ComponentPublicInstance, name: string, value: unknown): void {
  const { isUnmounted, vnode } = component.$;
  if (!isUnmounted) return component.$emit(`update:${name}`, value);
  if (name === 'values') for (const handler of [vnode.props?.['onUpdate:values'] ?? []].flat()) handler(value);
}

const writers = new WeakMap<Element, PropertyWriter>();

export function wrap<Tag extends FacetTag, Models = unknown>(
  tag: Tag,
  elementClass: ElementClass,
  models: Record<string, Model> = {},
): Wrapper<Tag, Models> {
  function render(this: ComponentPublicInstance<DataRecord>): VNode {
    const [properties, others]: [DataRecord, DataRecord] = [{}, {}];
    const given = [
      ...Object.entries(this.$attrs),
      ...Object.entries(models).map(([name, { property }]) => [property, this[name]] as const),
    ];
    for (const [name, value] of given) {
      const property = camelCase(name);
      if (!isProperty(elementClass, property))
        others[name] = /^on:?facet-?apply/i.test(name) ? failingAloud(value) : value;
      // A bare attribute comes as empty text.
      else if (value !== undefined)
        properties[property] = value === '' && isFlag(elementClass, property) ? true : value;
    }
    // Reading a model through is what makes Vue render again when it is changed in place.
    for (const name in models) copyData(this[name]);

    const write = ({ el }: VNode): void => {
      const element = el as HTMLElement;
      if (!writers.has(element)) {
        writers.set(element, new PropertyWriter());
        for (const [name, model] of Object.entries(models))
          model.watch(
            element,
            (value) => emitUpdate(this, name, value),
            () => this[name],
          );
      }
      writers.get(element)?.write(element, properties);
    };
    const attributes = typeof document === 'undefined' && serverAttributes(elementClass, properties);
    return h(
      tag,
      { ...attributes, ...others, onVnodeBeforeMount: write, onVnodeBeforeUpdate: write },
      this.$slots.default?.(),
    );
  }

  const names = Object.keys(models);
  const component = {
    name: camelCase(`-${tag}`),
    inheritAttrs: false,
    props: names,
    emits: names.map((name) => `update:${name}`),
    render,
  };
  return component as unknown as Wrapper<Tag, Models>;
}
