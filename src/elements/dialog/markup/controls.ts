import { isFormAssociated } from '../content.js';

/** A native control or a form-associated element: whatever of these it happens to have. */
export type Control = HTMLElement & {
  name?: string;
  type?: string;
  value?: unknown;
  checked?: unknown;
  selected?: unknown;
  validity?: ValidityState;
  willValidate?: boolean;
  validationMessage?: string;

  formResetCallback?(): void;
};

/** All that the user can change about a control. */
export interface ControlState {
  value: unknown;
  /** Undefined unless it is some kind of checkbox, radio button or switch. */
  checked?: boolean;
  /** It holds text that it can't read as a value. */
  unreadable?: boolean;
}

export const isControl = (element: HTMLElement): element is Control =>
  element instanceof HTMLInputElement
    ? !/^(button|submit|reset|image)$/.test(element.type)
    : /^(select|textarea)$/.test(element.localName) ||
      (isFormAssociated(element) && !/^(button|submit|reset)$/.test((element as Control).type ?? ''));

export const nameOf = (control: Control): string => control.getAttribute('name') ?? control.name ?? '';

export const isRadio = (control: Control): boolean =>
  control.type === 'radio' || control.role === 'radio' || /-radio(-button)?$/.test(control.localName);

function checkedProperty(control: Control): 'checked' | 'selected' | undefined {
  if (control instanceof HTMLInputElement) return /^(checkbox|radio)$/.test(control.type) ? 'checked' : undefined;
  return (['checked', 'selected'] as const).find((name) => typeof control[name] === 'boolean');
}

export function readState(control: Control): ControlState {
  if (control instanceof HTMLSelectElement) return { value: [...control.selectedOptions].map(({ value }) => value) };
  if (control instanceof HTMLInputElement && control.files) return { value: [...control.files] };
  const { value } = control;
  const property = checkedProperty(control);
  return {
    value: Array.isArray(value) ? [...(value as unknown[])] : value,
    checked: property && (control[property] as boolean),
    unreadable: !value && value !== 0 && control.validity?.badInput,
  };
}

const sameValue = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((each, index) => sameValue(each, b[index]))
    : Object.is(a, b) || (a instanceof Date && b instanceof Date && +a === +b);

export const sameState = (a: ControlState, b: ControlState): boolean =>
  a.checked === b.checked &&
  !a.unreadable === !b.unreadable &&
  (a.checked !== undefined || sameValue(a.value, b.value));

/** React hides a native control's setters behind its own, and ignores events for values set through those. */
function assign(control: Control, property: string, value: unknown): void {
  Reflect.set(
    isFormAssociated(control) ? control : (Object.getPrototypeOf(control) as object),
    property,
    value,
    control,
  );
}

export function writeState(control: Control, { value, checked }: ControlState): void {
  const property = checkedProperty(control);
  if (property) return assign(control, property, checked);
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = -1;
    for (const option of control.options) {
      if ((value as string[]).includes(option.value) && (control.multiple || control.selectedIndex < 0))
        option.selected = true;
    }
  } else if (control instanceof HTMLInputElement && control.files) {
    const transfer = new DataTransfer();
    for (const file of value as unknown[]) if (file instanceof File) transfer.items.add(file);
    control.files = transfer.files;
  } else {
    // Unreadable text is no value, so setting no value might leave it there.
    if (control.validity?.badInput) control.formResetCallback?.();
    assign(control, 'value', Array.isArray(value) ? [...(value as unknown[])] : value);
  }
}

/** What a form reset would do to this one control. */
export function resetControl(control: Control): void {
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options];
    const marked = options.filter((option) => option.defaultSelected);
    const first = control.multiple || control.size > 1 ? [] : options.filter((option) => !option.disabled).slice(0, 1);
    writeState(control, { value: (marked.length ? marked : first).map(({ value }) => value) });
  } else if (isFormAssociated(control)) {
    control.formResetCallback?.();
  } else {
    const { defaultValue, defaultChecked, files } = control as HTMLInputElement;
    writeState(control, { value: files ? [] : defaultValue, checked: defaultChecked });
  }
}

/** Changes controls as the user would, so that frameworks' state follows. */
export function changeAsUser(
  controls: readonly Control[],
  change: (control: Control) => void,
  isChecked: (control: Control) => unknown,
): void {
  // Checking a radio button unchecks the others with no event, so those to be checked go first.
  const goesLast = (control: Control): number => Number(isRadio(control) && !isChecked(control));
  for (const control of [...controls].sort((a, b) => goesLast(a) - goesLast(b))) {
    const before = readState(control);
    change(control);
    if (sameState(before, readState(control))) continue;
    // React hears of checkboxes and radio buttons by their click. As a plain Event, it toggles nothing.
    const clicks = control instanceof HTMLInputElement && before.checked !== undefined ? ['click'] : [];
    for (const type of [...clicks, 'input', 'change']) {
      control.dispatchEvent(new Event(type, { bubbles: true, composed: type !== 'change' }));
    }
  }
}

export const isInvalid = (control: Control): boolean =>
  control.validity ? control.willValidate !== false && !control.validity.valid : control.matches(':invalid');

/** What the control is called, without the text of whatever its label wraps. */
export function labelOf(control: Control): string {
  const { label, labels } = control as { label?: unknown; labels?: NodeList };
  const parts = [...(labels?.[0]?.childNodes ?? [])].filter((node) => !node.contains(control));
  return (
    (typeof label === 'string' && label) ||
    control.ariaLabel ||
    parts
      .map((node) => node.textContent)
      .join('')
      .trim()
  );
}
