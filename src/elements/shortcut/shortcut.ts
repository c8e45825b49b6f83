import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { formatShortcut } from '../../model/shortcuts/format.js';
import { ShortcutField } from '../../model/shortcuts/shortcut-field.js';
import { type EditHooks, HAS_OWNER } from '../shared/base/edit-hooks.js';
import { FormControl, type FormState, OWN_ACCESSOR } from '../shared/base/form-control.js';
import { holdsFocus, isComposing, listen, setAttributes, setText } from '../shared/dom/dom.js';
import { PressGuard } from '../shared/dom/press.js';
import { whenReported } from '../shared/dom/reported.js';
import { Localizer } from '../shared/language/localizer.js';
import { shortcutStrings } from '../shared/language/strings.js';
import { rowStyles } from '../shared/styles/row.styles.js';
import { tokens } from '../shared/styles/tokens.styles.js';
import { FieldFrame } from '../shared/widgets/field-frame.js';
import { KeyRecorder } from './key-recorder.js';
import { ShortcutParts } from './shortcut-parts.js';
import { shortcutStyles } from './shortcut.styles.js';

/**
 * A field for a keyboard shortcut. Pressing it records the next key combination.
 *
 * @tag facet-shortcut
 * @slot label - The label, in place of the attribute.
 * @slot hint - Help text, in place of the attribute.
 * @csspart label - The label.
 * @csspart field - The box round the keys and the buttons.
 * @csspart button - The button that starts recording.
 * @csspart keys - The keys, as the platform writes them.
 * @csspart input - The `<input>` in which a shortcut is typed as text.
 * @csspart edit - The button that shows that input.
 * @csspart clear - The button that unbinds.
 * @csspart warning - The note that browsers keep these keys, or that a text can't be read.
 * @csspart hint - The help text.
 * @csspart message - The validation message.
 * @cssstate recording - It is waiting for keys.
 * @cssstate user-invalid - The validation message is showing.
 * @cssstate changed - In a dialog, it has an unapplied edit.
 * @fires {Event} input - The user edited it; `value` is already current.
 * @fires {Event} change - The user committed a different value.
 */
