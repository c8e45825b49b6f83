import type { LitElement, ReactiveController } from 'lit';

/** Try again and Stop waiting go away when they are pressed. Focus then waits on the box, until Try again is offered. */
export function keepFocusInBox(element: LitElement, boxOf: () => HTMLElement): ReactiveController {
  const focused = (): Element | null | undefined => element.shadowRoot?.activeElement;
  let before: Element | null | undefined;
  let isWaiting = false;
  return {
    hostUpdate: () => (before = focused()),
    hostUpdated() {
      const box = boxOf();
      if (before?.matches('[data-action=retry],[data-action=stop-waiting]') && !before.isConnected) {
        box.focus({ preventScroll: true });
        isWaiting = true;
      }
      isWaiting &&= focused() === box;
      if (isWaiting) box.querySelector<HTMLElement>('.notice [data-action=retry]')?.focus();
    },
  };
}
