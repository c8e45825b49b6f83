import {
  AT_NOT_SET,
  type Bounds,
  type Edge,
  keptOnScreen,
  readBounds,
  resized,
  type Size,
} from '../../../model/dialogs/bounds.js';
import { isNarrowScreen, isReserved, listen, windowOf } from '../../shared/dom/dom.js';
import { isPrimaryPress, trackDrag } from '../../shared/dom/drag.js';

export type Edges = [Edge, Edge];

const KEY_STEP = 16;
const ARROWS: Record<string, Edges> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Where an open dialog is and how large: moving, resizing, and staying on screen. */
export class Placement {
  readonly #box: HTMLElement;
  readonly #view: Window;
  /** As asked for. What is shown may be less, and comes back when the viewport grows again. */
  #wanted: Bounds;
  #changedByUser = false;
  #cancelDrag?: () => void;
  readonly #stops: (() => void)[];

  constructor(box: HTMLElement, bounds: Bounds) {
    this.#box = box;
    this.#view = windowOf(box);
    this.#wanted = bounds;
    const fit = (): void => this.#show(this.#wanted);
    const observer = new (windowOf(box).ResizeObserver)(fit);
    observer.observe(box);
    this.#stops = [
      () => observer.disconnect(),
      listen(this.#view, { resize: fit }),
      listen(this.#view.visualViewport ?? this.#view, { resize: fit, scroll: fit }),
    ];
    fit();
  }

  /** Stops watching. Returns the bounds if the user changed them. */
  release(): Bounds | null {
    this.#cancelDrag?.();
    for (const stop of this.#stops) stop();
    return this.#changedByUser ? this.#wanted : null;
  }

  /** Moves the dialog, or with `edges` resizes it. */
  drag(press: PointerEvent, edges?: Edges): void {
    if (!isPrimaryPress(press) || isNarrowScreen(this.#box)) return;
    const before = this.#wanted;
    const from = this.#actual();
    this.#cancelDrag = trackDrag(press, {
      move: (dx, dy) => this.#adjust(from, dx, dy, edges),
      end: (cancelled) => cancelled && this.#show(before),
    });
  }

  /** Pressing a button ends an edit, whose message could grow the dialog and move the button away from the click. */
  holdStill(): void {
    const { style, offsetHeight } = this.#box;
    style.setProperty('--_held-height', `${offsetHeight}px`);
    const release = (): void => {
      style.removeProperty('--_held-height');
      stop();
    };
    const stop = listen(this.#view, { pointerup: release, pointercancel: release }, { capture: true });
  }

  /** Arrows move the dialog; with Shift they resize it. */
  onKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || isReserved(event)) return;
    event.preventDefault();
    this.step(arrow, event.shiftKey);
  }

  step([across, down]: Edges, resizes: boolean, count = 1): void {
    this.#adjust(this.#actual(), across * count * KEY_STEP, down * count * KEY_STEP, resizes ? [1, 1] : undefined);
  }

  /** Back to the centre and its natural size. */
  reset(): void {
    this.#changedByUser = true;
    this.#show(readBounds(null));
  }

  #viewport(): Size {
    return { width: this.#view.document.documentElement.clientWidth, height: this.#view.innerHeight };
  }

  #actual(): Bounds {
    const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = this.#box;
    return { x, y, width, height };
  }

  #adjust(from: Bounds, dx: number, dy: number, edges?: Edges): void {
    if (!dx && !dy) return;
    this.#changedByUser = true;
    if (edges) return this.#show(resized(from, edges, dx, dy, this.#viewport()));
    const { x, y } = keptOnScreen({ ...from, x: from.x + dx, y: from.y + dy }, this.#viewport());
    this.#show({ ...this.#wanted, x, y });
  }

  #show(bounds: Bounds): void {
    this.#wanted = bounds;
    const set = (name: string, pixels = AT_NOT_SET): void =>
      this.#box.style.setProperty(`--_${name}`, pixels === AT_NOT_SET ? null : `${pixels}px`);
    set('box-width', bounds.width);
    set('box-height', bounds.height);
    // What an on-screen keyboard leaves. Pinching also shrinks the visual viewport, but must not resize anything.
    const { visualViewport } = this.#view;
    const visible = isNarrowScreen(this.#box) && visualViewport?.scale === 1 ? visualViewport : null;
    set('view-top', visible?.offsetTop);
    set('view-height', visible?.height);
    const placed = bounds.x !== AT_NOT_SET && bounds.y !== AT_NOT_SET;
    this.#box.classList.toggle('placed', placed);
    if (!placed) return;
    const { x, y } = keptOnScreen({ ...this.#actual(), x: bounds.x, y: bounds.y }, this.#viewport());
    set('x', x);
    set('y', y);
  }
}
