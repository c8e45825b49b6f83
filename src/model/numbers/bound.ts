import type { Numeric } from './exact.js';

/** A bound that decides for itself: negative, zero or positive as it is below, at or above `value`. */
export interface Comparable {
  /** Negative, zero or positive as the bound is below, at or above `value`. */
  compareTo(value: Numeric): number;
}

/** Null means no bound. */
export type Bound = Numeric | Comparable | null;

/** -1 if `value` is below `minimum`, 1 if it is above `maximum`, else 0. */
export function sideOfBounds(value: Numeric, minimum: Bound, maximum: Bound): number {
  const compare = (bound: Bound): number => {
    if (bound === null) return 0;
    if (typeof bound === 'object') return bound.compareTo(value);
    return bound < value ? -1 : bound > value ? 1 : 0;
  };
  return compare(minimum) > 0 ? -1 : compare(maximum) < 0 ? 1 : 0;
}
