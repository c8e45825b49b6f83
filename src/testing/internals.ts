import type { View } from './supply.js';

const FLAGS =
  'valueMissing typeMismatch patternMismatch tooLong tooShort rangeUnderflow rangeOverflow stepMismatch badInput customError';

const isFormControl = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

const isDisabled = (element: Element): boolean =>
  !!element.closest('fieldset[disabled]') || element.hasAttribute('disabled');

/** As much of `ElementInternals` as the tags use. */
class Internals {
  readonly states = new Set<string>();
  validationMessage = '';
  value: string | FormData | null = null;
  readonly #element: HTMLElement;
  #flags: ValidityStateFlags = {};

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get form(): HTMLFormElement | null {
    const id = this.#element.getAttribute('form');
    return id ? (this.#element.ownerDocument.getElementById(id) as HTMLFormElement) : this.#element.closest('form');
  }

  get labels(): HTMLLabelElement[] {
    const element = this.#element;
    const labels = (element.getRootNode() as ParentNode).querySelectorAll('label');
    return [...labels].filter((label) => (label.htmlFor ? label.htmlFor === element.id : label.contains(element)));
  }

  get willValidate(): boolean {
    return !isDisabled(this.#element) && !this.#element.hasAttribute('readonly');
  }

  get validity(): ValidityState {
    const flags = FLAGS.split(' ').map((flag) => [flag, !!this.#flags[flag as keyof ValidityStateFlags]] as const);
    return { ...Object.fromEntries(flags), valid: !flags.some(([, isSet]) => isSet) } as ValidityState;
  }

  setFormValue(value: string | FormData | null): void {
    this.value = value;
  }

  setValidity(flags: ValidityStateFlags = {}, message = ''): void {
    this.#flags = flags;
    this.validationMessage = this.validity.valid ? '' : message;
  }

  checkValidity(): boolean {
    if (!this.willValidate || this.validity.valid) return true;
    this.#element.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }
}

const attached = new WeakMap<Element, Internals>();

const controlsOf = (form: HTMLFormElement): [Element, Internals][] =>
  [...(form.getRootNode() as ParentNode).querySelectorAll('*')].flatMap((element) => {
    const internals = isFormControl(element) && attached.get(element);
    // happy-dom hands out a form both as itself and as a proxy, so forms can't be compared.
    const id = element.getAttribute('form');
    const isOwn = id ? id === form.id : [...form.querySelectorAll(element.localName)].includes(element);
    return internals && isOwn ? [[element, internals] as [Element, Internals]] : [];
  });

/** Makes `FormData`, validation and reset see the tags, as they see native controls. */
function joinForms(view: View): void {
  globalThis.FormData = view.FormData = class extends view.FormData {
    constructor(...given: ConstructorParameters<typeof FormData>) {
      super(...given);
      for (const [element, { value }] of given[0] ? controlsOf(given[0]) : []) {
        const name = element.getAttribute('name');
        if (!name || value === null || isDisabled(element)) continue;
        for (const each of typeof value === 'string' ? [value] : value.getAll(name)) this.append(name, each);
      }
    }
  };
  const forms = view.HTMLFormElement.prototype;
  for (const name of ['checkValidity', 'reportValidity'] as const) {
    const own = forms[name];
    forms[name] = function (this: HTMLFormElement): boolean {
      return ![own.call(this), ...controlsOf(this).map(([, internals]) => internals.checkValidity())].includes(false);
    };
  }
  view.document.addEventListener(
    'submit',
    (event) => {
      const form = event.target as HTMLFormElement;
      const validates = !form.noValidate && !event.submitter?.hasAttribute('formnovalidate');
      if (!validates || controlsOf(form).every(([, internals]) => internals.checkValidity())) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    { capture: true },
  );
  view.document.addEventListener('reset', (event) => {
    for (const [element] of event.defaultPrevented ? [] : controlsOf(event.target as HTMLFormElement)) {
      (element as { formResetCallback?(): void }).formResetCallback?.();
    }
  });
}

/** Answers the selectors that depend on internals, and those that the environment can't parse. */
function extendMatches(view: View): void {
  const { matches } = view.Element.prototype;
  view.Element.prototype.matches = function (this: Element, selector: string): boolean {
    const internals = attached.get(this);
    if (selector === ':dir(rtl)') return this.closest('[dir]')?.getAttribute('dir') === 'rtl';
    if (selector === ':modal') return this.localName === 'dialog' && this.hasAttribute('open');
    if (internals && selector === ':disabled') return isFormControl(this) && isDisabled(this);
    if (internals && selector === ':invalid') return internals.willValidate && !internals.validity.valid;
    const parts = /:state\(|:user-invalid/.test(selector) ? selector.split(/\s*,\s*/) : [selector];
    return parts.some((part) => {
      const state = /^:state\((.+)\)$/.exec(part)?.[1];
      return state ? !!internals?.states.has(state) : part !== ':user-invalid' && matches.call(this, part);
    });
  } as Element['matches'];
}

export function addInternals(view: View): void {
  if ('setFormValue' in (view.ElementInternals?.prototype ?? {})) return;
  const own = view.HTMLElement.prototype.attachInternals as (() => ElementInternals) | undefined;
  function attachInternals(this: HTMLElement): ElementInternals {
    // Other libraries' elements keep what the environment gives them.
    if (own && !this.localName?.startsWith('facet-')) return own.call(this);
    return attached.set(this, new Internals(this)).get(this) as unknown as ElementInternals;
  }
  view.HTMLElement.prototype.attachInternals = attachInternals;
  joinForms(view);
  extendMatches(view);
}
