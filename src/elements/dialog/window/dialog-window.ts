import type { LitElement, TemplateResult } from 'lit';
import type { Bounds } from '../../../model/dialogs/bounds.js';
import type { DialogHost, DialogLayout } from '../../../model/dialogs/dialog-host.js';
import { focusedElement, holdsFocus, isNarrowScreen, listen, stopAll, windowOf } from '../../shared/dom/dom.js';
import { flatPath } from '../../shared/dom/flat-dom.js';
import { keepFocus } from '../../shared/dom/keep-focus.js';
import { followPresses } from '../../shared/dom/press.js';
import { Localizer } from '../../shared/language/localizer.js';
import { warnUnusable } from '../../shared/base/warn.js';
import { anchorPopups } from './anchor-popups.js';
import { watchContent } from './content-actions.js';
import { takeOverEscape } from './escape.js';
import { keepFocusInBox } from './keep-focus-in-box.js';
import { type DialogMode, isInFront, MODES } from './modes.js';
import type { WindowController, WindowState } from './window-controller.js';
import { Placement } from './placement.js';
import { guardUnload } from './unload-guard.js';
import { windowTemplate } from './window-template.js';
import { acrossCopies } from '../../../model/shared/across-copies.js';

/** What a window needs of the tag that it is drawn in. */
export type WindowElement = LitElement & { open: boolean; heading?: string | null; mode?: string | null };

/** An inline dialog of this width or less has no room for a tree beside the page. */
const NARROW_PANEL = 520;

/** Each with a function that dismisses it, since another copy's private members are out of reach. */
const openWindows = acrossCopies('open-windows', new Map<DialogWindow, () => void>());

/** The host of a surface: a box in one of the modes, and all that it holds while open. */
export class DialogWindow implements DialogHost<Node> {
  readonly localizer: Localizer;
  readonly element: WindowElement;
  #controller?: WindowController;
  #title = '';
  #layout?: DialogLayout<Node>;
  #bounds: Bounds | null = null;
  /** The bounds, if the user has changed them. */
  #moved: Bounds | null = null;
  #placement?: Placement;
  #opener: HTMLElement | null = null;
  #isNarrowPanel = false;
  #shownAs?: DialogMode;
  #isPressed = false;
  /** The messages as last shown. They stay during a press, since a change would move the content. */
  #notice?: Pick<WindowState, 'messages' | 'canRetry'>;
  #withdraw?: () => void;
  #stopAsking?: () => void;
  #stopGuarding?: () => void;
  readonly #redraw: () => void;

  /** `redraw` renders the element at once. */
  constructor(element: WindowElement, redraw: () => void) {
    this.element = element;
    this.#redraw = redraw;
    element.addController(keepFocusInBox(element, () => this.box));
    this.localizer = new Localizer(element, () => {
      element.requestUpdate();
      this.#controller?.redraw();
    });
  }

  get mode(): DialogMode {
    const { mode } = this.element;
    if (mode && Object.hasOwn(MODES, mode)) return mode as DialogMode;
    if (mode) warnUnusable(this.element, 'mode', mode);
    return 'modal';
  }

  get isOpen(): boolean {
    return openWindows.has(this);
  }

  /** Whether the tag has a question of its own open in another window, as settings do before overwriting. */
  get hasOwnQuestion(): boolean {
    return [...openWindows.keys()].some(({ element }) => element.getRootNode() === this.element.shadowRoot);
  }

  get isNarrow(): boolean {
    return this.#isNarrowPanel || isNarrowScreen(this.element);
  }

  get box(): HTMLElement {
    return this.element.renderRoot.firstElementChild as HTMLElement;
  }

  /** The page's own buttons, or what holds them. */
  get ownActions(): HTMLElement[] {
    const slot = this.element.shadowRoot?.getElementById('actions') as HTMLSlotElement | null | undefined;
    return (slot?.assignedElements({ flatten: true }) ?? []) as HTMLElement[];
  }

  setController(controller: WindowController): void {
    this.#controller = controller;
  }

  setTitle(title: string): void {
    this.#title = title;
  }

  setLayout(layout: DialogLayout<Node>): void {
    this.#layout = layout;
  }

