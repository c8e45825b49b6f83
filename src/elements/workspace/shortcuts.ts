import { shortcutPressed } from '../../model/shortcuts/key-press.js';
import { currentPlatform } from '../../model/shortcuts/platform.js';
import { listen, stopAll, windowOf } from '../shared/dom/dom.js';
import { isDialog, ownPath } from '../shared/dom/own-target.js';

export type ShortcutName = 'open' | 'save' | 'saveAs' | 'undo' | 'redo';

const SHORTCUTS: Record<string, ShortcutName> = { o: 'open', s: 'save', S: 'saveAs', z: 'undo', Z: 'redo', y: 'redo' };

/** A field whose entry was refused. The document doesn't have that entry, so only the field can undo it. */
export const holdsRefusedEntry = (element: Element): boolean =>
  !!(element as Partial<HTMLInputElement>).validity?.badInput || element.matches(':user-invalid, :state(user-invalid)');

const keepsOwnUndo = (element: Element): boolean =>
  element.matches('[type=search],[role=search]') || ('validity' in element && element.matches(':invalid'));

function shortcutOf(event: KeyboardEvent): ShortcutName | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return undefined;
  const letter = shortcutPressed(event, currentPlatform())?.key ?? '';
  return SHORTCUTS[event.shiftKey ? letter : letter.toLowerCase()];
}

/** The workspaces in each window, the one that last had focus first. */
const byRecency = new WeakMap<Window, readonly HTMLElement[]>();

/**
 * Runs a workspace's shortcuts. Saving also works from the rest of the page, such as a header's buttons, unless a
 * dialog or another workspace has the keys. Returns a function that stops.
 */
export function listenForShortcuts(
  workspace: HTMLElement,
  canSave: () => boolean,
  run: (name: ShortcutName) => void,
): () => void {
  const view = windowOf(workspace);
  const others = (): HTMLElement[] => (byRecency.get(view) ?? []).filter((each) => each !== workspace);
  const take = (event: Event, name: ShortcutName): void => {
    event.preventDefault();
    run(name);
  };
  byRecency.set(view, [...others(), workspace]);
  return stopAll(
    () => byRecency.set(view, others()),
    listen(workspace, {
      focusin: () => byRecency.set(view, [workspace, ...others()]),
      keydown(event) {
        const name = shortcutOf(event);
        const path = name ? ownPath(event, workspace) : [];
        if (name && path.length && !(/do$/.test(name) && path.some(keepsOwnUndo))) take(event, name);
      },
    }),
    listen(view, {
      keydown(event) {
        const name = shortcutOf(event);
        if (!name?.startsWith('save') || !canSave()) return;
        const path = event.composedPath().filter((target) => (target as Node).nodeType === 1) as Element[];
        const isInDialog = path.some((each) => isDialog(each) || each.matches('dialog,[role$=dialog]'));
        if (!isInDialog && byRecency.get(view)?.find((each) => each.checkVisibility()) === workspace) take(event, name);
      },
    }),
  );
}
