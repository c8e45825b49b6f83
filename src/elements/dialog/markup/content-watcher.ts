import { type ControlElement, nameOf } from '../../controls/control.js';
import { attempt } from '../../shared/base/attempt.js';
import { listen, stopAll, windowOf } from '../../shared/dom/dom.js';
import { ownPath } from '../../shared/dom/own-target.js';
import { isHeldText } from '../../controls/held-text.js';
import { isPage, ownerOf } from './content.js';
import { isChoice, mayWriteText, UnfinishedInput } from './unfinished-input.js';

const WATCHED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: [
    ...['name', 'label', 'keywords', 'disabled', 'required', 'slot', 'data-action', 'data-facet-ignore', 'hidden'],
    ...['value', 'checked', 'type', 'role', 'contenteditable', 'href', 'src'],
    ...['aria-checked', 'aria-selected', 'aria-pressed', 'aria-valuenow', 'aria-valuetext'],
  ],
};

/** Keys that move about, and can't be the start of an edit. */
const IDLE_KEYS = /^(Tab|Escape|Shift|Control|Alt|Meta)$/;

/** What a watcher tells. `owner` is a page, or the dialog for the content in no page. */
export interface ContentListener {
  /** Something there may have changed. */
  changed(owner: HTMLElement): void;
  /** The user is about to act there; with `hasActed`, a control has already changed. */
  acting(owner: HTMLElement, hasActed: boolean): void;
  /** A key or a paste may be about to change the text at the start of this path. */
  typing(owner: HTMLElement, path: HTMLElement[]): void;
  /** Focus has left some control. */
  left(): void;
  /** A radio button has gone on, which turns others off with no event. */
  chose(name: string): void;
}

/** Hears all that happens in a dialog's content, and says on which page. */
export class ContentWatcher {
  readonly unfinished = new UnfinishedInput();
  readonly #dialog: HTMLElement;
  readonly #listener: ContentListener;
  // Angular's ngModel fills a new control in a microtask of its own. The control must be read after that.
  readonly #observer = new MutationObserver((records) => queueMicrotask(() => this.#onMutations(records)));
  #roots = new WeakSet<Node>();
  readonly #awaitedTags = new Set<string>();
  /** Pages to look at again, once the app's own handlers have had their turn. */
  readonly #later = new Set<HTMLElement>();
  /**
   * A stroke, of a key or of a choice, is a run of events and mutations. Its page is read once, when they are over, and so
   * together with what the app's handlers have changed in answer.
   */
  #isInStroke = false;
  /** The key that is down has made an edit, so its release needs no look. */
  #hasKeyEdited = false;
  #frame = 0;
  #lastOwner?: HTMLElement;
  #stopListening?: () => void;

  constructor(dialog: HTMLElement, listener: ContentListener) {
    this.#dialog = dialog;
    this.#listener = listener;
  }

