import { outerName, referencedText } from '../dom/accessible-name.js';
import { copies, create, setAttributes, setText } from '../dom/dom.js';

const copyOfParts = copies(() =>
  create(
    'div',
    {},
    create('label', { part: 'label', id: 'label', for: 'control' }, create('slot', { name: 'label' })),
    create(
      'div',
      { class: 'notes' },
      create('slot', { name: 'hint', part: 'hint', id: 'hint', hidden: true }),
      create('div', { part: 'message', id: 'message', 'aria-live': 'polite', 'aria-atomic': true }),
    ),
  ),
);

/** The words round a control: its label, its hint, and the message under it. */
export class FieldFrame {
  readonly label: HTMLElement;
  /** Whether a validation message is due: the user has finished an edit, or tried to submit. */
  showsProblem = false;
  /** For screen readers, while there is no problem. */
  announcement = '';
  readonly #notes: HTMLElement;
  readonly #hint: HTMLElement;
  readonly #message: HTMLElement;
  readonly #internals: ElementInternals;
  readonly #ownNotes: string;
  #name = '';
  /** The page's own description of the control, if it has had one. */
  #described?: HTMLElement;

  /** `ownNotes` are the ids of the control's own parts that describe it. */
  constructor(internals: ElementInternals, ownNotes = '') {
    this.#ownNotes = ownNotes;
    this.#internals = internals;
    this.label = copyOfParts().firstChild as HTMLElement;
    this.#notes = this.label.nextSibling as HTMLElement;
    this.#hint = this.#notes.firstChild as HTMLElement;
    this.#message = this.#notes.lastChild as HTMLElement;
  }

  /** The nodes of the shadow root. */
  around(body: Node, ...notes: Node[]): Node[] {
    this.#notes.prepend(...notes);
    return [this.label, body, this.#notes];
  }

  /** Returns the name, for the other parts of a control that has several. */
  showLabels(host: HTMLElement & { label?: string | null; hint?: string | null }, control: Element): string {
    const hasSlotted = (name: string): boolean => !!host.firstElementChild && !!host.querySelector(`[slot=${name}]`);
    const name = outerName(host, this.#internals);
    const description = referencedText(host, 'aria-describedby') || host.getAttribute('aria-description');
    setText(this.label.firstChild as Node, host.label);
    setText(this.#hint, host.hint);
    this.label.hidden = !host.label && !hasSlotted('label');
    this.#hint.hidden = !host.hint && !hasSlotted('hint');
    setAttributes(control, {
      'aria-label': name || null,
      'aria-labelledby': !this.label.hidden && !name && 'label',
      'aria-description': description,
    });
    // Any `aria-describedby` hides `aria-description`, so the text is needed in a node too.
    if (description) this.#described ??= this.#notes.appendChild(create('span', { id: 'described', hidden: true }));
    if (this.#described) setText(this.#described, description);
    return (this.#name =
      name || (hasSlotted('label') ? host.querySelector('[slot=label]')?.textContent : host.label) || '');
  }

  /** While the user is `editing`, a message may go, but none comes or changes. */
  showMessage(controls: readonly Element[], editing: boolean): void {
    const internals = this.#internals;
    const wasInvalid = !!controls[0]?.hasAttribute('aria-invalid');
    if (editing && (!wasInvalid || internals.validity.valid)) this.showsProblem = false;
    const invalid = this.showsProblem && internals.willValidate && !internals.validity.valid;
    if (!invalid) setText(this.#message, this.announcement);
    else if (!editing || !this.#message.textContent) setText(this.#message, internals.validationMessage);
    if (invalid || wasInvalid) setAttributes(this.#message, { 'data-field': (invalid && this.#name) || null });
    const notes = `${this.#ownNotes} ${invalid ? 'message hint' : this.#hint.hidden ? '' : 'hint'}`.trim() || null;
    if (invalid !== wasInvalid) internals.states[invalid ? 'add' : 'delete']('user-invalid');
    for (const control of controls)
      setAttributes(control, {
        'aria-describedby': notes && (this.#described ? `${notes} described` : notes),
        'aria-invalid': invalid,
      });
  }
}
