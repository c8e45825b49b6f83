import { isSameState } from '../../model/edits/reading.js';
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
  const boxes: Control[] = [];
  for (const control of controls.sort((a, b) => goesLast(a) - goesLast(b))) {
    const before = copyData(control.state());
    attempt(() => change(control));
    if (isSameState(before, control.state())) continue;
    if (isVueBox(control)) boxes.push(control);
    else control.announce();
  }
  return announceAll(boxes);
}

/** Fires the events of controls that have been written. It returns the work that takes more ticks. */
export function announceAll(controls: Control[]): Promise<void>[] {
  for (const control of controls) if (!isVueBox(control)) control.announce();
  return [...groupBy(controls.filter(isVueBox), (box) => box.name()).values()].map(announceOneByOne);
}

/** The render after one box's change may undo what the others show, so each is written again in its turn. */
async function announceOneByOne(boxes: Control[]): Promise<void> {
  for (const [box, state] of boxes.map((each) => [each, each.state()] as const)) {
    box.write(state);
    box.announce();
    await Promise.resolve();
  }
}