export class FacetShortcut extends FormControl {
  static override styles = [tokens, rowStyles, shortcutStyles];
  static override properties: PropertyDeclarations = {
    value: OWN_ACCESSOR,
    defaultValue: OWN_ACCESSOR,
    label: {},
    hint: {},
    locale: {},
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** The visible label. */
  declare label: string | null | undefined;
  /** Help text under the control. */
  declare hint: string | null | undefined;
  /** A BCP 47 tag for its own words. By default the nearest `lang`, else the browser's. */
  declare locale: string | null | undefined;

  readonly #field = new ShortcutField();
  readonly #parts = new ShortcutParts();
  readonly #frame = new FieldFrame(this.internals, 'keys warning');
  readonly #recorder = new KeyRecorder(this.#parts.button, (text) => this.#onRecorded(text));
  readonly #localizer = new Localizer(this, () => this.#changed());
  /** As natively, the `value` attribute stops mattering once the value has been set or edited. */
  #followsDefault = true;
  readonly #press = new PressGuard(this);

  constructor() {
    super();
    this.addEventListener('invalid', (event) =>
      whenReported(event, () => {
        this.#frame.showsProblem ||= !this.#field.isEditing;
        this.requestUpdate();
      }),
    );
  }

  /** The shortcut's text, such as `Mod+S`; empty if unbound. A text that can't be read stays as it is, and is invalid. */
  get value(): string {
    return this.#field.value;
  }
  set value(text: string | null | undefined) {
    this.#followsDefault = false;
    if (!this.#field.holds(String(text ?? ''))) this.#write(String(text ?? ''));
  }

  /**
   * The value that a form reset restores.
   * @attr value
   */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }
  set defaultValue(text: string | null | undefined) {
    setAttributes(this, { value: text });
  }

  /** Starts recording, as a press does. `onEscape` is called if the user gives that up. @internal */
  record(onEscape: () => void): void {
    this.performUpdate();
    this.#startRecording(onEscape);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#recorder.cancel();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'value' && this.#followsDefault && old !== value) this.#write(value ?? '');
    else this.#changed();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#changed();
  }

  /** @internal */
  formResetCallback(): void {
    const hasOwner = (this as EditHooks)[HAS_OWNER];
    this.#followsDefault ||= !hasOwner;
    this.#write(hasOwner ? this.value : this.defaultValue);
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    this.value = typeof state === 'string' ? state : '';
  }

  /** @internal */
  protected formState(): FormState {
    const { value, refusal } = this.#field;
    const invalid: FormState['invalid'] = refusal
      ? { flag: 'badInput', message: this.#say(refusal.reason, refusal.word ?? '') }
      : this.required && !value
        ? { flag: 'valueMissing', message: this.#say('shortcutMissing') }
        : undefined;
    return { values: [value], state: value, invalid };
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const { field, button, input, edit, clear, warning } = this.#parts;
    root.append(...this.#frame.around(field, warning));
    this.control = button;
    // With `for`, a click on the label would press the button, and the next key would replace the value.
    this.#frame.label.removeAttribute('for');
    listen(this.#frame.label, { click: () => this.focus() });
    listen(button, { click: () => this.#startRecording() });
    listen(edit, { click: () => this.#startTyping() });
    listen(clear, { click: () => (this.#enter(''), button.focus()) });
    listen(input, {
      input: () => this.#edit(() => this.#field.type(input.value), true),
      keydown: (event) => this.#onTypingKey(event),
      // The input stays if it is the window that has lost focus.
      blur: () => holdsFocus(input) || this.#commit(),
    });
    return root;
  }

  protected override update(changes: PropertyValues): void {
    if (!this.editable) this.#recorder.cancel();
    super.update(changes);
    const { keys, button, input, edit, clear, warning } = this.#parts;
    const { value, typed, isEditing } = this.#field;
    const { isRecording } = this.#recorder;
    const disabled = this.matches(':disabled');
    const name = this.#frame.showLabels(this, button);
    this.#frame.showLabels(this, input);
    this.#showControl(typed === undefined ? button : input);
    this.internals.states[isRecording ? 'add' : 'delete']('recording');
    setText(keys, isRecording ? this.#say('pressKeys') : formatShortcut(value) || this.#say('unbound'));
    setAttributes(keys, { class: !value && !isRecording && 'unset', dir: value && !isRecording ? 'ltr' : 'auto' });
    setAttributes(button, { disabled, 'aria-disabled': this.readonly && 'true' });
    setAttributes(input, { disabled, readonly: this.readonly });
    if (typed !== undefined && input.value !== typed) input.value = typed;
    for (const [tool, word] of [
      [edit, 'typeShortcut'],
      [clear, 'clearShortcut'],
    ] as const) {
      const title = this.#say(word);
      setAttributes(tool, { title, 'aria-label': title, 'aria-description': name || null, hidden: this.readonly });
      tool.disabled = disabled || (tool === clear && !value);
    }
    if (this.#press.mustWait()) return;
    this.#frame.showMessage([button, input], isEditing);
    setText(warning, isEditing || this.readonly || this.internals.states.has('user-invalid') ? '' : this.#warning);
    warning.hidden = !warning.textContent;
  }

  get #warning(): string {
    const { refusal, isKeptByBrowsers } = this.#field;
    return refusal
      ? this.#say(refusal.reason, refusal.word ?? '')
      : isKeptByBrowsers
        ? this.#say('keptByBrowsers')
        : '';
  }

  #say(key: keyof typeof shortcutStrings, ...values: string[]): string {
    return this.#localizer.say(shortcutStrings, key, ...values);
  }

  /** Shows the button or the input. Focus goes over before the other is hidden, so that it never drops. */
  #showControl(control: HTMLElement): void {
    const old = this.control as HTMLElement;
    if (old === control) return;
    this.control = control;
    control.hidden = false;
    if (holdsFocus(old)) control.focus();
    old.hidden = true;
    this.syncForm();
  }

  #startRecording(onEscape?: () => void): void {
    if (this.#recorder.isRecording || !this.editable) return;
    this.#recorder.start(onEscape);
    this.#frame.showsProblem = false;
    this.#frame.announcement = this.#say('recording');
    this.requestUpdate();
  }

  #onRecorded(text?: string): void {
    this.#frame.announcement = '';
    this.requestUpdate();
    if (text === undefined) return;
    this.#enter(text);
    this.#frame.announcement = `${this.#say('recorded', formatShortcut(text))} ${this.#warning}`.trim();
    this.requestUpdate();
  }

  #startTyping(): void {
    this.#field.startTyping();
    this.requestUpdate();
    this.performUpdate();
    this.#parts.input.focus();
    this.#parts.input.select();
  }

  #onTypingKey(event: KeyboardEvent): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // Each only ends the typing, and must not close a dialog too.
    event.preventDefault();
    if (event.key === 'Escape') this.#edit(() => this.#field.revert());
    this.#commit();
  }

  #enter(text: string): void {
    this.#edit(() => this.#field.enter(text));
    this.#commit();
  }

  /** Makes a user's edit, and fires `input` if it changed the value. */
  #edit(change: () => void, announcesItself = false): void {
    const before = this.value;
    this.#followsDefault = false;
    change();
    this.#changed();
    if (!announcesItself && this.value !== before)
      this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  /** Ends the user's edit, and fires `change` if the value differs. */
  #commit(): void {
    const isChanged = this.#field.commit();
    this.#frame.showsProblem ||= isChanged;
    this.requestUpdate();
    if (isChanged) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #write(text: string): void {
    this.#field.set(text);
    this.#frame.showsProblem = false;
    this.#frame.announcement = '';
    this.#changed();
  }

  #changed(): void {
    this.syncForm();
    this.tellDialog();
    this.requestUpdate();
  }
}