  launch(bounds: Bounds): void {
    const { element } = this;
    if (!element.isConnected)
      throw new DOMException(`<${element.localName}> must be in the document to open`, 'InvalidStateError');
    openWindows.set(this, () => this.#controller?.dismiss());
    this.#opener = focusedElement(element);
    this.#bounds = bounds;
    this.#moved = null;
    element.open = true;
    this.present();
  }

  dismiss(): Bounds | null {
    const { element } = this;
    openWindows.delete(this);
    // One left open inside would be invisible, yet still block the page.
    for (const [inner, dismiss] of openWindows) {
      if (inner.mode !== 'inline' && flatPath(inner.element).includes(element)) dismiss();
    }
    const focused = focusedElement(element);
    const isAtWorkElsewhere =
      /modeless|inline/.test(this.mode) && focused?.localName !== 'body' && !holdsFocus(element);
    element.open = false;
    this.present();
    if (!isAtWorkElsewhere && this.mode !== 'inline') this.#opener?.focus({ preventScroll: true });
    this.#opener = null;
    return this.#moved;
  }

  /** Shows it afresh: at opening and closing, in another mode, or in another place. */
  present(): void {
    this.#ask(false);
    this.#guard(false);
    this.#withdraw?.();
    this.#withdraw = this.#shownAs = undefined;
    this.#redraw();
    if (!this.isOpen) return;
    this.#shownAs = this.mode;
    this.#withdraw = this.#show(this.box, this.#controller as WindowController);
    this.refresh();
  }

  /** Draws the surface's present state. */
  refresh(): void {
    if (!this.element.renderRoot) return;
    if (this.#shownAs && this.#shownAs !== this.mode) return keepFocus(this.element, () => this.present());
    this.#redraw();
    const state = this.#shownAs && this.#controller?.state();
    this.#ask(!!state?.asking);
    this.#guard(!!state?.mayLoseEdits);
  }

  template(): TemplateResult {
    return windowTemplate({
      // The box that has focus stays until `present` replaces it.
      mode: this.#shownAs ?? this.mode,
      state: this.#state(),
      heading: this.element.heading ?? this.#title,
      hasSlotted: (name) => !!this.element.querySelector(`:scope > [slot=${name}]`),
      layout: this.#layout,
      controller: this.#controller,
      placement: () => this.#placement,
      localizer: this.localizer,
    });
  }

  #state(): WindowState | undefined {
    const state = this.#controller?.state();
    if (state && !this.#isPressed) this.#notice = { messages: state.messages, canRetry: state.canRetry };
    return state && { ...state, ...this.#notice };
  }

  #show(box: HTMLElement, controller: WindowController): () => void {
    const { element, mode } = this;
    const view = windowOf(element);
    let leave: (() => void) | undefined;
    // Asking the box itself would have its content laid out once more.
    const isDisplayed = (): boolean => flatPath(element).every((each) => getComputedStyle(each).display !== 'none');
    // One that CSS hides must not lock a page that shows no dialog.
    const followVisibility = (): void => {
      if (isDisplayed() === !!leave) return;
      leave?.();
      leave = leave ? undefined : this.#enter(box as HTMLDialogElement, mode, controller);
    };
    followVisibility();
    box.toggleAttribute('data-open', true);
    const isNarrowPanel = (): boolean => mode === 'inline' && box.offsetWidth > 0 && box.offsetWidth <= NARROW_PANEL;
    this.#isNarrowPanel = isNarrowPanel();
    const observer = new view.ResizeObserver(() => {
      if (isNarrowPanel() === this.#isNarrowPanel && isDisplayed() === !!leave) return;
      this.#isNarrowPanel = isNarrowPanel();
      view.cancelAnimationFrame(frame);
      // Changing the layout from within the observer would be reported as a loop.
      frame = view.requestAnimationFrame(() => {
        followVisibility();
        controller.redraw();
      });
    });
    let frame = 0;
    observer.observe(box);
    return stopAll(
      () => observer.disconnect(),
      () => view.cancelAnimationFrame(frame),
      () => leave?.(),
      () => box.removeAttribute('data-open'),
      watchContent(element, box, controller),
      anchorPopups(element, box),
      followPresses(element, (press) => {
        this.#isPressed = !!press;
        if (!press) element.requestUpdate();
      }),
      listen(view, { resize: controller.redraw }),
    );
  }

  #enter(box: HTMLDialogElement, mode: DialogMode, controller: WindowController): () => void {
    const leave = MODES[mode](box, this.element);
    if (mode === 'inline') return leave;
    const placement = (this.#placement = new Placement(box, this.#moved ?? (this.#bounds as Bounds)));
    return stopAll(
      takeOverEscape(box, this.element, controller.escape, () => mode === 'overlay' && isInFront(box)),
      () => (this.#moved = placement.release() ?? this.#moved),
      () => (this.#placement = undefined),
      leave,
    );
  }

  #ask(asking: boolean): void {
    if (asking === !!this.#stopAsking) return;
    this.#stopAsking?.();
    this.#stopAsking = undefined;
    if (!asking) return;
    const question = this.box.nextElementSibling as HTMLDialogElement;
    question.showModal();
    this.#stopAsking = stopAll(
      takeOverEscape(question, question, () => this.#controller?.keepEditing()),
      () => question.close(),
    );
  }

  /** Listening only while there are edits keeps the page in the browser's back-and-forward cache. */
  #guard(hasEdits: boolean): void {
    if (hasEdits === !!this.#stopGuarding) return;
    this.#stopGuarding?.();
    this.#stopGuarding = hasEdits ? guardUnload(this.element, () => !!this.#controller?.isGuarded()) : undefined;
  }
}
