import type { Contenter } from '../../../model/dialogs/contenter.js';
import { Draft } from '../../../model/edits/draft.js';
import { DraftEdits } from '../../../model/edits/draft-edits.js';
import type { Delivery } from '../../../model/edits/edits.js';
import { Burst } from '../../../model/shared/burst.js';
import { type DataRecord, isSameList } from '../../../model/shared/data.js';
import { announceAll } from '../../controls/change-as-user.js';
import type { Control } from '../../controls/control.js';
import { controlsOf } from '../../controls/find-controls.js';
import { holdsTextOf } from '../../controls/held-text.js';
import { withLabel } from '../../controls/label.js';
import type { FacetPage } from '../../page/page.js';
import { type EditHooks, ON_CHANGE } from '../../shared/base/edit-hooks.js';
import { warn } from '../../shared/base/warn.js';
import { isFormAssociated } from '../../shared/dom/dom.js';
import { openRootOf } from '../../shared/dom/flat-dom.js';
import type { EditSource, SourceListener } from '../surface/edit-source.js';
import { walkContent } from './content.js';
import { ContentWatcher } from './content-watcher.js';
import { Feedback, showsMessages } from './feedback.js';
import { LateText } from './late-text.js';
import { checkForValues } from './missing-values.js';
import { PageContenter, type PageLink } from './page-contenter.js';
import { SlottedPages } from './slotted-pages.js';
import { checkStandIns, putBack, restoreDefaults } from './write-back.js';

/**
 * A dialog's own markup as a source of edits. There is one way in: something changes, its page is read,
 * the draft is updated, and the listener is told.
 */
