import { create } from '../shared/dom/dom.js';

const SVG = 'http://www.w3.org/2000/svg';
const PENCIL = 'm3 13 .6-3L11 2.6 13.4 5 6 12.4zM9.5 4.1l2.4 2.4';
const CROSS = 'm4 4 8 8m0-8-8 8';

function tool(part: string, shape: string): HTMLButtonElement {
  const icon = document.createElementNS(SVG, 'svg');
  icon.setAttribute('viewBox', '0 0 16 16');
  icon.setAttribute('aria-hidden', 'true');
  icon.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', shape);
  return create('button', { type: 'button', part, class: 'tool' }, icon);
}

/** The fixed DOM of a `<facet-shortcut>`, but for its label, hint and message. */
export class ShortcutParts {
  /** The value. The button lies over it and is described by it, so that the button's name is the field's alone. */
  readonly keys = create('bdi', { id: 'keys', part: 'keys', 'aria-hidden': 'true' });
  readonly button = create('button', { type: 'button', id: 'control', part: 'button' });
  readonly input = create('input', {
    part: 'input',
    dir: 'ltr',
    spellcheck: 'false',
    autocomplete: 'off',
    autocapitalize: 'off',
    hidden: true,
  });
  readonly edit = tool('edit', PENCIL);
  readonly clear = tool('clear', CROSS);
  readonly warning = create('div', { id: 'warning', part: 'warning' });
  readonly field = create('div', { part: 'field' }, this.button, this.keys, this.input, this.edit, this.clear);
}
