import { type ControlState, isSameState } from '../../../model/edits/reading.js';
import type { Slot } from '../../../model/edits/slot.js';
import type { Undoing } from '../../../model/edits/undoing.js';
import { copyData, groupBy } from '../../../model/shared/data.js';
import { changeAsUser } from '../../controls/change-as-user.js';
import type { Control } from '../../controls/control.js';
import { goesOffOnlyForAnother, mayBeDrawnFromState, UNHEARD } from '../../controls/library-quirks.js';
import { isMirrorOf } from '../../controls/mirror-control.js';
import { warn } from '../../shared/base/warn.js';

function warnNotPutBack(dialog: Element, controls: Control[]): void {
  const names = [...new Set(controls.map((control) => control.name()))].filter(Boolean).map((name) => `"${name}"`);
  const what = names.join(', ') || "an editor, a list's members or a component's own state";
  warn(dialog, `Cancel can't put back ${what}; hold such state in a <facet-value>`);
}

/** An app may make a control anew each time it is put back. */
const MOST_ROUNDS = 8;

/** A slider with marks may take a write for one step towards its value. */
const MOST_STEPS = 100;

const NOT_SHOWN = "a select's widget doesn't show the assigned value; hold it in a <facet-value>";

const positionsOf = (thumbs: Control[]): string => thumbs.map((thumb) => thumb.state().value).join();

/**
 * Writes the applied states back, and tells the developer if that can't undo everything. Putting a checkbox back may
 * bring back a section with edits of its own, so `look` is asked again until it names no new control.
 * `leaveOver` is given the edits of hidden inputs whose components turn out to show those edits still.
 * Returns the controls that may yet come out with their edits, for the draft to doubt.
 */
export function putBack(
  dialog: Element,
  look: () => Undoing<Control>,
  leaveOver: (edits: [Control, ControlState][]) => void,
): Map<Control, ControlState | undefined> {
  const states = new Map<Control, ControlState>();
  const edits = new Map<Control, ControlState>();
  const faces = new Map<Control, string | undefined>();
  const stateOf = (control: Control): ControlState => states.get(control) as ControlState;
  const differs = (control: Control): boolean => !isSameState(control.state(), stateOf(control));
  const writeAll = (controls: Control[]): unknown =>
    changeAsUser(
      controls,
      (control) => differs(control) && control.canTake(stateOf(control)) && control.write(stateOf(control)),
      (control) => stateOf(control).checked,
    );
  let undoing = look();
  for (let round = 0, due = undoing.writes; due.length && round < MOST_ROUNDS; round++) {
    for (const [control, state] of due) {
      states.set(control, state);
      edits.set(control, copyData(control.state()));
      if (differs(control)) faces.set(control, control.shownByStandIn());
    }
    writeAll(due.map(([control]) => control));
    // A slider's thumb can't pass the next one, which had yet to move.
    const thumbs = [...states.keys()].filter(({ element }) => element.matches('[type=range]'));
    for (let step = 0, last; step < MOST_STEPS && last !== (last = positionsOf(thumbs)); step++) writeAll(thumbs);
    undoing = look();
    due = undoing.writes.filter(([control]) => !states.has(control));
  }
  const controls = [...states.keys()];
  const hopeless = controls.filter(({ putsBack }) => putsBack === 'no');
  const isWarned = undoing.isPartial || hopeless.length > 0;
  if (isWarned) warnNotPutBack(dialog, undoing.isPartial ? [] : hopeless);
  // React undoes a write at once if the component has ignored its event.
  const unsure = new Set(controls.filter((control) => control.putsBack === 'perhaps' || differs(control)));
  const staysEdited = (control: Control): boolean =>
    (control.element.isConnected || !control.canTake(stateOf(control))) &&
    (unsure.has(control)
      ? differs(control)
      : faces.get(control) !== undefined && control.shownByStandIn() === faces.get(control));
  // A framework shows its state a moment later.
  setTimeout(() => {
    const edited = controls.filter(staysEdited);
    const widgets = edited.filter((control) => control.kind() === 'widget');
    const isUnheard = ({ element }: Control): boolean =>
      element.matches(UNHEARD) || widgets.some((widget) => isMirrorOf(element, widget.element));
    const unheard = [...edits].filter(([control]) => isUnheard(control) && !differs(control));
    if (unheard.length) leaveOver(unheard);
    if (!isWarned && edited.length + unheard.length)
      warnNotPutBack(dialog, [...edited, ...unheard.map(([control]) => control)]);
  });
  const mayReturn = ([control]: [Control, unknown]): boolean =>
    control.kind() === 'text' && mayBeDrawnFromState(control.element);
  return new Map([...[...edits].filter(mayReturn), ...hopeless.map((control) => [control, undefined] as const)]);
}

/** Tells the developer if `assign` changes a select behind a widget that goes on showing the old choice. */
export function checkStandIns(dialog: Element, slots: Slot<Control>[], assign: () => void): void {
  const selects = slots.flatMap(({ now }) => (now.control.element.localName === 'select' ? [now] : []));
  const faces = selects.map(({ control }) => control.shownByStandIn());
  assign();
  selects.forEach(({ control, state }, at) => {
    if (faces[at] === undefined || isSameState(state, control.state())) return;
    setTimeout(() => control.shownByStandIn() === faces[at] && warn(dialog, NOT_SHOWN));
  });
}

/**
 * Resets controls as a form would, but for those that the app fills itself and that have no default:
 * a reset would only blank them. `isFilled` says whether the app has put a value in one.
 */
export function restoreDefaults(slots: Slot<Control>[], isFilled: (control: Control) => boolean): void {
  const mustStay = (control: Control): boolean => isFilled(control) || goesOffOnlyForAnother(control.element);
  const groups = groupBy(slots, ({ name, now }) => (now.state.checked !== undefined && name) || now.control);
  const controls = [...groups.values()]
    .map((group) => group.map(({ now }) => now.control))
    .filter((group) => !group.some(mustStay) || group.some((control) => control.hasDefault()));
  changeAsUser(
    controls.flat(),
    (control) => control.reset(),
    ({ element }) => element.hasAttribute('checked'),
  );
}
