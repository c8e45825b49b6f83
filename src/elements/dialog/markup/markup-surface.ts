import type { Contenter } from '../../../model/dialogs/contenter.js';
import { DialogActions } from '../../../model/dialogs/dialog-actions.js';
import type { PageTreeNode } from '../../../model/dialogs/dialog-structure.js';
import { Area, type ContentRoot } from '../../../model/shared/area.js';
import type { FacetPage } from '../../page/page.js';
import { commitFocusedField, listen } from '../../shared/dom.js';
import { dialogStrings } from '../../shared/strings.js';
import { warnUnusable } from '../../shared/warn.js';
import { ownTarget } from '../content.js';
import type { FacetDialog } from '../dialog.js';
import type { DialogValues } from '../events.js';
import type { DialogLayoutName } from '../surface/dialog-body.js';
import { FacetDialogSurface } from '../surface/facet-dialog-surface.js';
import { parentPage } from '../surface/page-display.js';
import { Baseline } from './baseline.js';
import { type Control, nameOf } from './controls.js';
import { PageContenter } from './page-contenter.js';
import { readValues } from './values.js';

const WATCHED = {
  subtree: true,
  childList: true,
  attributeFilter: ['name', 'label', 'keywords', 'disabled', 'required', 'slot', 'data-action'],
};

const holdsPage = (node: Node): boolean =>
  node instanceof Element && (node.localName === 'facet-page' || !!node.querySelector('facet-page'));

/** The surface that a `<facet-dialog>` makes of its own markup. */
export class MarkupSurface extends FacetDialogSurface {
  readonly #baseline: Baseline;
  /** The content outside any page. */
  readonly #loose: PageContenter;
  readonly #newContenter: (element: HTMLElement) => PageContenter;
  readonly #contenters = new WeakMap<Element, PageContenter>();
  // Angular's ngModel fills a new control in a microtask of its own. The baseline must be taken after that.
  readonly #observer = new MutationObserver((records) => queueMicrotask(() => this.#onMutations(records)));
  readonly #stale = new Set<PageContenter>();
  #pages: PageContenter[] = [];
  #structure = '';

  constructor(dialog: FacetDialog) {
    const baseline = new Baseline();
    const invalid = (): string => dialog.dialogWindow.localizer.say(dialogStrings, 'invalid');
    const loose = new PageContenter(dialog, baseline, invalid);
    super(null, dialog, '', DialogActions.OK_CANCEL, [loose]);
    this.#baseline = baseline;
    this.#loose = loose;
    this.#newContenter = (element) => new PageContenter(element, baseline, invalid);
    this.#contenters.set(dialog, loose);
    this.#observer.observe(dialog, WATCHED);

    // Capturing hears events that the content stops. Looking later sees what the page's handlers did.
    const lookAt = (event: Event): void => void this.#contenterAt(event)?.look();
    const lookSoon = (event: Event): void => {
      const contenter = this.#contenterAt(event);
      if (contenter) this.#lookSoon(event.type === 'input' ? [contenter] : this.#all);
    };
    listen(dialog, { focusin: lookAt, input: lookSoon, change: lookSoon }, { capture: true });
    listen(dialog, { input: lookSoon, change: lookSoon, click: lookSoon });
  }

  get values(): DialogValues {
    return readValues(this.look(true));
  }
  set values(values: DialogValues) {
    this.#baseline.fill(this.look(true), values);
    this.look();
    this.notify();
  }

  /** Reads the markup and the controls as they are now, and returns the controls. */
  look(needsLazy = false): Control[] {
    this.#restructure();
    if (!this.isOpen()) this.#baseline.clear();
    return this.#all.flatMap((contenter) => contenter.look(needsLazy));
  }

  override catchUp(): this {
    this.look();
    return super.catchUp();
  }

  override launch(options?: { page?: string | null }): Promise<string> {
    this.look();
    return super.launch(options);
  }

  override perform(action: string, source?: unknown): Promise<boolean> {
    if (/^(apply|ok|finish|next)$/.test(action)) commitFocusedField(this.dialog);
    this.look();
    return super.perform(action, source);
  }

  override requestCancel(source?: unknown): void {
    this.look();
    super.requestCancel(source);
  }

