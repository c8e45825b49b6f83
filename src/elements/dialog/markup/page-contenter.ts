import { Contenter } from '../../../model/dialogs/contenter.js';
import type { Draft } from '../../../model/edits/draft.js';
import { ContentRoot } from '../../../model/shared/area.js';
import type { Control } from '../../controls/control.js';
import { withLabel } from '../../controls/label.js';
import { reveal } from '../../controls/visibility.js';
import type { FacetPage } from '../../page/page.js';

/** What a page needs of the markup as a whole. */
export interface PageLink {
  readonly draft: Draft<PageContenter, Control>;
  /** For an invalid control that has no message. */
  fallbackMessage(): string;
  restoreDefaults(page: PageContenter): void;
  discard(): void;
}

/** Adapts a `<facet-page>`, or the dialog's content outside any page, to the model. The draft has its answers. */
export class PageContenter extends Contenter<Node> {
  readonly element: HTMLElement & Partial<FacetPage>;
  /** The pages directly below, as last read. */
  below: FacetPage[] = [];
  /** Its name, label and own disabled state, as last read. */
  outline: unknown[] = [];
  /** Where it stands among the pages. The content outside them has no such place. */
  place?: { name: string; parent: PageContenter | null; disabled: boolean };
  readonly #link: PageLink;

  constructor(element: HTMLElement, link: PageLink) {
    super();
    this.element = element;
    this.#link = link;
  }

  title(): string {
    return this.element.label ?? this.element.name ?? '';
  }

  override name(): string {
    return this.place?.name ?? '';
  }

  override keywords(): string {
    return this.element.keywords ?? '';
  }

  override isDisabled(): boolean {
    return !!this.place?.disabled;
  }

  newContentRoot(): ContentRoot<Node> {
    return new ContentRoot<Node>(this.title()).attachFacet(this.element);
  }

  override hasChanged(): boolean {
    return this.#link.draft.hasChanged(this.place && this);
  }

  override validationMessage(): string {
    const slot = this.#link.draft.culprit(this);
    if (!slot) return '';
    return withLabel(slot.now.control.element, slot.problem.trim() || this.#link.fallbackMessage());
  }

  override reportValidity(): void {
    const control = this.#link.draft.culprit(this)?.now.control;
    if (!control) return;
    reveal(control.element);
    control.showProblem();
    control.focus();
  }

  override reverseChanges(): void {
    this.#link.discard();
  }

  override restoreDefaults(): void {
    this.#link.restoreDefaults(this);
  }
}
