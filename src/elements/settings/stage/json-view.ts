import type { SettingsDraft } from '../../../model/settings/draft/draft.js';
import type { Inspection } from '../../../model/settings/inspect/inspector.js';
import type { Screen } from '../editors/editor.js';
import { create, holdsFocus, listen, setAttributes } from '../../shared/dom/dom.js';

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
  readonly #screen: Screen;
  #text = '';
  #listed?: [Inspection, string];

  constructor(screen: Screen) {
    const { draft } = screen;
    const endEditing = (): unknown => (draft.editing = undefined);
    this.#screen = screen;
    listen(this.#input, { input: () => this.#onInput(draft), change: endEditing, focusout: endEditing });
  }

  draw(isFrozen: boolean): void {
    const { draft, word, edition } = this.#screen;
    const { text, whole, inspection } = draft.log;
    const isBeingTyped = whole?.text === this.#text && holdsFocus(this.#input);
    if (text.text !== this.#text && !isBeingTyped) this.#input.value = asShown((this.#text = text.text));
    setAttributes(this.#input, { disabled: isFrozen });
    if (!text.fault && this.#listed?.[0] === inspection && this.#listed[1] === edition) return;
    this.#listed = text.fault ? undefined : [inspection, edition];
    const faults = (text.fault ? [text.fault] : inspection.faults()).slice(0, MOST_PROBLEMS_LISTED);
    this.#problems.replaceChildren(
      ...faults.map((fault) => create('li', {}, [fault.path.join('.'), word(fault)].filter(Boolean).join(': '))),
    );
  }

  #onInput(draft: SettingsDraft): void {
    const { text } = draft.log;
    // A broken text can't show the edits that were made before it broke, and mending it must not drop them.
    const keepsEdits = !!text.fault || text.text !== this.#text;
    draft.editing = draft.root;
    draft.replaceText((this.#text = withLineEndsOf(this.#text, this.#input.value)), { keepsEdits });
  }

  focus({ line = 0, column = 1 }: { line?: number; column?: number } = {}): void {
    const input = this.#input;
    const offset = input.value.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
    if (line) input.setSelectionRange(offset, offset + 1);
    input.focus();
  }
}
