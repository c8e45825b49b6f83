// How the toolkit's own controls, a dialog round them and a framework's wrappers talk, with no event that a page could hear.
// The symbols are global, since the two may come from different copies of the toolkit.

export const ON_CHANGE = Symbol.for('facet-elements.on-change');
export const MARK_EDIT = Symbol.for('facet-elements.mark-edit');
export const ON_APPLIED = Symbol.for('facet-elements.on-applied');
export const HAS_OWNER = Symbol.for('facet-elements.has-owner');

export interface EditHooks {
  /** Set by the dialog. The control calls it when its value or validity may have changed. */
  [ON_CHANGE]?(): void;
  /** Shows or hides the marker of an unapplied edit. */
  [MARK_EDIT]?(edited: boolean): void;
  /** Set by a wrapper. The dialog calls it when an apply has gone through, with what that has sent. */
  [ON_APPLIED]?(sent: { values: object; removed?: object; takenOut?: string[] }, isOpen: boolean): void;
  /** Set by a wrapper: the value is the app's state and has no default, so a reset leaves it alone. */
  [HAS_OWNER]?: boolean;
}
