import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { carryCaret } from '../../model/numbers/caret.js';
import { type Exact, same } from '../../model/numbers/exact.js';
import { NumberControl, type NumberLike } from '../number-control/number-control.js';
import { numberControlStyles } from '../number-control/number-control.styles.js';
import { stepsFor } from '../number-control/step-keys.js';
import { fromValueAsNumber } from '../number-control/value-as-number.js';
import { copies, create, isReserved, listen, setAttributes, windowOf } from '../shared/dom/dom.js';
import { FLAG } from '../shared/base/flag.js';
import { isPrimaryPress } from '../shared/dom/drag.js';
import { OWN_ACCESSOR } from '../shared/base/form-control.js';
import { fromJsonAttribute } from '../shared/base/json-attribute.js';
import { numberStrings } from '../shared/language/strings.js';
import { tokens } from '../shared/styles/tokens.styles.js';
import { AffixGuard } from './affix-guard.js';
import { repeatWhileHeld } from './hold-button.js';
import { keepLineBreaks } from './keep-line-breaks.js';
import { inputModeFor, isOnKeypad } from './keypad.js';
import { stepByDrag } from './scrub.js';
import { spinnerStyles } from './spinner.styles.js';
import { stepByWheel } from './wheel.js';

const STEP_BUTTONS = ['decrement', 'increment'] as const;
/** The same as in the styles. */
const FEWEST_LETTERS = 3;

const copyOfBody = copies(() =>
  create(
    'div',
    { part: 'field' },
    create('input', { id: 'control', part: 'input', role: 'spinbutton', spellcheck: 'false' }),
    ...STEP_BUTTONS.map((part) => create('button', { part, tabindex: -1 })),
  ),
);

/**
 * A number field that holds the number the person meant, or says why it can't.
 *
 * @tag facet-spinner
 * @attr {string} inputmode - The phone keyboard. By default, one that has every key the field needs.
 * @slot label - The label, in place of the attribute.
 * @slot hint - Help text, in place of the attribute.
 * @csspart label - The label.
 * @csspart field - The box round the text and the buttons.
 * @csspart input - The `<input>`.
 * @csspart decrement - The − button.
 * @csspart increment - The + button.
 * @csspart hint - The help text.
 * @csspart message - The validation message.
 * @cssstate user-invalid - The validation message is showing.
 * @cssstate changed - In a dialog, it has an unapplied edit.
 * @fires {Event} input - The user edited it; `value` is already current.
 * @fires {Event} change - The user committed a different value.
 */
export class FacetSpinner extends NumberControl {
  static override styles = [tokens, ...numberControlStyles, spinnerStyles];
  static override properties: PropertyDeclarations = {
    placeholder: {},
    expressions: FLAG,
    snap: FLAG,
    wheel: FLAG,
    scrub: FLAG,
    units: { converter: fromJsonAttribute },
    si: FLAG,
    valueAsNumber: OWN_ACCESSOR,
  };

  /** Shown while the field is empty. */
  declare placeholder: string | null | undefined;
  /** Reads arithmetic: `+ - * / ^` and brackets. */
  declare expressions: boolean;
  /** On commit, moves a typed value to the nearest valid one. */
  declare snap: boolean;
  /** The wheel steps while the field has focus. */
  declare wheel: boolean;
  /** Dragging the label changes the value. */
  declare scrub: boolean;
  /** Other units to read, each with its factor into the field's own. The attribute takes JSON. */
  declare units: Readonly<Record<string, number | string>> | null | undefined;
  /** Reads SI prefixes, as in `4.7 µF` and `1.5k`. */
  declare si: boolean;

  /** @internal */
  protected readonly body = copyOfBody();
  readonly #input = this.body.firstChild as HTMLInputElement;
  readonly #buttons = [this.#input.nextSibling, this.body.lastChild] as HTMLElement[];
  #focused = false;
  #shownText = '';
  #guard?: AffixGuard;
  /** Text that changed under a pressed mouse would put the caret by the wrong digit. */
  #placingCaret = false;
  #composing = false;
  #stopGesture?: () => void;
  #stopWheel?: () => void;
  #justTyped = false;
  #isBound = false;

  constructor() {
    super();
    this.expressions = this.snap = this.wheel = this.scrub = this.si = false;
    // Form libraries take a field whose value differs from its default for one that the user has edited.
    this.defaultValue = null;
  }