  override validate(contents?: readonly Contenter<Node>[]): boolean {
    for (const contenter of contents ?? this.#all) (contenter as PageContenter).look(true);
    // Content outside the pages is on every step.
    return super.validate(contents && [this.#loose, ...contents]);
  }

  override dismissHostWindow(action?: string): void {
    // The model restores the pages that it has; this reaches controls that have left them.
    if (action === 'cancel' && this.isOpen()) this.#baseline.restore();
    super.dismissHostWindow(action);
  }

  override layoutName(): DialogLayoutName {
    const layout = this.#askedLayout() ?? 'tree';
    return this.#pages.length > 1 ? layout : 'single';
  }

  protected override isWizard(): boolean {
    return this.#askedLayout() === 'wizard';
  }

  protected override actions(): DialogActions {
    const names = String(this.dialog.actions ?? '').match(/[^\s,]+/g);
    if (names || this.dialog.actions === '') return new DialogActions(...(names ?? []));
    return this.isWizard() ? DialogActions.WIZARD : DialogActions.OK_CANCEL;
  }

  protected override stateKey(): string | null {
    const key = this.dialog.persist || this.dialog.id;
    return key && this.dialog.persist !== 'none' ? key : null;
  }

  protected override newContentPages(_contents: readonly Contenter<Node>[], roots: ContentRoot<Node>[]): Area<Node>[] {
    const pages = this.#pages.length ? roots.slice(1) : roots;
    return pages.length > 1 && /single|tabs/.test(this.layoutName())
      ? [new Area(this.dialog.heading ?? '', pages)]
      : pages;
  }

  protected override attachPageFacet(page: Area<Node>): void {
    if (this.layoutName() === 'tabs') super.attachPageFacet(page);
  }

  protected override newPageTreeNodes(pages: Area<Node>[]): PageTreeNode<Node>[] {
    const top: PageTreeNode<Node>[] = [];
    const childrenOf = new Map<Node | null, PageTreeNode<Node>[]>();
    for (const page of pages) {
      const children: PageTreeNode<Node>[] = [];
      childrenOf.set(page.facet, children);
      (childrenOf.get(parentPage(page.facet as Element)) ?? top).push({ page, children });
    }
    return top;
  }

  protected override placePages(): Map<Contenter<Node> | null, FacetPage> {
    return new Map(this.#pages.map((contenter) => [contenter, contenter.element as FacetPage]));
  }

  /** One `facet-apply` speaks for all pages. */
  protected override applyContents(): boolean | PromiseLike<unknown> {
    const controls = this.look(true);
    const changed = [...new Set(controls.filter((each) => this.#baseline.isChanged(each)).map(nameOf))].filter(Boolean);
    const waits: PromiseLike<unknown>[] = [];
    const event = new CustomEvent('facet-apply', {
      detail: { values: readValues(controls), changed },
      cancelable: true,
    });
    const waitUntil = (promise: PromiseLike<unknown>): void => {
      if (!event.eventPhase) throw new DOMException('waitUntil must be called during facet-apply', 'InvalidStateError');
      waits.push(promise);
    };
    const accepted = this.dialog.dispatchEvent(Object.assign(event, { waitUntil }));
    if (!accepted) return false;

    const keep = this.#baseline.snapshot(controls);
    const settle = (): true => {
      keep();
      this.look();
      return true;
    };
    // The dialog stays busy until all have ended, even if one fails early.
    return waits.length
      ? Promise.allSettled(waits)
          .then(() => Promise.all(waits))
          .then(settle)
      : settle();
  }

  protected override retarget(root: Area<Node>): void {
    for (const contenter of this.#stale) contenter.look();
    this.#stale.clear();
    super.retarget(root);
  }

  get #all(): PageContenter[] {
    return [this.#loose, ...this.#pages];
  }

  #askedLayout(): DialogLayoutName | null {
    const { layout } = this.dialog;
    if (layout && /^(single|tabs|tree|wizard)$/.test(layout)) return layout;
    if (layout) warnUnusable(this.dialog, 'layout', layout);
    return null;
  }

  #contenterAt(event: Event): PageContenter | undefined {
    if (!this.isOpen() || this.dialog.dialogWindow.surface !== this) return undefined;
    const isContent = event.target !== this.dialog && ownTarget(event, this.dialog, '*');
    return isContent ? this.#contenters.get(ownTarget(event, this.dialog, 'facet-page') ?? this.dialog) : undefined;
  }

  #lookSoon(contenters: Iterable<PageContenter>): void {
    for (const contenter of contenters) this.#stale.add(contenter);
    this.notify();
  }

  #onMutations(records: MutationRecord[]): void {
    if (this.dialog.dialogWindow.surface !== this) return this.#observer.disconnect();
    if (!this.isOpen()) return void (this.#baseline.awaitsControls && this.look());
    const changesPages = ({ type, target, addedNodes, removedNodes }: MutationRecord): boolean =>
      type === 'attributes' ? target.nodeName === 'FACET-PAGE' : [...addedNodes, ...removedNodes].some(holdsPage);
    if (records.some(changesPages)) this.look();
    const owners = records.map(({ target }) => (target as Element).closest('facet-page, facet-dialog') as Element);
    this.#lookSoon(owners.flatMap((owner) => this.#contenters.get(owner) ?? []));
  }

  /** Builds the surface anew if the pages or the dialog's own attributes have changed. */
  #restructure(): void {
    const { dialog } = this;
    const names = new Set<string>();
    const pages = [...dialog.querySelectorAll('facet-page')]
      .filter((page) => page.parentElement?.closest('facet-dialog') === dialog)
      .map((page, index) => {
        customElements.upgrade(page);
        const contenter = this.#contenters.get(page) ?? this.#newContenter(page as HTMLElement);
        const name = contenter.element.name || contenter.title();
        contenter.uniqueName = name && !names.has(name) ? name : `${name}#${index + 1}`;
        names.add(name);
        this.#contenters.set(page, contenter);
        return contenter;
      });
    const structure = JSON.stringify([
      [dialog.layout, dialog.actions, dialog.heading],
      pages.map((each) => [
        each.name(),
        each.title(),
        each.isDisabled(),
        this.#contenters.get(parentPage(each.element) ?? dialog)?.name(),
      ]),
    ]);
    if (structure === this.#structure && pages.every((each, index) => each === this.#pages[index])) return;

    // If the page in view has gone, its replacement or its neighbour is shown.
    const old = this.activeContenter() as PageContenter;
    const neighbour = pages[Math.min(this.#pages.indexOf(old), pages.length - 1)];
    const active = pages.includes(old) ? old : (pages.find((each) => each.name() === old?.name()) ?? neighbour);
    this.#structure = structure;
    this.#pages = pages;
    this.rebuild(this.#all, active);
  }
}
