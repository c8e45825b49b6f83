import type { ReactiveElement } from '@lit/reactive-element';
import type { Field } from '../../../model/settings/draft/field.js';
import { shapeFor, textIn } from '../../../model/settings/schema/shape.js';
import { branchName } from '../../../model/settings/screen/wording.js';
import { isRecord } from '../../../model/shared/data.js';
import { create, listen, setAttributes, setText } from '../../shared/dom/dom.js';
import { button, type EditorContext, focusIn, memberToward, newId, setChildren, type View } from './editor.js';
import { isKeyAtFault, keyInput } from './key-input.js';

/** How a list shows its items: each in its editor, as the rows of a table, or as names that open. */
export type LineStyle = 'plain' | 'table' | 'summary';

export type ToolName = 'moveUp' | 'moveDown' | 'duplicate' | 'remove';

/** The list or the map that a line is in. */
export interface LineList {
  readonly context: EditorContext;
  readonly style: LineStyle;
  /** A table's keys, each with its heading. */
  readonly columns: ReadonlyMap<string, HTMLElement>;
  readonly tools: readonly ToolName[];
  canUse(tool: ToolName, item: Field): boolean;
  use(tool: ToolName, item: Field): void;
}

/** One item of a list, or one entry of a map. */
export class Line implements View {
  readonly node: HTMLElement;
  readonly #field: Field;
  readonly #list: LineList;
  /** Names the line's controls. It is shown only for a tuple's place. */
  readonly #title = create('span', { id: newId(), class: 'line-title' });
  readonly #tools: HTMLElement;
  readonly #key?: View;
  readonly #cells = new Map<Field, { node: HTMLElement; editor: View }>();
  #opener?: { node: HTMLElement; name: HTMLElement; summary: HTMLElement };

