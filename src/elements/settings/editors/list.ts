import type { Field } from '../../../model/settings/draft/field.js';
import { fieldAfterId } from '../../../model/settings/draft/new-member.js';
import { orderOf } from '../../../model/settings/schema/catalog.js';
import type { Shape } from '../../../model/settings/schema/shape.js';
import { isCommand } from '../../../model/settings/screen/bindings.js';
import { testsFor, textOfValue } from '../../../model/settings/screen/search.js';
import { isRecord, ownValue } from '../../../model/shared/data.js';
import { foldText } from '../../../model/shared/search-text.js';
import { create, setAttributes, setText, windowOf } from '../../shared/dom/dom.js';
import { dropIfLeftBlank } from './blank-item.js';
import {
  button,
  type Editor,
  type EditorContext,
  type EditorMaker,
  focusIn,
  memberToward,
  named,
  newId,
  setChildren,
} from './editor.js';
import { missingKey } from './key-input.js';
import { recordNewItem } from './shortcut.js';
import { Line, type LineList, type LineStyle, type ToolName } from './line.js';

const MOST_COLUMNS = 4;
const SHORTEST_FILTERED = 13;
/** Lines are made this many at a time, as the user scrolls. One with a summary costs far less than one with editors. */
const LINES_AT_ONCE = { plain: 50, table: 50, summary: 150 };

const COLUMN_WIDTHS: Record<string, string> = { text: 'minmax(5em, 1fr)', number: 'minmax(6em, 9em)' };

/** Beside their text these have a swatch or a calendar. */
const WIDER_FORMATS = /^(color|color-hex|date)$/;

const columnWidthOf = ({ kind, own }: Shape): string =>
  WIDER_FORMATS.test(String(own.format)) ? 'minmax(min(10em, 30%), 1fr)' : (COLUMN_WIDTHS[kind] ?? 'minmax(0, auto)');

const isPlain = ({ kind, own }: Shape): boolean =>
  /boolean|text|number|choice/.test(kind) && own.editPresentation !== 'multilineText';

export function styleOf(list: Shape): LineStyle {
  const item = list.inner('0');
  if (list.places) return 'plain';
  if (item.kind === 'union') return item.branches.every(({ kind }) => kind === 'record') ? 'summary' : 'plain';
  if (item.kind !== 'record') return 'plain';
  const { keys, own } = item;
  const isTable =
    keys.length <= MOST_COLUMNS && !isRecord(own.additionalProperties) && keys.every((key) => isPlain(item.inner(key)));
  return isTable ? 'table' : 'summary';
}

/** The lines of a list or a map, which the user can add, remove and, in a list, reorder. */
class ListEditor implements Editor, LineList {
  readonly node: HTMLElement;
  readonly wide?: HTMLElement;
  readonly style: LineStyle;
  readonly columns = new Map<string, HTMLElement>();
  readonly tools: ToolName[];
  readonly #lines = new WeakMap<Field, Line>();
  readonly #holder: HTMLElement;
  readonly #heading: HTMLElement[] = [];
  readonly #filter: HTMLInputElement;
  readonly #count = create('span', { class: 'item-count', role: 'status' });
  readonly #bar: HTMLElement;
  readonly #add: HTMLButtonElement;
  readonly #earlier: HTMLButtonElement;
  readonly #later: HTMLButtonElement;
  /** The items that the filter found. They stay while they are edited. */
  #found?: Set<Field>;
  #from = 0;
  #to: number;
  #shown: Field[] = [];
  #shownKeys: string[] = [];
  #length = 0;
  /** The store's revision when all the lines were last drawn. */
  #others = -1;
  #observer?: IntersectionObserver;

