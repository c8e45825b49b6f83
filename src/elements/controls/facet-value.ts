import { css, type PropertyDeclarations, type ReactiveElement } from '@lit/reactive-element';
import { create } from '../shared/dom/dom.js';
import { type EditHooks, ON_CHANGE } from '../shared/base/edit-hooks.js';
import { PortableElement } from '../shared/base/portable.js';

/** The dialog has written the `value` of a `<facet-value>`. */
export type FacetRestoreEvent<Value = unknown> = CustomEvent<{
  /** The value to show. */
  value: Value;
}>;

/**
 * Makes any piece of an app's own state a control of a dialog. It has no box of its own.
 *
 * @tag facet-value
 * @slot - Whatever shows and edits the value. The dialog doesn't look inside.
 * @fires {FacetRestoreEvent} facet-restore - The dialog has written `value`: show `detail.value`. It doesn't bubble.
 */
export class FacetValue<Value = unknown> extends PortableElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
    slot {
      box-sizing: inherit;
    }
  `;
  static override properties: PropertyDeclarations = {
    name: { reflect: true },
    // Setting the same object again says that it has been changed in place.
    value: { hasChanged: () => true },
    defaultValue: { attribute: false },
  };

  /** Its key in the dialog's `values`. */
  declare name: string | null | undefined;
  /** Any data. Set it whenever the app's state changes. */
  declare value: Value;
  /** For Restore defaults. Without one, that leaves it alone. */
  declare defaultValue: Value | undefined;

  #message = '';

  /** What `setCustomValidity` was given. */
  get validationMessage(): string {
    return this.#message;
  }

  /** Blocks OK with this message; empty text clears that. */
  setCustomValidity(message: string): void {
    this.#message = String(message ?? '');
    this.requestUpdate();
  }

  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    (this as EditHooks)[ON_CHANGE]?.();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(create('slot'));
    return root;
  }
}
