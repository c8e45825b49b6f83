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
    attempt(() => change(control));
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
  if (boxes.length) return [announceInTurns([...boxes.map((box) => [box]), others])];
  for (const control of others) control.announce();
  return [];
}

/** The render after one turn may undo what the other controls show, so each is written again in its own. */
async function announceInTurns(turns: Control[][]): Promise<void> {
  const states = new Map(turns.flat().map((each) => [each, each.state()]));
  for (const turn of turns) {
    for (const control of turn) {
      const state = states.get(control) as ControlState;
      if (!isSameState(state, control.state())) control.write(state);
      control.announce();
    }
    await Promise.resolve();
  }
}
