import type { Delivery } from '../../../model/edits/edits.js';
import { VETO } from '../../../model/shared/failure.js';
import { listen, stopAll, windowOf } from '../../shared/dom/dom.js';

/** Fires `facet-apply`, and returns what the listeners want waited for. It throws if one of them threw or cancelled. */
export function announceApply(
  element: Element,
  { values, changed, removed, extras }: Delivery,
  signal: AbortSignal,
): PromiseLike<unknown>[] {
  const waits: PromiseLike<unknown>[] = [];
  const failures: unknown[] = [];
  const event = new CustomEvent('facet-apply', {
    detail: { values, changed, ...(removed && { removed }), ...extras },
    cancelable: true,
  });
  const waitUntil = (promise: PromiseLike<unknown>): void => {
    if (!event.eventPhase) throw new DOMException('waitUntil must be called during facet-apply', 'InvalidStateError');
    waits.push(promise);
  };
  // What a listener throws never comes back to the dispatcher. It goes to the window that the listener is from.
  const error = (report: Event): unknown => failures.push((report as ErrorEvent).error);
  const stop = stopAll(...[window, windowOf(element)].map((view) => listen(view, { error })));
  const accepted = element.dispatchEvent(Object.assign(event, { waitUntil, signal }));
  stop();
  if (failures.length) return waits.length ? [Promise.reject(failures[0]), ...waits] : raise(failures[0]);
  return accepted ? waits : raise(VETO);
}

function raise(failure: unknown): never {
  throw failure;
}
