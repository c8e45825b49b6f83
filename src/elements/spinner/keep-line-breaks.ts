import { listen } from '../shared/dom/dom.js';

/**
 * An `<input>` joins pasted lines with spaces, which would make the cells 1 and 234 read as 1234.
 * This puts them in with a visible mark between, which the parser refuses.
 */
export function keepLineBreaks(input: HTMLInputElement): void {
  const insert = (event: Event, text = ''): void => {
    if (input.readOnly || !/\S\s*[\n\r]\s*\S/.test(text.slice(0, 2000))) return;
    event.preventDefault();
    input.focus();
    input.setRangeText(text.trim().replace(/[\n\r]+/g, '↵'), input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertFromPaste' }));
  };
  listen(input, {
    paste: (event) => insert(event, event.clipboardData?.getData('text/plain')),
    drop: (event) => insert(event, event.dataTransfer?.getData('text/plain')),
    beforeinput: (event) => insert(event, event.data ?? ''),
  });
}
