import type { Noted, Slot } from '../../../model/edits/slot.js';
import { groupBy } from '../../../model/shared/data.js';
import { type Control, nameOf } from '../../controls/control.js';
import { labelOf } from '../../controls/label.js';
import { SEARCH_ONLY } from '../../controls/library-quirks.js';
import { warn } from '../../shared/base/warn.js';
import { flatPath } from '../../shared/dom/flat-dom.js';

/** An app's own radio buttons may do without values, since it has their state. A library's are in a radio group. */
const isBlankRadio = ({ name, kind, state, control }: Noted<Control>): boolean =>
  !!name && kind === 'radio' && state.value === 'on' && !!control.element.closest('[role=radiogroup]');

const fieldOf = ({ now }: Slot<Control>): Element | undefined =>
  flatPath(now.control.element).find(({ localName }) => localName === 'facet-field');

/**
 * The edited widgets with no name, in a dialog that has its values from names. PrimeVue's switch drops the name that
 * it is given. A widget that a named control mirrors has been edited together with that one.
 */
function namelessEdits(slots: Slot<Control>[]): Slot<Control>[] {
  if (!slots.some(({ name, now }) => name && now.kind !== 'radio')) return [];
  const edits = slots.filter(({ present, edited }) => present && edited);
  const mirrored = new Set(edits.filter(({ name }) => name).map(fieldOf));
  return edits.filter((slot) => !mirrored.has(fieldOf(slot)) && !!slot.now.control.element.role);
}

/** Tells the developer of controls whose choice an apply can't send, as in Ant Design's `Segmented`. */
export function checkForValues(dialog: Element, slots: Slot<Control>[]): void {
  const readings = slots.flatMap(({ present, now }) => (present ? now : []));
  for (const [name, { length }] of groupBy(readings.filter(isBlankRadio), ({ name }) => name))
    if (length > 1) warn(dialog, `the radio buttons "${name}" have no values; hold their state in a <facet-value>`);
  const isSearchOnly = ({ element }: Control): boolean => !!nameOf(element) && element.matches(SEARCH_ONLY);
  const searches = readings.map(({ control }) => control).filter(isSearchOnly);
  for (const { element } of [...searches, ...namelessEdits(slots).map(({ now }) => now.control)]) {
    const name = nameOf(element) || labelOf(element);
    warn(
      dialog,
      `${name ? `the component "${name}"` : 'a component'} gives no value; hold its state in a <facet-value>`,
    );
  }
}
