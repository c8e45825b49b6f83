import { html, type TemplateResult } from 'lit';
import { searchPages } from '../../../model/dialogs/page-search.js';
import type { TreeNode } from '../../../model/tree/tree-rows.js';
import { create, isComposing, isNarrowScreen, listen, setAttributes } from '../../shared/dom.js';
import { icon } from '../../shared/icons.js';
import { dialogStrings } from '../../shared/strings.js';
import type { FacetDialogSurface } from './facet-dialog-surface.js';
import { flatten, isDisabled, type PageEntry, statusOf } from './page-entry.js';
import { fieldLabels } from './search.js';

const LENS = 'M7 3a4 4 0 1 0 0 8 4 4 0 0 0 0-8m3 7 3 3';

/** The side of a tree dialog: the search field, and the tree of pages that it filters. */
export class TreeSide {
  readonly tree = create('facet-page-tree', { part: 'tree' });
  readonly #input = create('input', { part: 'search', type: 'search', autocomplete: 'off', spellcheck: 'false' });
  readonly #surface: FacetDialogSurface;
  readonly #choose: (entry: PageEntry, byUser: boolean) => void;
  #entries: PageEntry[] = [];
  #matches: PageEntry[] | null = null;
  #shownNodes = '';
  #shownSelected?: string;
  readonly #knownParents = new Set<string>();

  /** `choose` is told whether the user picked the page, or the search did. */
  constructor(surface: FacetDialogSurface, choose: (entry: PageEntry, byUser: boolean) => void) {
    this.#surface = surface;
    this.#choose = choose;
    this.tree.addEventListener('facet-select', (event) => {
      const entry = flatten(this.#entries).find(({ id }) => id === event.detail.id);
      if (entry) choose(entry, true);
    });
    listen(this.#input, {
      input: (event) => {
        // The page must not take this for an edit.
        event.stopPropagation();
        this.#search(true);
      },
      keydown: (event) => {
        if (isComposing(event) || !/^(Enter|ArrowDown)$/.test(event.key)) return;
        event.preventDefault();
        this.tree.focus();
      },
    });
  }

  get query(): string {
    return this.#input.value.trim();
  }

  setEntries(entries: PageEntry[]): void {
    this.#entries = entries;
    if (this.#matches) this.#matches = this.#find();
  }

  /** Returns whether there was a search to clear. */
  clearSearch(): boolean {
    if (!this.#input.value) return false;
    this.#input.value = '';
    this.#search(false);
    return true;
  }

  render(active?: PageEntry): TemplateResult {
    const { localizer } = this.#surface;
    const { tree } = this;
    const label = localizer.say(dialogStrings, 'search');
    const count = this.#matches?.length;
    setAttributes(this.#input, { 'aria-label': label, placeholder: label });
    Object.assign(tree, {
      label: localizer.say(dialogStrings, 'pages'),
      locale: localizer.locale,
      // On a narrow screen, selecting leaves the list.
      selectOnFocus: !isNarrowScreen(),
    });
    this.#showNodes();
    if (active?.id !== this.#shownSelected) tree.selected = this.#shownSelected = active?.id;

    return html`<div class="search">${icon(LENS)}${this.#input}</div>
      ${tree}
      <div role="status" class="count">
        ${count === undefined ? '' : localizer.say(dialogStrings, count ? 'matches' : 'noMatches', count)}
      </div>`;
  }

  #showNodes(): void {
    const { tree } = this;
    // The search has decided which pages match. They get a keyword that no label holds, for the tree to find.
    const filter = this.#matches ? '\u0001' : '';
    const nodeOf = (entry: PageEntry): TreeNode => ({
      id: entry.id,
      label: entry.page.title,
      keywords: this.#matches?.includes(entry) ? filter : undefined,
      disabled: isDisabled(entry),
      status: statusOf(entry.contents),
      children: entry.children.map(nodeOf),
    });
    const nodes = this.#entries.map(nodeOf);
    const shown = JSON.stringify(nodes);
    if (shown !== this.#shownNodes) {
      tree.filter = '';
      tree.nodes = nodes;
      for (const { id, children } of flatten(this.#entries)) {
        if (!children.length || this.#knownParents.has(id)) continue;
        this.#knownParents.add(id);
        tree.expand(id);
      }
    }
    this.#shownNodes = shown;
    tree.filter = filter;
  }

  #find(): PageEntry[] {
    const surface = this.#surface;
    const textOf = ({ page, contents }: PageEntry): string =>
      [
        page.title,
        ...contents.flatMap((each) => [each.title(), each.keywords(), fieldLabels(surface.pageOf(each))]),
      ].join(' ');
    return searchPages(
      flatten(this.#entries).filter((each) => !isDisabled(each)),
      textOf,
      this.query,
    );
  }

  #search(goToMatch: boolean): void {
    this.#matches = this.query ? this.#find() : null;
    const first = this.#matches?.find(({ contents }) => contents.length);
    if (first && goToMatch) this.#choose(first, false);
    this.#surface.redraw();
  }
}
