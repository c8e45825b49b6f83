import type { Bounds } from './bounds.js';

/** The facets that fill a dialog's window. */
export interface DialogLayout<Facet> {
  content: Facet | null;
  buttons: Facet;
  extras: Facet | null;
}

/** What a surface needs of a window. */
export interface DialogHost<Facet = unknown> {
  setTitle(title: string): void;
  setLayout(layout: DialogLayout<Facet>): void;
  launch(bounds: Bounds): void;
  /** Closes the window. Returns its bounds if they are worth remembering. */
  dismiss(): Bounds | null | void;
}
