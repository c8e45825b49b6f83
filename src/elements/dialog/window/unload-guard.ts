import { listen, stopAll, windowOf } from '../../shared/dom/dom.js';
import { flatPath } from '../../shared/dom/flat-dom.js';

/** Has the browser ask before the page is left, while `isGuarded`. Returns a function that ends this. */
export function guardUnload(dialog: HTMLElement, isGuarded: () => boolean): () => void {
  let submit: Event | null = null;
  const forgetSubmit = (): unknown => (submit = null);
  return stopAll(
    listen(dialog, { input: forgetSubmit, change: forgetSubmit }, { capture: true }),
    listen(
      dialog.getRootNode(),
      {
        // A form that goes somewhere takes the edits along.
        submit(event) {
          const sender = event.submitter ?? (event.target as Element);
          if (flatPath(sender).includes(dialog) || (event.target as Element).contains(dialog)) submit = event;
        },
      },
      { capture: true },
    ),
    listen(windowOf(dialog), {
      beforeunload(event) {
        const isSubmitting = submit && !submit.defaultPrevented;
        submit = null;
        if (!isSubmitting && isGuarded()) event.preventDefault();
      },
    }),
  );
}
