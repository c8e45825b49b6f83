import type { ControlKind, ControlState } from '../../model/edits/reading.js';
import { descendants } from '../shared/dom/flat-dom.js';
import { Control } from './control.js';
import { SEARCH_ONLY } from './library-quirks.js';

/** The words that a widget, or an item of a list, shows: without the items in it and its announcements. */
export function textOf(node: Node, isItem = false): string {
  if (node.nodeType === Node.TEXT_NODE) return (node as Text).data;
  const isAside = (node as Element).matches?.('[role=listbox],[role=treeitem],[role=alert],[aria-live],[hidden]');
  return isAside && !isItem ? '' : [...node.childNodes].map((child) => textOf(child)).join('');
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
    // A slider over an area, such as a colour picker's, has its position only in words.
    const position = [element.ariaValueNow, element.ariaValueText].join('');
    return { value: element.ariaChecked ?? element.ariaPressed ?? (position || textOf(element)) };
  }

  write({ value }: ControlState): void {
    const { element } = this;
    // A radio button goes off when another is clicked. A toggle button is left alone, as its click may do anything.
    if (element.ariaChecked !== null && (!element.role?.endsWith('radio') || value === 'true')) element.click();
  }

  override announce(): void {}
}

export class DescribedControl extends WidgetControl {
  override state(): ControlState {
    return { value: this.element.getAttribute('aria-description') };
  }
}

const THUMB = '[role=slider],input[type=range]';

export const thumbsIn = (element: Element): HTMLElement[] => descendants(element).filter((each) => each.matches(THUMB));

/** The thumbs of a component whose own `value` can't stand for them all. */
export class ThumbsControl extends WidgetControl {
  override state(): ControlState {
    return { value: thumbsIn(this.element).map((each) => each.ariaValueNow ?? (each as HTMLInputElement).value) };
  }
}

/** What a combo box shows beside its input, as react-select and chips do: the input itself stays empty. */
export class ChoiceControl extends WidgetControl {
  #shown?: string;

  override state(): ControlState {
    const { name, value, parentElement: around } = this.element;
    // A named input that holds a value speaks for itself.
    if (name && value && !this.element.matches(SEARCH_ONLY)) return { value: (this.#shown ??= '') };
    const box = [around, around?.parentElement].find((each) => each?.textContent?.trim());
    const isOwn =
      box &&
      !box.localName.startsWith('facet-') &&
      box.querySelectorAll('input,select:not([hidden]),textarea').length < 2;
    return { value: (this.#shown = isOwn ? textOf(box) : '') };
  }
}
