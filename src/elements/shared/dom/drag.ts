import { listen, windowOf } from './dom.js';

export interface DragHandlers {
  /** The offsets are from where the press began. */
  move?(dx: number, dy: number, event: PointerEvent): void;
  end?(cancelled: boolean): void;
}

/** Control-click is a right-click on a Mac. */
export const isPrimaryPress = (event: PointerEvent): boolean => event.button === 0 && !event.ctrlKey;

/**
 * Follows a press until it is released anywhere, or cancelled by the browser, Escape, a context menu
 * or the window losing focus. Returns a function that cancels it.
 */
export function trackDrag(press: PointerEvent, handlers: DragHandlers): () => void {
  const view = windowOf(press.currentTarget as Node);
  let active = true;
  const end = (cancelled: boolean): void => {
    if (!active) return;
    active = false;
    stopListening();
    handlers.end?.(cancelled);
  };
  const cancel = (): void => end(true);
  const isOurs = (event: PointerEvent): boolean => event.pointerId === press.pointerId;
  const stopListening = listen(
    view,
    {
      pointermove: (event) =>
        isOurs(event) && handlers.move?.(event.clientX - press.clientX, event.clientY - press.clientY, event),
      pointerup: (event) => isOurs(event) && end(false),
      pointercancel: (event) => isOurs(event) && cancel(),
      // A long touch asks for a menu, but here it means holding on.
      contextmenu: (event) => (press.pointerType === 'touch' ? event.preventDefault() : cancel()),
      blur: (event) => event.target === view && cancel(),
      keydown: (event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        event.stopPropagation();
        cancel();
      },
    },
    { capture: true },
  );
  // Keeps the pointer's events coming over frames. A scripted event has no pointer to capture.
  if (press.isTrusted) (press.currentTarget as Element).setPointerCapture(press.pointerId);
  return cancel;
}
