import { listen, stopAll, windowOf } from '../../shared/dom/dom.js';
import { flatPath } from '../../shared/dom/flat-dom.js';

/** Whether submitting replaces the form's own page, rather than loading a frame or another window. */
function leavesPage({ target, submitter }: SubmitEvent): boolean {
  const form = target as HTMLFormElement;
  const attribute = (name: string): string | null => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const frame = attribute('target') ?? form.ownerDocument.querySelector('base[target]')?.getAttribute('target') ?? '';
  const loadsNothing =
    /^dialog$/i.test(attribute('method') ?? '') || /^\s*javascript:/i.test(attribute('action') ?? '');
  return !loadsNothing && (/^(|_self|_parent|_top)$/i.test(frame) || frame === windowOf(form).name);
}

/** Has the browser ask before the page is left, while `isGuarded`. Returns a function that ends this. */
export function guardUnload(dialog: HTMLElement, isGuarded: () => boolean): () => void {
  let submit: SubmitEvent | null = null;
  const forgetSubmit = (): unknown => (submit = null);
  return stopAll(
    listen(dialog, { input: forgetSubmit, change: forgetSubmit }, { capture: true }),
    listen(
      dialog.getRootNode(),
      {
        // A form that goes somewhere takes the edits along.
        submit(event) {
          const sender = event.submitter ?? (event.target as Element);
          const hasEdits = flatPath(sender).includes(dialog) || (event.target as Element).contains(dialog);
          submit = hasEdits && leavesPage(event) ? event : null;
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
