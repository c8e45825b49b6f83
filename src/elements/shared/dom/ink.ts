import { memo } from '../../../model/shared/memo.js';
import { windowOf } from './dom.js';
import { flatParent } from './flat-dom.js';

const due = new Map<Element, CustomStateSet>();

/** From the lightness or the green of a computed colour, whichever its notation has. */
const isLight = memo((colour: string): boolean => {
  const [first = 0, green = 0] = colour.match(/(?<!\w)[\d.]+/g)?.map(Number) ?? [];
  if (colour.startsWith('rgb')) return green > 160;
  return colour.startsWith('color') ? green > 0.63 : first > (colour.startsWith('ok') ? 0.7 : 65);
});

function isOnDark(element: Element): boolean {
  const parent = flatParent(element);
  return !!parent && isLight(getComputedStyle(element).color) && !getComputedStyle(parent).colorScheme.includes('dark');
}

/**
 * Gives an element the state `on-dark` if its text is light on a page that has not said that it is dark.
 * All that ask are read together, in time for the next paint, so that styles are worked out only once.
 */
export function followInk(element: Element, states: CustomStateSet): void {
  if (!due.size) {
    windowOf(element).requestAnimationFrame(() => {
      const answers = [...due].map(([each, its]) => [its, isOnDark(each)] as const);
      due.clear();
      for (const [its, onDark] of answers) its[onDark ? 'add' : 'delete']('on-dark');
    });
  }
  due.set(element, states);
}
