import { LitElement, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { fieldLayout } from '../page/field-layout.styles.js';
import { buttonStyles } from '../shared/button.styles.js';
import { splitterStyles } from '../shared/splitter.js';
import { symbolStyles } from '../shared/status-mark.js';
import { tabStyles } from '../shared/tab-list.js';
import { tokens } from '../shared/tokens.styles.js';
import { warnUnusable } from '../shared/warn.js';
import { ownElements } from './content.js';
import { bodyStyles, windowStyles } from './dialog.styles.js';
import type { DialogResult, DialogValues } from './events.js';
import { isControl } from './markup/controls.js';
import { MarkupSurface } from './markup/markup-surface.js';
import { readValues } from './markup/values.js';
import type { FacetDialogSurface } from './surface/facet-dialog-surface.js';
import { DialogWindow } from './window/dialog-window.js';
import { windowTemplate } from './window/window-template.js';

/**
 * A modal dialog, from a simple question to an IDE's preferences, that never loses an edit.
 *
 * @tag facet-dialog
 * @slot - The content: controls, or `<facet-page>` elements.
 * @slot heading - The heading, in place of the attribute.
 * @slot actions - Your own buttons, each with a `data-action`, in place of the generated ones.
 * @slot extras - Beside the buttons: a help link, a status.
 * @csspart dialog - The native `<dialog>`.
 * @csspart header - The title bar.
 * @csspart close - The close button in the title bar.
 * @csspart body - All between the header and the footer.
 * @csspart search - The search field.
 * @csspart tree - The `<facet-page-tree>`.
 * @csspart splitter - The line between the tree and the page.
 * @csspart tabs - The row of tabs.
 * @csspart tab - Each tab.
 * @csspart mark - The changed or error marker on a tab or a step.
 * @csspart steps - A wizard's list of steps.
 * @csspart page - The scrolling area round the content.
 * @csspart message - Why the last action did not go through.
 * @csspart footer - The bar of buttons.
 * @csspart button - Each generated button.
 * @csspart question - The question about discarding edits.
 * @cssprop --facet-dialog-width - The width, until the user resizes it.
 * @cssprop --facet-dialog-height - The height, until the user resizes it.
 * @fires {FacetApplyEvent} facet-apply - Valid values are being applied. Cancelable; has `waitUntil()`.
 * @fires {FacetDismissEvent} facet-dismiss - About to close, after any apply. Cancelable.
 * @fires {FacetOpenEvent} facet-open - It has opened.
 * @fires {FacetCloseEvent} facet-close - It has closed; `detail` is what `show()` resolves to.
 * @fires {FacetPageChangeEvent} facet-page-change - Another page is in view; `detail.page` names it.
 */
export class FacetDialog extends LitElement {
  static override styles = [
    tokens,
    symbolStyles,
    buttonStyles,
    tabStyles,
    splitterStyles,
    fieldLayout,
    windowStyles,
    bodyStyles,
  ];
  static override properties: PropertyDeclarations = {
    heading: {},
    open: { type: Boolean, reflect: true },
    layout: {},
    actions: {},
    persist: {},
    locale: {},
    lightDismiss: { type: Boolean, attribute: 'light-dismiss' },
    page: { noAccessor: true },
    values: { attribute: false, noAccessor: true },
  };

  /** The title, which is also the accessible name. */
  declare heading: string | null | undefined;
  /** Whether it is showing. Setting it false cancels. */
  declare open: boolean;
  /** By default a tree if there is more than one page. */
  declare layout: 'single' | 'tabs' | 'tree' | 'wizard' | null | undefined;
  /** The buttons to generate, such as `defaults apply cancel ok`. By default `cancel ok`, or a wizard's. */
  declare actions: string | null | undefined;
  /** The key under which bounds, splitter and last page are remembered. By default the id; `none` turns it off. */
  declare persist: string | null | undefined;
  /** A BCP 47 tag for the dialog's own words. By default the nearest `lang`, else the browser's. */
  declare locale: string | null | undefined;
  /** A click on the backdrop does what Escape does. */
  declare lightDismiss: boolean;

  /** @internal */
  readonly dialogWindow = new DialogWindow(this, () => {
    this.requestUpdate();
    this.performUpdate();
  });
  /** A page that was asked for while closed, or before it existed. */
  #wantedPage: string | null = null;

  constructor() {
    super();
    this.open = this.lightDismiss = false;
    this.addEventListener('facet-dismiss', (event) => event.stopPropagation());
  }

  /** The named controls as typed values. Setting it fills those controls, and counts as applied. */
  get values(): DialogValues {
    const surface = this.#surface;
    if (surface instanceof MarkupSurface) return surface.values;
    return readValues(surface.contents().flatMap((each) => ownElements(surface.pageOf(each)).filter(isControl)));
  }
  set values(values: DialogValues | null | undefined) {
    const surface = this.#surface;
    if (values === null || values === undefined) return;
    if (typeof values === 'object' && surface instanceof MarkupSurface) surface.values = values;
    else warnUnusable(this, 'values', values);
  }

  /** The name of the page in view, or of the one to open at. */
  get page(): string | null {
    return (!this.open && this.#wantedPage) || this.#surface.catchUp().activeContenter()?.name() || null;
  }
  set page(name: string | null | undefined) {
    this.#wantedPage = name ?? null;
    // A framework may add the page in the same breath.
    if (!this.#showWantedPage())
      queueMicrotask(() => this.#showWantedPage() === false && warnUnusable(this, 'page', name));
  }

  /** Whether there are unapplied edits. */
  get dirty(): boolean {
    return this.open && this.#surface.catchUp().hasChanged();
  }

  /** Opens it, and resolves once it has closed. A second call while it is open joins the first. */
  async show({ page = this.#wantedPage }: { page?: string | null } = {}): Promise<DialogResult> {
    const surface = this.#surface;
    this.#wantedPage = null;
    const launched = surface.launch({ page });
    const { result } = this.dialogWindow;
    if (page && surface.activeContenter()?.name() !== page) warnUnusable(this, 'page', page);
    await launched;
    return result as Promise<DialogResult>;
  }

  /** Does what the action's button does: `ok` validates and applies first, and `cancel` doesn't ask. */
  close(action = 'cancel'): void {
    const surface = this.#surface;
    const perform = (): void => {
      void surface.perform(action);
      this.open = surface.isOpen();
    };
    if (surface.isBusy()) void surface.whenIdle().then(perform);
    else perform();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The first update does this too, and later: after a framework has filled the controls.
    if (this.hasUpdated) this.#followOpen();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.dialogWindow.surface?.dismissHostWindow('cancel');
  }

  protected override render(): TemplateResult {
    return windowTemplate(this.dialogWindow, this.heading ?? this.dialogWindow.title);
  }

  protected override updated(changes: PropertyValues): void {
    if (changes.has('open')) this.#followOpen();
    if (['layout', 'actions', 'heading'].some((name) => changes.has(name)))
      queueMicrotask(() => this.open && this.#surface.catchUp());
  }

  get #surface(): FacetDialogSurface {
    return this.dialogWindow.surface ?? new MarkupSurface(this);
  }

  /** Returns whether there is such a page, or null if this is not the time. */
  #showWantedPage(): boolean | null {
    if (!this.#wantedPage || !this.dialogWindow.surface?.isOpen()) return null;
    const shown = this.#surface.catchUp().showPage(this.#wantedPage);
    if (shown) this.#wantedPage = null;
    return shown;
  }

  /** Opens or closes to match `open`, once the rest of a render or of the markup has arrived. */
  #followOpen(): void {
    const follow = (): void => {
      if (!this.isConnected || !!this.open === !!this.dialogWindow.surface?.isOpen()) return;
      if (this.open) void this.show();
      else this.close();
    };
    if (this.open && document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', follow, { once: true });
    else queueMicrotask(follow);
  }
}
