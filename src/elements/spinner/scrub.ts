import { stepsFor } from '../number-control/step-keys.js';
import { trackDrag } from '../shared/dom/drag.js';

const PIXELS_PER_STEP = 4;

/** Turns a sideways drag into steps. Returns a function that ends it early. */
export function stepByDrag(
  press: PointerEvent,
  step: (count: number) => void,
  end: (cancelled: boolean) => void,
): () => void {
  let taken = 0;
  return trackDrag(press, {
    move(dx, _dy, { shiftKey }) {
      const due = Math.trunc(dx / PIXELS_PER_STEP) - taken;
      taken += due;
      if (due) step(due * stepsFor('ArrowUp', shiftKey));
    },
    end,
  });
}
