import { listen } from '../shared/dom/dom.js';
import { isPrimaryPress, trackDrag } from '../shared/dom/drag.js';

const FIRST_DELAY = 400;
const SLOWEST_REPEAT = 120;
const FASTEST_REPEAT = 25;
const SPEED_UP = 0.92;

/**
 * Makes a button act once for a click and ever faster while held. `began` gets the press, and the
 * function that ends it early.
 */
export function repeatWhileHeld(
  button: HTMLElement,
  act: () => void,
  began: (press: PointerEvent, stop: () => void) => void,
): void {
  let acted = false;
  listen(button, {
    // Focus stays in the text.
    mousedown: (event) => event.preventDefault(),
    pointerdown: (press) => {
      if (!isPrimaryPress(press) || button.matches(':disabled')) return;
      let timer: number;
      const repeat = (wait: number, nextWait: number): void => {
        timer = setTimeout(() => {
          // Scheduled first, so that it can be stopped from within the action.
          repeat(nextWait, Math.max(FASTEST_REPEAT, nextWait * SPEED_UP));
          acted = true;
          act();
        }, wait);
      };
      const end = (cancelled: boolean): void => {
        clearTimeout(timer);
        acted &&= !cancelled || press.pointerType !== 'touch';
      };
      repeat(FIRST_DELAY, SLOWEST_REPEAT);
      began(press, trackDrag(press, { end }));
      // A touch may be the start of a scroll, so it waits for its click.
      acted = press.pointerType !== 'touch';
      if (acted) act();
    },
    click: (event) => {
      // A screen reader's click comes with no press.
      if (!acted || !event.detail) act();
      acted = false;
    },
  });
}
