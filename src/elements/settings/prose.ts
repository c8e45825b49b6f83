import { blocksOf, type Piece } from '../../model/settings/markdown.js';
import type { Prose } from '../../model/settings/schema/shape.js';
import { create, setAttributes, setText } from '../shared/dom/dom.js';

/** About three lines. */
const LONGEST_UNFOLDED = 220;

function nodeOf(piece: Piece): Node | string {
  if (typeof piece === 'string') return piece;
  const { tag, href, content } = piece;
  return create(tag, href ? { href, target: '_blank', rel: 'noopener noreferrer' } : {}, ...content.map(nodeOf));
}

export const proseNodes = (prose: Prose): (Node | string)[] => blocksOf(prose).map(nodeOf);

/** A description. Of a long one, only the start shows until the user asks for more. */
export function foldedProse(prose: Prose, titles: { more: string; less: string }): HTMLElement {
  const [first, ...rest] = blocksOf(prose);
  const text = create('div', { class: 'prose', dir: 'auto' }, first ? nodeOf(first) : '');
  const isLong = text.textContent.length > LONGEST_UNFOLDED;
  if (!isLong && (!rest.length || prose.text.length <= LONGEST_UNFOLDED)) {
    text.append(...rest.map(nodeOf));
    return text;
  }
  const toggle = create('button', { class: 'fold' });
  const show = (unfolded: boolean): void => {
    text.replaceChildren(text.firstChild as Node, ...(unfolded ? rest.map(nodeOf) : []));
    text.classList.toggle('clamped', isLong && !unfolded);
    text.classList.toggle('folded', !unfolded);
    setAttributes(toggle, { 'aria-expanded': String(unfolded) });
    setText(toggle, unfolded ? titles.less : titles.more);
  };
  toggle.addEventListener('click', () => show(toggle.ariaExpanded !== 'true'));
  show(false);
  return create('div', {}, text, toggle);
}
