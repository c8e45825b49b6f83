import { listen, stopAll } from '../../shared/dom/dom.js';
import { warnOfDeadPopups } from './dead-popups.js';
import { makeOthersInert } from './inert.js';
import { lockScroll } from './scroll-lock.js';
import { acrossCopies } from '../../../model/shared/across-copies.js';

export type DialogMode = 'modal' | 'overlay' | 'modeless' | 'inline';

/** The boxes that float outside the top layer, back to front. */
const floating = acrossCopies('floating-boxes', new Set<HTMLElement>());

function restack(): void {
  [...floating].forEach((box, rank) => box.style.setProperty('--_rank', String(rank)));
}

function float(box: HTMLDialogElement): () => void {
  box.show();
  floating.add(box);
  restack();
  return () => {
    floating.delete(box);
    restack();
    box.close();
  };
}

export const isInFront = (box: HTMLElement): boolean => [...floating].at(-1) === box;

/** How each mode puts its box before the user. Each returns a function that takes it away again. */
export const MODES: Record<DialogMode, (box: HTMLDialogElement, host: HTMLElement) => () => void> = {
  modal(box, host) {
    const unlock = lockScroll(host);
    box.showModal();
    return stopAll(warnOfDeadPopups(host), () => box.close(), unlock);
  },
  overlay: (box, host) => stopAll(makeOthersInert(host), float(box), lockScroll(host)),
  modeless(box) {
    const raise = (): void => {
      floating.delete(box);
      floating.add(box);
      restack();
    };
    return stopAll(float(box), listen(box, { pointerdown: raise, focusin: raise }, { capture: true }));
  },
  inline: () => stopAll(),
};
