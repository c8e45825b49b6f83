import type { Prose } from '../../../model/settings/schema/shape.js';
import { blocksOf, type Piece } from '../../../model/settings/screen/markdown.js';
import type { Field } from '../../../model/settings/draft/field.js';
import { create, setAttributes, setText } from '../../shared/dom/dom.js';
import type { Screen } from './editor.js';

/** About three lines. */
const LONGEST_UNFOLDED = 220;

/** A link that leads to a field. */
export function linkTo(
  field: Field,
  screen: Screen,
  text = screen.labelOf(field),
  follow = (): void => screen.goTo(field),
): HTMLElement {
  const link = create('a', { href: '#' }, text);
  link.addEventListener('click', (event) => {
    event.preventDefault();
    event.stopPropagation();
    follow();
  });
  return link;
}

function nodeOf(piece: Piece, screen: Screen): Node | string {
  if (typeof piece === 'string') return piece;
  if ('setting' in piece) {
    const field = screen.fieldNamed(piece.setting);
    return field ? linkTo(field, screen) : create('code', {}, piece.setting);
  }
  const { tag, href, content } = piece;
  const attributes = href ? { href, target: '_blank', rel: 'noopener noreferrer' } : {};
  return create(tag, attributes, ...content.map((each) => nodeOf(each, screen)));
}

export const proseNodes = (prose: Prose | undefined, screen: Screen): (Node | string)[] =>
  prose ? blocksOf(prose).map((each) => nodeOf(each, screen)) : [];

/** A description. Of a long one, only the start shows until the user asks for more. */
export function foldedProse(prose: Prose, screen: Screen): HTMLElement {
  const [first, ...rest] = blocksOf(prose);
  const others = (): (Node | string)[] => rest.map((each) => nodeOf(each, screen));
  const text = create('div', { class: 'prose', dir: 'auto' }, first ? nodeOf(first, screen) : '');
  const isLong = text.textContent.length > LONGEST_UNFOLDED;
  if (!isLong && (!rest.length || prose.text.length <= LONGEST_UNFOLDED)) {
    text.append(...others());
    return text;
  }
  const toggle = create('button', { type: 'button', class: 'fold' });
  const show = (unfolded: boolean): void => {
    text.replaceChildren(text.firstChild as Node, ...(unfolded ? others() : []));
    text.classList.toggle('clamped', isLong && !unfolded);
    text.classList.toggle('folded', !unfolded);
    setAttributes(toggle, { 'aria-expanded': String(unfolded) });
    setText(toggle, screen.say(unfolded ? 'showLess' : 'showMore'));
  };
  toggle.addEventListener('click', () => show(toggle.ariaExpanded !== 'true'));
  show(false);
  return create('div', {}, text, toggle);
}
