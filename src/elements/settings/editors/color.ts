import { extrasOf } from '../../../model/settings/draft/relevance.js';
import { textIn } from '../../../model/settings/schema/shape.js';
import { cssColor, withColor } from '../../../model/settings/screen/color-text.js';
import { create, listen, setAttributes, windowOf } from '../../shared/dom/dom.js';
import { type EditorMaker, named } from './editor.js';

let pen: CanvasRenderingContext2D | null | undefined;

/** Any CSS colour as `#rrggbb`, which is all that the native picker takes. */
function hexOf(color: string): string | undefined {
  pen ??= create('canvas', { width: 1, height: 1 }).getContext('2d', { willReadFrequently: true });
  if (!pen) return undefined;
  pen.clearRect(0, 0, 1, 1);
  pen.fillStyle = color;
  pen.fillRect(0, 0, 1, 1);
  const bytes = [...pen.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** A swatch that opens the native picker, beside the text, which is the value. */
export const colorEditor: EditorMaker = (context) => {
  const { screen, labelledBy } = context;
  const picker = create('input', {
    type: 'color',
    'aria-label': screen.say('pickColor'),
    'aria-describedby': labelledBy,
  });
  const swatch = create('span', { class: 'swatch' }, picker);
  const text = create('input', {
    class: 'code',
    'data-facet-look': 'text',
    spellcheck: 'false',
    autocomplete: 'off',
    dir: 'ltr',
    placeholder: textIn(extrasOf(context).placeholder) || undefined,
    ...named(context),
  });
  const view = (): typeof window => windowOf(swatch);
  const isColor = (): boolean => !!text.value && !!view().CSS?.supports('color', cssColor(text.value));
  const paint = (): void => {
    setAttributes(swatch, { 'data-empty': !isColor() });
    swatch.style.color = isColor() ? cssColor(text.value) : '';
  };
  const compute = (color: string): string => {
    picker.style.color = color;
    return view().getComputedStyle(picker).color;
  };
  const prepare = (): void => void (picker.value = (isColor() && hexOf(cssColor(text.value, false))) || '#808080');
  const emit = (): void => {
    paint();
    context.emit(text.value);
  };
  text.addEventListener('input', () => (prepare(), emit()));
  listen(picker, {
    focus: prepare,
    click: prepare,
    input() {
      text.value = withColor(text.value, picker.value, compute);
      emit();
    },
  });
  return {
    node: create('div', { class: 'line color' }, swatch, text),
    show(value) {
      if (text.value !== (value ?? '')) text.value = typeof value === 'string' ? value : '';
      prepare();
      paint();
    },
  };
};
