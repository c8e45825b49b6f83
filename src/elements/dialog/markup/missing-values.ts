import type { Draft } from '../../../model/edits/draft.js';
import type { Slot } from '../../../model/edits/slot.js';
import { type Control, nameOf } from '../../controls/control.js';
import { fieldOf, labelOf } from '../../controls/label.js';
import { warn } from '../../shared/base/warn.js';

/**
 * The edited widgets with no name, in a dialog that has its values from names. PrimeVue's switch drops the name that
 * it is given, and Angular's `formControlName` is none. A widget that a named control mirrors has been edited together with that one.
 */
function namelessEdits(slots: Slot<Control>[], hasWaitingValues: boolean): Slot<Control>[] {
  if (!hasWaitingValues && !slots.some(({ name, now }) => name && now.kind !== 'radio')) return [];
  const edits = slots.filter(({ present, edited }) => present && edited);
  const mirrored = new Set(edits.flatMap(({ name, now }) => (name ? [fieldOf(now.control.element)] : [])));
  const isOnItsOwn = (element: Element): boolean =>
    !mirrored.has(fieldOf(element)) && element.matches('[role],[formcontrolname]');
  return edits.filter(({ now }) => isOnItsOwn(now.control.element));
}

/** Tells the developer of controls whose choice an apply can't send. */
export function checkForValues<Page>(dialog: Element, draft: Draft<Page, Control>): void {
  const slots = draft.slots();
  const names = new Set(['', ...slots.map(({ name }) => name)]);
  // An app that assigns a name no value has its own state for it, and misses nothing until there is an edit.
  const isLeftOut = ({ present, edited, now }: Slot<Control>): boolean => {
    const name = nameOf(now.control.element);
    return present && !names.has(name) && (edited || draft.isAssigned(name));
  };
  for (const { now } of [...slots.filter(isLeftOut), ...namelessEdits(slots, draft.hasWaitingValues)]) {
    const name = nameOf(now.control.element) || labelOf(now.control.element);
    const what = name ? `the control "${name}"` : 'a control';
    warn(
      dialog,
      `${what} gives no value; ${nameOf(now.control.element) ? '' : 'name it, or '}hold its state in a <facet-value>`,
    );
  }
}
