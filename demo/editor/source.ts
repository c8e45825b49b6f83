import { standardKeymap } from '@codemirror/commands';
import { searchKeymap } from '@codemirror/search';
import {
  Annotation,
  Compartment,
  EditorState,
  type Extension,
  Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { type JsonSource, type JsonViewer, selectedPath } from './json-source.js';
import { make } from './make.js';
import { preferences } from './preferences.js';
import { sourceStyle } from './source-style.js';
import { difference, lineEndAt, toEditorOffset, toFileOffset } from './text-positions.js';

/** Marks what comes from the document, so that it isn't sent back. */
const fromDocument = Annotation.define<true>();
const TYPING_PAUSE = 1000;

const preferredExtensions = (): Extension => [
  EditorState.tabSize.of(preferences.tabSize),
  EditorView.contentAttributes.of({ 'aria-label': 'Source text', tabindex: '0' }),
  preferences.wrap ? EditorView.lineWrapping : [],
  preferences.lineNumbers ? lineNumbers() : [],
];

/** The source text. CodeMirror draws only the lines in view; the document stays the owner of the text and of undo. */
class SourceView {
  readonly node = make('div', { className: 'source' });
  readonly #problem = make('button', { className: 'problem', onclick: () => this.#goToProblem() });
  readonly #viewer: JsonViewer;
  readonly #json: JsonSource;
  readonly #editor: EditorView;
  readonly #preferred = new Compartment();
  #text: string;
  #path = '$';
  #appliedPreferences = '';
  #typing = { group: {}, at: 0 };

  constructor(viewer: JsonViewer, json: JsonSource) {
    this.#viewer = viewer;
    this.#json = json;
    this.#text = viewer.viewable.content;
    const holder = make('div');
    // In a shadow root CodeMirror adopts its styles, which a strict content security policy allows.
    const root = holder.attachShadow({ mode: 'open' });
    this.node.append(holder, make('div', { role: 'status' }, this.#problem));
    this.#editor = new EditorView({
      doc: this.#text,
      root,
      parent: root,
      extensions: [
        this.#preferred.of([]),
        sourceStyle,
        drawSelection(),
        highlightActiveLine(),
        keymap.of([...standardKeymap, ...searchKeymap]),
        EditorView.updateListener.of((update) => this.#onUpdate(update)),
      ],
    });
    // The workspace leaves Undo alone in a search.
    root.addEventListener('focusin', () => root.querySelector('.cm-search')?.setAttribute('role', 'search'));
  }

  refresh(): void {
    const wanted = JSON.stringify(preferences);
    if (wanted !== this.#appliedPreferences)
      this.#dispatch({ effects: this.#preferred.reconfigure(preferredExtensions()) });
    this.#appliedPreferences = wanted;
    this.node.style.fontSize = `${preferences.fontSize}px`;
    this.#followText();
    this.#followSelection();

    const { problem } = this.#json;
    const at = this.#problemOffset();
    const line = this.#editor.state.doc.lineAt(at);
    this.#problem.hidden = !problem;
    this.#problem.textContent = problem && `Line ${line.number}, column ${at - line.from + 1}: ${problem.message}`;
  }

  destroy(): void {
    this.#editor.destroy();
  }

  #dispatch(change: TransactionSpec): void {
    this.#editor.dispatch({ ...change, annotations: fromDocument.of(true) });
  }

  #problemOffset(): number {
    return toEditorOffset(this.#text, Math.min(this.#json.problem?.offset ?? 0, this.#text.length));
  }

  #goToProblem(): void {
    this.#dispatch({ selection: { anchor: this.#problemOffset() }, scrollIntoView: true });
    this.#editor.focus();
  }

  #followText(): void {
    const [old, text] = [this.#text, this.#viewer.viewable.content];
    if (old === text) return;
    let { start, oldEnd, newEnd } = difference(old, text);
    const anchor = toEditorOffset(text, newEnd);
    const reveal = { effects: EditorView.scrollIntoView(anchor) };
    const caret = { ...reveal, selection: { anchor } };
    // The stretch must not split a CRLF.
    if (old[start - 1] === '\r') start--;
    if (old[oldEnd] === '\n') [oldEnd, newEnd] = [oldEnd + 1, newEnd + 1];
    this.#text = text;
    const changes = {
      from: toEditorOffset(old, start),
      to: toEditorOffset(old, oldEnd),
      insert: text.slice(start, newEnd),
    };
    this.#dispatch({ changes, ...(this.#editor.hasFocus ? caret : this.node.checkVisibility() && reveal) });
  }

  #followSelection(): void {
    const index = this.#json.currentIndex();
    const path = selectedPath(this.#viewer);
    if (!index || path === this.#path) return;
    this.#path = path;
    const node = index.trail(path).at(-1) as number;
    const head = toEditorOffset(this.#text, index.start(node));
    const anchor = index.isContainer(node) ? head : toEditorOffset(this.#text, index.end(node));
    this.#dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(head, { yMargin: 80 }) });
  }

  #onUpdate({ transactions, changes, state, docChanged, selectionSet }: ViewUpdate): void {
    if (transactions.some((each) => each.annotation(fromDocument))) return;
    if (docChanged) {
      const isTyping = transactions.every((each) => each.isUserEvent('input.type') || each.isUserEvent('delete'));
      // However slowly a word is composed, it is one edit.
      const composesOn = transactions.every((each) => each.annotation(Transaction.userEvent) === 'input.type.compose');
      const goesOn = composesOn || (isTyping && performance.now() - this.#typing.at < TYPING_PAUSE);
      this.#typing = { group: goesOn ? this.#typing.group : {}, at: isTyping ? performance.now() : -Infinity };
      const edits: [number, number, string][] = [];
      changes.iterChanges((from, to, _newFrom, _newTo, inserted) => edits.unshift([from, to, inserted.toString()]));
      for (const [from, to, inserted] of edits) {
        const text = this.#viewer.viewable.content;
        const start = toFileOffset(text, from);
        this.#json.replaceText(
          start,
          toFileOffset(text, to),
          inserted.replaceAll('\n', lineEndAt(text, start)),
          this.#typing.group,
        );
      }
      this.#text = this.#viewer.viewable.content;
      // An edit that brings a lone CR next to an LF makes one line end of two.
      if (toEditorOffset(this.#text, this.#text.length) !== state.doc.length) {
        this.#dispatch({ changes: { from: 0, to: state.doc.length, insert: this.#text } });
      }
    } else if (selectionSet) {
      this.#typing.at = -Infinity;
      const index = this.#json.currentIndex();
      if (index)
        this.#viewer.selection.value = this.#path = index.pathOf(
          index.nodeAt(toFileOffset(this.#text, state.selection.main.head)),
        );
    }
  }
}

/** Returns a function that frees the editor. */
export function attachSource(viewer: JsonViewer, json: JsonSource): () => void {
  const view = new SourceView(viewer, json);
  viewer.attachFacet(view.node, () => view.refresh());
  return () => view.destroy();
}
