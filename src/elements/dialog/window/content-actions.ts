import { isComposing, listen, stopAll } from '../../shared/dom/dom.js';
import { ownTarget } from '../../shared/dom/own-target.js';
import type { WindowController } from './window-controller.js';

const FIELD = 'input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color]),[role=slider]';
const SUBMIT_BUTTON = 'button:not([type=button],[type=reset]),input:is([type=submit],[type=image])';

const isDialogForm = (form: Element, submitter?: Element | null): boolean =>
  (submitter?.getAttribute('formmethod') ?? form.getAttribute('method'))?.toLowerCase() === 'dialog';

const actionOf = (button?: HTMLButtonElement | null): string => button?.dataset.action || button?.value || 'ok';

/** The button that Enter should press in a form: its first, unless that would throw the edits away. */
function buttonForEnter(form: HTMLElement): HTMLButtonElement | undefined {
  const buttons = [...form.querySelectorAll<HTMLButtonElement>(SUBMIT_BUTTON)].filter(
    (each) => !each.closest('[slot=actions]'),
  );
  const keepsEdits = (button: HTMLButtonElement): boolean =>
    !isDialogForm(form, button) ||
    !(button.formNoValidate || /^(cancel|close|discard|defaults|back)$/i.test(actionOf(button)));
  if (buttons[0] && keepsEdits(buttons[0])) return buttons[0];
  return (
    buttons.find((each) => /^(ok|finish|next|apply)$/.test(actionOf(each)) && keepsEdits(each)) ??
    buttons.find(keepsEdits)
  );
}

/** Turns Enter, forms and backdrop clicks into the open dialog's actions. Returns a function that ends this. */
export function watchContent(
  dialog: HTMLElement & { lightDismiss?: boolean },
  box: HTMLElement,
  controller: WindowController,
): () => void {
  const isOnBackdrop = (event: PointerEvent): boolean => {
    const { left, right, top, bottom } = box.getBoundingClientRect();
    const { clientX: x, clientY: y } = event;
    return event.target === box && !event.button && (x < left || x > right || y < top || y > bottom);
  };
  let onBackdrop = false;

  return stopAll(
    // At the root, to come after the handlers that frameworks delegate. A submit event goes no further.
    listen(dialog.getRootNode(), {
      keydown(event) {
        if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event)) return;
        if (!ownTarget(event, dialog, FIELD) || ownTarget(event, dialog, '[data-facet-ignore]')) return;
        const form = ownTarget(event, dialog, 'form');
        const button = form && buttonForEnter(form);
        if (button && button === form.querySelector(SUBMIT_BUTTON)) return;
        event.preventDefault();
        if (event.repeat) return;
        if (button) button.click();
        else controller.pressDefault();
      },
      submit(event) {
        const form = ownTarget(event, dialog, 'form');
        const button = event.submitter as HTMLButtonElement | null;
        if (!form || event.defaultPrevented || !isDialogForm(form, button)) return;
        event.preventDefault();
        controller.perform(actionOf(button), button);
      },
    }),
    listen(box, {
      pointerdown: (event) => (onBackdrop = isOnBackdrop(event)),
      pointerup: (event) => (onBackdrop &&= isOnBackdrop(event)),
      // Focus stays where it was.
      mousedown: (event) => onBackdrop && event.preventDefault(),
      click(event) {
        if (onBackdrop && dialog.lightDismiss) controller.requestCancel();
        onBackdrop = false;
        // The browser would refuse to submit, yet couldn't show a control on another page or pass over a hidden one.
        const button = ownTarget(event, dialog, SUBMIT_BUTTON) as HTMLButtonElement | undefined;
        const form = button?.form;
        if (!form || event.defaultPrevented || !isDialogForm(form, button) || form.noValidate || button.formNoValidate)
          return;
        const cancels = actionOf(button) === 'cancel';
        const goesOn = cancels || controller.validate();
        if (!cancels && goesOn && !form.matches(':invalid')) return;
        event.preventDefault();
        if (goesOn) controller.perform(actionOf(button), button);
      },
    }),
  );
}
