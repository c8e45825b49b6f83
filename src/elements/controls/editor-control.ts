import type { ControlState } from '../../model/edits/reading.js';
import { listen } from '../shared/dom/dom.js';
import { WidgetControl } from './widget-control.js';

/** The attributes that are a part of what was written, rather than of how an editor shows it. */
const MEANINGFUL = /^(href|target|src|alt|title|style|width|height|start|(col|row)span|data-(checked|list|id|value))$/;

/** Most classes only show a state such as being selected, but some editors keep formats in them. */
const isMeaningful = ({ name, value }: Attr): boolean =>
  name === 'class' ? /\b(ql|language|align)-/.test(value) : MEANINGFUL.test(name);

/** The text and the markup that means something. Bare spans are left out: editors use them for colours and carets. */
function contentOf(node: Node, isTop = true): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : '';
  const element = node as Element;
  if (element.matches('[role=listbox],[aria-live],[hidden]')) return '';
  const inner = [...node.childNodes].map((child) => contentOf(child, false)).join('');
  const attributes = isTop ? [] : [...element.attributes].filter(isMeaningful);
  const marks = attributes.map(({ name, value }) => ` ${name}=${value}`).join('');
  return element.localName === 'span' && !marks ? inner : `<${element.localName}${marks}>${inner}`;
}

interface EditorNode {
  view?: { state?: { doc?: object } };
}

/**
 * CodeMirror draws only the lines in view, and ProseMirror draws its carets. Each keeps an immutable document
 * on its element, which is replaced by an edit and by nothing else.
 */
function documentOf(element: Element): unknown {
  const { cmTile, cmView, pmViewDesc } = element as {
    cmTile?: EditorNode;
    cmView?: EditorNode;
    pmViewDesc?: { node?: object };
  };
  return (cmTile ?? cmView)?.view?.state?.doc ?? pmViewDesc?.node ?? contentOf(element);
}

/** The box is the control, so that its search panel is not taken for settings. */
export const isCodeMirror = (element: Element): boolean => element.classList.contains('cm-editor');

/** Monaco's search box, suggestions and command list are no settings either. */
export const isEditorTools = (element: Element): boolean =>
  element.matches('.monaco-editor :is([class$=Widgets],[class*="Widgets "])');

/** An editor whose text is in the DOM. Its state counts edits: looking as it did doesn't prove that it is as it was. */
export class EditorControl extends WidgetControl {
  override readonly putsBack = 'no';
  #document: unknown;
  #edits = 0;

  override state(): ControlState {
    const { element } = this;
    const now = documentOf((isCodeMirror(element) && element.querySelector('.cm-content')) || element);
    if (now !== this.#document) this.#edits++;
    this.#document = now;
    return { value: this.#edits };
  }
}

/**
 * Whether this only takes the keys for an editor that draws its own text, as in Monaco, Ace and CodeMirror 5.
 * It is out of sight, and holds a scrap of the text, if any.
 */
export function isHelperInput(element: HTMLElement): boolean {
  if (element.classList.contains('native-edit-context')) return true;
  if (element.localName !== 'textarea' || element.hasAttribute('name')) return false;
  if (element.role === 'textbox' && element.hasAttribute('aria-roledescription')) return true;
  const { position, opacity, zIndex, width } = getComputedStyle(element);
  const isUnseen = opacity === '0' || +zIndex < 0 || /^[01]px$/.test(width);
  return /absolute|fixed/.test(position) && (isUnseen || element.parentElement?.style.height === '0px');
}

/** Editors carry out some edits on `keydown`, with no `input` event. This errs towards an edit. */
function isEditingKey({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  if (/^Arrow(Up|Down)$/.test(key)) return altKey && !ctrlKey && !metaKey;
  if (key.length > 1) return /^(Backspace|Delete|Enter|Tab)$/.test(key);
  // Selecting, copying, finding and saving change nothing.
  return ctrlKey || metaKey ? !/^[acdfghlpsu ]$/i.test(key) : altKey ? shiftKey : true;
}

/** The lines that Monaco has drawn, by their places. Those move with its `layout` as well as with an edit. */
interface DrawnLines {
  layout: string;
  height: number;
  lineHeight: number;
  texts: Map<string, string>;
}

function linesDrawnBy(input: Element): DrawnLines | undefined {
  const editor = input.closest<HTMLElement>('.monaco-editor');
  const box = editor?.querySelector<HTMLElement>('.view-lines');
  const lines = [...(box?.children ?? [])] as HTMLElement[];
  if (!editor || !box || !lines[0]) return undefined;
  return {
    layout: [editor.style.cssText, editor.querySelectorAll('.inline-folded,.view-zones>*').length].join(),
    height: parseFloat(box.style.height),
    lineHeight: parseFloat(lines[0].style.height),
    texts: new Map(lines.map(({ style, textContent }) => [style.top, textContent])),
  };
}

/** A command or a toolbar fires no event. Its edit shows as a line that reads otherwise, or as more or fewer lines. */
function showsEdit(before: DrawnLines, now: DrawnLines): boolean {
  const added = (now.height - before.height) / now.lineHeight;
  // Room for the search box, or for a scroll bar, is no whole number of lines.
  if (before.layout !== now.layout || before.lineHeight !== now.lineHeight || !Number.isInteger(added)) return false;
  return added !== 0 || [...now.texts].some(([top, text]) => (before.texts.get(top) ?? text) !== text);
}

/** An editor's helper input. It is never read or written: the user's keys, or the lines drawn, say that there is an edit. */
export class HelperInputControl extends WidgetControl {
  override readonly putsBack = 'no';
  #edits = 0;
  /** It is an edit if the editor takes it, and the editor may hear of it later than this does. */
  #key?: KeyboardEvent;
  #lines?: DrawnLines;

  constructor(element: HTMLElement) {
    super(element);
    const count = (): unknown => this.#edits++;
    const keydown = (event: KeyboardEvent): void => {
      this.#countKey();
      this.#key = isEditingKey(event) ? event : undefined;
    };
    listen(element, { keydown, input: count, paste: count, cut: count }, { capture: true });
    (element as { editContext?: EventTarget | null }).editContext?.addEventListener('textupdate', count);
  }

  override state(): ControlState {
    this.#countKey();
    const lines = linesDrawnBy(this.element);
    if (this.#lines && lines && showsEdit(this.#lines, lines)) this.#edits++;
    this.#lines = lines;
    return { value: this.#edits };
  }

  #countKey(): void {
    if (!this.#key?.defaultPrevented) return;
    this.#key = undefined;
    this.#edits++;
  }
}
