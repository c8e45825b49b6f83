import type { EditorState } from '../../../model/settings/draft/editor-state.js';
import type { DraftScreen } from '../rows/draft-screen.js';
import type { Say } from '../words.js';
import type { Notice } from './notice-bar.js';

const MOST_NAMED = 3;

/** That the store is being loaded, or could not be. */
export function loadNotice(state: EditorState, say: Say): Notice | undefined {
  const { loadState } = state;
  if (!loadState) return undefined;
  if (loadState.failure === undefined) return { text: say('loading'), tone: 'calm' };
  return {
    text: `${say('loadingFailed')} ${loadState.failure}`,
    tone: 'alarm',
    remedy: { title: say('tryAgain'), run: () => state.load() },
  };
}

/** That the text is no JSON, with the way to where it can be mended. */
export function faultNotice({ draft, word, say }: DraftScreen, showText: () => void): Notice | undefined {
  const { fault } = draft.log.base;
  return fault && { text: word(fault), tone: 'alarm', remedy: { title: say('editJson'), run: showText } };
}

/** That a value has been taken away, with the way back. That leads to its field, or else to Import. */
export function undoNotice(screen: DraftScreen, focusImport: () => void): Notice | undefined {
  const { say, draft } = screen;
  const { undoable } = draft;
  if (!undoable) return undefined;
  const names = undoable.fields.slice(0, MOST_NAMED).map((field) => screen.labelOf(field));
  const name = undoable.name ?? [...names, ...(undoable.fields.length > MOST_NAMED ? ['…'] : [])].join(', ');
  const run = (): void => {
    const field = undoable.undo();
    if (field) screen.goTo(field);
    else focusImport();
  };
  return { text: say(undoable.kind, name), tone: 'calm', remedy: { title: say('undo'), run } };
}
