import { type ControlState, isSameState } from '../../model/edits/reading.js';
import { copyData, groupBy } from '../../model/shared/data.js';
import { attempt } from '../shared/base/attempt.js';
import type { Control } from './control.js';
import { takesOneChangeInATick } from './library-quirks.js';

const isVueBox = (control: Control): boolean => control.kind() === 'checkbox' && takesOneChangeInATick(control.element);

/** Changes controls as the user would, so that frameworks' state follows. It returns the work that takes more ticks. */
export function changeAsUser(
  controls: Control[],
  change: (control: Control) => void,
  goesOn: (control: Control) => unknown,
): Promise<void>[] {
  // Checking a radio button unchecks the others with no event, so those to be checked go first.
  const goesLast = (control: Control): number => Number(control.kind() === 'radio' && !goesOn(control));
  const waiting: Control[] = [];
  const boxes = groupBy(controls.filter(isVueBox), (box) => box.name());
  const mayTakeTicks = [...boxes.values()].some(({ length }) => length > 1);
  for (const control of controls.sort((a, b) => goesLast(a) - goesLast(b))) {
    const before = copyData(control.state());
    const write = (): unknown => attempt(() => change(control));
    if (mayTakeTicks) control.changeUnheard(write);
    else write();
    if (isSameState(before, control.state())) continue;
    if (mayTakeTicks) waiting.push(control);
    else control.announce();
  }
  return announceAll(waiting);
}

/**
 * Fires the events of controls that have been written. It returns the work that takes more ticks.
 * A group's boxes go first and the others together, since one of those may take the rest off the page.
 */
export function announceAll(controls: Control[]): Promise<void>[] {
  const groups = groupBy(controls.filter(isVueBox), (box) => box.name());
  // The nameless ones may be a group and, above it, the box that shows it.
  const nameless = groups.get('')?.toReversed() ?? [];
  const boxes = [...groups].flatMap(([name, group]) => (name && group.length > 1 ? group : []));
  boxes.push(...nameless.slice(0, -1));
  const others = controls.filter((each) => !boxes.includes(each));
  const states = new Map(controls.map((each) => [each, each.state()]));
  // The render after one control's event may undo what the others show, so each is written again in its turn.
  const tell = (control: Control): void => {
    const state = states.get(control) as ControlState;
    if (!isSameState(state, control.state())) control.write(state);
    control.announce();
  };
  const tellInTurns = async (): Promise<void> => {
    for (const box of boxes) await Promise.resolve(tell(box));
    others.forEach(tell);
    await Promise.resolve();
  };
  if (boxes.length) return [tellInTurns()];
  others.forEach(tell);
  return [];
}
