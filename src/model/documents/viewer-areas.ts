import { Area, ContentRoot } from '../shared/area.js';
import type { ViewableFrame, ViewSelection } from './viewable-frame.js';

/** One of a document's own commands, which a workspace shows in its toolbar. */
export interface DocumentCommand {
  /** What its button says. */
  readonly title: string;
  /** Does the command. */
  run(): void;
  /** Whether it is enabled; by default it is. */
  isLive?(): boolean;
}

/** Heads one view of a document: its viewers, and the selection that they share. */
export class ViewerRoot<Facet = unknown> extends ContentRoot<Facet> {
  #selection: ViewSelection | null = null;
  #newElements?: () => readonly DocumentCommand[];
  #elements?: readonly DocumentCommand[];
  readonly #stops: (() => void)[] = [];

  /** Null only for a root that no contenter has built. */
  get selection(): ViewSelection | null {
    return this.#selection;
  }

  /** The document's own commands, made on first need. */
  elements(): readonly DocumentCommand[] {
    return (this.#elements ??= this.#newElements?.() ?? []);
  }

  /** Has `cleanUp` called when the view is gone. */
  whenReleased(cleanUp: () => void): void {
    this.#stops.push(cleanUp);
  }

  /** Stops following the document. A workspace calls it when the view closes. */
  release(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** @internal */
  follow<Content>(
    frame: ViewableFrame<Content>,
    selection: ViewSelection,
    newElements: () => readonly DocumentCommand[],
  ): void {
    const notify = (notice: unknown): void => this.notify(notice);
    this.#selection = selection;
    this.#newElements = newElements;
    this.#stops.push(frame.addChangeListener(notify), selection.addChangeListener(notify));
  }
}

/** An area that shows a document's content. */
export class Viewer<Facet = unknown, Content = unknown> extends Area<Facet> {
  /** It has no facet until one is attached. */
  constructor(
    title: string,
    /** The content that it shows. */
    readonly viewable: ViewableFrame<Content>,
  ) {
    super(title);
  }

  /** The selection of the root that it is under. */
  get selection(): ViewSelection {
    let above = this.parent;
    while (above && !(above instanceof ViewerRoot)) above = above.parent;
    return above?.selection ?? this.viewable.selection;
  }
}
