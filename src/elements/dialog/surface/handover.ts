import type { Announce } from '../../../model/edits/applier.js';
import type { Delivery } from '../../../model/edits/edits.js';
import { type Eventually, isPromise } from '../../../model/shared/failure.js';
import { type EditHooks, ON_APPLIED } from '../../shared/base/edit-hooks.js';
import { announceApply } from './announce-apply.js';
import { Wait, type Waits } from './waits.js';

/** What a handover needs of a dialog's surface. */
export interface HandoverHost {
  isOpen(): boolean;
  /** What the user is told of a save that has been stopped, or has timed out. */
  stopMessage(): string;
  /** The wait has become long. */
  slow(): void;
}

/** Its own words, such as "signal timed out", are for developers. */
const isBrowsersTimeout = (failure: unknown): boolean =>
  failure instanceof DOMException && failure.name === 'TimeoutError';

/** How an apply reaches the app: by its event, and once it has gone through by a wrapper's hook. */
export class Handover {
  readonly #dialog: HTMLElement;
  readonly #waits: Waits;
  readonly #host: HandoverHost;

  constructor(dialog: HTMLElement, waits: Waits, host: HandoverHost) {
    this.#dialog = dialog;
    this.#waits = waits;
    this.#host = host;
  }

  /** Runs one apply, which says whether it has stored anything. `fail` is given what it throws, at once or later. */
  run(
    apply: (announce: Announce, stopped: Promise<never>) => Eventually<boolean>,
    fail: (failure: unknown) => never = (failure) => {
      throw failure;
    },
  ): Eventually<boolean> {
    const host = this.#host;
    const wait = new Wait(host.stopMessage);
    let sent: Delivery | undefined;
    const end = (isStored: boolean): boolean => {
      if (isStored) (this.#dialog as EditHooks)[ON_APPLIED]?.(sent ?? { values: {} }, host.isOpen());
      return isStored;
    };
    const reword = (failure: unknown): never =>
      fail(isBrowsersTimeout(failure) ? new Error(host.stopMessage()) : failure);
    try {
      const outcome = apply((delivery) => announceApply(this.#dialog, (sent = delivery), wait.signal), wait.stopped);
      return isPromise(outcome) ? this.#waits.add(wait, outcome, host.slow).then(end, reword) : end(outcome);
    } catch (failure) {
      return reword(failure);
    }
  }
}
