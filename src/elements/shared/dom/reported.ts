import { listen } from './dom.js';
import { acrossCopies } from '../../../model/shared/across-copies.js';

const waiting = new Set<() => void>();
const state = acrossCopies('reporting', { isReporting: false });

/** Runs something that submits or reports, so that the controls that it finds invalid show their messages. */
export function reporting<Result>(run: () => Result): Result {
  state.isReporting = true;
  try {
    return run();
  } finally {
    state.isReporting = false;
  }
}

/**
 * Calls `show` if an `invalid` event is meant for the user. A silent `checkValidity()` fires the very same
 * event, but only a submit or a report goes on to focus an invalid control.
 */
export function whenReported(event: Event, show: () => void): void {
  if (state.isReporting || !event.isTrusted) return show();
  if (waiting.add(show).size > 1) return;
  const focusin = ({ target }: Event): void => {
    if ((target as Element).matches(':invalid')) for (const each of waiting) each();
  };
  const stop = listen((event.target as Element).getRootNode(), { focusin }, { capture: true });
  setTimeout(() => {
    stop();
    waiting.clear();
  });
}
