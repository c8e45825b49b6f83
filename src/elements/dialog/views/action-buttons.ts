import { html, render } from 'lit';
import { defaultTitle, type DialogTrigger } from '../../../model/dialogs/dialog-actions.js';
import type { DialogSurface } from '../../../model/dialogs/dialog-surface.js';
import { create, focusedElement, setAttributes } from '../../shared/dom/dom.js';
import { actionStrings } from '../../shared/language/strings.js';
import type { DialogWindow } from '../window/dialog-window.js';

/** These go on and off by themselves. On any other button, the page's own `disabled` is respected. */
const STATEFUL = /^(apply|back|next|finish)$/;

const actionOf = (button: HTMLElement): string => button.dataset.action as string;
const isEnabled = (button: HTMLElement): boolean => !button.matches('[disabled],[aria-disabled=true]');

/** A dialog's top-level buttons: the page's own if it has any, else generated ones. */
export class ActionButtons {
  readonly node = create('div', { class: 'buttons' });
  triggers: DialogTrigger[] = [];
  readonly #surface: DialogSurface<Node>;
  readonly #window: DialogWindow;
  readonly #perform: (action: string, button: HTMLElement) => void;
  readonly #switchedOff = new WeakSet<Element>();
  /** A focused button that was disabled, until there is an enabled one to take focus. */
  #parked: HTMLElement | null = null;

  constructor(
    surface: DialogSurface<Node>,
    window: DialogWindow,
    perform: (action: string, button: HTMLElement) => void,
  ) {
    this.#surface = surface;
    this.#window = window;
    this.#perform = perform;
  }

  get isEmpty(): boolean {
    return !this.triggers.length && !this.#window.ownActions.length;
  }

  /** Handles a click or a key in the place of the buttons. */
  handleEvent(event: Event): void {
    const button = this.#all().find((each) => event.composedPath().includes(each));
    const isKey = event instanceof KeyboardEvent;
    // Real buttons turn keys into clicks themselves.
    if (!button || (isKey && !(/^(Enter| )$/.test(event.key) && button.matches('[role=button]')))) return;
    event.preventDefault();
    this.#press(button);
  }

  /** What Enter in a field does. */
  pressDefault(): void {
    const button = this.#default();
    if (button) this.#press(button);
  }

  focus(): void {
    (this.#default() ?? this.#all().find(isEnabled))?.focus();
  }

  refresh(): void {
    const focused = focusedElement(this.node);
    const primary = this.#usualActions().find((action) =>
      this.triggers.some((each) => each.action === action && (each.live || action !== 'next')),
    );
    const titleOf = ({ action, title }: DialogTrigger): string =>
      Object.hasOwn(actionStrings, action) && title === defaultTitle(action)
        ? this.#window.localizer.say(actionStrings, action as keyof typeof actionStrings)
        : title;
    render(
      (this.#own().length ? [] : this.triggers).map(
        (trigger) =>
          html`<button
            part="button"
            class="push ${trigger.action === primary ? 'primary' : ''}"
            data-action=${trigger.action}
          >
            ${titleOf(trigger)}
          </button>`,
      ),
      this.node,
    );

    for (const button of this.#all()) {
      const live = this.#surface.isLive(actionOf(button));
      const canBeDisabled = 'disabled' in button;
      if (!canBeDisabled && button.tabIndex < 0 && !button.shadowRoot && !button.firstElementChild?.matches('button')) {
        setAttributes(button, { tabindex: 0, role: 'button' });
      }
      if (!live && isEnabled(button)) this.#switchedOff.add(button);
      if (!live && (button === focused || button.shadowRoot?.contains(focused))) this.#parked = button;
      if (!live || this.#switchedOff.delete(button) || STATEFUL.test(actionOf(button))) {
        setAttributes(button, { [canBeDisabled ? 'disabled' : 'aria-disabled']: !live });
      }
    }
    this.#keepFocus();
  }

  #keepFocus(): void {
    const parked = this.#parked;
    // Focus waits on the box while every button is off.
    const place = parked && this.#surface.isOpen() && this.#window.box;
    if (!parked || !place) return void (this.#parked = null);
    const focused = focusedElement(place);
    const stillWaiting =
      [parked, place, place.ownerDocument.body].includes(focused as HTMLElement) ||
      parked.shadowRoot?.contains(focused);
    if (stillWaiting && !this.#all().some(isEnabled)) return place.focus();
    this.#parked = null;
    if (stillWaiting && isEnabled(parked)) parked.focus();
    else if (stillWaiting) this.focus();
  }

  #press(button: HTMLElement): void {
    if (isEnabled(button)) this.#perform(actionOf(button), button);
  }

  /** What Enter presses, and what looks like it: the first of these that is there. */
  #usualActions(): string[] {
    return ['next', 'finish', 'ok', ...(this.#window.mode === 'inline' ? ['apply'] : [])];
  }

  #default(): HTMLElement | undefined {
    const buttons = this.#all().filter(isEnabled);
    return this.#usualActions().flatMap((action) => buttons.filter((each) => actionOf(each) === action))[0];
  }

  #own(): HTMLElement[] {
    return this.#window.ownActions.flatMap((child) => [child, ...child.querySelectorAll<HTMLElement>('[data-action]')]);
  }

  #all(): HTMLElement[] {
    return [...this.#own(), ...(this.node.children as HTMLCollectionOf<HTMLElement>)].filter(actionOf);
  }
}
