import type { Bounds } from './bounds.js';

/** The facets that fill a dialog's window. */
export interface DialogLayout<Facet> {
  /** What shows the pages. */
  content: Facet | null;
  /** What shows the top-level buttons. */
  buttons: Facet;
  /** What stands beside the buttons. */
  extras: Facet | null;
}

/** What a surface needs of a window. */
export interface DialogHost<Facet = unknown> {
  /** Sets the window's title. */
  setTitle(title: string): void;
  /** Fills the window with these facets. */
  setLayout(layout: DialogLayout<Facet>): void;
  /** Opens the window at these bounds. */
  launch(bounds: Bounds): void;
  /** Closes the window. Returns its bounds if they are worth remembering. */
  dismiss(): Bounds | null | void;
}
