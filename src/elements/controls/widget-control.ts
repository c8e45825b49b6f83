import type { ControlKind, ControlState } from '../../model/edits/reading.js';
import { Control } from './control.js';

/** The text and the markup that means something. Spans are left out: editors use them for colours and carets. */
function contentOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return (node as Text).data;
  if ((node as Element).matches?.('[role=listbox],[aria-live],[hidden]')) return '';
  const inner = [...node.childNodes].map(contentOf).join('');
  return /^(span|#comment)$/i.test(node.nodeName) ? inner : `<${node.nodeName}>${inner}`;
}

/** Something that the user can change but that has no value to read: only that it has changed is known. */
export class WidgetControl extends Control {
  override readonly putsBack: Control['putsBack'] = 'perhaps';

  kind(): ControlKind {
    return 'widget';
  }

  override name(): string {
    return '';
  }

  state(): ControlState {
    const { element } = this;
    return { value: element.ariaChecked ?? element.ariaValueNow ?? contentOf(element) };
  }

  write({ value }: ControlState): void {
    const { element } = this;
    // A radio button goes off when another is clicked.
    if (element.ariaChecked !== null && (element.role !== 'radio' || value === 'true')) element.click();
  }

  override announce(): void {}
}

/** An editor may show only a part of its text, so looking as it did before doesn't mean that it is as before. */
export class EditorControl extends WidgetControl {
  override readonly putsBack = 'no';
  #content?: string;
  #edits = 0;

  override state(): ControlState {
    const content = contentOf(this.element);
    if (content !== this.#content) this.#edits++;
    this.#content = content;
    return { value: this.#edits };
  }
}

/** What a combo box shows beside its input, as react-select and chips do: the input itself stays empty. */
export class ChoiceControl extends WidgetControl {
  override state(): ControlState {
    const around = this.element.parentElement;
    const box = [around, around?.parentElement].find((each) => each?.textContent?.trim());
    const isOwn =
      box && !box.localName.startsWith('facet-') && box.querySelectorAll('input,select,textarea').length < 2;
    return { value: isOwn ? contentOf(box) : '' };
  }
}
