import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { listen, windowOf } from './dom.js';

const CAPTURE = { capture: true };

/**
 * Tells of each press, with its path, and of its end. A message that came or went in between would move what is
 * under the pointer, and the click would be lost. Returns a function that stops hearing new presses.
 */
export function followPresses(node: Node, tell: (path?: EventTarget[]) => void): () => void {
  const view = windowOf(node);
  let stop: (() => void) | undefined;
  const end = (event: Event): void => {
    if ((event as MouseEvent).buttons) return;
    stop?.();
    tell();
  };
  const endingWith =
    (ends: Record<string, typeof end>) =>
    (press: Event): void => {
      if (!press.isTrusted) return;
      stop?.();
      // A native popup or a drag swallows the release.
      stop = listen(view, { ...ends, mousemove: end, keydown: end }, CAPTURE);
      tell(press.composedPath());
    };
  // A finger's mouse events come only after it has been lifted, and a disabled button has none.
  const pointerdown = endingWith({ pointerup: end, pointercancel: end });
  return listen(view, { pointerdown, mousedown: endingWith({ mouseup: end }) }, CAPTURE);
}

/** The press in one window, which all its guards share. */
interface Presses {
  path?: EventTarget[];
  readonly waiting: Set<ReactiveElement>;
  guards: number;
  stop(): void;
}

const pressesIn = new WeakMap<Window, Presses>();

function newPresses(node: Node): Presses {
  const presses: Presses = {
    waiting: new Set(),
    guards: 0,
    stop: followPresses(node, (path) => {
      presses.path = path;
      for (const each of presses.waiting) each.requestUpdate();
      presses.waiting.clear();
    }),
  };
  return presses;
}

/** Lets an element leave its message as it is while the mouse is pressed on something else. */
export class PressGuard implements ReactiveController {
  readonly #host: ReactiveElement;
  #presses?: Presses;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  /** If it must, the host is updated again when the press ends. */
  mustWait(): boolean {
    const presses = this.#presses;
    return !!presses?.path && !presses.path.includes(this.#host) && !!presses.waiting.add(this.#host);
  }

  hostConnected(): void {
    const view = windowOf(this.#host);
    if (!pressesIn.get(view)?.guards) pressesIn.set(view, newPresses(this.#host));
    (this.#presses = pressesIn.get(view) as Presses).guards++;
  }

  hostDisconnected(): void {
    if (this.#presses && !--this.#presses.guards) this.#presses.stop();
    this.#presses = undefined;
  }
}
