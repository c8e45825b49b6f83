import { Contenter } from '../../../model/dialogs/contenter.js';
import { ContentRoot } from '../../../model/shared/area.js';
import type { FacetPage } from '../../page/page.js';
import { ownElements } from '../content.js';
import { parentPage } from '../surface/page-display.js';
import type { Baseline } from './baseline.js';
import { changeAsUser, type Control, isControl, isInvalid, labelOf, resetControl } from './controls.js';

const isDisabled = (page: FacetPage | null): boolean => !!page && (page.disabled || isDisabled(parentPage(page)));

/** Adapts a `<facet-page>`, or the dialog's content outside any page, to the model. */
export class PageContenter extends Contenter<Node> {
  readonly element: HTMLElement & Partial<FacetPage>;
  /** Made unique by the surface. */
  uniqueName = '';
  readonly #baseline: Baseline;
  readonly #fallbackMessage: () => string;
  /** What the last look at the DOM found. Keeping it makes a keystroke cost one page, not all. */
  #seen: { changed: boolean; invalid?: Control } | null = null;

  constructor(element: HTMLElement, baseline: Baseline, fallbackMessage: () => string) {
    super();
    this.element = element;
    this.#baseline = baseline;
    this.#fallbackMessage = fallbackMessage;
  }

  /** Its controls as they are now. Lazy ones are built if `needsLazy`. */
  look(needsLazy = false): Control[] {
    const controls = ownElements(this.element, needsLazy).filter(isControl);
    this.#baseline.track(controls, this.uniqueName);
    this.#seen = {
      changed: controls.some((control) => this.#baseline.isChanged(control)),
      invalid: controls.find(isInvalid),
    };
    return controls;
  }

  title(): string {
    return this.element.label ?? this.element.name ?? '';
  }

  override name(): string {
    return this.uniqueName;
  }

  override keywords(): string {
    return this.element.keywords ?? '';
  }

  override isDisabled(): boolean {
    return isDisabled(this.element as FacetPage);
  }

  newContentRoot(): ContentRoot<Node> {
    return new ContentRoot<Node>(this.title()).attachFacet(this.element);
  }

  override hasChanged(): boolean {
    return !!this.#seen?.changed;
  }

  override validationMessage(): string {
    const control = this.#seen?.invalid;
    if (!control) return '';
    return [labelOf(control).replace(/\s*[:：]$/, ''), control.validationMessage || this.#fallbackMessage()]
      .filter(Boolean)
      .join(': ');
  }

  override reportValidity(): void {
    const control = this.#seen?.invalid;
    for (let details = control?.closest('details'); details; details = details.parentElement?.closest('details')) {
      details.open = true;
    }
    // At this, an element shows its own message. The browser's bubble would only repeat the dialog's.
    control?.dispatchEvent(new Event('invalid', { cancelable: true }));
    control?.focus();
  }

  override reverseChanges(): void {
    this.#baseline.restore(this.look());
    this.look();
  }

  override restoreDefaults(): void {
    const editable = this.look().filter((control) => control.type !== 'hidden');
    changeAsUser(editable, resetControl, (control) => control.hasAttribute('checked'));
    this.look();
  }
}
