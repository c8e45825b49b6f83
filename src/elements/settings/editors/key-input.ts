import type { Field } from '../../../model/settings/draft/field.js';
import { create, listen, setAttributes } from '../../shared/dom/dom.js';
import type { Screen, View } from './editor.js';

export const missingKey = ({ say }: Screen): string => `${say('key')}: ${say('required')}`;

/** The key of a map's entry. */
export function keyInput(field: Field, screen: Screen, describedBy?: string): View {
  const { draft, say } = screen;
  const node = create('input', {
    class: 'key',
    'data-facet-look': 'text',
    spellcheck: 'false',
    autocomplete: 'off',
    dir: 'auto',
    placeholder: say('key'),
    'aria-label': say('key'),
    'aria-describedby': describedBy,
  });
  let drawn: string | undefined;
  const endEditing = (): unknown => (draft.editing = undefined);
  listen(node, {
    input() {
      const key = node.value;
      const isTaken = key !== field.key && field.parent?.memberKeys.includes(key);
      draft.editing = field;
      draft.rename(field, key, !key ? missingKey(screen) : isTaken ? say('repeated') : '');
    },
    change: endEditing,
    focusout: endEditing,
  });
  return {
    node,
    draw() {
      const text = field.typedKey?.text ?? field.key;
      const isInvalid = isKeyAtFault(field) && field.typedKey?.text !== '';
      if (text !== drawn && text !== node.value) node.value = text;
      drawn = text;
      setAttributes(node, {
        'aria-invalid': isInvalid && draft.editing !== field && 'true',
        disabled: screen.isDisabled(field),
      });
    },
    reveal: () => (node.focus(), true),
  };
}

/** Whether it is an entry's key that must be mended, rather than its value. */
export const isKeyAtFault = ({ typedKey, place, path }: Field): boolean =>
  !!typedKey || place.faults.some((fault) => fault.isOfKey && fault.path.length === path.length);
