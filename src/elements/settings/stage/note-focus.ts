import { focusedElement } from '../../shared/dom/dom.js';

/**
 * Returns a function that puts focus and caret in the same row again, unless the user has taken them elsewhere.
 * `path` leads to what has focus now. If that has gone by then, `revealSetting` is given its row's name.
 */
export function noteFocus(
  content: HTMLElement,
  path: readonly EventTarget[],
  revealSetting: (name: string) => void,
): () => void {
  const focused = focusedElement(content) as HTMLInputElement;
  const name = path.map((each) => (each as HTMLElement).dataset?.setting).find(Boolean);
  const [start, end] = [focused.selectionStart, focused.selectionEnd];
  return () => {
    const now = focusedElement(content);
    if (now && !now.matches('body, dialog')) return;
    if (focused.isConnected) focused.focus();
    else if (name) revealSetting(name);
    const input = focusedElement(content) as HTMLInputElement;
    if (name && typeof start === 'number' && typeof input.selectionStart === 'number')
      input.setSelectionRange(start, end);
  };
}
