import type { ControlKind, ControlState } from '../../model/edits/reading.js';
import { Control, DIALOGS } from './control.js';

/** Headless UI keeps one such input near a switch, and only one for a whole group of radio buttons. */
export function isMirror(element: Element): boolean {
  if (!element.matches('input[hidden][readonly]:is([type=radio],[type=checkbox])')) return false;
  const around = element.parentElement?.parentElement;
  const { name } = element as HTMLInputElement;
  const inputs = (element.closest(DIALOGS) ?? around)?.querySelectorAll('input') ?? [];
  return !!around?.querySelector('[aria-checked]') && [...inputs].filter((each) => each.name === name).length === 1;
}

/** Whether a control that the user can't reach holds a widget's value: no other has a name in their component. */
export function isMirrorOf(element: Element, widget: Element): boolean {
  if (!element.matches('[name]:is([type=hidden],[hidden],[tabindex="-1"])')) return false;
  let component: Element | null = element;
  while (component && !component.contains(widget)) component = component.parentElement;
  const isOwn = (each: Element): boolean => each.getAttribute('name') === element.getAttribute('name');
  return (
    !!component &&
    !/^facet-(?!field)/.test(component.localName) &&
    [...component.querySelectorAll('[name]')].every(isOwn)
  );
}

/** An input that only reports the state of ARIA widgets. It is they that Cancel clicks back. */
export class MirrorControl extends Control<HTMLInputElement> {
  override readonly putsBack = 'perhaps';

  kind(): ControlKind {
    return this.element.type === 'radio' ? 'data' : 'checkbox';
  }

  state(): ControlState {
    const { type, value, checked } = this.element;
    return type === 'radio' ? { value: checked ? value : null } : { value, checked };
  }

  write({ value, checked = value !== null }: ControlState): void {
    Object.assign(this.element, { checked, value: value ?? 'on' });
  }

  /** React would answer an event by writing its own state back. */
  override announce(): void {}
}
