import { stepsFor } from '../number-control/step-keys.js';
import { listen } from '../shared/dom/dom.js';

/** A wheel's notch is more than this. A trackpad sends many small deltas, which add up to it. */
const PIXELS_PER_STEP = 40;

/** Turns the wheel over an element into steps. Returns a function that ends this. */
export function stepByWheel(element: Element, step: (count: number) => void): () => void {
  let pixels = 0;
  const wheel = (event: WheelEvent): void => {
    if (event.ctrlKey) return;
    event.preventDefault();
    // With Shift, browsers turn the wheel sideways.
    pixels += (event.deltaY || (event.shiftKey ? event.deltaX : 0)) * (event.deltaMode ? PIXELS_PER_STEP : 1);
    if (Math.abs(pixels) < PIXELS_PER_STEP) return;
    step(stepsFor(pixels < 0 ? 'ArrowUp' : 'ArrowDown', event.shiftKey));
    pixels = 0;
  };
  return listen(element, { wheel }, { passive: false });
}