export class Markup extends DraftEdits<PageContenter, Control> implements EditSource {
  readonly draft = new Draft<PageContenter, Control>((pages) => this.#showFeedback(pages), {
    isPresent: () => this.#isOpen,
    isTyping: ({ element }) => this.#watcher.unfinished.isTyping(element),
    hasFinished: (control) => !this.isBeingEdited(control),
    announce: announceAll,
  });
  readonly stage: SlottedPages;
  readonly common: PageContenter;
  pages: PageContenter[] = [];
  /** The applied values, just after Cancel: some controls may not have gone back to them. */
  cancelledTo: DataRecord | null = null;
  readonly #dialog: HTMLElement;
  /** Controls that are in no page take no part. */
  readonly #onlyPages: boolean;
  readonly #link: PageLink;
  readonly #watcher: ContentWatcher;
  readonly #contenters = new WeakMap<Element, PageContenter>();
  readonly #feedback = new WeakMap<PageContenter, Feedback>();
  readonly #stale = new Set<PageContenter>();
  readonly #reading = new Burst(() => this.#read());
  readonly #lateText = new LateText(
    () => this.catchUp(),
    (name) => warn(this.#dialog, `"${name}" didn't get its typed text in time; pass it on when the field is left`),
  );
  #listener?: SourceListener;
  #isOpen = false;
  /** What the dialog itself does to controls needs no second look. */
  #isWriting = false;

  constructor(dialog: HTMLElement, fallbackMessage: () => string, { onlyPages = false } = {}) {
    super();
    this.#onlyPages = onlyPages;
    this.#dialog = dialog;
    this.#link = {
      draft: this.draft,
      fallbackMessage,
      restoreDefaults: (page) => this.#restoreDefaults(page),
      discard: () => this.#discard(),
    };
    this.stage = new SlottedPages(dialog);
    this.common = this.#contenterOf(dialog);
    this.draft.arrange([this.common]);
    const withPage =
      <Rest extends unknown[]>(use: (page: PageContenter, ...rest: Rest) => void) =>
      (owner: HTMLElement, ...rest: Rest): void => {
        const page = this.#contenters.get(owner);
        if (page) use(page, ...rest);
      };
    this.#watcher = new ContentWatcher(dialog, {
      changed: withPage((page) => this.#changed(page)),
      acting: withPage((page, hasActed: boolean) => {
        // What has arrived until now was loading.
        if (!hasActed && this.draft.mayBeLoading(page)) this.#readNow([page]);
        this.draft.touch(page);
      }),
      typing: withPage((page, path: HTMLElement[]) =>
        this.#lateText.typedFor(this.draft.slots(page).filter(({ now }) => holdsTextOf(now.control.element, path))),
      ),
      left: () => this.#lateText.left(),
      chose: (name) => this.draft.pagesWith(name).forEach((page) => this.#changed(page)),
    });
  }

  parentOf(page: Contenter<Node>): Contenter<Node> | null {
    return (page as PageContenter).place?.parent ?? null;
  }

  listen(listener: SourceListener): void {
    this.#listener = listener;
  }

  setOpen(open: boolean): void {
    if (open) this.catchUp();
    this.draft[open ? 'wake' : 'rest']();
    this.#isOpen = open;
    if (!open) this.#lateText.closed();
    this.#watcher.hearUser(open);
  }

  /** The dialog has been put on a page, moved or taken off it. */
  setConnected(connected: boolean): void {
    this.#watcher.hearUser(connected && this.#isOpen);
    if (connected) this.#all.forEach((page) => this.#changed(page));
    else this.#watcher.stop();
  }

  release(): void {
    this.#listener = undefined;
    this.#watcher.stop();
  }

  /** Reads every page, since a script's change to a native control fires nothing. */
  catchUp(): void {
    this.#readNow(this.#all);
  }

  readWhole(pages: readonly Contenter<Node>[] = this.#all): void {
    this.#readNow(pages as PageContenter[], true);
  }

  hasRefusal(page: Contenter<Node>): boolean {
    return this.draft.hasRefusal(page as PageContenter);
  }

  override send(onlyReady: boolean, held?: readonly object[]): Delivery {
    // The values of a page that has not been seen are a part of every apply.
    if (onlyReady)
      this.#readNow(
        this.pages.filter(({ element }) => element.hasUnbuiltContent?.()),
        true,
      );
    checkForValues(this.#dialog, this.draft);
    return super.send(onlyReady, held);
  }

  assign(values: object, keepEdits: boolean): void {
    this.readWhole();
    checkStandIns(this.#dialog, this.draft.slots(), () => this.#quietly(() => this.draft.assign(values, keepEdits)));
    this.catchUp();
  }

  setNested(nested: boolean): void {
    if (nested === this.draft.nested) return;
    this.draft.nested = nested;
    this.draft.refill();
  }

  get isTypingHeldText(): boolean {
    return this.#watcher.unfinished.isTypingHeldText;
  }

  get awaitsText(): boolean {
    return this.#lateText.isAwaiting;
  }

  afterLateText(act: () => void): void {
    this.#lateText.after(act);
  }

  unmarkedComplaints(): string[] {
    return this.draft
      .slots()
      .filter(({ present, complaint, now }) => complaint && !(present && showsMessages(now.control)))
      .map(({ complaint, now }) => withLabel(now.control.element, complaint));
  }

  protected isBeingEdited({ element }: Control): boolean {
    return this.#watcher.unfinished.isTypingOrDragging(element);
  }

  get #all(): PageContenter[] {
    return [this.common, ...this.pages];
  }

  #contenterOf(element: HTMLElement): PageContenter {
    if (!this.#contenters.has(element)) this.#contenters.set(element, new PageContenter(element, this.#link));
    return this.#contenters.get(element) as PageContenter;
  }

  #changed(page: PageContenter): void {
    // While it is closed, all that matters is a control arriving for a value that waits.
    if (this.#isWriting || !(this.#isOpen || this.draft.hasWaitingValues)) return;
    this.#stale.add(page);
    this.#reading.request();
  }

  #readNow(pages: readonly PageContenter[], needsLazy = false): void {
    for (const page of pages) this.#stale.add(page);
    this.#read(needsLazy);
  }

  #read(needsLazy = false): void {
    // A control's own listener may ask for the values while it is being written.
    if (this.#isWriting || !this.#stale.size) return;
    const found = new Map<PageContenter, Control[]>();
    let isRestructured = false;
    if (this.#dialog.isConnected) this.#watcher.watch(this.#dialog);
    this.#quietly(() => {
      for (const page of this.#stale) {
        const { element, below, outline } = page;
        found.set(page, this.#scan(page, needsLazy));
        page.outline = page === this.common ? [] : [element.name, element.label, !!element.disabled];
        isRestructured ||= !isSameList(below, page.below) || !isSameList(outline, page.outline);
        const known = new Set(below);
        for (const each of page.below) if (!known.has(each)) this.#stale.add(this.#contenterOf(each));
        this.#feedback.get(page)?.lift();
      }
      this.#stale.clear();
      if (isRestructured) this.#arrange();
      this.draft.update(found);
      if (!this.#isOpen) this.draft.rest();
    });
    if (isRestructured) this.#listener?.restructured();
    this.#listener?.changed();
    this.#lateText.follow();
  }

  #scan(page: PageContenter, needsLazy: boolean): Control[] {
    const found: Control[] = [];
    const watcher = this.#watcher;
    const changed = (): unknown => this.#isWriting || watcher.changed(page.element);
    const isWatching = this.#dialog.isConnected;
    const below = walkContent(page.element, needsLazy, (element) => {
      const { localName } = element;
      const controls = controlsOf(element);
      if (localName.includes('-') && !element.matches(':defined'))
        watcher.awaitDefinition(element, () => this.#all.forEach((each) => this.#changed(each)));
      if (controls) {
        found.push(...controls);
        if (localName.startsWith('facet-') || isFormAssociated(element)) (element as EditHooks)[ON_CHANGE] = changed;
      } else if (isWatching) {
        const root = openRootOf(element);
        if (root) watcher.watch(root);
        if (localName === 'slot')
          for (const each of (element as HTMLSlotElement).assignedElements()) watcher.watch(each);
      }
      return !controls;
    });
    if (isWatching && page.element.shadowRoot && page !== this.common && page.element.lazyContent?.(false).length)
      watcher.watch(page.element.shadowRoot);
    for (const each of below) if (!each.display) customElements.upgrade(each);
    page.below = below;
    return this.#onlyPages && page === this.common ? [] : found;
  }

  /** Lists the pages in order, each under a name of its own. */
  #arrange(): void {
    const names = new Set<string>();
    const pages: PageContenter[] = [];
    const add = (element: FacetPage, parent: PageContenter | null): void => {
      const page = this.#contenterOf(element);
      const wanted = element.name || page.title();
      const count = pages.push(page);
      const name = wanted && !names.has(wanted) ? wanted : `${wanted}#${count}`;
      names.add(name);
      page.place = { name, parent, disabled: !!element.disabled || !!parent?.isDisabled() };
      for (const each of page.below) add(each, page);
    };
    for (const each of this.common.below) add(each, null);
    this.pages = pages;
    this.draft.arrange(this.#all);
    this.stage.setPages(new Map(pages.map((page) => [page, page.element as FacetPage])));
  }

  #showFeedback(pages: Iterable<PageContenter>): void {
    this.#quietly(() => {
      for (const page of pages) {
        if (!this.#feedback.has(page)) this.#feedback.set(page, new Feedback());
        this.#feedback.get(page)?.show(this.draft.slots(page));
      }
    });
  }

  #quietly(write: () => void): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    try {
      write();
    } finally {
      this.#isWriting = wasWriting;
    }
  }

  #discard(): void {
    this.readWhole();
    const applied = this.draft.appliedValues();
    for (const page of this.#all) this.draft.touch(page);
    const doubted = putBack(
      this.#dialog,
      () => (this.catchUp(), this.draft.undoing()),
      (edits) => (this.#quietly(() => this.draft.leaveOver(edits)), this.#listener?.changed()),
    );
    this.draft.discarded();
    this.draft.doubt(doubted);
    this.#listener?.discarded();
    this.cancelledTo = applied;
    queueMicrotask(() => (this.cancelledTo = null));
  }

  #restoreDefaults(page: PageContenter): void {
    const { draft } = this;
    const isFilled = (control: Control): boolean => {
      const given = draft.givenByApp(control);
      return !!given && !control.isBlank(given);
    };
    draft.touch(page);
    restoreDefaults(
      draft.slots(page).filter(({ present }) => present),
      isFilled,
    );
    this.#readNow([page]);
  }
}
