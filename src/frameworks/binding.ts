import type { ReactiveElement } from '@lit/reactive-element';
import { copyData, type DataRecord, isContainer, isSameData } from '../model/shared/data.js';

export type ElementClass = new () => HTMLElement;

/** What the user changes. Written at every render, these would undo that; so they are written when they change. */
const USER_STATE = /^(value|valueAsNumber|values|appliedValues|page|selected|open|collapsed|schema)$/;

/** A server's stand-in for `HTMLElement` has none of these. */
const GLOBAL_PROPERTIES = /^(hidden|id|slot|title|lang|dir|tabIndex|autofocus|inert|inputMode)$/;

/** Whether a prop is for the element's own property, rather than for the framework to make an attribute of. */
export const isProperty = (elementClass: ElementClass, name: string): boolean =>
  !/^(children|className|style|ref|localName|part|role|on[a-z]+)$/.test(name) &&
  (name in elementClass.prototype || GLOBAL_PROPERTIES.test(name));

export const isFlag = (elementClass: ElementClass, name: string): boolean =>
  (elementClass as unknown as typeof ReactiveElement).elementProperties.get(name)?.type === Boolean ||
  /^(disabled|required|read[oO]nly|hidden|autofocus|inert)$/.test(name);

function attributeText(name: string, value: unknown): string | undefined {
  if (/^(string|number|bigint)$/.test(typeof value)) return String(value);
  if (value === true) return '';
  if (name === 'value' && Array.isArray(value)) return value.join(' ');
  return /^(formatOptions|units)$/.test(name) && isContainer(value) ? JSON.stringify(value) : undefined;
}

/** The attributes that stand for properties in a server's HTML. */
export function serverAttributes(elementClass: ElementClass, properties: DataRecord): Record<string, string> {
  const { observedAttributes, elementProperties } = elementClass as unknown as typeof ReactiveElement;
  const attributes: Record<string, string> = {};
  for (const [name, value] of Object.entries(properties)) {
    const own = elementProperties.get(name)?.attribute;
    const attribute = typeof own === 'string' ? own : name.toLowerCase();
    const text = attributeText(name, value);
    if (text !== undefined && (observedAttributes.includes(attribute) || GLOBAL_PROPERTIES.test(name)))
      attributes[attribute] = text;
  }
  // Until its script has come, a dialog is an unknown element, which shows all that is in it.
  const isClosedDialog = 'lightDismiss' in elementClass.prototype && !properties.open && properties.mode !== 'inline';
  return isClosedDialog ? { ...attributes, hidden: '' } : attributes;
}

/** Writes one component's props to its element, render after render. */
export class PropertyWriter {
  /** Null before the first write. */
  #written: DataRecord | null = null;

  write(element: HTMLElement, properties: DataRecord): void {
    const written = this.#written ?? {};
    // A server may have added these two for the time before this.
    if (!this.#written && !properties.hidden) element.removeAttribute('hidden');
    if (!this.#written && 'value' in properties && !('defaultValue' in properties)) element.removeAttribute('value');

    const names = Object.keys({ ...written, ...properties });
    // A value is judged by the settings that come with it.
    for (const name of names.filter((each) => !USER_STATE.test(each))) {
      const value = properties[name];
      if ((value ?? null) === null && GLOBAL_PROPERTIES.test(name)) element.removeAttribute(name);
      else if (value !== undefined || written[name] !== undefined) Reflect.set(element, name, value);
    }
    const kept = { ...properties };
    for (const name of names.filter((each) => USER_STATE.test(each))) {
      // By content, since `values={{ size }}` makes a new object at each render, and Vue changes one in place.
      if (isSameData(properties[name], written[name])) kept[name] = written[name];
      else {
        Reflect.set(element, name, properties[name]);
        kept[name] = copyData(properties[name]);
      }
    }
    this.#written = kept;
  }
}
