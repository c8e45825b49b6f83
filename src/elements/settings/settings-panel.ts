import type { Place } from '../../model/settings/schema/catalog.js';
import type { Prose } from '../../model/settings/schema/shape.js';
import { isSameList } from '../../model/shared/data.js';
import { create, windowOf } from '../shared/dom/dom.js';
import { button } from './editors/editor.js';
import type { Say } from './words.js';
import { foldedProse } from './prose.js';

export interface Section {
  title: string;
  description?: Prose;
  settings: Place[];
}

/** Enough to fill the panel. The rest of a page follows once these have been painted. */
const FIRST_ROWS = 10;
const RESULTS_AT_ONCE = 60;

/** Lays rows out in groups, as many as are due so far. */
export class SettingsPanel {
  readonly node = create('div', { class: 'sections' });
  /** The settings whose rows are in it. */
  shown: Place[] = [];
  readonly #nodeOf: (setting: Place) => Node;
  readonly #say: Say;
  readonly #grown: () => void;
  #sections: Section[] = [];
  #groups: HTMLElement[] = [];
  #more?: HTMLElement;
  #frame = 0;

  constructor(nodeOf: (setting: Place) => Node, say: Say, grown: () => void) {
    this.#nodeOf = nodeOf;
    this.#say = say;
    this.#grown = grown;
  }

  /** A page comes whole, and search results a part at a time. */
  show(sections: Section[], areResults: boolean): void {
    const old = this.#sections;
    const isSame = (section: Section, at: number): boolean =>
      section.title === old[at]?.title &&
      section.description?.text === old[at].description?.text &&
      isSameList(section.settings, old[at].settings);
    if (sections.length === old.length && sections.every(isSame)) return;
    const say = this.#say;
    this.#sections = sections;
    this.#groups = sections.map(({ title, description }) => {
      const about = description && foldedProse(description, { more: say('showMore'), less: say('showLess') });
      return create('facet-group', { label: title || null }, about ? create('div', { class: 'intro' }, about) : '');
    });
    this.#more = areResults ? button(say('showMore'), () => this.#growBy(RESULTS_AT_ONCE, true)) : undefined;
    this.shown = [];
    this.node.replaceChildren(this.#more ?? '');
    this.#grow(FIRST_ROWS);
    this.stop();
    const rest = areResults ? RESULTS_AT_ONCE - FIRST_ROWS : Infinity;
    if (this.shown.length === FIRST_ROWS)
      this.#frame = windowOf(this.node).requestAnimationFrame(
        () => (this.#frame = windowOf(this.node).requestAnimationFrame(() => this.#growBy(rest))),
      );
  }

  /** Makes sure that a setting's row is there. Returns whether it is one of these at all. */
  reach(setting: Place): boolean {
    const at = this.#sections.flatMap(({ settings }) => settings).indexOf(setting);
    this.#growBy(at + 1 - this.shown.length);
    return at >= 0;
  }

  stop(): void {
    windowOf(this.node).cancelAnimationFrame(this.#frame);
  }

  #growBy(count: number, movesFocus = false): void {
    const before = this.shown.length;
    if (count <= 0) return;
    this.#grow(before + count);
    this.#grown();
    const first = movesFocus && this.shown[before];
    if (first)
      (this.#nodeOf(first) as Element)
        .querySelector<HTMLElement>('input,select,textarea,facet-spinner,button')
        ?.focus();
  }

  #grow(total: number): void {
    let passed = 0;
    this.#sections.forEach(({ settings }, index) => {
      const group = this.#groups[index] as HTMLElement;
      const due = settings.slice(Math.max(0, this.shown.length - passed), Math.max(0, total - passed));
      if (passed < total && !group.parentNode) this.node.insertBefore(group, this.#more ?? null);
      group.append(...due.map(this.#nodeOf));
      this.shown.push(...due);
      passed += settings.length;
    });
    if (this.#more) this.#more.hidden = this.shown.length >= passed;
  }
}
