import { VETO } from '../../model/shared/failure.js';
import { takeOverEscape } from '../dialog/window/escape.js';
import { create } from '../shared/dom.js';
import { button } from './editors/editor.js';

/** Asks in a native dialog that is in `parent` only meanwhile. It resolves for yes, and rejects with `VETO` for no. */
export function askToOverwrite(parent: Element, words: { question: string; yes: string; no: string }): Promise<void> {
  return new Promise((resolve, reject) => {
    const answer = (yes: boolean): void => {
      stopHearingEscape();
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
    const stopHearingEscape = takeOverEscape(dialog, dialog, () => answer(false));
  });
}
