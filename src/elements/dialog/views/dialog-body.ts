import { html, nothing, render, type TemplateResult } from 'lit';
import type { Contenter } from '../../../model/dialogs/contenter.js';
import { clamp } from '../../../model/shared/clamp.js';
import { attempt } from '../../shared/base/attempt.js';
import { create, focusedElement } from '../../shared/dom/dom.js';
import { flatPath } from '../../shared/dom/flat-dom.js';
import { CHEVRON, icon } from '../../shared/widgets/icons.js';
import type { Localizer } from '../../shared/language/localizer.js';
import { splitter } from '../../shared/widgets/splitter.js';
import { areaStrings, dialogStrings } from '../../shared/language/strings.js';
import { highlight } from './highlight.js';
import { flatten, isDisabled, type PageEntry } from './page-entry.js';
import type { PageStage } from './page-stage.js';
import { stepList } from './step-list.js';
import { TreeSide } from './tree-side.js';

export type DialogLayoutName = 'single' | 'tabs' | 'tree' | 'wizard';

export interface BodyState {
  layout: DialogLayoutName;
  active: Contenter<Node> | null;
  /** The contenters in view. */
  shown: readonly (Contenter<Node> | null)[];
  tabs: Node | null;
  isOpen: boolean;
  isNarrow: boolean;
}

interface BodyLink {
  localizer: Localizer;
  stage(): PageStage;
  /** As the user asks, and so perhaps refused. */
  turnTo(contenter: Contenter<Node>): boolean;
  redraw(): void;
}

const SIDE = { min: 15, usual: 27, max: 60 };

const pathTo = (entry?: PageEntry | null): PageEntry[] => (entry ? [...pathTo(entry.parent), entry] : []);

/** What stands between a dialog's header and footer: the way to the pages, and the one in view. */
export class DialogBody {
  readonly node = create('div', { part: 'body' });
  /** Where it is narrow: whether the page is in view, rather than the list of pages. */
  drilledIn = false;
  /** The tree's share of the width in percent, once the user has set it. */
  sideWidth?: number;
  /** Whether all that it shows is text, as in a question. */
  isTextOnly = false;
  readonly #link: BodyLink;
  #side?: TreeSide;
  #entries: PageEntry[] = [];
  #entryOf = new Map<Contenter<Node> | null, PageEntry>();
  #state?: BodyState;
  #removeHighlight?: () => void;

  constructor(link: BodyLink) {
    this.#link = link;
  }

