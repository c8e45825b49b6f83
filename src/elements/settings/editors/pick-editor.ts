import type { Shape } from '../../../model/settings/schema/shape.js';
import { isSameData } from '../../../model/shared/data.js';
import { create, setAttributes } from '../../shared/dom/dom.js';
import { recordEditor, unionEditor } from './compounds.js';
import { button, type Editor, type EditorMaker } from './editor.js';
import { checkboxesEditor, rowsEditor } from './rows.js';
import { booleanEditor, choiceEditor, jsonEditor, numberEditor, textEditor } from './scalars.js';

const MOST_CHECKBOXES = 30;
/** A longer list is edited as JSON. */
const MOST_ROWS = 2000;

function isSetOfChoices(shape: Shape, value: unknown): boolean {
  const item = shape.kind === 'list' && shape.own.uniqueItems === true && !shape.own.prefixItems && shape.inner('0');
  if (!item || item.kind !== 'choice' || item.options.length > MOST_CHECKBOXES) return false;
  const ticked = item.options.filter((option) =>
    ((value ?? []) as unknown[]).some((each) => isSameData(each, option.value)),
  );
  return ticked.length === ((value ?? []) as unknown[]).length;
}

const isCompound = (shape: Shape): boolean => /list|map|record/.test(shape.kind) || shape.branches.some(isCompound);

/** The first row that fits wins. A value that its own editor would bend is shown as JSON. */
const EDITORS: [fits: (shape: Shape, value: unknown) => boolean, EditorMaker][] = [
  [(shape, value) => !shape.fits(value), jsonEditor],
  [({ kind }) => kind === 'boolean', booleanEditor],
  [({ kind }) => kind === 'text', textEditor],
  [({ kind }) => kind === 'number', numberEditor],
  [({ kind }) => kind === 'choice', choiceEditor],
  [({ kind }) => kind === 'union', unionEditor],
  [({ kind }) => kind === 'record', recordEditor],
  [isSetOfChoices, checkboxesEditor],
  [({ kind }, value) => /list|map/.test(kind) && Object.keys(value ?? {}).length <= MOST_ROWS, rowsEditor],
  [() => true, jsonEditor],
];

/** The editor for any value of a shape. It changes to another kind if it is shown a value that needs one. */
export const editorFor: EditorMaker = (shape, context) => {
  const node = create('div', { class: isCompound(shape) ? 'value compound' : 'value' });
  let current: { make: EditorMaker; editor: Editor } | undefined;
  /** The last value other than null, to go back to. */
  let last: unknown;
  const hasOwnNone = /choice|union|json/.test(shape.kind);
  const toggleNone = (): void => {
    const value = none?.ariaPressed === 'true' ? (last ?? shape.blank()) : null;
    show(value);
    context.emit(value);
  };
  const none =
    shape.isNullable && !hasOwnNone
      ? button(context.say('nullType'), toggleNone, { class: 'quiet none', 'aria-describedby': context.labelledBy })
      : null;
  const note = (value: unknown): void => {
    last = value ?? last;
    if (none) setAttributes(none, { 'aria-pressed': String(value === null) });
  };
  const emit = (value: unknown, unreadable?: string): void => {
    note(value);
    context.emit(value, unreadable);
  };

  function show(value: unknown): void {
    const [, make] = EDITORS.find(([fits]) => fits(shape, value)) as (typeof EDITORS)[number];
    if (make !== current?.make) {
      current?.editor.node.remove();
      current = { make, editor: make(shape, { ...context, emit }) };
      node.prepend(current.editor.node);
    }
    note(value);
    current.editor.show(none && value === null ? undefined : value);
  }
  node.append(none ?? '');
  return { node, show };
};
