import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const KINDS = ['key', 'string', 'comment', 'literal'];

/** Colours just the lines in view, by pattern, so that a large file costs nothing more. */
const decorator = new MatchDecorator({
  regexp:
    /("(?:[^"\\]|\\.)*")(?=\s*:)|("(?:[^"\\]|\\.)*")|(\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\*.*)|(-?\d[\d.eE+-]*|true|false|null)/g,
  decoration: (match) => Decoration.mark({ class: KINDS[match.slice(1).findIndex(Boolean)] }),
});

const colouring = ViewPlugin.define(
  (view) => ({
    decorations: decorator.createDeco(view),
    update(update: ViewUpdate) {
      this.decorations = decorator.updateDeco(update, this.decorations);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'ui-monospace, Menlo, Consolas, monospace', lineHeight: '1.55' },
  '.cm-cursor': { borderColor: 'currentColor' },
  '.cm-gutters, .cm-panels': { background: 'var(--paper)', color: 'var(--quiet)', borderColor: 'var(--line)' },
  '.cm-button, .cm-textfield': { background: 'none', fontSize: 'inherit', minHeight: '24px', borderRadius: '5px' },
  '.cm-panel.cm-search [name=close]': { color: 'inherit', width: '24px', height: '24px' },
  '.cm-activeLine': { background: '#8881' },
  '&.cm-editor .cm-scroller > .cm-selectionLayer .cm-selectionBackground': { background: '#5b8def38' },
  '.key': { color: 'light-dark(#1d4fb3, #9dbdff)' },
  '.string': { color: 'light-dark(#17692f, #8fd6a0)' },
  '.literal': { color: 'light-dark(#9a3f00, #f5b878)' },
  '.comment': { color: 'var(--quiet)' },
});

export const sourceStyle = [colouring, theme];