  /** A list of one page is no choice, so where it is narrow that page is shown at once. */
  get hasOnePage(): boolean {
    return flatten(this.#entries).length === 1;
  }

  setEntries(entries: PageEntry[]): void {
    const hadOnePage = this.hasOnePage;
    this.#entries = entries;
    this.drilledIn ||= this.hasOnePage && !hadOnePage;
    this.#entryOf = new Map(flatten(entries).flatMap((entry) => entry.contents.map((each) => [each, entry])));
    this.#side?.setEntries(entries);
  }

  /** Returns whether there was a search to clear. */
  clearSearch(): boolean {
    return !!this.#side?.clearSearch();
  }

  /** Focuses what asks for it, else the first control in view. Returns whether anything took focus. */
  focusContent(): boolean {
    const before = focusedElement(this.node);
    const tookFocus = (candidate: Pick<HTMLElement, 'focus'> | undefined): boolean => {
      attempt(() => candidate?.focus());
      const focused = focusedElement(this.node);
      return focused !== before || flatPath(focused).includes(candidate as HTMLElement);
    };
    return [...this.#link.stage().focusCandidates(this.#state?.shown ?? []), this.#side].some(tookFocus);
  }

  draw(state: BodyState): void {
    const { layout, active: contenter, tabs, isOpen, isNarrow } = state;
    const { localizer } = this.#link;
    const stage = this.#link.stage();
    const active = this.#entryOf.get(contenter);
    const listing = this.#side?.found?.listing;
    const holds = stage.holds(contenter);
    const turned = contenter !== this.#state?.active;
    this.#state = state;
    this.isTextOnly = layout === 'single' && state.shown.every((each) => stage.holds(each) !== 'controls');
    this.node.className = [layout, this.drilledIn && 'drilled', isNarrow && 'narrow', listing && 'listing']
      .filter(Boolean)
      .join(' ');
    const steps = (): TemplateResult =>
      stepList(flatten(this.#entries), active, localizer, (step) => this.#turnTo(step, true));

    render(
      html`${layout === 'tree' ? this.#renderSide(active, isNarrow) : layout === 'wizard' ? steps() : nothing}
        <div class="main">
          ${layout === 'tree' ? this.#renderTitle(listing ? [listing.title] : active ? pathTo(active).map(({ page }) => page.title) : [contenter?.title() ?? '']) : nothing}
          ${tabs}
          <div
            id="panel"
            part="page"
            role=${tabs ? 'tabpanel' : active ? 'group' : nothing}
            aria-label=${listing?.title ?? ((tabs || active) && contenter ? contenter.title() : nothing)}
            tabindex=${layout !== 'single' && holds === 'text' ? 0 : -1}
          >
            ${stage.content} ${holds === 'nothing' ? active?.children.map((child) => this.#renderLink(child)) : nothing}
          </div>
        </div>`,
      this.node,
    );

    if (turned && isOpen && !listing) this.node.querySelector('#panel')?.scrollTo(0, 0);
    this.#removeHighlight?.();
    const query = layout === 'tree' && isOpen && this.#side?.query;
    this.#removeHighlight = query
      ? highlight([stage.elementOf(contenter), this.node.querySelector('h3') as Node], query)
      : undefined;
  }

  #turnTo(entry: PageEntry, focusPage: boolean): void {
    const target = entry.contents.find((each) => !each.isDisabled());
    if (target && this.#link.turnTo(target) && focusPage) this.focusContent();
  }

  #renderSide(active: PageEntry | undefined, isNarrow: boolean): TemplateResult {
    this.#side ??= this.#newSide();
    const value = clamp(this.sideWidth ?? SIDE.usual, SIDE.min, SIDE.max);
    const change = (width: number): void => {
      this.sideWidth = width;
      this.#link.redraw();
    };
    return html`<div class="side" .style=${`--_side:${value}%`}>${this.#side.render(active, isNarrow)}</div>
      ${splitter({ ...SIDE, value, change, label: this.#link.localizer.say(areaStrings, 'resizePanes') })}`;
  }

  #newSide(): TreeSide {
    const { localizer, stage, redraw } = this.#link;
    const choose = (entry: PageEntry, byUser: boolean): void => {
      const wasDrilledIn = this.drilledIn;
      this.#turnTo(entry, false);
      if (!byUser) return void (this.drilledIn = wasDrilledIn);
      if (entry.contents[0]) stage().chosen?.(entry.contents[0]);
      // The row that had focus is gone. A field is not focused instead, as it would bring up the keyboard.
      if (this.#state?.isNarrow) this.node.querySelector<HTMLElement>('.up')?.focus();
    };
    const side = new TreeSide({
      localizer,
      redraw,
      choose,
      search: (query, entries) => stage().search(query, entries),
    });
    side.setEntries(this.#entries);
    return side;
  }

  #renderTitle(titles: string[]): TemplateResult {
    const showList = (): void => {
      this.drilledIn = false;
      this.#link.redraw();
      this.#side?.focus();
    };
    return html`<div class="title">
      <button class="up" aria-label=${this.#link.localizer.say(dialogStrings, 'pages')} @click=${showList}>
        ${icon(CHEVRON, 'backward')}
      </button>
      <h3>${titles.map((title, index) => html`${index ? icon(CHEVRON, 'forward') : nothing}<span>${title}</span>`)}</h3>
    </div>`;
  }

  #renderLink(entry: PageEntry): TemplateResult {
    return html`<button class="link" ?disabled=${isDisabled(entry)} @click=${() => this.#turnTo(entry, true)}>
      ${entry.page.title}
    </button>`;
  }
}
