import type { Field } from '../../../model/settings/draft/field.js';
import { holdsFocus, listen, windowOf } from '../../shared/dom/dom.js';
import type { Screen } from './editor.js';

/** Takes a list's new text out again if the user leaves `node` with it empty. Returns what calls that off. */
export function dropIfLeftBlank(item: Field, node: HTMLElement, screen: Screen): () => void {
  const drop = (): void => {
    if (!item.isGone && !item.typed && item.given === '') screen.draft.drop(item);
  };
  const focusout = ({ relatedTarget }: FocusEvent): void => {
    // Someone who turns to another window may be fetching the text to paste.
    if (node.contains(relatedTarget as Node | null) || holdsFocus(node)) return;
    // Going during a press would move what is being clicked.
    if (screen.isPressed) windowOf(node).addEventListener('click', drop, { capture: true, once: true });
    else drop();
  };
  screen.draft.editing = item;
  return listen(node, { focusout });
}
