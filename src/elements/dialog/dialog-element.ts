import { type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import type { Validator } from '../../model/edits/complaints.js';
import { buttonStyles } from '../shared/styles/button.styles.js';
import { emit } from '../shared/dom/dom.js';
import { FLAG } from '../shared/base/flag.js';
import { PortableLitElement } from '../shared/base/portable-lit.js';
import { splitterStyles } from '../shared/widgets/splitter.js';
import { symbolStyles } from '../shared/widgets/status-mark.js';
import { tabStyles } from '../shared/widgets/tab-list.js';
import { tokens } from '../shared/styles/tokens.styles.js';
import { warnUnusable } from '../shared/base/warn.js';
import type { DialogResult, DialogValues } from './events.js';
import { DraftSurface } from './surface/draft-surface.js';
import type { DialogShell, WindowSurface } from './surface/window-surface.js';
import { bodyStyles } from './views/body.styles.js';
import { DialogWindow } from './window/dialog-window.js';
import { windowStyles } from './window/window.styles.js';

/** What `<facet-dialog>` and `<facet-settings>` share: it puts a window and a surface together. */
export abstract class DialogElement<Values = DialogValues> extends PortableLitElement {
  static override styles = [tokens, symbolStyles, buttonStyles, tabStyles, splitterStyles, windowStyles, bodyStyles];
  static override properties: PropertyDeclarations = {
    heading: {},
    open: { type: Boolean, reflect: true },
    mode: { reflect: true },
    instant: FLAG,
    actions: {},
    persist: {},
    locale: {},
    lightDismiss: { ...FLAG, attribute: 'light-dismiss' },
    validator: { attribute: false },
    page: { noAccessor: true },
  };

  /** The title, which is also the accessible name. */
  declare heading: string | null | undefined;
  /** Whether it is showing. Setting it false cancels. An inline one is always open. */
  declare open: boolean;
  /** `modal` by default. `overlay` leaves room for other libraries' popups, `modeless` floats, and `inline` is in the page. */
  declare mode: 'modal' | 'overlay' | 'modeless' | 'inline' | null | undefined;
  /** Applies each committed, valid edit at once. */
  declare instant: boolean;
  /** The buttons to generate, such as `defaults apply cancel ok`. The default depends on the layout, `mode` and `instant`. */
  declare actions: string | null | undefined;
  /** The key under which bounds, splitter and last page are remembered. By default the id; `none` turns it off. */
  declare persist: string | null | undefined;
  /** A BCP 47 tag for the dialog's own words. By default the nearest `lang`, else the browser's. */
  declare locale: string | null | undefined;
  /** A click on the backdrop does what Escape does. */
  declare lightDismiss: boolean;
  /** A Standard Schema, or a function from the values to `{ [name]: message }`. Either may be async. */
  declare validator: Validator | null | undefined;

  readonly #window = new DialogWindow(this, () => {
    this.requestUpdate();
    this.performUpdate();
  });
  /** @internal */
  readonly shell: DialogShell = {
    window: this.#window,
    opened: () => emit(this, 'facet-open'),
    closed: (action) => {
      const result = { action, values: this.valuesAtClose(action) };
      for (const settle of this.#showings.splice(0)) settle(result);
      emit(this, 'facet-close', result);
      if (this.#window.mode === 'inline') this.#followOpen();
    },
  };
  #surface?: WindowSurface;
  /** Those who wait for it to close. */
  readonly #showings: ((result: DialogResult) => void)[] = [];
  /** A page that was asked for while closed, or before it existed. */
  #wantedPage: string | null = null;
  /** Counts the calls of `show`, since each calls off a cancel that waits for an apply. */
  #shows = 0;

  constructor() {
    super();
    this.open = this.lightDismiss = this.instant = false;
    this.addEventListener('facet-dismiss', (event) => event.stopPropagation());
  }

  /** The name of the page in view, or of the one to open at. */
  get page(): string | null {
    return (!this.open && this.#wantedPage) || this.surface().catchUp().activeContenter()?.name() || null;
  }
  set page(name: string | null | undefined) {
    this.#wantedPage = name ?? null;
    // A framework may add the page in the same breath.
    if (!this.#showWantedPage())
      queueMicrotask(() => this.#showWantedPage() === false && warnUnusable(this, 'page', name));
  }

  /** Whether there are unapplied edits. */
  get dirty(): boolean {
    return this.#window.isOpen && this.surface().catchUp().hasChanged();
  }

  /** Opens it, and resolves once it has closed. A second call while it is open joins the first. */
  async show({ page = this.#wantedPage }: { page?: string | null } = {}): Promise<DialogResult<Values>> {
    const surface = this.surface();
    this.#wantedPage = null;
    this.#shows++;
    if (surface.isOpen()) this.open = true;
    const result = new Promise<DialogResult>((resolve) => this.#showings.push(resolve));
    void surface.launch({ page });
    if (page && surface.activeContenter()?.name() !== page) warnUnusable(this, 'page', page);
    return result as Promise<DialogResult<Values>>;
  }

  /** Does what the action's button does: `ok` validates and applies first, and `cancel` doesn't ask. */
  close(action = 'cancel'): void {
    const surface = this.surface();
    const shows = this.#shows;
    const perform = (): void => {
      if (action === 'cancel' && shows !== this.#shows) return;
      void surface.perform(action);
      this.open = surface.isOpen();
    };
    if (surface.isBusy()) void surface.whenIdle().then(perform);
    else perform();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#window.isOpen) this.#window.present();
    // The first update does this too, and later: after a framework has filled the controls.
    if (this.hasUpdated) this.#followOpen();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // One that is only being moved is back on the page already, and keeps its edits.
    if (!this.isConnected) this.#surface?.dismissHostWindow('cancel');
  }

  /** Makes another surface the one that it shows. @internal */
  setSurface(surface: WindowSurface): void {
    this.#surface = surface;
  }

  /** @internal */
  protected surface(): WindowSurface {
    if (this.#surface) return this.#surface;
    const surface = (this.#surface = this.newSurface());
    surface.catchUp().restructure();
    return surface;
  }

  /** @internal */
  protected abstract newSurface(): DraftSurface;

  /** @internal */
  protected abstract valuesAtClose(action: string): DialogValues;

  protected override render(): TemplateResult {
    return this.#window.template();
  }

  protected override updated(changes: PropertyValues): void {
    if (changes.has('open') || changes.has('mode')) this.#followOpen();
    if (!changes.size) return;
    queueMicrotask(() => {
      const surface = this.#surface;
      if (surface instanceof DraftSurface) surface.followOptions();
      else surface?.notify();
    });
  }

  /** Returns whether there is such a page, or null if this is not the time. */
  #showWantedPage(): boolean | null {
    if (!this.#wantedPage || !this.#window.isOpen) return null;
    const shown = this.surface().catchUp().showPage(this.#wantedPage);
    if (shown) this.#wantedPage = null;
    return shown;
  }

  /** Opens or closes to match `open`, once the rest of a render or of the markup has arrived. */
  #followOpen(): void {
    const isWanted = (): boolean => !!this.open || this.#window.mode === 'inline';
    const follow = (): void => {
      if (!this.isConnected) return;
      if (isWanted() === this.#window.isOpen) this.open = this.#window.isOpen;
      else if (isWanted()) void this.show();
      // The app may want it open again by the time that the apply has ended.
      else if (this.surface().isBusy()) void this.surface().whenIdle().then(follow);
      else this.close();
    };
    if (isWanted() && this.ownerDocument.readyState === 'loading')
      this.ownerDocument.addEventListener('DOMContentLoaded', follow, { once: true });
    else queueMicrotask(follow);
  }
}
