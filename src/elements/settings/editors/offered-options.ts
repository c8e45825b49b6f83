import { isSameList } from '../../../model/shared/data.js';
import type { Control } from '../../controls/control.js';

/** A select's options, native or a library's, and the members of a group of radio buttons or checkboxes. */
function optionsOf(control: Control): Element[] {
  const { element } = control;
  if (/radio|checkbox/.test(control.kind())) return [element];
  if (element.localName === 'facet-value') return [];
  return [...element.querySelectorAll('*')].filter(({ localName }) => /(^|-)(option|radio)$/.test(localName));
}

/** Whether a select shows another option than the browser would have picked by itself. */
export function hasScriptsPick({ element }: Control): boolean {
  if (!element.matches('select:not([multiple])')) return false;
  const { options, selectedOptions } = element as HTMLSelectElement;
  const [chosen] = selectedOptions;
  return !!chosen && !chosen.defaultSelected && chosen !== [...options].find(({ disabled }) => !disabled);
}

/** What an app's control offers. When that changes, the control may pick another value, which is no edit. */
export class OfferedOptions {
  #known: unknown[] = [];

  get areAny(): boolean {
    return this.#known.length > 0;
  }

  /** Takes note of them, and returns whether they have changed since the last time. */
  follow(controls: Control[]): boolean {
    const before = this.#known;
    // A framework may keep the elements and give them other values.
    this.#known = controls.flatMap(optionsOf).flatMap((each) => [each, (each as HTMLOptionElement).value]);
    return !isSameList(before, this.#known);
  }
}
