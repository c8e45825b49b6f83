import type { Contenter } from '../../../model/dialogs/contenter.js';
import { searchPages } from '../../../model/dialogs/page-search.js';
import { foldText, searchWords } from '../../../model/shared/search-text.js';
import { reveal } from '../../controls/visibility.js';
import { keepStacked } from '../../page/field-layout.js';
import type { FacetPage } from '../../page/page.js';
import { attempt } from '../../shared/base/attempt.js';
import { create, isFormAssociated, takesFocus } from '../../shared/dom/dom.js';
import { flatParent } from '../../shared/dom/flat-dom.js';
import type { PageEntry } from '../views/page-entry.js';
import type { Found, PageStage } from '../views/page-stage.js';
import { ownElements, parentPage } from './content.js';

const LABELS = 'label,legend,summary,dt,th,h1,h2,h3,h4,h5,h6,[slot=label]';

/** Measuring lays a page out, so with many of them a usual size has to do. */
const MOST_PAGES_MEASURED = 12;

const labelText = (element: HTMLElement): string =>
  [
    element.matches(LABELS) && element.textContent,
    attempt(() => (element as { label?: unknown }).label) ?? element.getAttribute('label'),
    element.getAttribute('aria-label'),
  ]
    .filter((text) => typeof text === 'string')
    .join(' ');

const mayTakeFocus = (element: HTMLElement): boolean => takesFocus(element) || isFormAssociated(element);

/** Shows one page, through the pages that it is nested in. Returns those that it changed. */
function displayPage(page: FacetPage): FacetPage[] {
  const path = [page];
  page.display('active');
  for (let inner = page, outer = parentPage(page); outer; inner = outer, outer = parentPage(outer)) {
    outer.display(inner.parentElement === outer ? 'parent' : 'ancestor');
    path.push(outer);
  }
  return path;
}

/** The stage for `<facet-page>` elements that are rendered in a dialog's slot. */
export class SlottedPages implements PageStage {
  readonly content = create('slot');
  readonly #dialog: HTMLElement;
  #pages = new Map<Contenter<Node> | null, FacetPage>();
  #displayed: FacetPage[] = [];
  /** What is displayed: one page, the dialog's own content alone, or `true` for all pages. */
  #shown?: HTMLElement | true;
  #words: string[] = [];
  #unfolded?: HTMLElement;

  constructor(dialog: HTMLElement) {
    this.#dialog = dialog;
  }

  /** Returns the old pages. */
  setPages(pages: Map<Contenter<Node> | null, FacetPage>): FacetPage[] {
    const old = [...this.#pages.values()];
    this.#pages = pages;
    this.#shown = undefined;
    return old;
  }

  show(contenter: Contenter<Node> | null, stacked: boolean): void {
    const element = this.elementOf(contenter);
    const wanted = (stacked && this.#pages.size > 1) || element;
    if (wanted !== this.#shown) {
      const page = this.#pages.get(contenter);
      this.#shown = wanted;
      for (const each of this.#displayed) each.display(null);
      this.#displayed = wanted === true ? [...this.#pages.values()] : page ? displayPage(page) : [];
      if (wanted === true) for (const each of this.#displayed) each.display('stacked');
      for (const owner of [this.#dialog, ...this.#displayed]) keepStacked(owner);
    }
    if (!this.#words.length || this.#unfolded === element) return;
    this.#unfolded = element;
    for (const each of ownElements(element)) {
      const text = foldText(labelText(each));
      if (this.#words.some((word) => text.includes(word)))
        reveal(each.localName === 'facet-group' ? (each.firstElementChild ?? each) : each);
    }
  }

  elementOf(contenter: Contenter<Node> | null): HTMLElement {
    return this.#pages.get(contenter) ?? this.#dialog;
  }

  holds(contenter: Contenter<Node> | null): 'nothing' | 'text' | 'controls' {
    const page = this.elementOf(contenter);
    const elements = ownElements(page);
    if (elements.some(mayTakeFocus)) return 'controls';
    const hasText = [...page.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim());
    return elements.length || hasText ? 'text' : 'nothing';
  }

  focusCandidates(contenters: readonly (Contenter<Node> | null)[]): HTMLElement[] {
    const dialog = this.#dialog;
    const owners = new Set([dialog, ...contenters.map((each) => this.elementOf(each))]);
    const elements = [...owners].flatMap((owner) => ownElements(owner));
    const actions = dialog.querySelectorAll<HTMLElement>(':scope > [slot=actions]');
    const inBody = (element: HTMLElement | null): boolean =>
      !element || (element.parentElement === dialog ? !element.slot : inBody(flatParent(element)));
    return [
      ...[...elements, ...actions].filter((each) => each.autofocus),
      ...elements.filter(mayTakeFocus).filter(inBody),
    ];
  }

  search(query: string, entries: readonly PageEntry[]): Found {
    this.#words = searchWords(query);
    this.#unfolded = undefined;
    const textOf = ({ page, contents }: PageEntry): string =>
      [
        page.title,
        ...contents.flatMap((each) => [
          each.title(),
          each.keywords(),
          ...ownElements(this.elementOf(each), true).map(labelText),
        ]),
      ].join(' ');
    return { pages: query ? searchPages(entries, textOf, query) : [] };
  }

  measureEach(measure: () => number): number | null {
    if (this.#pages.size > MOST_PAGES_MEASURED) return null;
    // A lazy page is built only when it is really seen.
    const built = [...this.#pages].filter(([, page]) => !page.querySelector(':scope > template'));
    return Math.max(measure(), ...built.map(([contenter]) => (this.show(contenter, false), measure())));
  }
}