  constructor(readonly context: EditorContext) {
    const { shape, screen, labelledBy, room } = context;
    const { say } = screen;
    const style = (this.style = styleOf(shape));
    const step = (this.#to = LINES_AT_ONCE[style]);
    // The order of one command's keys means nothing.
    const isOfKeys = isCommand(shape);
    const moves: ToolName[] = shape.kind === 'list' && !shape.places && !isOfKeys ? ['moveUp', 'moveDown'] : [];
    this.tools = [...moves, ...(style === 'plain' ? [] : ['duplicate' as const]), 'remove'];
    this.#holder = create('div', {
      class: `rows ${style}`,
      role: { table: 'table', summary: 'list', plain: undefined }[style],
      'aria-labelledby': style !== 'plain' && labelledBy,
    });
    if (style === 'table') this.#makeHeading();
    this.#filter = create('input', {
      type: 'search',
      'data-facet-look': 'text',
      'data-facet-ignore': true,
      placeholder: say('filter'),
      'aria-label': say('filter'),
      'aria-describedby': labelledBy,
    });
    this.#filter.addEventListener('input', (event) => (event.stopPropagation(), this.#onFilter()));
    this.#bar = create('div', { class: 'filter' }, this.#filter, this.#count);
    this.#add = button(say('add'), () => this.#addItem(), { class: 'quiet add', 'aria-describedby': labelledBy });
    this.#earlier = button(say('showMore'), () =>
      this.#showMore(Math.max(0, this.#from - step), this.#to, this.#from - 1),
    );
    this.#later = button(say('showMore'), () => this.#showMore(this.#from, this.#to + step, this.#to));
    const list = create(
      'div',
      { class: isOfKeys ? 'stack list of-keys' : 'stack list', role: 'group', ...named(context) },
      this.#bar,
      this.#earlier,
      this.#holder,
      this.#later,
      this.#add,
    );
    const isWide = style !== 'plain' || room === 'page';
    this.node = isWide ? create('div', { hidden: true }) : list;
    this.wide = isWide ? list : undefined;
  }

  draw(): void {
    const { field, screen, shape } = this.context;
    const { editing } = screen.draft;
    const { shown } = field.place;
    const length = Array.isArray(shown) ? shown.length : field.memberKeys.length;
    // A keystroke in one line changes no other, and there may be many.
    const typedIn = editing && length === this.#length && memberToward(field, editing);
    const isInPlace = shape.kind !== 'list' || this.#shown.every(({ key }, at) => key === this.#shownKeys[at]);
    if (typedIn && isInPlace && this.#shown.includes(typedIn) && this.#others === screen.draft.log.stored.revision)
      return this.#lineOf(typedIn).draw();

    const found = this.#found;
    const keys = found ? field.memberKeys.filter((key) => found.has(field.member(key))) : field.memberKeys;
    if (this.#from >= keys.length) this.#from = 0;
    this.#wordHeading();
    this.#length = length;
    this.#shownKeys = keys.slice(this.#from, this.#to);
    this.#shown = this.#shownKeys.map((key) => field.member(key));
    setChildren(this.#holder, [
      ...(keys.length ? this.#heading : []),
      ...this.#shown.map((item) => this.#lineOf(item).node),
    ]);
    this.#others = screen.draft.log.stored.revision;
    for (const item of this.#shown) this.#lineOf(item).draw();
    const { maxItems, maxProperties, items, additionalItems } = shape.own;
    const isClosedTuple = shape.places > 0 && (Array.isArray(items) ? additionalItems : items) === false;
    setAttributes(this.#add, {
      hidden: length >= Number(maxItems ?? maxProperties ?? (isClosedTuple ? shape.places : NaN)),
      disabled: screen.isDisabled(field),
    });
    setText(this.#count, found ? screen.say('itemCount', keys.length) : '');
    this.#holder.hidden = !keys.length;
    this.#bar.hidden = length < SHORTEST_FILTERED && !found;
    this.#earlier.hidden = !this.#from;
    this.#later.hidden = this.#to >= keys.length;
    if (!this.#later.hidden) this.#growWhenSeen();
  }

  reveal(target: Field): Field | boolean {
    const item = memberToward(this.context.field, target);
    if (item && this.#reach(item)) return this.#lineOf(item).reveal(target);
    return focusIn(this.#holder) || focusIn(this.#add.parentElement as Element);
  }

  canUse(tool: ToolName, { key }: Field): boolean {
    const { field, screen, shape } = this.context;
    if (screen.isDisabled(field)) return false;
    if (tool === 'moveUp') return +key > 0;
    if (tool === 'moveDown') return +key < this.#length - 1;
    if (tool === 'duplicate') return !(this.#length >= Number(shape.own.maxItems ?? shape.own.maxProperties));
    const { minItems, maxItems } = shape.own;
    if (minItems === maxItems && this.#length <= Number(minItems)) return false;
    // Taking out one of a tuple's places would shift the others into the wrong ones.
    return !(+key < shape.places) || (+key === this.#length - 1 && !(this.#length <= Number(minItems)));
  }

  use(tool: ToolName, item: Field): void {
    const { screen } = this.context;
    if (!this.canUse(tool, item)) return;
    if (tool === 'duplicate') return this.#addItem(item);
    const at = this.#shown.indexOf(item);
    if (tool === 'remove') {
      screen.draft.remove(item, screen.labelOf(item));
      screen.redraw();
      const next = this.#shown[at] ?? this.#shown[at - 1];
      return next ? this.#lineOf(next).focusTool('remove') : this.#add.focus();
    }
    // With a filter, it goes past the neighbour that can be seen.
    const direction = tool === 'moveUp' ? -1 : 1;
    screen.draft.move(item, Number(this.#shown[at + direction]?.key ?? +item.key + direction));
    this.#from = this.#found ? this.#from : Math.min(this.#from, +item.key);
    this.#to = Math.max(this.#to, this.#found ? 0 : +item.key + 1);
    screen.redraw();
    screen.announce(screen.say('movedTo', +item.key + 1));
    this.#lineOf(item).node.scrollIntoView({ block: 'nearest' });
  }

  #lineOf(item: Field): Line {
    if (!this.#lines.has(item)) this.#lines.set(item, new Line(item, this));
    return this.#lines.get(item) as Line;
  }

  #makeHeading(): void {
    const { shape, screen } = this.context;
    const item = shape.inner('0');
    const heading = (text = ''): HTMLElement => create('div', { id: newId(), role: 'columnheader' }, text);
    const keys = item.keys.toSorted((a, b) => orderOf(item.inner(a).schema) - orderOf(item.inner(b).schema));
    const headings = keys.map((key) => {
      const node = heading();
      this.columns.set(key, node);
      return node;
    });
    const isMap = shape.kind === 'map';
    const widths = keys.map((key) => columnWidthOf(item.inner(key)));
    this.#holder.style.setProperty('--_columns', [...(isMap ? ['minmax(5em, 1fr)'] : []), ...widths].join(' '));
    this.#heading.push(
      create(
        'div',
        { class: 'heading', role: 'row' },
        isMap ? heading(screen.say('key')) : '',
        ...headings,
        create('div', { role: 'cell' }),
      ),
    );
  }

  #wordHeading(): void {
    const { shape, field, screen } = this.context;
    for (const [key, node] of this.columns) {
      const subject = { path: [...field.path, '0', key], shape: shape.inner('0').inner(key) };
      setText(node, screen.wording.labelOf(subject));
      setAttributes(node, { title: screen.wording.descriptionOf(subject)?.text });
    }
  }

  #addItem(original?: Field): void {
    const { field, screen, shape } = this.context;
    const item = screen.draft.add(field, shape, missingKey(screen), original);
    this.#found?.add(item);
    this.#reach(item);
    const { node } = this.#lineOf(item);
    const start = fieldAfterId(item);
    if (this.style === 'summary') screen.open(item, true);
    else if (start) this.#lineOf(item).reveal(start);
    else focusIn(node);
    // The next keys are meant for the new shortcut, and not for the app.
    if (isCommand(shape)) recordNewItem(item, node, this.#add, screen);
    // Typing and deleting is the way to an empty text that is meant.
    else if (shape.kind === 'list' && !shape.places && item.given === '')
      node.addEventListener('input', dropIfLeftBlank(item, node, screen));
  }

  /** Makes sure that an item's line is there. Returns whether it is an item at all. */
  #reach(item: Field): boolean {
    const { field } = this.context;
    if (this.#found && !this.#found.has(item)) [this.#found, this.#filter.value] = [undefined, ''];
    const at = field.memberKeys.filter((key) => this.#found?.has(field.member(key)) ?? true).indexOf(item.key);
    const step = LINES_AT_ONCE[this.style];
    if (at >= 0 && (at < this.#from || at >= this.#to + step))
      [this.#from, this.#to] = [Math.max(0, at - 10), at + step];
    this.#to = Math.max(this.#to, at + 1);
    this.#length = -1;
    this.draw();
    return at >= 0;
  }

  #showMore(from: number, to: number, focusAt?: number): void {
    [this.#from, this.#to, this.#length] = [from, to, -1];
    this.draw();
    const item = focusAt === undefined ? undefined : this.#shown[focusAt - from];
    if (item) focusIn(this.#lineOf(item).node);
  }

  #growWhenSeen(): void {
    const { IntersectionObserver } = windowOf(this.#later);
    if (this.#observer || !IntersectionObserver) return;
    this.#observer = new IntersectionObserver((entries) => {
      // Growing would take the button from under someone who is about to press it.
      if (entries.at(-1)?.isIntersecting && !this.#later.matches(':focus, :hover'))
        this.#showMore(this.#from, this.#to + LINES_AT_ONCE[this.style]);
    });
    this.#observer.observe(this.#later);
  }

  #onFilter(): void {
    const { field, shape } = this.context;
    const tests = testsFor(this.#filter.value);
    const matches = (key: string): boolean => {
      const text = foldText(
        `${shape.kind === 'map' ? key : ''} ${textOfValue(shape.inner(key), ownValue(field.place.shown, key))}`,
      );
      return tests.every((test) => test(text));
    };
    this.#found = tests.length ? new Set(field.memberKeys.filter(matches).map((key) => field.member(key))) : undefined;
    this.#showMore(0, LINES_AT_ONCE[this.style]);
  }
}

export const listEditor: EditorMaker = (context) => new ListEditor(context);
