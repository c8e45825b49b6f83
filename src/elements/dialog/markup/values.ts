import type { DialogValues } from '../events.js';
import { type Control, isRadio, nameOf, readState, writeState } from './controls.js';

export function groupByName(controls: readonly Control[]): Map<string, Control[]> {
  const groups = new Map<string, Control[]>();
  for (const control of controls) {
    const name = nameOf(control);
    if (name && !groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(control);
  }
  return groups;
}

const isCheckable = (control: Control): boolean => readState(control).checked !== undefined;

function typedValue(control: Control): unknown {
  const { value, checked } = readState(control);
  if (control instanceof HTMLSelectElement && !control.multiple) return control.value;
  if (control instanceof HTMLInputElement && /^(number|range)$/.test(control.type))
    return value === '' ? null : Number(value);
  return checked ?? value;
}

function groupValue(group: Control[]): unknown {
  const checkables = group.filter(isCheckable);
  const chosen = checkables.filter((each) => readState(each).checked).map(({ value }) => value);
  if (checkables.some(isRadio)) return chosen[0] ?? null;
  if (checkables.length > 1) return chosen;
  // A hidden input beside a checkbox of the same name is a form's way of sending "off".
  const values = (checkables.length ? checkables : group).map(typedValue);
  return values.length > 1 ? values : values[0];
}

export const readValues = (controls: readonly Control[]): DialogValues =>
  Object.fromEntries([...groupByName(controls)].map(([name, group]) => [name, groupValue(group)]));

/** Fills the controls that share one name. Fires nothing. */
export function writeGroup(group: Control[], given: unknown): void {
  const list: unknown[] = Array.isArray(given) ? given : given === null || given === undefined ? [] : [given];
  const texts = list.map(String);
  const checkables = group.filter(isCheckable);
  for (const control of checkables) {
    const byValue = isRadio(control) || checkables.length > 1 || Array.isArray(given);
    writeState(control, {
      value: null,
      checked: byValue ? texts.includes(String(control.value)) : !!given && given !== 'false',
    });
  }
  if (checkables.length) return;
  group.forEach((control, index) => {
    const value = group.length > 1 && Array.isArray(given) ? list[index] : given;
    if (control instanceof HTMLSelectElement)
      writeState(control, { value: group.length > 1 ? [value].flat().map(String) : texts });
    else
      writeState(control, {
        value: control.type === 'file' ? list : control.localName.includes('-') ? value : (value ?? ''),
      });
  });
}
