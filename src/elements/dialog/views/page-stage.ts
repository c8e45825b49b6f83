import type { Contenter } from '../../../model/dialogs/contenter.js';
import type { PageEntry } from './page-entry.js';

/** What a search has found. */
export interface Found {
  /** The pages that stay in the tree. */
  pages: PageEntry[];
  /** Given if the stage lists what it has found itself: then no page is turned to. */
  listing?: { title: string; summary: string };
}

/** Where a dialog's pages are shown. */
export interface PageStage {
  /** What goes in the dialog's panel. */
  readonly content: Node;
  /** Shows one page, or with `stacked` all of them. */
  show(contenter: Contenter<Node> | null, stacked: boolean): void;
  /** The element that holds a page's nodes. */
  elementOf(contenter: Contenter<Node> | null): HTMLElement;
  holds(contenter: Contenter<Node> | null): 'nothing' | 'text' | 'controls';
  /** What may take focus as these pages come into view, best first. */
  focusCandidates(contenters: readonly (Contenter<Node> | null)[]): HTMLElement[];
  /** An empty query ends the search. */
  search(query: string, entries: readonly PageEntry[]): Found;
  /** The user has chosen a page from the tree. */
  chosen?(contenter: Contenter<Node>): void;
  /** The greatest that `measure` gives with any page in view, if that is cheap to find. */
  measureEach?(measure: () => number): number | null;
}
