import type { EncodingChoice } from '../../model/documents/conversion.js';
import { previewText } from '../../model/documents/file-decoding.js';
import { create } from '../shared/dom/dom.js';

/** The encodings on offer, by the script that they are for. */
const BY_SCRIPT = {
  Latn: 'windows-1252 windows-1250 windows-1254 windows-1257 windows-1258 iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-10 iso-8859-13 iso-8859-14 iso-8859-15 iso-8859-16 macintosh',
  Cyrl: 'windows-1251 koi8-r koi8-u ibm866 iso-8859-5 x-mac-cyrillic',
  Grek: 'windows-1253 iso-8859-7',
  Arab: 'windows-1256 iso-8859-6',
  Hebr: 'windows-1255 iso-8859-8',
  Thai: 'windows-874',
  Jpan: 'shift_jis euc-jp iso-2022-jp',
  Hani: 'gb18030 gbk big5',
  Kore: 'euc-kr',
};

const UNICODE = ['utf-8', 'utf-16le', 'utf-16be'].flatMap((encoding) =>
  [false, true].map((bom) => ({ encoding, bom })),
);

/** As people write it: UTF-16 LE, Windows-1251, Shift_JIS. */
export const encodingName = ({ encoding, bom }: EncodingChoice): string =>
  encoding
    .toUpperCase()
    .replace(/WINDOWS|SHIFT|BIG|MACINTOSH|CYRILLIC/, (word) => word[0] + word.slice(1).toLowerCase())
    .replace(/(?<=16)(?=[LB]E)/, ' ') + (bom ? ' BOM' : '');

/** A list of encodings and, if there are `bytes`, how the chosen one reads them. */
export function encodingChooser(
  current: EncodingChoice,
  bytes: Uint8Array | null,
  words: { label: string; preview: string; locale: string },
): { node: Node; chosen(): EncodingChoice } {
  const choices = new Map<string, EncodingChoice>();
  const option = (choice: EncodingChoice): HTMLElement => {
    const value = `${choice.encoding}${choice.bom ? ' bom' : ''}`;
    choices.set(value, choice);
    return create('option', { value, selected: encodingName(choice) === encodingName(current) }, encodingName(choice));
  };
  const scripts = new Intl.DisplayNames(words.locale, { type: 'script' });
  const select = create(
    'select',
    { autofocus: true },
    create('optgroup', { label: 'Unicode' }, ...UNICODE.map(option)),
    ...Object.entries(BY_SCRIPT).map(([script, names]) =>
      create(
        'optgroup',
        { label: scripts.of(script) },
        ...names.split(' ').map((encoding) => option({ encoding, bom: false })),
      ),
    ),
  );
  if (!select.querySelector('[selected]')) select.prepend(option(current));
  const chosen = (): EncodingChoice => choices.get(select.value) as EncodingChoice;
  const node = create('div', { class: 'encodings' }, create('label', {}, words.label, select));
  if (bytes) {
    const preview = create('pre', { role: 'group', 'aria-label': words.preview, tabindex: 0, dir: 'ltr' });
    const show = (): void => void (preview.textContent = previewText(bytes, chosen().encoding));
    select.addEventListener('input', show);
    show();
    node.append(create('span', { 'aria-hidden': true }, words.preview), preview);
  }
  return { node, chosen };
}
