/** Named controls as typed values: numbers, booleans, strings and arrays. */
export type DialogValues = Record<string, unknown>;

/** How a dialog closed. */
export interface DialogResult<Values = DialogValues> {
  action: string;
  values: Values;
}

/** The values are valid and about to become the baseline. Cancel it to keep them unapplied. */
export interface FacetApplyEvent<Values = DialogValues> extends CustomEvent<{
  values: Values;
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
export type FacetDismissEvent = CustomEvent<{ action: string }>;
export type FacetOpenEvent = CustomEvent<null>;
export type FacetCloseEvent<Values = DialogValues> = CustomEvent<DialogResult<Values>>;
export type FacetPageChangeEvent = CustomEvent<{ page: string }>;
