import { css, type PropertyDeclarations, type PropertyValues } from '@lit/reactive-element';
import { attempt } from '../shared/base/attempt.js';
import { isUnspoken, spokenText } from '../shared/dom/accessible-name.js';
import { PressGuard } from '../shared/dom/press.js';
import { create, isFormAssociated, listen, setAttributes, setText } from '../shared/dom/dom.js';
import { MARK_EDIT } from '../shared/base/edit-hooks.js';
import { flatPath, openRootOf } from '../shared/dom/flat-dom.js';
import { isKeepingFocus } from '../shared/dom/keep-focus.js';
import { FLAG } from '../shared/base/flag.js';
import { followInk } from '../shared/dom/ink.js';
import { adoptStyles, PortableElement } from '../shared/base/portable.js';
import { whenReported } from '../shared/dom/reported.js';
import { noRows, rowStyles } from '../shared/styles/row.styles.js';
import { tokens } from '../shared/styles/tokens.styles.js';
import { contentOf, type FieldContent, isCheckable, lookOf } from './field-controls.js';
import { LentAttributes } from './lent-attributes.js';
import { nativeLook } from './native-look.styles.js';

type Checked = HTMLElement & Partial<Pick<HTMLInputElement, 'validationMessage' | 'labels' | 'checked'>>;

const WATCHED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: [
    'type',
    'role',
    'multiple',
    'id',
    'slot',
    'aria-label',
    'aria-labelledby',
    'aria-describedby',
    'aria-description',
  ],
};

/** What keeps a click to itself inside a label: HTML's interactive content, and widgets that act as such. */
const INTERACTIVE =
  'a[href],button,input,select,textarea,details,iframe,embed,audio[controls],video[controls],img[usemap],' +
  'label[for],[tabindex],[contenteditable],[role=button],[role=link]';

const fieldStyles = css`
  :host {
    display: flow-root;
  }
  [part='control'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 8px;
    min-width: 1px;
    min-height: var(--_height);
  }
  [part='control'] slot {
    ${noRows}
  }
  .notes {
    padding-bottom: var(--_row-gap, 12px);
  }
`;

let noteCount = 0;

/**
 * A row for one control, or for a set of radio buttons or checkboxes. The controls stay native.
 *
 * @tag facet-field
 * @slot - The control.
 * @slot label - The label, in place of the attribute.
 * @slot hint - Help text, in place of the attribute.
 * @csspart label - The label.
 * @csspart control - The box round the control.
 * @csspart hint - The help text.
 * @csspart message - The validation message.
 * @cssstate user-invalid - The validation message is showing.
 * @cssstate changed - In a dialog, it has an unapplied edit.
 */
export class FacetField extends PortableElement {
  static override styles = [tokens, rowStyles, fieldStyles];
  static override properties: PropertyDeclarations = { label: {}, hint: {}, unstyled: FLAG };

  /** The visible label, which names a control that has no name of its own. */
  declare label: string | null | undefined;
  /** Help text under the control, which also describes it. */
  declare hint: string | null | undefined;
  /** Leaves the control's look to the page. */
  declare unstyled: boolean;

  readonly #states = this.attachInternals().states;
  readonly #labelSlot = create('slot', { name: 'label' });
  readonly #label = create('div', { part: 'label', id: 'label' }, this.#labelSlot);
  readonly #box = create('div', { part: 'control' }, create('slot'));
  readonly #hint = create('slot', { name: 'hint', part: 'hint', id: 'hint' });
  readonly #message = create('div', { part: 'message', id: 'message', 'aria-live': 'polite', 'aria-atomic': true });
  readonly #observer = new MutationObserver(() => this.requestUpdate());
  readonly #lent = new LentAttributes();
  /** Ids don't reach into a shadow root, so a description that joins the page's own is kept out here. */
  #note?: HTMLElement;
  #content: FieldContent = { controls: [], buttons: [] };
  /** Whether a validation message is due: the user has finished an edit, or tried to submit. */
  #showsProblem = false;
  #editing = false;
  /** The press that took focus away is not over. */
  readonly #press = new PressGuard(this);
  #stopHearingReset?: () => void;

