/** Named controls as typed values: numbers, booleans, strings and arrays. */
export type DialogValues = Record<string, unknown>;

/** How a dialog closed. */
export interface DialogResult<Values = DialogValues> {
  /** The action that closed it, such as `ok` or `cancel`. */
  action: string;
  /** Its values, by name. */
  values: Values;
}

/** The values are valid and about to become the baseline. Cancel it to keep them unapplied. */
export interface FacetApplyEvent<Values = DialogValues> extends CustomEvent<{
  /** All the values, with the edits. */
  values: Values;
  /** The names of those that have changed. A setting's name is its keys, joined by dots. */
  changed: string[];
  /** The last values of edited names whose controls have gone. Absent if there are none. */
  removed?: DialogValues;
  /** In `<facet-settings>`, the values of the app's own controls on its pages. Absent if there are none. */
  controls?: DialogValues;
  /** In `<facet-settings>`, the changed settings that take effect after a restart. Absent if there are none. */
  restart?: string[][];
}> {
  /** Aborted if the user stops waiting. */
  readonly signal: AbortSignal;
  /** Keeps the dialog busy until the promise settles. A rejection shows its message, and any `fields`, and keeps every edit. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

/** The dialog is about to close. Cancel it to keep it open. */
export type FacetDismissEvent = CustomEvent<{
  /** The action that is closing it, such as `ok` or `cancel`. */
  action: string;
}>;
/** The dialog has opened. */
export type FacetOpenEvent = CustomEvent<null>;
/** The dialog has closed. */
export type FacetCloseEvent<Values = DialogValues> = CustomEvent<DialogResult<Values>>;
/** Another page is in view. */
export type FacetPageChangeEvent = CustomEvent<{
  /** The page's name. */
  page: string;
}>;
