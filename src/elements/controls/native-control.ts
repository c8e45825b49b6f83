import type { ControlKind, ControlState } from '../../model/edits/reading.js';
import { holdsFocus } from '../shared/dom/dom.js';
import { Control, DIALOGS } from './control.js';
import { hasAngularIds, IGNORES_TEXT, IN_ANGULAR_FORM, ON_UNLESS_ANOTHER_IS } from './library-quirks.js';
import { standInText } from './visibility.js';

/** React hides a native control's setters behind its own, and ignores events for values set through those. */
const assign = (element: Element, property: string, value: unknown): boolean =>
  Reflect.set(Object.getPrototypeOf(element) as object, property, value, element);

/** Only as it is left does a combo box close the list that a new text opens, or a number field read its text. */
const ACTS_WHEN_LEFT = `[role=combobox],[role=spinbutton],${IN_ANGULAR_FORM}`;

const OBJECT = '[value="[object Object]"]';
const BLANK = `input[type=radio]:is(:not([value]),[value=on],${OBJECT})`;

/** Radio buttons that all lack a value can't be told apart by it. Angular's do where `value` is bound, and any that stand for objects. */
function isAmongBlankRadios(input: HTMLInputElement): boolean {
  if (!input.name || !input.matches(BLANK)) return false;
  const namesakes = (input.getRootNode() as ParentNode).querySelectorAll(`${BLANK}[name="${CSS.escape(input.name)}"]`);
  return [...namesakes].some((each) => each !== input && each.closest(DIALOGS) === input.closest(DIALOGS));
}

abstract class NativeControl<Element extends HTMLInputElement | HTMLSelectElement> extends Control<Element> {
  override announce(types?: string[]): void {
    super.announce(types);
    if (this.element.matches(ACTS_WHEN_LEFT) && !holdsFocus(this.element)) super.announce(['blur', 'focusout']);
  }
}

/** An `<input>` or a `<textarea>`. */
export class InputControl extends NativeControl<HTMLInputElement> {
  /** A hidden input only mirrors some component's state, and a combo box's text may only be a search. */
  override readonly putsBack = this.element.matches(`[type=hidden],[role=combobox],${IGNORES_TEXT}`) ? 'no' : 'yes';

  override name(): string {
    return isAmongBlankRadios(this.element) ? '' : super.name();
  }

  kind(): ControlKind {
    const { type } = this.element;
    if (type === 'checkbox' || type === 'radio') return type;
    return type === 'file' ? 'data' : type === 'number' || type === 'range' ? 'number' : 'text';
  }

  state(): ControlState {
    const { value, files, type, checked, validity } = this.element;
    if (type === 'file') return { value: [...(files ?? [])] };
    return this.#isCheckable ? { value, checked } : { value, unreadable: !value && validity.badInput };
  }

  write({ value, checked }: ControlState): void {
    const { element } = this;
    if (this.#isCheckable) {
      if (checked || !element.matches(ON_UNLESS_ANOTHER_IS)) assign(element, 'checked', checked);
      // The switch that this input stands behind hears nothing of it.
      const toggle = element.ariaHidden === 'true' && (element.previousElementSibling as HTMLElement | null);
      if (toggle && toggle.ariaChecked === String(!checked) && (checked || element.type !== 'radio')) toggle.click();
    } else if (element.type === 'file') {
      const transfer = new DataTransfer();
      for (const file of [value].flat() as (File | null)[]) if (file?.slice && file.name) transfer.items.add(file);
      element.files = transfer.files;
    } else {
      assign(element, 'value', value);
    }
  }

  /** React drops an event that leaves what it last saw set, which would be the user's next change back. */
  override wroteQuietly(): void {
    const property = this.#isCheckable ? 'checked' : 'value';
    if (this.element.type !== 'file' && Object.hasOwn(this.element, property))
      Reflect.set(this.element, property, this.element[property]);
  }

  override shownByStandIn(): string | undefined {
    return this.kind() === 'text' ? standInText(this.element) : undefined;
  }

  override reset(): void {
    const { defaultValue, defaultChecked, type } = this.element;
    if (type !== 'hidden') this.write({ value: type === 'file' ? [] : defaultValue, checked: defaultChecked });
  }

  override hasDefault(): boolean {
    const { element } = this;
    return this.#isCheckable ? element.defaultChecked : element.hasAttribute('value') || !!element.defaultValue;
  }

  override isBlank(state: ControlState): boolean {
    // A range or a colour is never empty, and only the browser knows what it holds instead.
    const blank = Object.assign(this.element.cloneNode() as HTMLInputElement, { value: '' });
    return super.isBlank(state) || (!this.#isCheckable && state.value === blank.value);
  }

  override announce(): void {
    // React hears of checkboxes and radio buttons by their click. As a plain Event, it toggles nothing.
    super.announce(this.#isCheckable ? ['click', 'input', 'change'] : undefined);
  }

  get #isCheckable(): boolean {
    return /^(checkbox|radio)$/.test(this.element.type);
  }
}

export class SelectControl extends NativeControl<HTMLSelectElement> {
  override name(): string {
    return hasAngularIds(this.element) || this.element.querySelector(OBJECT) ? '' : super.name();
  }

  kind(): ControlKind {
    return this.element.multiple ? 'choices' : 'text';
  }

  state(): ControlState {
    const { multiple, selectedOptions, value } = this.element;
    return { value: multiple ? [...selectedOptions].map((option) => option.value) : value };
  }

  write({ value }: ControlState): void {
    const { element } = this;
    const chosen = [value].flat();
    element.selectedIndex = -1;
    for (const option of element.options) {
      if (chosen.includes(option.value) && (element.multiple || element.selectedIndex < 0)) option.selected = true;
    }
  }

  override shownByStandIn(): string | undefined {
    return standInText(this.element);
  }

  override reset(): void {
    const marked = [...this.element.options].filter((option) => option.defaultSelected);
    this.write({ value: marked.length ? marked.map(({ value }) => value) : this.#unmarked() });
  }

  override hasDefault(): boolean {
    return !!this.element.querySelector('option[selected]');
  }

  override isBlank(state: ControlState): boolean {
    return super.isBlank(state) || state.value === this.#unmarked()[0];
  }

  protected override shape(): unknown {
    return this.element.length;
  }

  /** What the browser selects when no option asks for it. */
  #unmarked(): string[] {
    const { multiple, size, options } = this.element;
    const first = !multiple && size < 2 && [...options].find((option) => !option.disabled);
    return first ? [first.value] : [];
  }
}
