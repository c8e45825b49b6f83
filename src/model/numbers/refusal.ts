import type { Exact } from './exact.js';

/** Why text was not read as a number. */
export type RefusalReason = 'syntax' | 'ambiguous' | 'precision';

/** Thrown within the parser, and returned by it. */
export class Refusal {
  constructor(
    readonly reason: RefusalReason,
    /** What ambiguous text could mean. */
    readonly readings: Exact[] = [],
    /** The text is a number with some unit that the field doesn't know. */
    readonly hasUnknownUnit = false,
  ) {}
}

export function refuse(reason: RefusalReason = 'syntax', readings?: Exact[]): never {
  throw new Refusal(reason, readings);
}
