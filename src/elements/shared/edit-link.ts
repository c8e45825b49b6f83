// How the toolkit's own controls and a dialog round them talk, with no event that a page could hear.
// The symbols are global, since the two may come from different copies of the toolkit.

export const ON_CHANGE = Symbol.for('facet-elements.on-change');
export const MARK_EDIT = Symbol.for('facet-elements.mark-edit');

export interface EditLink {
  /** Set by the dialog. The control calls it when its value or validity may have changed. */
  [ON_CHANGE]?(): void;
  /** Shows or hides the marker of an unapplied edit. */
  [MARK_EDIT]?(edited: boolean): void;
}
