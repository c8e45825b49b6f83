import { isComposing, listen } from '../../shared/dom.js';
import { ownTarget } from '../content.js';
import type { FacetDialog } from '../dialog.js';
import type { FacetDialogSurface } from '../surface/facet-dialog-surface.js';

const FIELD = 'input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color]),[role=slider]';
const SUBMIT_BUTTON = 'button:not([type=button],[type=reset]),input:is([type=submit],[type=image])';

const isDialogForm = (form: Element, submitter?: Element | null): boolean =>
  (submitter?.getAttribute('formmethod') ?? form.getAttribute('method'))?.toLowerCase() === 'dialog';

/** Turns Enter, forms and backdrop clicks into the open dialog's actions. Returns a function that ends this. */
export function watchContent(dialog: FacetDialog, native: HTMLElement, surface: FacetDialogSurface): () => void {
  const isOnBackdrop = (event: PointerEvent): boolean => {
    const { left, right, top, bottom } = native.getBoundingClientRect();
    const { clientX: x, clientY: y } = event;
    return event.target === native && !event.button && (x < left || x > right || y < top || y > bottom);
  };
  let onBackdrop = false;

  const stops = [
    // At the root, to come after the handlers that frameworks delegate. A submit event goes no further.
    listen(dialog.getRootNode(), {
      keydown(event) {
        if (
          event.key !== 'Enter' ||
          event.defaultPrevented ||
          isComposing(event) ||
          !event.composedPath().includes(native)
        )
          return;
        if (!ownTarget(event, dialog, FIELD)) return;
        // A form inside with a submit button of its own keeps its Enter.
        const button = ownTarget(event, dialog, 'form')?.querySelector(SUBMIT_BUTTON);
        if (button && !button.closest('[slot=actions]')) return;
        event.preventDefault();
        if (!event.repeat) surface.buttons.pressDefault();
      },
      submit(event) {
        const form = ownTarget(event, dialog, 'form');
        const button = event.submitter as HTMLButtonElement | null;
        if (!form || !event.composedPath().includes(native) || event.defaultPrevented || !isDialogForm(form, button))
          return;
        event.preventDefault();
        void surface.perform(button?.dataset.action || button?.value || 'ok', button);
      },
    }),
    listen(native, {
      pointerdown: (event) => (onBackdrop = isOnBackdrop(event)),
      pointerup: (event) => (onBackdrop &&= isOnBackdrop(event)),
      // Focus stays where it was.
      mousedown: (event) => onBackdrop && event.preventDefault(),
      click(event) {
        if (onBackdrop && dialog.lightDismiss) surface.requestCancel();
        onBackdrop = false;
        // The browser would refuse to submit, yet couldn't show a control on another page.
        const button = ownTarget(event, dialog, SUBMIT_BUTTON) as HTMLButtonElement | undefined;
        const form = button?.form;
        if (!form || event.defaultPrevented || !isDialogForm(form, button) || form.noValidate || button.formNoValidate)
          return;
        const cancels = (button.dataset.action || button.value) === 'cancel';
        if (cancels) void surface.perform('cancel', button);
        if (cancels || !surface.validate()) event.preventDefault();
      },
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