  constructor() {
    super();
    this.unstyled = false;
    const setEditing = (editing: boolean, showsProblem = this.#showsProblem): void => {
      this.#editing = editing;
      this.#showsProblem = showsProblem;
      this.requestUpdate();
    };
    listen(
      this,
      {
        input: () => setEditing(true),
        change: () => isKeepingFocus() || setEditing(false, true),
        focusout: () => setEditing(false, this.#showsProblem || this.#editing),
        focusin: () => this.requestUpdate(),
        invalid: (event) => {
          // Unlike a custom element, a native control knows of a submit, even one that moves no focus.
          if (!this.#editing && (event.target as Element).matches(':user-invalid')) setEditing(false, true);
          else whenReported(event, () => setEditing(false, true));
        },
      },
      { capture: true },
    );
    this.#label.addEventListener('click', (event) => this.#onLabelClick(event));
  }

  /** @internal */
  [MARK_EDIT](edited: boolean): void {
    this.#states[edited ? 'add' : 'delete']('changed');
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    followInk(this, this.#states);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    this.#stopHearingReset?.();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#label, this.#box, create('div', { class: 'notes' }, this.#hint, this.#message));
    listen(root, { transitionend: () => followInk(this, this.#states), slotchange: () => this.requestUpdate() });
    return root;
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    if (!this.isConnected) return;
    const { controls, buttons } = (this.#content = contentOf(this));
    // Asking what is hidden makes the browser work out styles, which is worth it only for a control's name.
    const wordsOf = (node: Node): string | null =>
      controls.length ? (isUnspoken(node as Element) ? '' : spokenText(node, this)) : node.textContent;
    const textOf = (slot: HTMLSlotElement, own?: string | null): string => {
      setText(slot, own);
      return slot.assignedNodes({ flatten: true }).map(wordsOf).filter(Boolean).join(' ').trim();
    };
    const label = textOf(this.#labelSlot, this.label);
    const hint = textOf(this.#hint, this.hint);
    this.#label.hidden = !label && !this.#labelSlot.assignedNodes().length;
    this.#hint.hidden = !hint && !this.#hint.assignedNodes().length;

    this.#lent.keepTo([...controls, ...buttons]);
    for (const each of [...controls, ...buttons]) {
      const look = !this.unstyled && lookOf(each, this);
      this.#lent.lend(each, 'data-facet-look', look);
      if (look) adoptStyles(each.getRootNode(), [nativeLook]);
    }
    adoptStyles(this.getRootNode(), [nativeLook]);
    this.#describe(label, [this.#showMessage(), hint].filter(Boolean).join(' '));
    setAttributes(this.#message, { 'data-field': (this.#message.textContent && label) || null });

    // A component may make its input later.
    for (const root of [this, ...[...this.children].flatMap((child) => openRootOf(child) ?? [])])
      this.#observer.observe(root, WATCHED);
    this.#observer.takeRecords();
  }

  /** While the user is editing, a message may go, but none comes or changes. Returns the message. */
  #showMessage(): string {
    if (this.#press.mustWait()) return this.#message.textContent;
    const holders = this.#content.controls.flatMap((each) => {
      const path = flatPath(each);
      return [each, ...path.slice(0, path.indexOf(this)).filter(({ localName }) => localName === 'facet-value')];
    });
    // A spinner or a slider shows its own.
    const invalid = holders.filter(
      (each: Checked) => attempt(() => each.validationMessage) && !(MARK_EDIT in each),
    ) as Checked[];
    if (!invalid.length && (this.#editing || this.#message.textContent)) this.#showsProblem = false;
    const shown = this.#showsProblem ? invalid : [];
    if (!shown.length || !this.#editing || !this.#message.textContent)
      setText(this.#message, shown[0]?.validationMessage);
    this.#states[shown.length ? 'add' : 'delete']('user-invalid');
    for (const each of this.#content.controls)
      this.#lent.lend(each, 'aria-invalid', shown.some((holder) => flatPath(each).includes(holder)) && 'true');

    this.#stopHearingReset?.();
    const form = (shown[0] as HTMLInputElement | undefined)?.form;
    const reset = (): void => {
      this.#showsProblem = false;
      this.requestUpdate();
    };
    this.#stopHearingReset = form ? listen(form, { reset }) : undefined;
    return this.#message.textContent;
  }

  #describe(label: string, description: string): void {
    const lent = this.#lent;
    const { controls } = this.#content;
    const isNamed = (control: Checked & { label?: unknown }): boolean =>
      !!(lent.own(control, 'aria-label') || control.getAttribute('aria-labelledby')) ||
      !!attempt(() => control.label || [...(control.labels ?? [])].some((each) => each.textContent.trim()));
    const isSet = controls.length > 1 && controls.every(isCheckable);
    const isGroup = !!label && (controls.length !== 1 || controls.some(isNamed));
    setAttributes(this.#box, {
      role: isGroup && (isSet && controls.every((each) => each.matches('[type=radio]')) ? 'radiogroup' : 'group'),
      'aria-labelledby': isGroup && 'label',
      'aria-describedby': isGroup && (isSet || !controls.length) && 'message hint',
    });

    const text = isSet && isGroup ? '' : description;
    const joins = (control: Element): boolean =>
      !!text && !!lent.own(control, 'aria-describedby') && control.getRootNode() === this.getRootNode();
    if (controls.some(joins)) {
      this.#note ??= create('span', { id: `facet-note-${++noteCount}`, slot: 'note', hidden: true });
      setText(this.#note, text);
      if (this.#note.parentNode !== this) this.append(this.#note);
    } else {
      this.#note?.remove();
    }
    for (const each of controls) {
      const after = (name: string, more?: string): string => [lent.own(each, name), more].filter(Boolean).join(' ');
      lent.lend(each, 'aria-label', !isNamed(each) && label);
      lent.lend(each, 'aria-describedby', joins(each) && after('aria-describedby', this.#note?.id));
      lent.lend(each, 'aria-description', !!text && !joins(each) && after('aria-description', text));
    }
  }

  #onLabelClick(event: MouseEvent): void {
    const path = event.composedPath() as Element[];
    const isOwnClick = path
      .slice(0, path.indexOf(this.#label))
      .some((each) => each.matches?.(INTERACTIVE) || isFormAssociated(each) || (each as HTMLLabelElement).control);
    const { controls, buttons } = this.#content;
    const targets = controls.length ? controls : buttons;
    const target = targets.find((each: Checked) => each.checked) ?? targets[0];
    if (isOwnClick || event.defaultPrevented || !target || target.matches(':disabled')) return;
    target.focus();
    // The label of a set stands for none of its options. Among settings, a label only says what a button acts on.
    if (targets.length === 1 && (controls.length || !this.closest('facet-settings'))) target.click();
  }
}
