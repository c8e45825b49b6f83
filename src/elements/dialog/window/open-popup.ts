import { flatPath } from '../../shared/dom/flat-dom.js';
import { LIVE_REGION } from './inert.js';

const EXPANDED = '[aria-expanded=true]:is([role=combobox],[aria-haspopup]:not([aria-haspopup=false]))';

/** An event, or what is remembered of one. */
type Aimed = Pick<Event, 'composedPath'>;

/** How far from its field, in pixels, a popup may start. It is also the least height of one. */
const REACH = 32;

/** Whether the browser has a popup open, which it closes itself. */
export function hasNativePopup(event: Aimed, content: Element): boolean {
  const selector = ['[popover]:not([popover=manual]):popover-open', 'select:open'].filter((each) =>
    CSS.supports(`selector(${each})`),
  );
  const roots = [
    content,
    ...(event.composedPath().filter((each) => 'host' in each && 'querySelector' in each) as ShadowRoot[]),
  ];
  return selector.length > 0 && roots.some((root) => root.querySelector(selector.join()));
}

/** The element and, in case it is a portal, the few that it wraps. */
const withWrapped = (element: Element, depth = 2): Element[] => [
  element,
  ...(depth && element.children.length < 4
    ? [...element.children].flatMap((each) => withWrapped(each, depth - 1))
    : []),
];

/** Some pickers say nothing of their popup. It is then known by floating just below or above the field. */
function floatingBy(field: HTMLElement): Element | undefined {
  const around = flatPath(field);
  const { left, right, top, bottom } = field.getBoundingClientRect();
  const { ownerDocument } = field;
  const inPlace = [bottom + REACH, top - REACH].flatMap((y) =>
    flatPath(ownerDocument.elementFromPoint((left + right) / 2, y)),
  );
  const inPortals = [...ownerDocument.body.children].flatMap((each) => withWrapped(each));
  return [...inPlace, ...inPortals].find((each) => {
    if (around.includes(each as HTMLElement) || each.closest(`[inert],[role=tooltip],${LIVE_REGION}`)) return false;
    const { position, zIndex } = getComputedStyle(each);
    if (!/absolute|fixed/.test(position) || !(+zIndex > 0)) return false;
    const box = each.getBoundingClientRect();
    const gap = Math.min(Math.abs(box.top - bottom), Math.abs(top - box.bottom));
    const isBeside = gap < REACH && box.height > REACH && box.left < right && box.right > left;
    // What lies within its own parent is a part of some other control, such as an editor's scroll bar.
    const outer = each.parentElement !== ownerDocument.body && each.parentElement?.getBoundingClientRect();
    const isPart = outer && outer.top <= box.top && outer.bottom >= box.bottom;
    return isBeside && !isPart && each.checkVisibility({ visibilityProperty: true });
  });
}

/** What shows that the control in which a key is pressed has a library's popup open. */
export function libraryPopup(event: Aimed, content: Element): Element | undefined {
  const path = event.composedPath().filter((each) => (each as Node).nodeType === 1) as HTMLElement[];
  const inside = path.slice(0, Math.max(0, path.indexOf(content as HTMLElement)));
  const expanded = inside.find((each) => each.matches(EXPANDED) || each.shadowRoot?.querySelector(EXPANDED));
  return expanded ?? (inside[0] && floatingBy(inside[0]));
}

/** Whether any popup of the content is open, after a key or a press there. */
export const hasOpenPopup = (event: Aimed, content: Element): boolean =>
  hasNativePopup(event, content) || !!content.querySelector(EXPANDED) || !!libraryPopup(event, content);
