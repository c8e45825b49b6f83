import { Exact } from '../../model/numbers/exact.js';
import type { FieldSetup } from '../../model/numbers/field-setup.js';
import { windowOf } from '../shared/dom/dom.js';

const HUNDREDTH = Exact.of(0.01);

const isTouchDevice = (element: Element): boolean => windowOf(element).matchMedia('(pointer: coarse)').matches;

/** iOS's decimal keypad has one mark, that of the device's region, whatever the page's language. */
export const isOnKeypad = (input: HTMLInputElement): boolean => input.inputMode === 'decimal' && isTouchDevice(input);

/** The phone keyboard that has every key the field needs. iOS has no minus on its number pads. */
export function inputModeFor(element: Element, { rules, text }: FieldSetup): string {
  if (text.hex || text.expressions || text.units || text.si || !rules.min || rules.min.top < 0n) return 'text';
  const { hasGrid } = rules;
  if (hasGrid && rules.unit.isWhole() && rules.origin.isWhole()) return 'numeric';
  // Three decimals look like a thousand, so there the keypad is offered only where its use can be told.
  return (hasGrid && rules.unit.compare(HUNDREDTH) >= 0) || isTouchDevice(element) ? 'decimal' : 'text';
}
