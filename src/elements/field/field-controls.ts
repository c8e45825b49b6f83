import { STYLED_BY_LIBRARY } from '../controls/library-quirks.js';
import { isFormAssociated } from '../shared/dom/dom.js';
import { flatChildren, flatPath, walk } from '../shared/dom/flat-dom.js';
import { isDialog } from '../shared/dom/own-target.js';

const PLAIN_BUTTON = 'button:not([role]),input:is([type=button],[type=submit],[type=reset])';
const CONTROL =
  'input,select,textarea,[contenteditable]:not([contenteditable=false]),' +
  '[role=switch],[role=checkbox],[role=radio],[role=slider],[role=combobox],[role=textbox]';

/** What a page wraps its own controls in. A class or another tag is a sign of some library's component. */
const PLAIN_WRAPPER = 'label,slot,facet-value,:is(div,span,p,fieldset):not([class])';

export interface FieldContent {
  /** What the user edits, as assistive technology meets it. */
  controls: HTMLElement[];
  buttons: HTMLElement[];
}

/** What is marked `data-facet-own`, as the settings editor's rows are, sees to its own names and look. */
export function contentOf(field: Element): FieldContent {
  const content: FieldContent = { controls: [], buttons: [] };
  const children = flatChildren(field).filter(({ slot }) => !slot);
  walk(children, (each) => {
    if (each.matches('[type=hidden],[aria-hidden=true],[data-facet-own],facet-field') || isDialog(each)) return false;
    if (each.matches(PLAIN_BUTTON)) return !content.buttons.push(each);
    const isControl = each.matches(CONTROL) || isFormAssociated(each);
    return !(isControl && content.controls.push(each));
  });
  return content;
}

export const isCheckable = (control: Element): boolean =>
  control.matches('[type=checkbox],[type=radio],[role=switch],[role=checkbox],[role=radio]');

/** Which of the looks a native control gets; none if it belongs to another library. */
export function lookOf(control: HTMLElement, field: HTMLElement): string | null {
  const path = flatPath(control);
  if (control.localName.includes('-') || control.matches(STYLED_BY_LIBRARY)) return null;
  const { localName, type, multiple, size } = control as HTMLInputElement;
  if (!path.slice(1, path.indexOf(field)).every((each) => each.matches(PLAIN_WRAPPER))) return null;
  if (control.matches(PLAIN_BUTTON)) return control.className ? null : 'button';
  if (localName === 'select') return multiple || size > 1 ? 'list' : 'select';
  if (localName !== 'input') return localName === 'textarea' ? 'lines' : null;
  if (type === 'checkbox' && control.role === 'switch') return 'switch';
  if (/^(checkbox|radio|color|file|range|number)$/.test(type)) return type;
  return /^(date|time|month|week)/.test(type) ? 'date' : type === 'image' ? null : 'text';
}
