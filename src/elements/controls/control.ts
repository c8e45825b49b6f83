import type { ControlKind, ControlState, DraftControl, Reading } from '../../model/edits/reading.js';
import { attempt } from '../shared/base/attempt.js';
import { focusedElement, takesFocus } from '../shared/dom/dom.js';
import { descendants } from '../shared/dom/flat-dom.js';
import { goesOffOnlyForAnother } from './library-quirks.js';
import { isHiddenByApp, standInFor } from './visibility.js';

/** A native control or a custom one: whatever of these it happens to have. */
export type ControlElement = HTMLElement & {
  name?: string;
  type?: string;
  value?: unknown;
  checked?: unknown;
  selected?: unknown;
  validity?: ValidityState;
  willValidate?: boolean;
  validationMessage?: string;
  setCustomValidity?(message: string): void;
};

export const DIALOGS = 'facet-dialog,facet-settings';

/** Stands for the message of an invalid control that has none. */
export const NO_MESSAGE = ' ';

export const nameOf = (element: ControlElement): string =>
  element.getAttribute('name') ?? attempt(() => (typeof element.name === 'string' ? element.name : '')) ?? '';

export function problemOf(element: ControlElement): string {
  const { validity } = element;
  const isInvalid = validity ? element.willValidate !== false && !validity.valid : element.matches(':invalid');
  return isInvalid ? element.validationMessage || NO_MESSAGE : '';
}

/** Reads and writes one kind of control. What counts as an edit is for the draft to say. */
export abstract class Control<Element extends ControlElement = ControlElement> implements DraftControl {
  /** Whether `write` really undoes an edit. With `perhaps`, only a later look can tell. */
  readonly putsBack: 'yes' | 'no' | 'perhaps' = 'yes';

  constructor(readonly element: Element) {}

  abstract kind(): ControlKind;
  abstract state(): ControlState;
  abstract write(state: ControlState): void;

  read(): Reading {
    const problem = attempt(() => this.problem());
    const reading = { name: this.name(), kind: this.kind(), state: this.state(), shape: this.shape() };
    if (!problem) return reading;
    const [refused, hidden] = [attempt(() => this.isRefused()), attempt(() => isHiddenByApp(this.element))];
    return { ...reading, problem, refused, hidden };
  }

  name(): string {
    return nameOf(this.element);
  }

  /** The text of a library's widget that has replaced it on the screen, and that may not follow a write. */
  shownByStandIn(): string | undefined {
    return undefined;
  }

  canTake({ checked }: ControlState): boolean {
    return !!checked || !goesOffOnlyForAnother(this.element);
  }

  /** It has been written, and no event will tell of that. */
  wroteQuietly(): void {}

  /** What Restore defaults does to it. */
  reset(): void {}

  /** Whether it has a default of its own, rather than only a blank state. */
  hasDefault(): boolean {
    return true;
  }

  /** Whether this is what a control with no default holds. */
  isBlank({ value, checked }: ControlState): boolean {
    return !(checked ?? (Array.isArray(value) ? value.length : value || value === 0));
  }

  /** Makes a change that the app is to hear of only at `announce`. */
  changeUnheard(change: () => void): void {
    change();
  }

  /** Fires what it would for a user's edit, so that frameworks' state follows. */
  announce(types = ['input', 'change']): void {
    for (const type of types)
      this.element.dispatchEvent(new Event(type, { bubbles: true, composed: type !== 'change' }));
  }

  /** Makes it invalid with this message, if it can show one. Empty text clears that. */
  refuse(message: string): void {
    attempt(() => this.element.setCustomValidity?.(message));
  }

  /** Has it show its message. The browser's bubble would only repeat the dialog's. */
  showProblem(): void {
    this.element.dispatchEvent(new Event('invalid', { cancelable: true }));
  }

  /** Focuses it, or else the first thing that takes focus in it or in what stands in for it. */
  focus(): void {
    const { element } = this;
    const standIn = attempt(() => standInFor(element));
    [element, ...descendants(element), ...(standIn ? [standIn, ...descendants(standIn)] : [])].some((each, at) => {
      if (at && !takesFocus(each)) return false;
      attempt(() => each.focus());
      return each.matches(':focus-within') || focusedElement(element) === each;
    });
  }

  protected problem(): string {
    return problemOf(this.element);
  }

  protected isRefused(): boolean {
    return !!this.element.validity?.customError;
  }

  protected shape(): unknown {
    return undefined;
  }
}
