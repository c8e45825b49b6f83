import { listen } from './dom.js';

const waiting = new Set<() => void>();
let isReporting = false;

/** Runs something that submits or reports, so that the controls that it finds invalid show their messages. */
export function reporting<Result>(run: () => Result): Result {
  isReporting = true;
  try {
    return run();
  } finally {
    isReporting = false;
  }
}

/**
 * Calls `show` if an `invalid` event is meant for the user. A silent `checkValidity()` fires the very same
 * event, but only a submit or a report goes on to focus an invalid control.
 */
export function whenReported(event: Event, show: () => void): void {
  if (isReporting || !event.isTrusted) return show();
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