  /** The number, or null if the control is empty or its text unreadable. Also takes numeric strings and `''`. */
  get value(): number | bigint | null {
    return this.numberIn(this.field);
  }
  set value(given: NumberLike) {
    this.assign(given);
  }

  /** The value as a `number`, or NaN if there is none. */
  get valueAsNumber(): number {
    return Number(this.value ?? NaN);
  }
  set valueAsNumber(given: number) {
    this.value = fromValueAsNumber(given);
  }

  /** As on a native input; `off` by default. @attr */
  get autocomplete(): string {
    return this.getAttribute('autocomplete') ?? '';
  }
  set autocomplete(tokens: string) {
    this.setAttribute('autocomplete', tokens);
  }

  /** Steps up `count` times, and fires nothing. */
  stepUp(count = 1): void {
    const to = this.field.stepped(Number.isFinite(count) ? Math.trunc(count) : 0);
    if (to) this.value = to.toString();
  }

  /** Steps down `count` times, and fires nothing. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  /** Focuses the field and selects its text. */
  select(): void {
    this.#input.focus();
    this.performUpdate();
    this.#input.select();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopGesture?.();
    this.#stopWheel?.();
    this.#focused = this.#composing = false;
  }

  /**
   * Unreadable text has the value null. A framework writes that null back at every render, which must
   * not wipe the text; a script writes null to clear it. Only a framework does so in answer to typing.
   * @internal
   */
  protected override isWriteBack(values: (Exact | null)[]): boolean {
    const repeats = super.isWriteBack(values);
    this.#isBound ||= repeats && (this.field.editing || this.#justTyped);
    return repeats && (!!values[0] || this.#isBound || !this.field.typed);
  }

  /** @internal */
  protected override commit(): void {
    if (this.field.typed !== undefined) {
      this.#justTyped = true;
      setTimeout(() => (this.#justTyped = false));
    }
    super.commit();
  }

  /** @internal */
  protected override listenToUser(label: HTMLElement): void {
    super.listenToUser(label);
    listen(label, { pointerdown: (press) => this.#scrub(press) });
    const input = this.#input;
    const guard = (this.#guard = new AffixGuard(input, () => this.setup.text));
    let wasPasted = false;
    const takeText = (event: Event): void => {
      // What was pasted is spelled as its source spells it, and not as the keypad does.
      wasPasted =
        (wasPasted && this.field.editing && !!input.value) || /^insertFrom/.test((event as InputEvent).inputType);
      guard.dropSpentAffixes();
      this.edit(() => this.field.type(input.value, !wasPasted && isOnKeypad(input)), true);
    };
    listen(input, {
      input: takeText,
      keydown: (event) => this.#onKey(event),
      focus: () => this.#setFocused(true),
      blur: () => this.#setFocused(false),
      compositionstart: () => (this.#composing = true),
      compositionend: () => (this.#composing = false),
      mousedown: () => {
        this.#placingCaret = !this.#focused;
        if (this.#placingCaret)
          this.#stopGesture = listen(windowOf(this), { mouseup: () => this.#caretPlaced() }, { once: true });
      },
    });
    keepLineBreaks(input);
    this.#buttons.forEach((button, index) =>
      repeatWhileHeld(
        button,
        () => this.#step(index ? 1 : -1),
        (press, stop) => {
          this.#stopGesture?.();
          this.#stopGesture = stop;
          // On a phone, focus would bring up the keyboard.
          if (press.pointerType !== 'touch') input.focus();
        },
      ),
    );
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const { field } = this;
    const { min, max } = this.setup.rules;
    // Rounded, a value that is off the grid would look like one that is on it, and belie its message.
    const atRest = field.text(this.#input.hasAttribute('aria-invalid') && this.internals.validity.stepMismatch);
    if (!this.#composing || !field.editing)
      this.#showText(this.#focused && !this.#placingCaret ? field.text(true) : atRest);
    setAttributes(this.#input, { 'aria-valuenow': field.exact?.toString(), 'aria-valuetext': atRest || null });
    const atLimit = field.exact && (same(field.exact, min) || same(field.exact, max));
    this.#buttons.forEach((button, index) =>
      setAttributes(button, { 'aria-disabled': atLimit && same(field.stepped(index ? 1 : -1), field.exact) }),
    );
  }

  /** @internal */
  protected override showSettings(): void {
    super.showSettings();
    const { faults } = this.setup;
    const policy = faults.includes('policy') ? null : this.policy;
    const disabled = this.matches(':disabled');
    const editable = !disabled && !this.readonly;
    // Stopping may change the value, which can't be done during an update.
    if (!editable) queueMicrotask(() => this.#stopGesture?.());
    // Some browsers take focus from a disabled input without a blur event.
    if (disabled && this.#focused) queueMicrotask(() => this.#setFocused(false));

    this.#stopWheel?.();
    // Listening for the wheel slows scrolling, so it is done only when it can matter.
    if (this.#focused && this.wheel && editable) this.#stopWheel = stepByWheel(this, (count) => this.#step(count));

    setAttributes(this.#input, {
      disabled,
      readonly: this.readonly,
      placeholder: this.placeholder,
      inputmode: this.inputMode || inputModeFor(this, this.setup),
      autocomplete: this.autocomplete || 'off',
      'aria-required': this.required,
    });
    // The usual width has room for a unit of three letters.
    const unitLetters = this.suffix?.length ?? 0;
    const columns = policy
      ? Math.max(policy.columns(), this.field.text(false).length)
      : unitLetters > 3 && unitLetters + 6;
    if (columns || this.hasUpdated) this.#input.style.setProperty('--_columns', String(columns || ''));
    setAttributes(this.body.previousSibling as Element, { class: this.scrub && editable && 'scrubs' });
    STEP_BUTTONS.forEach((key, index) => {
      const title = policy?.incrementTitles()[index];
      setAttributes(this.#buttons[index] as Element, {
        // A policy's default titles are English, and give way to the page's language.
        'aria-label': title && title !== numberStrings[key] ? title : this.say(key),
        'aria-description': this.accessibleName || null,
        disabled: !editable,
      });
    });
  }

  #showText(text: string): void {
    const input = this.#input;
    const old = input.value;
    // An update can come between a keystroke and this element's hearing of it, and must not wipe it.
    const isUnheard = this.#focused && text === this.#shownText;
    // The buttons give way before this many digits do. Each change restyles the field, so short texts count alike.
    const letters = Math.max(FEWEST_LETTERS, text.length);
    if (letters !== Math.max(FEWEST_LETTERS, this.#shownText.length))
      input.style.setProperty('--_letters', String(letters));
    this.#shownText = text;
    if (this.field.typed === undefined) this.#guard?.note(text);
    if (old === text || isUnheard) return;
    if (!this.#focused) return void (input.value = text);
    const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
    const carry = (caret: number): number => carryCaret(old, caret, text, this.setup.text.hex);
    input.value = text;
    if (old && end - start === old.length) input.setSelectionRange(0, text.length);
    else input.setSelectionRange(carry(start), carry(end));
  }

  #setFocused(focused: boolean): void {
    this.#focused = focused;
    this.#composing = false;

    if (!focused) {
      this.#placingCaret = false;
      this.commit();
    }
    this.#redraw();
  }

  #caretPlaced(): void {
    if (!this.#placingCaret) return;
    this.#placingCaret = false;
    this.#redraw();
    this.#guard?.keepCaretOut();
  }

  #redraw(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  #step(count: number): void {
    this.#composing = false;
    if (!this.editable) return;
    this.edit(() => this.field.step(count));
    this.commit();
  }

  #onKey(event: KeyboardEvent): void {
    this.#caretPlaced();
    if (event.key === 'Enter' && !this.#composing) this.commit();
    if (isReserved(event) || !this.editable) return;
    const steps = stepsFor(event.key, event.shiftKey);
    if (steps) {
      this.#step(steps);
    } else if (event.key === 'Escape' && this.field.editing) {
      this.edit(() => this.field.revert());
      event.stopPropagation();
    } else {
      return;
    }
    event.preventDefault();
  }

  #scrub(press: PointerEvent): void {
    if (!this.scrub || !this.editable || !isPrimaryPress(press)) return;
    this.commit();
    this.#stopGesture = stepByDrag(
      press,
      (count) => this.edit(() => this.field.step(count)),
      (cancelled) => (cancelled ? this.edit(() => this.field.revert()) : this.commit()),
    );
  }
}
