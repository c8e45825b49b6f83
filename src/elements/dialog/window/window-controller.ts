/** What a window shows besides its layout. */
export interface WindowState {
  layout: string;
  /** Why the last action did not go through. */
  messages: string[];
  /** Whether the failure comes with a way to try again. */
  canRetry: boolean;
  /** `slow` is a wait that has gone on for long enough to offer a way out. */
  wait: 'none' | 'busy' | 'slow';
  /** Whether the content is only text, which is then read out as the dialog opens. */
  isTextOnly: boolean;
  /** What has just happened, for those who can't see it. */
  news: string;
  asking: boolean;
  hasButtons: boolean;
  /** Stands before the extras. */
  tools?: Node;
  hasChanged: boolean;
  /** Whether there is anything that leaving the page might lose. */
  mayLoseEdits: boolean;
}

/** All that a window knows of whatever fills it. */
export interface WindowController {
  state(): WindowState;
  /** Catches up with what scripts have done, and says whether leaving the page now would lose an edit. */
  isGuarded(): boolean;
  catchUp(): void;
  redraw(): void;
  perform(action: string, source?: unknown): void;
  validate(): boolean;
  requestCancel(source?: unknown): void;
  keepEditing(): void;
  stopWaiting(): void;
  /** Closes with no veto, and leaves the edits. */
  dismiss(): void;
  /** Escape, which may first have something smaller to undo. */
  escape(): void;
  /** Enter in a field. */
  pressDefault(): void;
  /** A click or a key among the buttons. */
  onButton(event: Event): void;
}
