import { descendants, flatParent, flatPath } from '../shared/dom/flat-dom.js';
import { isDialog } from '../shared/dom/own-target.js';

/** A page that covers its content while a page below it is in view can lift that for a look. */
type Boundary = HTMLElement & { uncovered?<Result>(look: () => Result): Result };

const isUndisplayed = (element: HTMLElement): boolean =>
  (getComputedStyle(element).display || element.style.display || (element.hidden && 'none')) === 'none';

const isWidget = (element: HTMLElement): boolean =>
  element.matches(
    '[role=combobox],[role=listbox],[role=textbox],[role=switch],[role=checkbox],[role=radio],[role=slider],[aria-haspopup],[contenteditable],iframe,input:not([name]),textarea:not([name])',
  );

/** What the user sees of a control that a library or a label has replaced. */
export function standInFor(element: HTMLElement): HTMLElement | undefined {
  const { labels, nextElementSibling, previousElementSibling } = element as HTMLInputElement;
  const siblings = ([nextElementSibling, previousElementSibling].filter(Boolean) as HTMLElement[]).filter((sibling) => {
    const all = [sibling, ...descendants(sibling)];
    return all.some(isWidget) && !all.some((each) => each.hasAttribute('name'));
  });
  const wrappers = flatPath(flatParent(element)).slice(0, 2).filter(isWidget);
  return [...siblings, ...wrappers, ...(labels ?? [])].find((each) => !isUndisplayed(each));
}

/** What a library shows in place of a control that it has hidden. Undefined if the control shows itself. */
export function standInText(element: HTMLElement): string | undefined {
  if (!isUndisplayed(element) && element.tabIndex >= 0) return undefined;
  const { parentElement } = element;
  // A tags field has no role, only a nameless input beside its chips.
  const standIn = standInFor(element) ?? (parentElement?.querySelector(':scope > input:not([name])') && parentElement);
  if (!standIn || standIn.localName === 'label') return undefined;
  const inputs = [standIn, ...descendants(standIn)].filter((each) => each !== element && each.localName === 'input');
  const text = standIn.textContent.replace(standIn.contains(element) ? element.textContent : '', '');
  return [text, ...inputs.map((each) => (each as HTMLInputElement).value)].join();
}

/** Whether the app has hidden a control within its page. A closed `<details>` or group only folds it away. */
export function isHiddenByApp(element: HTMLElement): boolean {
  const path = flatPath(element);
  const end = path.findIndex((each) => each.localName === 'facet-page' || isDialog(each));
  const isOwnPart = (each: HTMLElement): boolean =>
    each.hasAttribute('data-offstage') || (each.getRootNode() as ShadowRoot).host?.localName === 'facet-group';
  const isChrome = (each: HTMLElement): boolean =>
    !!path[end] && isDialog(path[end]) && each.getRootNode() === path[end].shadowRoot;
  const above = path.slice(1, end < 0 ? undefined : end).filter((each) => !isOwnPart(each) && !isChrome(each));
  const isInvisible = (each?: HTMLElement): boolean => !!each && getComputedStyle(each).visibility === 'hidden';
  const look = (): boolean =>
    above.some(isUndisplayed) ||
    isInvisible(above[0]) ||
    ((isUndisplayed(element) || isInvisible(element)) && !standInFor(element));
  return (path[end] as Boundary | undefined)?.uncovered?.(look) ?? look();
}

/** Opens every `<details>` and group that has the element folded away. */
export function reveal(element: Element): void {
  for (const each of flatPath(flatParent(element))) {
    if (each.localName === 'details') each.toggleAttribute('open', true);
    if (each.localName === 'facet-group') each.removeAttribute('collapsed');
  }
}
