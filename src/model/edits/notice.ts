import type { InstantEdits } from './instant-edits.js';
import type { Objections } from './objections.js';

/** What a dialog tells the user of its edits. */
export interface Notice {
  messages: string[];
  /** Whether they come with a way to try again. */
  canRetry: boolean;
}

/** What a dialog's screen knows, and the model doesn't. */
export interface NoticeFacts {
  /** Why the last action did not go through. */
  problems: string[];
  hasFailed: boolean;
  hasChanged: boolean;
  /** The complaints against controls that have nowhere to show them. */
  unmarked(): string[];
  /** Each page's first problem. */
  pageProblems(): string[];
  /** Stands for a reason where there is none. */
  fallback: string;
}

/** `instant` is given if the dialog has no OK to press, as nothing else would then say why an edit stays unapplied. */
export function noticeOf(
  facts: NoticeFacts,
  { remarks, messages: objections }: Objections,
  instant?: InstantEdits,
): Notice {
  const { isStuck, hasLeftOver } = instant ?? {};
  const messages = [
    ...(objections.length ? facts.unmarked() : []),
    ...facts.problems,
    ...(isStuck ? facts.pageProblems() : []),
    ...remarks,
  ].filter(Boolean);
  // A page names only its first problem, which may not be the one in the way.
  if (isStuck && !objections.some((text) => messages.some((each) => each.includes(text)))) messages.push(...objections);
  if (hasLeftOver && !messages.length) messages.push(facts.fallback);
  const mayGoThrough = facts.hasFailed || !!hasLeftOver || (!!isStuck && objections.length > 0);
  return { messages: [...new Set(messages)].filter(Boolean), canRetry: !!instant && facts.hasChanged && mayGoThrough };
}
