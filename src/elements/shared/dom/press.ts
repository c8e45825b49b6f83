import { listen, windowOf } from './dom.js';

const CAPTURE = { capture: true };

/**
 * Says when a mouse press begins and ends, unless it is in `own`. A message that came or went in between would
 * move what is under the pointer, and the click would be lost. Returns a function that stops hearing new presses.
 */
export function followPresses(node: Node, tell: (isPressed: boolean) => void, own?: Node): () => void {
  const view = windowOf(node);
  const mousedown = (press: Event): void => {
    if (press.composedPath().includes(own as Node)) return;
    const end = (event: MouseEvent): void => {
      if (event.buttons) return;
      stop();
      tell(false);
    };
    // A native popup or a drag swallows the release.
    const stop = listen(view, { mouseup: end, mousemove: end, keydown: end as () => void }, CAPTURE);
    tell(true);
  };
  return listen(view, { mousedown }, CAPTURE);
}
