import type { ContentRoot } from '../shared/area.js';
import type { Size } from './bounds.js';

/** A contenter keeps the root that shows it under this key, where a proxy of it and another copy of the toolkit find it too. */
export const SHOWN_ROOT = Symbol.for('facet-elements.shown-root');

/** Supplies one piece of a dialog's content, and keeps its edits apart until they are applied. */
export abstract class Contenter<Facet = unknown> {
  /** What the content is called in the dialog. */
  abstract title(): string;

  /**
   * Makes the area tree, with facets attached. After `replaceContents`, `previous` is the root of
   * the contenter that this one replaces, whose facets may be bound to the new content and used again.
   */
  abstract newContentRoot(previous?: ContentRoot<Facet>): ContentRoot<Facet>;

  /** What `launch({ page })` and the remembered last page call this content. */
  name(): string {
    return this.title();
  }

  /** More words that a search should find this content by. */
  keywords(): string {
    return '';
  }

  /** Disabled content is listed, but can't be visited and isn't validated. */
  isDisabled(): boolean {
    return false;
  }

  /** Whether there are unapplied edits. */
  hasChanged(): boolean {
    return false;
  }

  /** What is wrong with the edits; empty if they are valid. */
  validationMessage(): string {
    return '';
  }

  /** Called with this content in view, when being invalid stops an action: focus the culprit. */
  reportValidity(): void {}

  /** Called if `hasChanged()`. Throw or reject to keep the dialog open with every edit. */
  applyChanges(): void | PromiseLike<unknown> {}

  /** Discards unapplied edits. */
  reverseChanges(): void {}

  /** Goes back to the defaults, as an unapplied edit. */
  restoreDefaults(): void {}

  /** The size that the content would like; null leaves it to the host. */
  preferredSize(): Size | null {
    return null;
  }

  /** Called at each retargeting, before facets are brought up to date. */
  rootRetargeted(_root: ContentRoot<Facet>): void {}

  /** Called just before the host window closes. */
  hostClosing(_action: string): void {}

  /** Tells the surface that something changed. */
  notify(notice?: unknown): void {
    (Reflect.get(this, SHOWN_ROOT) as ContentRoot<Facet> | undefined)?.notify(notice);
  }
}
