import type { Slot } from '../../../model/edits/slot.js';
import { type Control, nameOf } from '../../controls/control.js';
import { labelOf } from '../../controls/label.js';
import { warn } from '../../shared/base/warn.js';
import { flatPath } from '../../shared/dom/flat-dom.js';

const fieldOf = ({ now }: Slot<Control>): Element | undefined =>
  flatPath(now.control.element).find(({ localName }) => localName === 'facet-field');

/**
 * The edited widgets with no name, in a dialog that has its values from names. PrimeVue's switch drops the name that
 * it is given, and Angular's `formControlName` is none. A widget that a named control mirrors has been edited together with that one.
 */
function namelessEdits(slots: Slot<Control>[], hasWaitingValues: boolean): Slot<Control>[] {
  if (!hasWaitingValues && !slots.some(({ name, now }) => name && now.kind !== 'radio')) return [];
  const edits = slots.filter(({ present, edited }) => present && edited);
  const mirrored = new Set(edits.filter(({ name }) => name).map(fieldOf));
  return edits.filter(
    (slot) => !mirrored.has(fieldOf(slot)) && slot.now.control.element.matches('[role],[formcontrolname]'),
  );
}

/** Tells the developer of controls whose choice an apply can't send. */
export function checkForValues(dialog: Element, slots: Slot<Control>[], hasWaitingValues: boolean): void {
  const names = new Set(['', ...slots.map(({ name }) => name)]);
  // An app that has its own state, and assigns no values, misses none of a control that the user has left alone.
  const isLeftOut = ({ present, edited, now }: Slot<Control>): boolean =>
    present && (edited || hasWaitingValues) && !names.has(nameOf(now.control.element));
  for (const { now } of [...slots.filter(isLeftOut), ...namelessEdits(slots, hasWaitingValues)]) {
    const name = nameOf(now.control.element) || labelOf(now.control.element);
    const what = name ? `the control "${name}"` : 'a control';
    warn(
      dialog,
      `${what} gives no value; ${nameOf(now.control.element) ? '' : 'name it, or '}hold its state in a <facet-value>`,
    );
  }
}