  /** Something on this page may have changed. */
  changed(owner: HTMLElement): void {
    if (this.#isInStroke) this.#lookLater(owner);
    else this.#listener.changed(owner);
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

  /** Hears the user while the dialog is open. */
  hearUser(hears: boolean): void {
    this.#stopListening?.();
    this.#stopListening = this.#lastOwner = undefined;
    this.unfinished.reset();
    this.#look();
    if (!hears) return;
    const dialog = this.#dialog;
    const types =
      'pointerdown keydown paste cut beforeinput focusin focusout input click keyup drop value-changed checked-changed';
    const release = (): void => {
      this.unfinished.release();
      if (this.#lastOwner) this.#lookLater(this.#lastOwner);
    };
    // A control's popup may be anywhere in the document.
    const actElsewhere = (event: Event): void => {
      if (this.#lastOwner && !event.composedPath().includes(dialog)) this.#listener.acting(this.#lastOwner, true);
    };
    const press = (event: Event): void => (this.unfinished.notePress(event), actElsewhere(event));
    const outer = { pointerdown: press, keydown: actElsewhere, pointerup: release, pointercancel: release };
    // Capturing hears events that the content stops.
    const inner = Object.fromEntries(types.split(' ').map((type) => [type, (event: Event) => this.handleEvent(event)]));
    const lookAgain = (event: Event): void => {
      const owner = this.#ownerAt(event);
      if (owner) this.changed(owner);
    };
    // At the window, the app's handlers have had their turn. A key that nobody took is followed by its input.
    const endStroke = (event: Event): void => {
      const last = isChoice(event.composedPath()[0] as Element) ? 'change' : 'input';
      if (this.#isInStroke && event.isTrusted && (event.type === last || event.defaultPrevented)) this.#look();
    };
    // At the root, a component has had its say about the text that is being left.
    const endHeldText = (event: Event): void => {
      const path = ownPath(event, dialog);
      if (!this.#ownerAt(event) || !isHeldText(path[0])) return;
      this.unfinished.hear(event, path);
      lookAgain(event);
    };
    this.#stopListening = stopAll(
      listen(dialog.getRootNode(), { focusout: endHeldText }),
      listen(windowOf(dialog), outer, { capture: true }),
      listen(windowOf(dialog), { keydown: endStroke, input: endStroke, change: endStroke }),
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
    const { key } = event as KeyboardEvent;
    const isKey = type === 'keydown' && !IDLE_KEYS.test(key);
    const isStart = isKey || /^(pointerdown|beforeinput|paste|cut)$/.test(type);
    // A number field also fires `change` at each step, which is complete.
    const isLeaving = type === 'focusout' || (type === 'change' && !path[0]?.matches('[type=number]:focus'));
    const endsLater = event.isTrusted && isLeaving && isHeldText(path[0]);
    if (this.#stopListening && (isStart || endsLater || /^(input|change|click|drop)$/.test(type))) {
      this.#listener.acting((this.#lastOwner = owner), !isStart);
    }
    if (mayWriteText(event)) this.#listener.typing(owner, path);
    if (type === 'focusout') this.#listener.left();
    if (!endsLater) this.unfinished.hear(event, path);
    if (type === 'keydown' || type === 'input') this.#hasKeyEdited = type === 'input';
    const origin = path[0] as ControlElement;
    const isChoosing = event.isTrusted && /^(click|input)$/.test(type) && isChoice(origin);
    // What Enter commits must not wait for a frame.
    if (isChoosing || (isStart && type !== 'pointerdown' && key !== 'Enter')) this.#beginStroke();
    if (type === 'change' && attempt(() => origin.type) === 'radio') this.#listener.chose(nameOf(origin));
    if (/^(input|change|slotchange|focusin|.*-changed)$/.test(type)) this.changed(owner);
    if (/^(paste|cut)$/.test(type)) this.#lookLater(owner);
    if (!isStart && !(type === 'keyup' && this.#hasKeyEdited)) this.#lookLater(owner);
  }

  /** The dialog's own buttons and tree are no content, and nor are the page's action buttons. */
  #ownerAt(event: Event): HTMLElement | undefined {
    const path = ownPath(event, this.#dialog);
    const slot = path.find((each) => each.localName === 'slot' && each.getRootNode() === this.#dialog.shadowRoot);
    return slot && slot.getAttribute('name') !== 'actions' ? (path.find(isPage) ?? this.#dialog) : undefined;
  }

  #beginStroke(): void {
    this.#isInStroke = true;
    // The app may stop the event that would end it.
    this.#lookLater();
  }

  #lookLater(owner?: HTMLElement): void {
    if (owner) this.#later.add(owner);
    this.#frame ||= windowOf(this.#dialog).requestAnimationFrame(() => this.#look());
  }

  #look(): void {
    windowOf(this.#dialog).cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#isInStroke = false;
    for (const each of this.#later) this.#listener.changed(each);
    this.#later.clear();
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      const element = (
        target.nodeType === Node.ELEMENT_NODE ? target : ((target as ShadowRoot).host ?? target.parentElement)
      ) as HTMLElement | null;
      // A page's slot decides whether the page above has it.
      const owner = ownerOf(element && attributeName === 'slot' && isPage(element) ? element.parentElement : element);
      if (owner) this.changed(owner);
    }
  }
}