  constructor(field: Field, list: LineList) {
    const { screen, shape, labelledBy } = list.context;
    const isTable = list.style === 'table';
    const names = `${labelledBy} ${this.#title.id}`;
    const tool = (name: ToolName): HTMLElement =>
      button('', () => list.use(name, field), {
        class: `tool ${name}`,
        title: screen.say(name),
        'aria-label': screen.say(name),
        'aria-describedby': list.style === 'summary' ? this.#title.id : names,
      });
    this.#field = field;
    this.#list = list;
    this.#tools = create('div', { class: 'line-tools', role: isTable && 'cell' }, this.#title, ...list.tools.map(tool));
    if (shape.kind === 'map' && list.style !== 'summary') {
      const input = keyInput(field, screen, names);
      const attributes = {
        class: 'cell key-cell',
        role: isTable && 'cell',
        'data-label': isTable && screen.say('key'),
      };
      this.#key = { ...input, node: create('div', attributes, input.node) };
    }
    this.node = create('div', { class: 'item', role: isTable ? 'row' : list.style === 'summary' && 'listitem' });
    // The next line takes a removed one's place, under the pointer and the focus.
    const ignoreRepeat = (event: MouseEvent | KeyboardEvent): void => {
      const isRepeat = 'key' in event ? event.repeat && event.key === 'Enter' : event.detail === 2;
      if (!isRepeat || !(event.target as Element).matches('.remove')) return;
      event.preventDefault();
      event.stopPropagation();
    };
    listen(this.#tools, { click: ignoreRepeat, keydown: ignoreRepeat }, { capture: true });
    this.node.addEventListener('keydown', (event) => {
      const name =
        event.altKey &&
        !event.defaultPrevented &&
        ({ ArrowUp: 'moveUp', ArrowDown: 'moveDown' } as const)[event.key as 'ArrowUp'];
      if (!name || !list.tools.includes(name)) return;
      event.preventDefault();
      list.use(name, field);
    });
  }

  draw(): void {
    const field = this.#field;
    const { context, style, columns, tools } = this.#list;
    const { screen, shape } = context;
    const { place } = field;
    const isPlace = +field.key < shape.places;
    const isWhole = style === 'plain' || !isRecord(place.shown);
    const cells = (
      isWhole ? [field] : style === 'table' ? [...columns.keys()].map((key) => field.member(key)) : []
    ).map((member) => [member, this.#cellOf(member)] as const);
    const number = shape.kind === 'list' ? String(+field.key + 1) : field.key;
    const oldTitle = this.#title.textContent;
    setText(
      this.#title,
      (isPlace && textIn(place.shape.own.title)) || (style === 'summary' ? screen.labelOf(field) : number),
    );
    // These copy the text that names them.
    if (oldTitle !== this.#title.textContent)
      for (const each of this.node.querySelectorAll<ReactiveElement>('facet-spinner, facet-slider, facet-shortcut'))
        each.requestUpdate();
    if (isPlace && this.#title.parentNode === this.#tools) this.#title.classList.add('place');
    const nodes = [
      isPlace && this.#title,
      this.#key?.node,
      ...(cells.length ? cells.map(([, { node }]) => node) : [this.#drawOpener()]),
      this.#tools,
    ];
    setChildren(
      this.node,
      nodes.filter((node) => !!node),
    );
    this.#key?.draw();
    for (const [member, { node, editor }] of cells) {
      const isVisible = member === field || screen.draft.relevance.isVisible(member.place);
      setAttributes(editor.node.parentElement as Element, { disabled: screen.isDisabled(member), hidden: !isVisible });
      setAttributes(node, { 'data-label': member !== field && screen.labelOf(member) });
      node.classList.toggle('whole', member === field);
      editor.draw();
    }
    const isInvalid =
      place.faults.length > 0 ||
      field.descendants().some(({ typed, typedKey, complaint }) => typed ?? typedKey ?? complaint);
    setAttributes(this.node, { 'data-invalid': isInvalid });
    this.#tools.querySelectorAll('button').forEach((tool, at) =>
      // A button that was disabled would drop focus.
      setAttributes(tool, { 'aria-disabled': !this.#list.canUse(tools[at] as ToolName, field) && 'true' }),
    );
    if (this.#opener) setAttributes(this.#opener.node, { 'aria-description': isInvalid && screen.say('error') });
  }

  reveal(target: Field): Field | boolean {
    const field = this.#field;
    if (target === field && this.#key && isKeyAtFault(field)) return this.#key.reveal(field);
    if (this.#opener?.node.parentNode) return target === field && !isKeyAtFault(field) ? focusIn(this.node) : field;
    const cell = this.#cells.get(memberToward(field, target) ?? field) ?? this.#cells.get(field);
    return (cell?.node.parentNode && cell.editor.reveal(target)) || focusIn(this.node);
  }

  focusTool(name: ToolName): void {
    this.#tools.querySelector<HTMLElement>(`.${name}`)?.focus();
  }

  #cellOf(member: Field): { node: HTMLElement; editor: View } {
    const known = this.#cells.get(member);
    if (known) return known;
    const { context, columns, style } = this.#list;
    const { screen, host } = context;
    const heading = member === this.#field ? undefined : columns.get(member.key);
    const editor = screen.newEditor({
      field: member,
      room: 'line',
      host,
      labelledBy: `${heading?.id ?? context.labelledBy} ${this.#title.id}`,
    });
    const node = create(
      'div',
      { class: 'cell', role: style === 'table' && 'cell' },
      create('fieldset', { role: 'none' }, editor.node),
    );
    this.#cells.set(member, { node, editor });
    return { node, editor };
  }

  #drawOpener(): HTMLElement {
    const field = this.#field;
    const { screen, shape } = this.#list.context;
    const { place } = field;
    if (!this.#opener) {
      const [name, summary] = ['item-name', 'summary'].map((each) => create('span', { class: each, dir: 'auto' })) as [
        HTMLElement,
        HTMLElement,
      ];
      this.#opener = { node: button('', () => screen.open(field), { class: 'opener' }), name, summary };
      this.#opener.node.append(name, ' ', summary);
    }
    const naming = shape.kind === 'list' ? screen.wording.namingKey(shape, place.shape, place.shown) : undefined;
    const summary = screen.wording.summaryOf(place, screen.draft.relevance.visiblePart(place), { except: naming });
    const type =
      place.shape.tagKey === undefined && place.shape.kind === 'union'
        ? branchName(place.shape, shapeFor(place.shape, place.shown))
        : '';
    setText(this.#opener.name, screen.labelOf(field));
    setText(this.#opener.summary, [type, summary].filter(Boolean).join(' · '));
    return this.#opener.node;
  }
}
