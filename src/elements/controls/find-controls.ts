import { type Control, type ControlElement, nameOf } from './control.js';
import { FormAssociatedControl, NamedControl, rangeEndsOf } from './custom-control.js';
import { EditorControl, HelperInputControl, isCodeMirror, isEditorTools, isHelperInput } from './editor-control.js';
import { attempt } from '../shared/base/attempt.js';
import { isFormAssociated } from '../shared/dom/dom.js';
import { descendants, flatChildren, walk } from '../shared/dom/flat-dom.js';
import { isDialog } from '../shared/dom/own-target.js';
import { DESCRIBED_BY_VALUE, SEARCH_ONLY } from './library-quirks.js';
import { isSelectionList, ListControl } from './list-control.js';
import { isMirror, MirrorControl } from './mirror-control.js';
import { InputControl, SelectControl } from './native-control.js';
import { ValueControl } from './value-control.js';
import { ChoiceControl, DescribedControl, ThumbsControl, thumbsIn, WidgetControl } from './widget-control.js';

type Adapter = new (element: never) => Control;

const WIDGET_ROLE = /^(switch|(menuitem)?(checkbox|radio)|slider|spinbutton|combobox|textbox)$/;

/** One in a toolbar follows an editor's caret, and one that controls another element only changes the view. */
const TOGGLE = '[aria-pressed]:not([role=toolbar] *,[aria-controls])';

/** Headless UI's select is only a button that shows the choice. One in a toolbar follows a caret too. */
const PICKER = ':is(button,[role=button])[aria-haspopup=listbox]:not([role=toolbar] *)';

const isButton = (element: ControlElement): boolean =>
  /^(button|submit|reset|image)$/.test(String(attempt(() => element.type)));

const isNative = (element: ControlElement): boolean =>
  /^(input|select|textarea)$/.test(element.localName) && !isButton(element);

const controlsInside = (element: Element): HTMLElement[] =>
  descendants(element).filter((each) => isNative(each) || isFormAssociated(each) || each.localName === 'facet-value');

function isComponent(element: ControlElement): boolean {
  const hasState = element.localName.includes('-') && ('value' in element || 'checked' in element);
  const isOwn = (each: ControlElement): boolean => [nameOf(element), ''].includes(nameOf(each));
  return hasState && !isButton(element) && controlsInside(element).every(isOwn);
}

const isNamedComponent = (element: ControlElement): boolean => !!nameOf(element) && isComponent(element);

/** Libraries keep a native control for forms in a widget or, hidden, beside it. */
const hasControlBehind = (element: Element): boolean =>
  !!element.nextElementSibling?.matches(':is(input, select)[aria-hidden=true]') || controlsInside(element).length > 0;

/** A component with several thumbs, whose `value` is at most one of theirs. */
const hasUnreadThumbs = (element: ControlElement): boolean =>
  /^(?!facet-).*(slider|range)/.test(element.localName) &&
  (isFormAssociated(element) || isNamedComponent(element)) &&
  !!attempt(() => !rangeEndsOf(element) && typeof (element.value ?? 0) === 'number') &&
  thumbsIn(element).length > 1;

/** An app's own editor for a setting belongs to the settings draft. */
const isSettingEditor = ({ slot, parentElement }: Element): boolean =>
  slot ? slot.startsWith('facet-editor-') : parentElement?.localName === 'facet-setting';

/** The first row that fits wins. */
const ADAPTERS: [fits: (element: ControlElement) => unknown, ...adapters: Adapter[]][] = [
  [({ localName }) => localName === 'facet-value', ValueControl],
  [({ localName }) => localName === 'select', SelectControl],
  [isHelperInput, HelperInputControl],
  [isMirror, MirrorControl],
  [(each) => each.localName === 'input' && each.matches(SEARCH_ONLY), ChoiceControl],
  [(each) => each.matches(DESCRIBED_BY_VALUE), DescribedControl],
  [(each) => isNative(each) && each.role === 'combobox', InputControl, ChoiceControl],
  [isNative, InputControl],
  [hasUnreadThumbs, ThumbsControl],
  [(each) => isFormAssociated(each) && !isButton(each), FormAssociatedControl],
  [isNamedComponent, NamedControl],
  [(each) => /^(true|plaintext-only)$/.test(each.contentEditable) || isCodeMirror(each), EditorControl],
  [
    (each) => (WIDGET_ROLE.test(each.role ?? '') || each.matches(`${TOGGLE},${PICKER}`)) && !hasControlBehind(each),
    WidgetControl,
  ],
  [(each) => isSelectionList(each) && !controlsIn(each).length, ListControl],
];

/** An adapter lasts as long as its element is of its kind, since the draft knows a control by it. */
const made = new WeakMap<Element, { row: unknown; controls: Control[] }>();

/** What an element takes part as. Undefined if it is no control, and so is to be looked into. */
export function controlsOf(element: HTMLElement, isEditor = false): Control[] | undefined {
  if (element.hasAttribute('data-facet-ignore') || isEditorTools(element) || (!isEditor && isSettingEditor(element)))
    return [];
  const row = ADAPTERS.find(([fits]) => fits(element));
  if (row && made.get(element)?.row !== row) {
    const [, ...adapters] = row;
    made.set(element, { row, controls: adapters.map((Adapter) => new Adapter(element as never)) });
  }
  return row && made.get(element)?.controls;
}

function collect(elements: Element[], adapt: (element: HTMLElement) => Control[] | undefined): Control[] {
  const found: Control[] = [];
  walk(elements, (each) => {
    const controls = adapt(each);
    found.push(...(controls ?? []));
    return !controls && !isDialog(each);
  });
  return found;
}

/** The controls that are rendered in an element. */
export const controlsIn = (element: Element): Control[] => collect(flatChildren(element), controlsOf);

/** The controls that a setting's own editors are, or hold. The setting names its value, so a component needs no name. */
export function controlsAt(editors: Element[]): Control[] {
  const find = (counts: (element: ControlElement) => boolean): Control[] =>
    collect(
      editors,
      (each) => controlsOf(each, true) ?? (counts(each) && isComponent(each) ? [new NamedControl(each)] : undefined),
    );
  // One that can't have a name may be only a wrapper or a readout, and so is the last resort.
  const sure = find((each) => 'name' in each);
  return sure.length ? sure : find(() => true);
}
