import type { Shape } from '../../../model/settings/schema/shape.js';
import { isSameData } from '../../../model/shared/data.js';
import { create, setAttributes, setText } from '../../shared/dom/dom.js';
import { button, type Editor, type EditorContext, type EditorMaker, focusIn, named, newId } from './editor.js';

/** One item of a list, or one key of a map with its value. */
interface Row {
  node: HTMLElement;
  number: HTMLElement;
  key?: HTMLInputElement;
  value: unknown;
  unreadable?: string;
  shape?: Shape;
  editor?: Editor;
}

/** The rows of a list or a map, which the user can add, remove and, in a list, reorder. */
class Rows implements Editor {
  readonly node: HTMLElement;
  readonly #shape: Shape;
  readonly #context: EditorContext;
  readonly #isList: boolean;
  readonly #holder = create('div', { class: 'rows' });
  readonly #add: HTMLButtonElement;
  #rows: Row[] = [];

  constructor(shape: Shape, context: EditorContext) {
    this.#shape = shape;
    this.#context = context;
    this.#isList = shape.kind === 'list';
    this.#add = button(context.say('add'), () => this.#addRow(), {
      class: 'quiet add',
      'aria-describedby': context.labelledBy,
    });
    this.node = create('div', { class: 'stack', role: 'group', ...named(context) }, this.#holder, this.#add);
  }

  show(value: unknown): void {
    this.#rows = Object.entries(value ?? []).map(([key, each]) => this.#newRow(key, each));
    this.#holder.replaceChildren(...this.#rows.map(({ node }) => node));
    this.#number();
  }

  #newRow(key: string, value: unknown): Row {
    const { say, labelledBy } = this.#context;
    const number = create('span', { id: newId(), class: 'number' });
    const names = `${labelledBy} ${number.id}`;
    const row: Row = { node: create('div', { class: 'item' }, number), number, value };
    const tool = (name: 'moveUp' | 'moveDown' | 'remove', press: () => void): HTMLElement =>
      button('', press, {
        class: `tool ${name}`,
        title: say(name),
        'aria-label': say(name),
        'aria-describedby': names,
      });
    if (this.#isList) {
      row.node.append(
        tool('moveUp', () => this.#move(row, -1)),
        tool('moveDown', () => this.#move(row, 1)),
      );
      row.node.addEventListener('keydown', (event) => {
        const direction = event.altKey && !event.defaultPrevented && { ArrowUp: -1, ArrowDown: 1 }[event.key];
        if (!direction) return;
        event.preventDefault();
        this.#move(row, direction);
      });
    } else {
      row.key = create('input', {
        class: 'key',
        'data-facet-look': 'text',
        spellcheck: 'false',
        dir: 'auto',
        placeholder: say('key'),
        'aria-label': say('key'),
        'aria-describedby': names,
        value: key,
      });
      row.key.addEventListener('input', () => {
        this.#fitEditor(row, row.key?.value ?? '');
        this.#emit();
      });
      row.node.append(row.key);
    }
    row.node.append(tool('remove', () => this.#remove(row)));
    this.#fitEditor(row, key);
    return row;
  }

  /** In a tuple, or a map with patterns, the editor depends on the place. */
  #fitEditor(row: Row, key: string): void {
    const shape = this.#shape.inner(key);
    if (shape === row.shape) return;
    const context = this.#context;
    const emit = (value: unknown, unreadable?: string): void => {
      Object.assign(row, { value, unreadable: unreadable ?? (value === undefined ? context.say('required') : '') });
      this.#emit();
    };
    row.editor?.node.remove();
    row.shape = shape;
    row.editor = context.editorFor(shape, {
      ...context,
      labelledBy: `${context.labelledBy} ${row.number.id}`,
      describedBy: undefined,
      emit,
    });
    row.editor.show(row.value);
    (row.key ?? row.number).after(row.editor.node);
  }

  #addRow(): void {
    const key = this.#isList ? String(this.#rows.length) : '';
    const shape = this.#shape.inner(key);
    const isFree = ({ value }: { value: unknown }): boolean => !this.#rows.some((row) => isSameData(row.value, value));
    const free = shape.kind === 'choice' && this.#isList ? shape.options.find(isFree) : undefined;
    const row = this.#newRow(key, free ? free.value : shape.blank());
    this.#rows.push(row);
    this.#holder.append(row.node);
    this.#rearranged();
    focusIn(row.node);
  }

  #remove(row: Row): void {
    const at = this.#rows.indexOf(row);
    this.#rows.splice(at, 1);
    row.node.remove();
    this.#rearranged();
    ((this.#rows[at] ?? this.#rows[at - 1])?.node.querySelector<HTMLElement>(':scope > .remove') ?? this.#add).focus();
  }

  /** The neighbour is what moves, so that focus stays where it is. */
  #move(row: Row, direction: number): void {
    const at = this.#rows.indexOf(row);
    const other = this.#rows[at + direction];
    if (!other) return;
    [this.#rows[at], this.#rows[at + direction]] = [other, row];
    row.node[direction < 0 ? 'after' : 'before'](other.node);
    this.#rearranged();
    row.node.scrollIntoView({ block: 'nearest' });
  }

  #rearranged(): void {
    if (this.#isList) this.#rows.forEach((row, at) => this.#fitEditor(row, String(at)));
    this.#number();
    this.#emit();
  }

  #number(): void {
    const { maxItems, maxProperties } = this.#shape.own;
    this.#rows.forEach(({ number }, at) => setText(number, String(at + 1)));
    setAttributes(this.#add, { hidden: this.#rows.length >= Number(maxItems ?? maxProperties) });
  }

  #emit(): void {
    const rows = this.#rows;
    const { emit, say } = this.#context;
    const unreadable = rows.find((row) => row.unreadable)?.unreadable;
    if (this.#isList)
      return emit(
        rows.map(({ value }) => value),
        unreadable,
      );
    const keys = rows.map(({ key }) => key?.value ?? '');
    const keyProblem = keys.includes('')
      ? `${say('key')}: ${say('required')}`
      : new Set(keys).size < keys.length
        ? say('repeated')
        : undefined;
    emit(Object.fromEntries(rows.map(({ value }, at) => [keys[at], value])), unreadable ?? keyProblem);
  }
}

export const rowsEditor: EditorMaker = (shape, context) => new Rows(shape, context);

/** A set of choices. The value keeps its order, and what is newly ticked goes last. */
export const checkboxesEditor: EditorMaker = (shape, context) => {
  let chosen: unknown[] = [];
  const boxes = shape.inner('0').options.map(({ value, label, description }) => {
    const input = create('input', { type: 'checkbox', 'data-facet-look': 'checkbox' });
    input.addEventListener('change', () => {
      chosen = input.checked ? [...chosen, value] : chosen.filter((each) => !isSameData(each, value));
      context.emit(chosen);
    });
    return { value, input, node: create('label', { title: description?.text }, input, label) };
  });
  return {
    node: create('div', { class: 'set', role: 'group', ...named(context) }, ...boxes.map(({ node }) => node)),
    show(given) {
      chosen = (given ?? []) as unknown[];
      for (const { value, input } of boxes) input.checked = chosen.some((each) => isSameData(each, value));
    },
  };
};
