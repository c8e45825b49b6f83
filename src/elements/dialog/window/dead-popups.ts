import { listen, stopAll, windowOf } from '../../shared/dom/dom.js';
import { flatPath } from '../../shared/dom/flat-dom.js';
import { warn } from '../../shared/base/warn.js';
import { isShowing, LIVE_REGION } from './inert.js';

const OPENING_KEYS = /^(Enter| |ArrowDown|ArrowUp|Tab)$/;
const OWN_LAYER = 'dialog,[popover],facet-dialog,facet-settings,[role=tooltip]';

/** Tells the developer when using a control has opened something under the top layer, where it can't be used. */
export function warnOfDeadPopups(dialog: HTMLElement): () => void {
  const view = windowOf(dialog);
  const outside = (): Element[] => {
    const path = flatPath(dialog);
    return [...view.document.body.children].filter((each) => !path.includes(each as HTMLElement) && isShowing(each));
  };
  const floats = (element?: Element | null): boolean =>
    !!element && (/fixed|absolute/.test(getComputedStyle(element).position) || floats(element.lastElementChild));
  const holds = (element: Element, selector: string): unknown =>
    element.matches(selector) || element.querySelector(selector);
  const isPopup = (element: Element): boolean =>
    floats(element) &&
    !holds(element, OWN_LAYER) &&
    !!(holds(element, '[role=listbox],[role=menu]') || !holds(element, LIVE_REGION));
  let before = outside();
  let frame = 0;
  const lookSoon = (): void => {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(() => {
      const now = outside();
      if (now.some((each) => !before.includes(each) && isPopup(each)))
        warn(dialog, 'a popup has opened outside this modal dialog, where it can\'t be used; set mode="overlay"');
      before = now;
    });
  };
  return stopAll(
    listen(
      view,
      { pointerup: lookSoon, keyup: (event) => OPENING_KEYS.test(event.key) && lookSoon() },
      { capture: true },
    ),
    () => view.cancelAnimationFrame(frame),
  );
}
