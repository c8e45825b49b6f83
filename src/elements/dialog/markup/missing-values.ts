import type { Noted, Slot } from '../../../model/edits/slot.js';
import { groupBy } from '../../../model/shared/data.js';
import { type Control, nameOf } from '../../controls/control.js';
import { SEARCH_ONLY } from '../../controls/library-quirks.js';
import { warn } from '../../shared/base/warn.js';

/** An app's own radio buttons may do without values, since it has their state. A library's are in a radio group. */
const isBlankRadio = ({ name, kind, state, control }: Noted<Control>): boolean =>
  !!name && kind === 'radio' && state.value === 'on' && !!control.element.closest('[role=radiogroup]');

/** Tells the developer of named controls whose choice an apply can't send, as in Ant Design's `Segmented`. */
export function checkForValues(dialog: Element, slots: Slot<Control>[]): void {
  const readings = slots.flatMap(({ present, now }) => (present ? now : []));
  for (const [name, { length }] of groupBy(readings.filter(isBlankRadio), ({ name }) => name))
    if (length > 1) warn(dialog, `the radio buttons "${name}" have no values; hold their state in a <facet-value>`);
  for (const { element } of readings.flatMap(({ kind, control }) => (kind === 'widget' ? control : [])))
    if (nameOf(element) && element.matches(SEARCH_ONLY))
      warn(dialog, `the component "${nameOf(element)}" gives no value; hold its state in a <facet-value>`);
}
