import { listen, stopAll, windowOf } from '../../shared/dom/dom.js';
import { ownPath } from '../../shared/dom/own-target.js';
import { isPage, ownerOf } from './content.js';

const WATCHED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: [
    ...['name', 'label', 'keywords', 'disabled', 'required', 'slot', 'data-action', 'data-facet-ignore', 'hidden'],
    ...['value', 'checked', 'type', 'role', 'contenteditable', 'aria-checked', 'aria-valuenow'],
  ],
};

/** Keys that move about, and can't be the start of an edit. */
const IDLE_KEYS = /^(Tab|Escape|Shift|Control|Alt|Meta)$/;

/** `owner` is a page, or the dialog for the content in no page. */
export interface WatcherLink {
  /** Something there may have changed. */
  changed(owner: HTMLElement): void;
  /** The user is about to act there; with `hasActed`, a control has already changed. */
  acting(owner: HTMLElement, hasActed: boolean): void;
  /** A radio button has gone on, which turns others off with no event. */
  chose(name: string): void;
}

/** Hears all that happens in a dialog's content, and says on which page. */
export class ContentWatcher {
  readonly #dialog: HTMLElement;
  readonly #link: WatcherLink;
  // Angular's ngModel fills a new control in a microtask of its own. The control must be read after that.
  readonly #observer = new MutationObserver((records) => queueMicrotask(() => this.#onMutations(records)));
  #roots = new WeakSet<Node>();
  readonly #awaitedTags = new Set<string>();
  /** Pages to look at again, once the app's own handlers have had their turn. */
  readonly #later = new Set<HTMLElement>();
  /** The elements round one in which the user is typing or dragging. */
  #editing: HTMLElement[] = [];
  #pressed: HTMLElement[] = [];
  #lastOwner?: HTMLElement;
  #stopListening?: () => void;

  constructor(dialog: HTMLElement, link: WatcherLink) {
    this.#dialog = dialog;
    this.#link = link;
  }

  /** Watches a part of the flat tree that is no descendant of the dialog: a shadow root, or a slotted element. */
  watch(root: Node): void {
    if (this.#roots.has(root)) return;
    this.#roots.add(root);
    this.#observer.observe(root, WATCHED);
    // These don't leave a shadow root.
    for (const type of ['change', 'slotchange']) root.addEventListener(type, this, true);
  }

  /** An element that is upgraded may turn out to be a control, or to hold some. */
  awaitDefinition({ localName }: Element, look: () => void): void {
    if (this.#awaitedTags.has(localName)) return;
    this.#awaitedTags.add(localName);
    windowOf(this.#dialog)
      .customElements.whenDefined(localName)
      .then(look, () => {});
  }

  isBeingEdited(element: HTMLElement): boolean {
    return this.#editing.includes(element) || this.#pressed.includes(element);
  }

  /** Hears the user while the dialog is open. */
  hearUser(hears: boolean): void {
    this.#stopListening?.();
    this.#stopListening = this.#lastOwner = undefined;
    this.#editing = this.#pressed = [];
    if (!hears) return;
    const dialog = this.#dialog;
    const types =
      'pointerdown keydown beforeinput focusin focusout input click keyup drop value-changed checked-changed';
    const release = (): void => {
      this.#pressed = [];
      if (this.#lastOwner) this.#lookLater(this.#lastOwner);
    };
    // A control's popup may be anywhere in the document.
    const actElsewhere = (event: Event): void => {
      if (this.#lastOwner && !event.composedPath().includes(dialog)) this.#link.acting(this.#lastOwner, true);
    };
    const outer = { pointerdown: actElsewhere, keydown: actElsewhere, pointerup: release, pointercancel: release };
    // Capturing hears events that the content stops.
    const inner = Object.fromEntries(types.split(' ').map((type) => [type, (event: Event) => this.handleEvent(event)]));
    const lookAgain = (event: Event): void => {
      const owner = this.#ownerAt(event);
      if (owner) this.#link.changed(owner);
    };
    this.#stopListening = stopAll(
      listen(windowOf(dialog), outer, { capture: true }),
      listen(dialog, inner, { capture: true }),
      listen(dialog, { input: lookAgain, change: lookAgain, click: lookAgain }),
    );
  }

  stop(): void {
    this.#observer.disconnect();
    this.#roots = new WeakSet();
  }

  handleEvent(event: Event): void {
    const { type } = event;
    const owner = this.#ownerAt(event);
    if (!owner) return;
    const path = ownPath(event, this.#dialog);
    if (path.some((each) => each.hasAttribute('data-facet-ignore'))) return;
    const isStart =
      /^(pointerdown|beforeinput)$/.test(type) || (type === 'keydown' && !IDLE_KEYS.test((event as KeyboardEvent).key));
    if (this.#stopListening && (isStart || /^(input|change|click|drop)$/.test(type))) {
      this.#link.acting((this.#lastOwner = owner), !isStart);
    }
    if (type === 'pointerdown') this.#pressed = path;
    if (type === 'input') this.#editing = path;
    if (type === 'change' || type === 'focusout') this.#editing = [];
    const { type: kind, name } = path[0] as HTMLInputElement;
    if (type === 'change' && kind === 'radio') this.#link.chose(name);
    if (/^(input|change|slotchange|focusin|.*-changed)$/.test(type)) this.#link.changed(owner);
    if (!isStart) this.#lookLater(owner);
  }

  /** The dialog's own buttons and tree are no content, and nor are the page's action buttons. */
  #ownerAt(event: Event): HTMLElement | undefined {
    const path = ownPath(event, this.#dialog);
    const slot = path.find((each) => each.localName === 'slot' && each.getRootNode() === this.#dialog.shadowRoot);
    return slot && slot.getAttribute('name') !== 'actions' ? (path.find(isPage) ?? this.#dialog) : undefined;
  }

  #lookLater(owner: HTMLElement): void {
    if (!this.#later.size) {
      windowOf(owner).requestAnimationFrame(() => {
        for (const each of this.#later) this.#link.changed(each);
        this.#later.clear();
      });
    }
    this.#later.add(owner);
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      const element = (
        target.nodeType === Node.ELEMENT_NODE ? target : ((target as ShadowRoot).host ?? target.parentElement)
      ) as HTMLElement | null;
      // A page's slot decides whether the page above has it.
      const owner = ownerOf(element && attributeName === 'slot' && isPage(element) ? element.parentElement : element);
      if (owner) this.#link.changed(owner);
    }
  }
}
