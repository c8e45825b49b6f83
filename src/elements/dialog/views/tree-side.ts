import { html, type TemplateResult } from 'lit';
import { isSameList } from '../../../model/shared/data.js';
import type { TreeNode } from '../../../model/tree/tree-rows.js';
import { create, isComposing, listen, setAttributes } from '../../shared/dom/dom.js';
import { icon } from '../../shared/widgets/icons.js';
import type { Localizer } from '../../shared/language/localizer.js';
import type { Status } from '../../shared/widgets/status-mark.js';
import { dialogStrings } from '../../shared/language/strings.js';
import { flatten, isDisabled, type PageEntry, statusOf } from './page-entry.js';
import type { Found } from './page-stage.js';

const LENS = 'M7 3a4 4 0 1 0 0 8 4 4 0 0 0 0-8m3 7 3 3';

interface SideLink {
  localizer: Localizer;
  search(query: string, entries: readonly PageEntry[]): Found;
  /** Is told whether the user picked the page, or the search did. */
  choose(entry: PageEntry, byUser: boolean): void;
  redraw(): void;
}

/** The side of a tree dialog: the search field, and the tree of pages that it filters. */
export class TreeSide {
  /** Null while there is no search. */
  found: Found | null = null;
  readonly #tree = create('facet-page-tree', { part: 'tree' });
  readonly #input = create('input', { part: 'search', type: 'search', autocomplete: 'off', spellcheck: 'false' });
  readonly #link: SideLink;
  #top: PageEntry[] = [];
  #entries: PageEntry[] = [];
  #shown?: { marks: (Status | 'disabled')[]; found: Found | null };
  #selected?: string;
  readonly #knownParents = new Set<string>();

  constructor(link: SideLink) {
    this.#link = link;
    this.#tree.addEventListener('facet-select', (event) => {
      const entry = this.#entries.find(({ id }) => id === event.detail.id);
      if (entry) link.choose(entry, true);
    });
    listen(this.#input, {
      input: (event) => {
        // The page must not take this for an edit.
        event.stopPropagation();
        this.#search();
        const first = !this.found?.listing && this.found?.pages.find(({ contents }) => contents.length);
        if (first) link.choose(first, false);
        link.redraw();
      },
      keydown: (event) => {
        if (isComposing(event)) return;
        if (/^(Enter|ArrowDown)$/.test(event.key)) this.focus();
        else if (event.key !== 'Escape' || !this.clearSearch()) return;
        event.preventDefault();
      },
    });
  }

  get query(): string {
    return this.#input.value.trim();
  }

  focus(): void {
    this.#tree.focus();
  }

  setEntries(entries: PageEntry[]): void {
    this.#top = entries;
    this.#entries = flatten(entries);
    this.#shown = undefined;
    if (this.found) this.#search();
  }

  /** Returns whether there was a search to clear. */
  clearSearch(): boolean {
    if (!this.#input.value) return false;
    this.#input.value = '';
    this.#search();
    this.#link.redraw();
    return true;
  }

  /** On a narrow screen, selecting leaves the list, so moving in it must not select. */
  render(active: PageEntry | undefined, isNarrow: boolean): TemplateResult {
    const { localizer } = this.#link;
    const tree = this.#tree;
    const label = localizer.say(dialogStrings, 'search');
    const count = this.found?.pages.length;
    const pagesFound = count === undefined ? '' : localizer.say(dialogStrings, count ? 'matches' : 'noMatches', count);
    setAttributes(this.#input, { 'aria-label': label, placeholder: label });
    Object.assign(tree, {
      label: localizer.say(dialogStrings, 'pages'),
      locale: localizer.locale,
      isNavigation: true,
      selectOnFocus: !isNarrow,
    });
    this.#showNodes();
    const selected = this.found?.listing ? undefined : active?.id;
    if (selected !== this.#selected) tree.selected = this.#selected = selected;

    return html`<div class="search">${icon(LENS)}${this.#input}</div>
      ${tree}
      <div role="status" class="count">${this.found?.listing?.summary ?? pagesFound}</div>`;
  }

  #showNodes(): void {
    const tree = this.#tree;
    const { found } = this;
    const marks = this.#entries.map((entry) => (isDisabled(entry) ? 'disabled' : statusOf(entry.contents)));
    if (!this.#shown || !isSameList(marks, this.#shown.marks)) {
      const nodeOf = (entry: PageEntry): TreeNode => ({
        id: entry.id,
        label: entry.page.title,
        disabled: isDisabled(entry),
        status: statusOf(entry.contents),
        children: entry.children.map(nodeOf),
      });
      tree.nodes = this.#top.map(nodeOf);
    }
    if (this.#shown?.found !== found) {
      tree.keepOnly(null);
      for (const { id, children } of this.#entries) {
        if (!children.length || this.#knownParents.has(id)) continue;
        this.#knownParents.add(id);
        tree.expand(id);
      }
      const ids = new Set(found?.pages.map(({ id }) => id));
      if (found) tree.keepOnly(({ id }) => ids.has(id));
    }
    this.#shown = { marks, found };
  }

  #search(): void {
    const { query } = this;
    const usable = this.#entries.filter((each) => !isDisabled(each));
    const found = this.#link.search(query, usable);
    this.found = query ? found : null;
  }
}
