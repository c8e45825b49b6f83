import { VETO } from '../../model/shared/failure.js';
import { takeOverEscape } from '../dialog/window/escape.js';
import { create } from '../shared/dom/dom.js';
import { button } from './editors/editor.js';

/** Asks in a native dialog that is in `parent` only meanwhile. It resolves for yes; for no, or once `signal` aborts, it rejects with `VETO`. */
export function askToOverwrite(
  parent: Element,
  words: { question: string; yes: string; no: string },
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return Promise.reject(VETO);
  return new Promise((resolve, reject) => {
    const withdraw = (): void => answer(false);
    const answer = (yes: boolean): void => {
      stopHearingEscape();
      signal.removeEventListener('abort', withdraw);
      dialog.close();
      dialog.remove();
      if (yes) resolve();
      else reject(VETO);
    };
    const dialog = create(
      'dialog',
      { class: 'question', role: 'alertdialog', 'aria-label': words.question },
      words.question,
      create(
        'div',
        {},
        button(words.yes, () => answer(true), { class: 'push', 'data-action': 'overwrite' }),
        button(words.no, () => answer(false), { class: 'push primary', 'data-action': 'keep-editing', autofocus: '' }),
      ),
    );
    parent.appendChild(dialog).showModal();
    const stopHearingEscape = takeOverEscape(dialog, dialog, withdraw);
    signal.addEventListener('abort', withdraw);
  });
}
