/** What to tell a person about something thrown or rejected; empty if it says nothing. */
export function messageOf(failure: unknown): string {
  const message = typeof failure === 'string' ? failure : (failure as { message?: unknown } | null)?.message;
  return typeof message === 'string' ? message : '';
}

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null)?.then === 'function';

/** Thrown to stop an action that needs no message: whoever stopped it has said why. */
export const VETO = Symbol.for('facet-elements.veto');

export type Eventually<Value> = Value | PromiseLike<Value>;

/** Goes on at once unless the value has to be waited for. */
export const andThen = <Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> => (isPromise(value) ? value.then(next) : next(value));
