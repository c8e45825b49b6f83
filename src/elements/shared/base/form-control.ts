import { type PropertyDeclarations } from '@lit/reactive-element';
import { type EditHooks, MARK_EDIT, ON_CHANGE } from './edit-hooks.js';
import { PortableElement } from './portable.js';
import { followInk } from '../dom/ink.js';
import { reporting } from '../dom/reported.js';

/** What a control tells its form. */
export interface FormState {
  /** Each is submitted under the name. */
  values: string[];
  /** What the browser hands back when it restores the form. */
  state: string;
  invalid?: { flag: keyof ValidityStateFlags; message: string };
}

/** For a property with its own accessor. Declaring it lets it be set before the element is upgraded. */
export const OWN_ACCESSOR = { attribute: false, noAccessor: true };

/** Form association: what makes a custom element submit, validate and disable as a native one does. */
export abstract class FormControl extends PortableElement {
  /** @internal */
  static readonly formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override properties: PropertyDeclarations = {
    name: OWN_ACCESSOR,
    disabled: OWN_ACCESSOR,
    required: OWN_ACCESSOR,
    readonly: OWN_ACCESSOR,
  };

  static override get observedAttributes(): string[] {
    return [
      ...super.observedAttributes,
      'name',
      'required',
      'readonly',
      'inputmode',
      'autocomplete',
      'aria-label',
      'aria-labelledby',
      'aria-describedby',
      'aria-description',
    ];
  }

  /** @internal */
  protected readonly internals = this.attachInternals();
  /** The focusable part, once there is one. @internal */
  protected control?: HTMLElement;
  #customMessage = '';
  #reportedValid = true;

  /**
   * The name under which the value is submitted.
   * @attr
   */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    if (name) this.setAttribute('name', name);
    else this.removeAttribute('name');
  }

  /**
   * Takes no input and isn't submitted.
   * @attr
   */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  /**
   * Invalid while empty.
   * @attr
   */
  get required(): boolean {
    return this.hasAttribute('required');
  }
  set required(required: boolean) {
    this.toggleAttribute('required', !!required);
  }

  /**
   * Takes focus and is submitted, but takes no input.
   * @attr
   */
  get readonly(): boolean {
    return this.hasAttribute('readonly');
  }
  set readonly(readonly: boolean) {
    this.toggleAttribute('readonly', !!readonly);
  }

  /** `readonly`, as native inputs spell it. */
  get readOnly(): boolean {
    return this.readonly;
  }
  set readOnly(readonly: boolean) {
    this.readonly = readonly;
  }

  /** The form that owns it. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** Its native `<label>` elements. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Whether it takes part in validation. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** As on a native input. */
  get validity(): ValidityState {
    return this.#current().validity;
  }

  /** What is wrong, in the element's language; empty if nothing is. */
  get validationMessage(): string {
    return this.willValidate ? this.#current().validationMessage : '';
  }

  /** As on a native input. */
  checkValidity(): boolean {
    return this.#current().checkValidity();
  }

  /** As on a native input. The message also appears under the control. */
  reportValidity(): boolean {
    return reporting(() => this.#current().reportValidity());
  }

  /** Makes it invalid with this message; empty text clears that. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message ?? '');
    this.syncForm();
    this.requestUpdate();
    this.tellDialog();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    followInk(this, this.internals.states);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  [MARK_EDIT](edited: boolean): void {
    this.internals.states[edited ? 'add' : 'delete']('changed');
  }

  /** @internal */
  protected get editable(): boolean {
    return !this.readonly && !this.matches(':disabled');
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.addEventListener('slotchange', () => this.requestUpdate());
    root.addEventListener('transitionend', () => followInk(this, this.internals.states));
    return root;
  }

  /** The browser looks for `autofocus` as the page loads, perhaps before this element can take focus. */
  protected override firstUpdated(): void {
    if (this.autofocus && this.ownerDocument.activeElement === this.ownerDocument.body) this.focus();
  }

  /** @internal */
  protected tellDialog(): void {
    (this as EditHooks)[ON_CHANGE]?.();
  }

  /** @internal */
  protected abstract formState(): FormState;

  /** Forms read a control without asking it, so they are told of each change at once. @internal */
  protected syncForm(): void {
    const { values, state, invalid } = this.formState();
    const message = this.#customMessage || invalid?.message;
    const entries = values.length > 1 && new FormData();
    if (entries && this.name) for (const value of values) entries.append(this.name, value);
    this.internals.setFormValue(entries || (values[0] as string), state);
    if (message || !this.#reportedValid) {
      const flags = { customError: !!this.#customMessage, ...(invalid && { [invalid.flag]: true }) };
      this.internals.setValidity(flags, message, this.control);
    }
    this.#reportedValid = !message;
  }

  /** What Enter does in a native field. @internal */
  protected submitImplicitly(): void {
    const { form } = this;
    if (!form) return;
    const inputs = (form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button, input');
    const button = [...inputs].find((each) => each.form === form && /^(submit|image)$/.test(each.type));
    const fields = [...form.elements].filter(
      (each) =>
        each.localName === 'facet-spinner' ||
        (each.localName === 'input' &&
          /^(text|search|tel|url|email|password|date|month|week|time|number)/.test((each as HTMLInputElement).type)),
    );
    if (button) reporting(() => button.click());
    else if (fields.length < 2) reporting(() => form.requestSubmit());
  }

  #current(): ElementInternals {
    this.syncForm();
    return this.internals;
  }
}
