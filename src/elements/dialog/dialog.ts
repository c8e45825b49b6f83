import type { PropertyDeclarations } from 'lit';
import { Draft } from '../../model/edits/draft.js';
import { controlsIn } from '../controls/find-controls.js';
import { fieldLayout } from '../page/field-layout.js';
import { FLAG } from '../shared/base/flag.js';
import { dialogStrings } from '../shared/language/strings.js';
import { warnUnusable } from '../shared/base/warn.js';
import { DialogElement } from './dialog-element.js';
import type { DialogValues } from './events.js';
import { Markup } from './markup/markup.js';
import { DraftSurface } from './surface/draft-surface.js';

/**
 * A dialog, from a simple question to an IDE's preferences, that never loses an edit.
 *
 * @tag facet-dialog
 * @slot - The content: controls, or `<facet-page>` elements.
 * @slot heading - The heading, in place of the attribute.
 * @slot actions - Your own buttons, each with a `data-action`, in place of the generated ones.
 * @slot extras - Beside the buttons: a help link, a status.
 * @csspart dialog - The box: a native `<dialog>`, unless it is inline.
 * @csspart header - The title bar.
 * @csspart close - The close button in the title bar.
 * @csspart body - All between the header and the footer.
 * @csspart search - The search field.
 * @csspart tree - The `<facet-page-tree>`.
 * @csspart splitter - The line between the tree and the page.
 * @csspart tabs - The row of tabs.
 * @csspart tab - Each tab.
 * @csspart mark - The changed or error marker on a tab or a step.
 * @csspart steps - A wizard's list of steps.
 * @csspart page - The scrolling area round the content.
 * @csspart message - Why the last action did not go through.
 * @csspart footer - The bar of buttons.
 * @csspart button - Each generated button.
 * @csspart question - The question about discarding edits.
 * @cssprop --facet-dialog-width - The width, until the user resizes it.
 * @cssprop --facet-dialog-height - The height, until the user resizes it.
 * @cssprop --facet-dialog-z-index - Where an overlay or a modeless one stands; 1000 by default.
 * @fires {FacetApplyEvent} facet-apply - Valid values are being applied. Cancelable; has `waitUntil()` and `signal`.
 * @fires {FacetDismissEvent} facet-dismiss - About to close, after any apply. Cancelable.
 * @fires {FacetOpenEvent} facet-open - It has opened.
 * @fires {FacetCloseEvent} facet-close - It has closed; `detail` is what `show()` resolves to.
 * @fires {FacetPageChangeEvent} facet-page-change - Another page is in view; `detail.page` names it.
 */
export class FacetDialog<Values extends object = DialogValues> extends DialogElement<Values> {
  static override styles = [...DialogElement.styles, fieldLayout];
  static override properties: PropertyDeclarations = {
    layout: {},
    nested: { ...FLAG, noAccessor: true },
  };

  /** By default a tree if there is more than one page. */
  declare layout: 'single' | 'tabs' | 'tree' | 'wizard' | null | undefined;

  /** Null once a surface made from classes has taken its place. */
  #markup: Markup | null = new Markup(this, () => this.shell.window.localizer.say(dialogStrings, 'invalid'));
  #nested = false;

  /** The named controls as typed values. Setting it fills those controls, edited or not, and counts as applied. */
  get values(): Values {
    return this.#draft().values() as Values;
  }
  set values(values: Partial<Values> | null | undefined) {
    this.#assign('values', values);
  }

  /** The applied values. Setting it is safe at any time: controls follow, but for those that the user has edited. */
  get appliedValues(): Values {
    return this.#draft().appliedValues() as Values;
  }
  set appliedValues(values: Partial<Values> | null | undefined) {
    this.#assign('appliedValues', values);
  }

  /** Names such as `a.b`, `list[0]` and `tags[]` are objects and arrays in the values. */
  get nested(): boolean {
    return this.#nested;
  }
  set nested(nested: boolean | undefined) {
    this.#nested = !!nested;
    this.#markup?.setNested(this.#nested);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // These were set before the upgrade. Lit would see to that, but would also read them and so build every lazy page.
    for (const name of ['appliedValues', 'values'] as const) {
      const early = Object.getOwnPropertyDescriptor(this, name);
      if (early && delete (this as Partial<this>)[name]) this[name] = early.value;
    }
    this.#markup?.setConnected(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (!this.isConnected) this.#markup?.setConnected(false);
  }

  /** Gives up its own markup for a surface made from classes. Returns false if it is open. @internal */
  dropMarkup(): boolean {
    if (this.shell.window.isOpen) return false;
    this.#markup?.release();
    this.#markup = null;
    return true;
  }

  /** @internal */
  protected newSurface(): DraftSurface {
    return new DraftSurface(this.shell, this, this.#markup as Markup);
  }

  /** @internal */
  protected valuesAtClose(action: string): DialogValues {
    return action === 'cancel' ? (this.#markup?.cancelledTo ?? this.#draft().appliedValues()) : this.#draft().values();
  }

  #draft(): Pick<Draft<unknown>, 'values' | 'appliedValues'> {
    this.#markup?.readWhole();
    if (this.#markup) return this.#markup.draft;
    const draft = Object.assign(new Draft<this>(), { nested: this.#nested });
    draft.arrange([this]);
    draft.update([[this, controlsIn(this)]]);
    return draft;
  }

  #assign(name: 'values' | 'appliedValues', values: unknown): void {
    if (values === null || values === undefined) return;
    if (typeof values === 'object' && this.#markup) this.#markup.assign(values, name === 'appliedValues');
    else warnUnusable(this, name, values);
  }
}
