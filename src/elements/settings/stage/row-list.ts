import type { Field } from '../../../model/settings/draft/field.js';
import { isSameJson } from '../../../model/settings/json.js';
import type { Prose } from '../../../model/settings/schema/shape.js';
import { create, setAttributes, windowOf } from '../../shared/dom/dom.js';
import { button, focusIn, type Screen, setChildren, type View } from '../editors/editor.js';
import { foldedProse } from '../editors/prose.js';

export interface RowGroup {
  title: string;
  description?: Prose;
  fields: Field[];
}

/** Enough to fill the panel. The rest of a page follows once these have been painted. */
const FIRST_ROWS = 10;
const RESULTS_AT_ONCE = 60;

/** Lays rows out in groups, as many as are due so far. */
export class RowList {
  readonly node = create('div', { class: 'sections' });
  readonly #screen: Screen;
  readonly #rowOf: (field: Field) => View;
  readonly #more = button('', () => this.#showMore());
  #boxes: { node: HTMLElement; intro?: HTMLElement; description?: Prose }[] = [];
  #groups: RowGroup[] = [];
  #subject?: object;
  #areResults = false;
  #count = 0;
  #frame = 0;

  constructor(screen: Screen, rowOf: (field: Field) => View) {
    this.#screen = screen;
    this.#rowOf = rowOf;
  }

  /** Whether any row can be seen. */
  get hasRows(): boolean {
    return this.#boxes.some(({ node }) => !node.hidden && node.querySelector(':scope > :not(.intro, [hidden])'));
  }

  /** `subject` is the page or the results that the groups are of. A page comes whole, and results a part at a time. */
  draw(subject: object, groups: RowGroup[], areResults: boolean): void {
    const view = windowOf(this.node);
    this.#groups = groups;
    this.#areResults = areResults;
    if (subject !== this.#subject) {
      const grow = (): void => {
        this.#count = Math.max(this.#count, areResults ? RESULTS_AT_ONCE : Infinity);
        this.#screen.redraw();
      };
      this.stop();
      [this.#subject, this.#count, this.#boxes] = [subject, FIRST_ROWS, []];
      if (this.#fields.length <= FIRST_ROWS) this.#count = areResults ? RESULTS_AT_ONCE : Infinity;
      else this.#frame = view.requestAnimationFrame(() => (this.#frame = view.requestAnimationFrame(grow)));
    }
    this.#draw();
  }

  /** Makes sure that a field's row is there. Returns whether it is one of these at all. */
  reach(field: Field): boolean {
    const at = this.#fields.indexOf(field);
    if (at >= this.#count) {
      this.#count = at + 1;
      this.#draw();
    }
    return at >= 0;
  }

  stop(): void {
    windowOf(this.node).cancelAnimationFrame(this.#frame);
    this.#subject = undefined;
  }

  get #fields(): Field[] {
    return this.#groups.flatMap(({ fields }) => fields);
  }

  #showMore(): void {
    const next = this.#fields[this.#count];
    this.#count += RESULTS_AT_ONCE;
    this.#screen.redraw();
    if (next) focusIn(this.#rowOf(next).node);
  }

  #draw(): void {
    let left = this.#count;
    const due = this.#groups.flatMap(({ title, description, fields }, at) => {
      if (left <= 0) return [];
      const box = (this.#boxes[at] ??= { node: create('facet-group') });
      const rows = fields.slice(0, left).map(this.#rowOf);
      left -= fields.length;
      if (!isSameJson(description, box.description))
        box.intro = description && create('div', { class: 'intro' }, foldedProse(description, this.#screen));
      box.description = description;
      setAttributes(box.node, { label: title || null });
      setChildren(box.node, [...(box.intro ? [box.intro] : []), ...rows.map(({ node }) => node)]);
      return { node: box.node, rows, title };
    });
    const hasMore = this.#areResults && this.#fields.length > this.#count;
    this.#more.textContent = hasMore ? this.#screen.say('showMore') : '';
    setChildren(this.node, [...due.map(({ node }) => node), ...(hasMore ? [this.#more] : [])]);
    for (const { node, rows, title } of due) {
      for (const row of rows) row.draw();
      node.hidden = !!title && rows.every((row) => row.node.hidden);
    }
  }
}
