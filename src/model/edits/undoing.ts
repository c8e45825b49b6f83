import { type ControlState, type DraftControl, isSameState } from './reading.js';
import type { Slot } from './slot.js';

/** What Cancel writes back, and whether some edit is of a kind that no write can undo. */
export interface Undoing<Control> {
  writes: [Control, ControlState][];
  isPartial: boolean;
}

/** A control that is away goes back as it returns, if its name `isBound`. */
export function undoingOf<Control extends DraftControl>(
  slots: readonly Slot<Control>[],
  isBound: (name: string) => boolean,
): Undoing<Control> {
  // A row that has moved up must get its own value back, and not that of the row it replaced.
  const own = new Map(slots.flatMap(({ applied }) => (applied ? [[applied.control, applied.state] as const] : [])));
  const shown = new Set(slots.flatMap(({ present, now }) => (present ? [now.control] : [])));
  const isTakenOver = ({ applied, now }: Slot<Control>): boolean =>
    applied?.control !== now.control && (own.has(now.control) || shown.has(applied?.control as Control));
  const writes = slots.flatMap((slot): [Control, ControlState][] => {
    const { control, state } = slot.now;
    const back = isTakenOver(slot) ? own.get(control) : slot.applied?.state;
    return back && !isSameState(back, state) && (slot.present || !shown.has(control)) ? [[control, back]] : [];
  });
  const chosen = new Set(slots.flatMap(({ applied, name }) => (applied?.state.checked ? name : [])));
  const goesBackLater = ({ isMember, name, now, applied }: Slot<Control>): boolean =>
    !isMember && isBound(name) && (chosen.has(name) || now.control.canTake?.((applied ?? now).state) !== false);
  const isLost = (slot: Slot<Control>): boolean =>
    (!slot.present && !goesBackLater(slot)) || !slot.applied || slot.displaced || isTakenOver(slot);
  return { writes, isPartial: slots.some((slot) => slot.changed && isLost(slot)) };
}
