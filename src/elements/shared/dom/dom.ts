import { flatPath } from './flat-dom.js';

type Events = HTMLElementEventMap & WindowEventMap & Pick<DocumentEventMap, 'visibilitychange'>;
type Attributes = Record<string, string | number | bigint | boolean | null | undefined>;

/** Sets the attributes that differ. Null, undefined and false remove one. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name] ?? false;
    if (value === false) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/** Leaves equal text alone, so that a live region doesn't repeat itself. */
export function setText(node: Node, text: string | null | undefined): void {
  if (node.textContent !== (text ?? '')) node.textContent = text ?? '';
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

/** Builds a tree of nodes on first need, and from then on copies it, which is several times as fast. */
export function copies<Made extends Node>(build: () => Made): () => Made {
  let original: Made | undefined;
  return () => (original ??= build()).cloneNode(true) as Made;
}

/** Adds listeners by event type; returns a function that removes them all. */
export function listen(
  target: EventTarget,
  listeners: { [Type in keyof Events]?: (event: Events[Type]) => void },
  options?: AddEventListenerOptions,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, options);
  return () => entries.forEach(([type, listener]) => target.removeEventListener(type, listener, options));
}

/** Returns false if a listener cancelled the event. */
export const emit = (target: EventTarget, type: string, detail?: unknown, init?: EventInit): boolean =>
  target.dispatchEvent(new CustomEvent(type, { detail, ...init }));

/** Tool apps move panels into frames and pop-out windows, so the module's own window may be the wrong one. */
export const windowOf = (node: Node): Window & typeof globalThis => node.ownerDocument?.defaultView ?? window;

/** The same width as in the styles' media queries. */
export const isNarrowScreen = (node: Node): boolean => windowOf(node).matchMedia('(max-width: 600px)').matches;

export const isRightToLeft = (element: Element): boolean => element.matches(':dir(rtl)');

/** Safari ends a composition before its last key arrives, and marks that key by its code alone. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** Whether a key may be the browser's, the system's or an input method's. */
export const isReserved = (event: KeyboardEvent): boolean =>
  event.altKey || event.ctrlKey || event.metaKey || isComposing(event);

/** Whether a key adds text to a field, or takes some away. */
export const isEditingKey = (event: KeyboardEvent): boolean =>
  /^(.|Backspace|Delete)$/u.test(event.key) && !event.ctrlKey && !event.metaKey;

export const isFormAssociated = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

export const takesFocus = (element: HTMLElement): boolean => element.tabIndex >= 0 || element.isContentEditable;

/** Unlike `:focus-within`, this sees into a modal dialog in every browser. */
export const holdsFocus = (element: Element): boolean =>
  flatPath(focusedElement(element)).includes(element as HTMLElement);

function leaveAndReturn(container: Element): void {
  const focused = holdsFocus(container) ? focusedElement(container) : null;
  focused?.blur();
  focused?.focus({ preventScroll: true });
}

/** A field may hold an edit back until it loses focus. This has the one in `container` hand it over. */
export function commitFocusedField(container: Element): void {
  if (focusedElement(container)?.matches('input, textarea')) leaveAndReturn(container);
}

/** The same for a text editor, whose text would otherwise count as still being typed. */
export function commitFocusedEditor(container: Element): void {
  if (focusedElement(container)?.isContentEditable) leaveAndReturn(container);
}

/** The focused element in a node's document, however deep in shadow roots. */
export function focusedElement(node: Node): HTMLElement | null {
  let focused = node.ownerDocument?.activeElement ?? null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null;
}

/** Makes one function of several that each end something. */
export const stopAll =
  (...stops: (() => void)[]): (() => void) =>
  () =>
    stops.forEach((stop) => stop());
