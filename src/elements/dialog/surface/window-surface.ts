import { html, render } from 'lit';
import { AppValues, type DialogApp } from '../../../model/dialogs/app-values.js';
import type { Contenter } from '../../../model/dialogs/contenter.js';
import type { DialogActions, DialogTrigger } from '../../../model/dialogs/dialog-actions.js';
import type { PageTreeNode } from '../../../model/dialogs/dialog-structure.js';
import { DialogSurface } from '../../../model/dialogs/dialog-surface.js';
import { Area, type ContentRoot } from '../../../model/shared/area.js';
import { afterEscape, afterHeldText } from '../../controls/held-text.js';
import { labelOf } from '../../controls/label.js';
import { commitFocusedField, create, emit, focusedElement, holdsFocus, windowOf } from '../../shared/dom/dom.js';
import { statusMark } from '../../shared/widgets/status-mark.js';
import { dialogStrings } from '../../shared/language/strings.js';
import { tabList } from '../../shared/widgets/tab-list.js';
import { ActionButtons } from '../views/action-buttons.js';
import { DialogBody, type DialogLayoutName } from '../views/dialog-body.js';
import { entriesOf, statusOf } from '../views/page-entry.js';
import type { PageStage } from '../views/page-stage.js';
import type { DialogWindow } from '../window/dialog-window.js';
import type { WindowController, WindowState } from '../window/window-controller.js';

/** Reaching for `localStorage` can itself throw, so that is left to each use. */
const browserApp: DialogApp = {
  values: new AppValues(
    {},
    { getItem: (key) => localStorage.getItem(key), setItem: (key, value) => localStorage.setItem(key, value) },
  ),
};

/** What the tag hands to a surface that it shows. */
export interface DialogShell {
  window: DialogWindow;
  opened(): void;
  closed(action: string): void;
}

/** A `DialogSurface` whose facets are DOM nodes: it joins the model to a window and to the views. */
export abstract class WindowSurface extends DialogSurface<Node> {
  readonly #shell: DialogShell;
  readonly #window: DialogWindow;
  #stage: PageStage;
  readonly #body: DialogBody;
  readonly #buttons: ActionButtons;
  #nodes: PageTreeNode<Node>[] = [];
  #inView?: HTMLElement;
  /** The page that `facet-page-change` last named; undefined until the dialog has finished opening. */
  #announced?: string;
  #news = '';

