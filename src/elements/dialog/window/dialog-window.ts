import type { Bounds } from '../../../model/dialogs/bounds.js';
import type { DialogHost, DialogLayout } from '../../../model/dialogs/dialog-host.js';
import { emit, focusedElement, listen } from '../../shared/dom.js';
import { Localizer } from '../../shared/localizer.js';
import type { FacetDialog } from '../dialog.js';
import type { DialogResult } from '../events.js';
import type { FacetDialogSurface } from '../surface/facet-dialog-surface.js';
import { watchContent } from './content-actions.js';
import { takeOverEscape } from './escape.js';
import { Placement } from './placement.js';
import { lockScroll, unlockScroll } from './scroll-lock.js';

/** A `<facet-dialog>` as the host of a surface: its native dialog, and all that it holds while open. */
export class DialogWindow implements DialogHost<Node> {
  readonly localizer: Localizer;
  surface?: FacetDialogSurface;
  title = '';
  layout?: DialogLayout<Node>;
  placement?: Placement;
  /** Settles when the current showing ends. */
  result?: Promise<DialogResult>;
  readonly #element: FacetDialog;
  readonly #redraw: () => void;
  #settle?: (result: DialogResult) => void;
  #opener: HTMLElement | null = null;
  #stops: (() => void)[] = [];
  #stopAsking?: () => void;

  /** `redraw` renders the element at once. */
  constructor(element: FacetDialog, redraw: () => void) {
    this.#element = element;
    this.#redraw = redraw;
    this.localizer = new Localizer(element, () => {
      element.requestUpdate();
      this.surface?.notify();
    });
  }

  get native(): HTMLDialogElement {
    return this.#element.renderRoot.firstElementChild as HTMLDialogElement;
  }

  setTitle(title: string): void {
    this.title = title;
  }

  setLayout(layout: DialogLayout<Node>): void {
    this.layout = layout;
  }

  launch(bounds: Bounds): void {
    const element = this.#element;
    const surface = this.surface as FacetDialogSurface;
    if (!element.isConnected)
      throw new DOMException('<facet-dialog> must be in the document to open', 'InvalidStateError');
    this.result = new Promise((resolve) => (this.#settle = resolve));
    this.#opener = focusedElement();
    element.open = true;
    this.#redraw();
    const { native } = this;
    lockScroll(this);
    native.showModal();
    this.placement = new Placement(native, bounds);
    this.#stops = [
      takeOverEscape(native, element, () => surface.escape()),
      watchContent(element, native, surface),
      listen(window, { resize: () => surface.notify() }),
    ];
  }

  dismiss(): Bounds | null {
    // One left open inside would be invisible, yet still block the page.
    for (const inner of this.#element.querySelectorAll('facet-dialog'))
      inner.dialogWindow?.surface?.dismissHostWindow();
    const bounds = this.placement?.release() ?? null;
    this.placement = undefined;
    for (const stop of this.#stops.splice(0)) stop();
    this.#element.open = false;
    this.#redraw();
    this.native.close();
    unlockScroll(this);
    this.#opener?.focus({ preventScroll: true });
    this.#opener = null;
    return bounds;
  }

  /** Tells the page, once the surface has finished closing. */
  announceClosed(action: string): void {
    const result = { action, values: this.#element.values };
    this.#settle?.(result);
    emit(this.#element, 'facet-close', result);
  }

  /** Shows the surface's present state, with its question about discarding edits if it has one. */
  refresh(): void {
    if (!this.#element.renderRoot) return;
    this.#redraw();
    const question = this.native?.nextElementSibling as HTMLDialogElement | null;
    if (!question || !!this.surface?.isAsking() === !!this.#stopAsking) return;
    if (this.#stopAsking) {
      this.#stopAsking();
      this.#stopAsking = undefined;
      question.close();
    } else {
      this.#stopAsking = takeOverEscape(question, question, () => this.surface?.keepEditing());
      question.showModal();
    }
  }
}
