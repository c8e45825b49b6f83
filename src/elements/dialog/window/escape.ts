import { isComposing, listen, stopAll, windowOf } from '../../shared/dom/dom.js';
import { hasNativePopup, libraryPopup } from './open-popup.js';

/** Escape in a search field is for its text first. This is an edit as the user's own, so frameworks hear of it. */
function clearSearchField(event: Event): boolean {
  const input = event.composedPath()[0] as HTMLInputElement;
  if (!input.matches('input[type=search]') || !input.value || input.readOnly) return false;
  input.select();
  return input.ownerDocument.execCommand('delete');
}

const CLOSED_SELECT = '[role=combobox][aria-expanded=false]';

/** Hands on an event that is under way, at the element that stops it, if any does. */
function whenStopped(event: KeyboardEvent, use: (event: KeyboardEvent) => void): void {
  const keydown = (heard: Event): unknown => heard === event && event.cancelBubble && use(event);
  setTimeout(stopAll(...event.composedPath().map((each) => listen(each, { keydown }))));
}

/**
 * Calls `escape` for each Escape, or other close request, that is the native dialog's own and that
 * nothing inside it has used. The browser never gets to close it. With `hearsBody`, that
 * includes one pressed while nothing has focus. Returns a function that ends this.
 */
export function takeOverEscape(
  native: HTMLDialogElement,
  content: Element,
  escape: () => void,
  hearsBody?: () => boolean,
): () => void {
  const view = windowOf(native);
  const wasModal = native.matches(':modal');
  const dialogOfEscape = (event: KeyboardEvent): EventTarget | undefined =>
    event.key !== 'Escape'
      ? undefined
      : event.target === view.document.body && hearsBody?.()
        ? native
        : event.composedPath().find((each) => (each as Element).matches?.('dialog[open]'));
  let popupWasOpen = false;
  /** A library's popup gets one Escape. If it ignores that, it must not keep the dialog open for good. */
  let servedPopup: Element | undefined;
  const allowRequests = (): void => {
    native.removeAttribute('closedby');
    servedPopup = undefined;
  };

  const judge = (event: KeyboardEvent): void => {
    if (dialogOfEscape(event) !== native || event.defaultPrevented || isComposing(event) || popupWasOpen) return;
    event.preventDefault();
    if (!event.repeat && !clearSearchField(event)) escape();
  };

  return stopAll(
    // The key is judged here, so the browser's own close request is off from then until the next input.
    // That goes for Escape in a dialog above too, which may close several. Otherwise it is on, for Android's Back.
    listen(
      view,
      {
        keydown(event) {
          if (!dialogOfEscape(event)) return allowRequests();
          native.setAttribute('closedby', 'none');
          const popup = libraryPopup(event, content);
          popupWasOpen = hasNativePopup(event, content) || (!!popup && popup !== servedPopup);
          servedPopup = popup;
          // Shoelace's select stops every key, though it has no use for this one while it is closed.
          if ((event.composedPath()[0] as Element).matches(CLOSED_SELECT)) whenStopped(event, judge);
        },
        // Not keyup: WebKit's request can come after that.
        pointerdown: allowRequests,
      },
      { capture: true },
    ),
    // On the window, to come after handlers that frameworks delegate to the root.
    listen(view, { keydown: judge }),
    listen(native, {
      // A file input's cancel event bubbles.
      cancel(event) {
        if (event.target !== native) return;
        event.preventDefault();
        // One that can't be vetoed is followed by a close.
        if (event.cancelable && !native.hasAttribute('closedby')) escape();
      },
      close(event) {
        if (event.target !== native || native.open) return;
        native[wasModal ? 'showModal' : 'show']();
        if (!native.hasAttribute('closedby')) escape();
      },
    }),
    allowRequests,
  );
}