  /** @internal */
  constructor(
    app: DialogApp | null,
    shell: DialogShell,
    stage: PageStage,
    title: string,
    actions: DialogActions,
    contents: readonly Contenter<Node>[],
  ) {
    const { window } = shell;
    super(app ?? browserApp, window, title, actions, contents);
    const { localizer } = window;
    this.#shell = shell;
    this.#window = window;
    this.#stage = stage;
    this.#body = new DialogBody({
      localizer,
      stage: () => this.#stage,
      turnTo: (page) => this.turnTo(page),
      redraw: () => this.retargetNow(),
    });
    this.#buttons = new ActionButtons(this, window, (action, button) => this.#performSoon(action, button));
    window.setController(this.#asController());
  }

  override launch(options: { page?: string | null } = {}): Promise<string> {
    if (this.isOpen()) return super.launch(options);
    const splitter = this.recall('splitter');
    this.#body.sideWidth = Number.isFinite(splitter) ? (splitter as number) : undefined;
    this.#announced = undefined;
    const result = super.launch(options);
    this.#body.drilledIn = !!options.page || this.#body.hasOnePage;
    this.#announced = this.activeContenter()?.name() ?? '';
    this.retargetNow();
    // An inline one is a part of the page, which decides its size and where focus is.
    if (this.#window.mode !== 'inline') {
      this.#fitTallestPage();
      this.#takeFocus();
    }
    this.#shell.opened();
    return result;
  }

  /** Where it is narrow, this also leaves the list of pages. */
  override showPage(page?: string | Contenter<Node> | null): boolean {
    this.#body.drilledIn ||= !!page;
    return super.showPage(page);
  }

  /** Catches up with what scripts have done without an event. @internal */
  catchUp(): this {
    this.notify();
    return this;
  }

  /** Turns to a page as it is with no search. @internal */
  endSearchAt(page: Contenter<Node>): void {
    this.#body.clearSearch();
    this.showPage(page);
  }

  /** @internal */
  protected setStage(stage: PageStage): void {
    this.#stage = stage;
  }

  /** @internal */
  protected layoutName(): DialogLayoutName {
    if (this.isMultiPage()) return this.isWizard() ? 'wizard' : 'tree';
    return this.stops().length > 1 ? 'tabs' : 'single';
  }

  /** @internal */
  protected windowState(): WindowState {
    const failed = this.#window.localizer.say(dialogStrings, 'applyFailed');
    const hasChanged = this.isOpen() && this.hasChanged();
    return {
      layout: this.layoutName(),
      messages: this.problems().map(({ message }) => message || failed),
      canRetry: false,
      wait: this.isOpen() && !this.isLive('cancel') ? 'busy' : 'none',
      isTextOnly: this.#body.isTextOnly,
      news: this.#news,
      asking: this.isAsking(),
      hasButtons: !this.#buttons.isEmpty,
      hasChanged,
      mayLoseEdits: hasChanged || this.isBusy(),
    };
  }

  /** Whether leaving the page now would lose an edit. @internal */
  protected hasUnsentEdits(): boolean {
    return !this.isBusy() && this.catchUp().hasChanged();
  }

  /** @internal */
  protected stopWaiting(): void {}

  /** Runs what the user has asked for, once what they typed before is in. @internal */
  protected afterLateText(act: () => void): void {
    act();
  }

  /** A wizard has a page for each root. */
  protected override newContentPages(contents: readonly Contenter<Node>[], roots: ContentRoot<Node>[]): Area<Node>[] {
    return this.isWizard() ? roots : super.newContentPages(contents, roots);
  }

  /** Gives the page a tab for each content root in it. */
  protected attachPageFacet(page: Area<Node>): void {
    const strip = create('div');
    page.attachFacet(strip, () => {
      const active = this.activeContenter();
      const tabs = this.stopsIn(page).map(({ root, contenter }) => ({
        content: html`${root.title}${statusMark(statusOf([contenter]), this.#window.localizer)}`,
        selected: contenter === active,
        disabled: contenter.isDisabled(),
        select: () => this.turnTo(contenter),
      }));
      if (this.layoutName() !== 'single') render(tabList(page.title, tabs), strip);
    });
  }

  protected override newPagesTreeView(nodes: PageTreeNode<Node>[]): Area<Node> {
    this.#nodes = nodes;
    return new Area(this.title());
  }

  protected attachSurfaceRootFacets(root: Area<Node>): void {
    const contentsOf = (page: Area<Node>): Contenter<Node>[] => this.stopsIn(page).map(({ contenter }) => contenter);
    this.#body.setEntries(this.isMultiPage() ? entriesOf(this.#nodes, contentsOf) : []);
    root.attachFacet(this.#body.node, () => this.#draw(root));
  }

  /** Makes the dialog's row of buttons. */
  protected newControlButtons(triggers: DialogTrigger[]): Node {
    this.#buttons.triggers = triggers;
    return this.#buttons.node;
  }

  protected override mayDismiss(action: string, source: unknown): boolean {
    if (this.#window.mode === 'inline') {
      for (const each of this.contents()) if (action === 'cancel' && each.hasChanged()) each.reverseChanges();
      return false;
    }
    const target = (source as Node | null)?.isConnected ? (source as Node) : this.#window.element;
    return emit(target, 'facet-dismiss', { action }, { bubbles: true, composed: true, cancelable: true });
  }

  protected override wasDismissed(action: string): void {
    const { sideWidth } = this.#body;
    if (sideWidth !== undefined && this.persistBoundsState()) this.remember('splitter', sideWidth);
    this.#body.clearSearch();
    this.#news = '';
    this.#shell.closed(action);
  }

  #takeFocus(): void {
    const { element } = this.#window;
    if (!this.#body.focusContent()) this.#buttons.focus();
    const first = focusedElement(element);
    if (first?.getRootNode() !== element.shadowRoot || this.#stage.content.contains(first)) return;
    // Another library's control that was made just now can't take focus until it has rendered.
    windowOf(element).requestAnimationFrame(() => focusedElement(element) === first && this.#body.focusContent());
  }

  #performSoon(action: string, source: unknown): void {
    this.afterLateText(() => void this.#performAndTell(action, source));
  }

  async #performAndTell(action: string, source: unknown): Promise<void> {
    const before = focusedElement(this.#window.element);
    if (!(await this.perform(action, source)) || !this.isOpen()) return;
    const news = /^(back|next)$/.test(action)
      ? this.#stepNews(before)
      : /^(apply|defaults)$/.test(action) &&
        this.#window.localizer.say(dialogStrings, action === 'apply' ? 'applied' : 'restored');
    if (!news) return;
    // The same words twice running would be no change, and go unspoken.
    this.#news = news === this.#news ? `${news}\u00a0` : news;
    this.notify();
  }

  /** Orca is silent about a field that gets focus as the last one goes away, so the news names that too. */
  #stepNews(focusedBefore: Element | null): string {
    const { element, localizer } = this.#window;
    const steps = this.stops().map(({ contenter }) => contenter);
    const step = this.activeContenter() as Contenter<Node>;
    const focused = focusedElement(element);
    const field = focused && focused !== focusedBefore && labelOf(focused);
    const news = localizer.say(dialogStrings, 'step', steps.indexOf(step) + 1, steps.length, step.title());
    return field ? `${news}. ${field}` : news;
  }

  #asController(): WindowController {
    return {
      state: () => this.windowState(),
      isGuarded: () => this.hasUnsentEdits(),
      catchUp: () => this.catchUp(),
      redraw: () => this.notify(),
      perform: (action, source) => this.#performSoon(action, source),
      validate: () => this.validate(),
      requestCancel: (source) => this.afterLateText(() => this.requestCancel(source)),
      keepEditing: () => this.keepEditing(),
      stopWaiting: () => this.stopWaiting(),
      dismiss: () => this.dismissHostWindow(),
      escape: () =>
        this.#body.clearSearch() ||
        afterEscape(
          this.#window.element,
          (act) => this.afterLateText(act),
          () => this.requestCancel(),
        ),
      pressDefault: () =>
        afterHeldText(this.#window.element, () => {
          commitFocusedField(this.#window.element);
          this.catchUp().retargetNow();
          this.#buttons.pressDefault();
        }),
      onButton: (event) => this.#buttons.handleEvent(event),
    };
  }

  #draw(root: Area<Node>): void {
    const { element } = this.#window;
    const active = this.activeContenter();
    const layout = this.layoutName();
    const isOpen = this.isOpen();
    const page = this.#stage.elementOf(active);
    const left = page !== this.#inView && this.#inView !== element && this.#inView;
    // A page that was removed has already dropped its focus.
    const wasDropped = this.#window.mode !== 'inline' && focusedElement(element)?.localName === 'body';
    const hadFocus = left && (holdsFocus(left) || wasDropped);
    const group = this.isMultiPage() ? root.children[DialogSurface.MULTI_AREA_PAGES]?.activeChild : root.activeChild;
    const tabs = group && layout !== 'single' && this.stopsIn(group)[0]?.root !== group ? group.facet : null;
    const shown = layout === 'single' ? this.contents() : [active];
    this.#inView = page;
    if (isOpen) this.#stage.show(active, layout === 'single');
    this.#body.draw({ layout, active, shown, tabs, isOpen, isNarrow: this.#window.isNarrow });
    this.#window.refresh();
    this.#buttons.refresh();
    if (!isOpen || this.#announced === undefined || !active) return;
    if (hadFocus && !this.#body.focusContent()) this.#buttons.focus();
    if (this.#announced === active.name()) return;
    this.#announced = active.name();
    emit(element, 'facet-page-change', { page: this.#announced });
  }

  /** Keeps the height of tabs and wizards from jumping between pages. */
  #fitTallestPage(): void {
    const { box } = this.#window;
    box.style.removeProperty('--_tallest');
    if (!/tabs|wizard/.test(this.layoutName())) return;
    box.style.setProperty('--_tallest', 'fit-content');
    const tallest = this.#stage.measureEach?.(() => box.offsetHeight);
    this.#stage.show(this.activeContenter(), false);
    // A little more leaves room for a message.
    box.style.setProperty('--_tallest', tallest ? `${tallest + 40}px` : null);
  }
}
