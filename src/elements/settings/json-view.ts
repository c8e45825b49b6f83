import { create, setAttributes } from '../shared/dom/dom.js';

export interface JsonViewState {
  text: string;
  problems: string[];
  isFrozen: boolean;
}

const MOST_PROBLEMS_LISTED = 20;

const asShown = (text: string): string => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** A textarea knows only `\n`, so what the user has not touched is taken from the text as it was. */
function withLineEndsOf(old: string, typed: string): string {
  const lineEnd = /\r\n?|\n/.exec(old)?.[0] ?? '\n';
  const mark = old.startsWith('\uFEFF') ? '\uFEFF' : '';
  const before = old.slice(mark.length).split(/(?<=\n|\r(?!\n))/);
  const after = typed.split(/(?<=\n)/);
  let head = 0;
  while (head < after.length && asShown(before[head] ?? '\r') === after[head] && head < before.length) head++;
  const kept = (line: string, at: number): string | undefined =>
    at < head
      ? before[at]
      : asShown(before.at(at - after.length) ?? '') === line
        ? before.at(at - after.length)
        : undefined;
  return mark + after.map((line, at) => kept(line, at) ?? line.replace('\n', lineEnd)).join('');
}

/** The settings text, to read and to edit. */
export class JsonView {
  readonly #input = create('textarea', {
    class: 'code',
    'data-facet-look': 'lines',
    spellcheck: 'false',
    dir: 'ltr',
    wrap: 'off',
    'aria-label': 'JSON',
    'aria-describedby': 'json-problems',
  });
  readonly #problems = create('ul', { id: 'json-problems', class: 'problem' });
  readonly node = create('div', { class: 'json' }, this.#input, this.#problems);
  #text = '';

  constructor(replace: (text: string) => void) {
    this.#input.addEventListener('input', () => replace((this.#text = withLineEndsOf(this.#text, this.#input.value))));
  }

  show({ text, problems, isFrozen }: JsonViewState): void {
    if (text !== this.#text) this.#input.value = asShown((this.#text = text));
    setAttributes(this.#input, { disabled: isFrozen });
    this.#problems.replaceChildren(...problems.slice(0, MOST_PROBLEMS_LISTED).map((each) => create('li', {}, each)));
  }

  focus({ line = 0, column = 1 }: { line?: number; column?: number } = {}): void {
    const input = this.#input;
    const offset = input.value.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
    if (line) input.setSelectionRange(offset, offset + 1);
    input.focus();
  }
}
