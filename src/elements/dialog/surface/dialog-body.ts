import { html, nothing, render, type TemplateResult } from 'lit';
import type { Contenter } from '../../../model/dialogs/contenter.js';
import { clamp } from '../../../model/shared/clamp.js';
import { create, focusedElement, isNarrowScreen } from '../../shared/dom.js';
import { CHEVRON, icon } from '../../shared/icons.js';
import { splitter } from '../../shared/splitter.js';
import { statusMark } from '../../shared/status-mark.js';
import { areaStrings, dialogStrings } from '../../shared/strings.js';
import { isFormAssociated, ownElements } from '../content.js';
import type { FacetDialogSurface } from './facet-dialog-surface.js';
import { flatten, isDisabled, type PageEntry, statusOf } from './page-entry.js';
import { highlight } from './search.js';
import { TreeSide } from './tree-side.js';

export type DialogLayoutName = 'single' | 'tabs' | 'tree' | 'wizard';

const SIDE = { min: 15, usual: 27, max: 60 };

const pathTo = (entry?: PageEntry | null): PageEntry[] => (entry ? [...pathTo(entry.parent), entry] : []);

const mayTakeFocus = (element: HTMLElement): boolean =>
  element.tabIndex >= 0 || isFormAssociated(element) || element.isContentEditable;

/** What stands between a dialog's header and footer: the way to the pages, and the one in view. */
export class DialogBody {
  readonly node = create('div', { part: 'body' });
  /** On a narrow screen: whether the page is in view, rather than the list of pages. */
  drilledIn = false;
  /** The tree's share of the width in percent, once the user has set it. */
  sideWidth?: number;
  readonly #surface: FacetDialogSurface;
  #side?: TreeSide;
  #entries: PageEntry[] = [];
  #shown: Contenter<Node> | null = null;
  #removeHighlight?: () => void;

  constructor(surface: FacetDialogSurface) {
    this.#surface = surface;
  }

  setEntries(entries: PageEntry[]): void {
    this.#entries = entries;
    this.#side?.setEntries(entries);
  }

  /** Returns whether there was a search to clear. */
  clearSearch(): boolean {
    return !!this.#side?.clearSearch();
  }

  /** Focuses what asks for it, else the first control in view. Returns whether anything took focus. */
  focusContent(): boolean {
    const surface = this.#surface;
    const owners = surface.layoutName() === 'single' ? surface.contents() : [surface.activeContenter()];
    const elements = [...new Set([surface.dialog, ...owners.map((each) => surface.pageOf(each))])].flatMap((owner) =>
      ownElements(owner),
    );
    const asking = [...elements, ...surface.dialog.querySelectorAll<HTMLElement>(':scope > [slot=actions]')].filter(
      (each) => each.autofocus,
    );
    const before = focusedElement();
    const inBody = (element: HTMLElement): boolean => !element.closest('facet-dialog > [slot]');
    return [...asking, ...elements.filter(mayTakeFocus).filter(inBody), this.#side?.tree].some((candidate) => {
      candidate?.focus();
      return (
        focusedElement() !== before || (candidate && (candidate.getRootNode() as Document).activeElement === candidate)
      );
    });
  }

  refresh(): void {
    const surface = this.#surface;
    const layout = surface.layoutName();
    const contenter = surface.activeContenter();
    const active = flatten(this.#entries).find(({ contents }) => contents.includes(contenter as Contenter<Node>));
    const page = surface.pageOf(contenter);
    const tabs = surface.tabsInView();
    const elements = ownElements(page);
    const isOnlyAFolder =
      !elements.length && ![...page.childNodes].some((node) => node instanceof Text && node.data.trim());
    this.node.className = `${layout}${this.drilledIn ? ' drilled' : ''}`;

    render(
      html`${layout === 'tree' ? this.#renderSide(active) : layout === 'wizard' ? this.#renderSteps(active) : nothing}
        <div class="main">
          ${layout === 'tree' ? this.#renderTitle(active) : nothing} ${tabs}
          <div
            id="panel"
            part="page"
            role=${tabs ? 'tabpanel' : active ? 'group' : nothing}
            aria-label=${(tabs || active) && contenter ? contenter.title() : nothing}
            tabindex=${layout === 'single' || isOnlyAFolder || elements.some(mayTakeFocus) ? -1 : 0}
          >
            <slot></slot>
            ${isOnlyAFolder ? active?.children.map((child) => this.#renderLink(child)) : nothing}
          </div>
        </div>`,
      this.node,
    );

    if (contenter !== this.#shown && surface.isOpen()) this.node.querySelector('#panel')?.scrollTo(0, 0);
    this.#shown = contenter;
    this.#removeHighlight?.();
    const query = layout === 'tree' && surface.isOpen() && this.#side?.query;
    this.#removeHighlight = query ? highlight([page, this.node.querySelector('h3') as Node], query) : undefined;
  }

  #turnTo(entry: PageEntry, focusPage: boolean): void {
    const target = entry.contents.find((each) => !each.isDisabled());
    if (target && this.#surface.turnTo(target) && focusPage) this.focusContent();
  }

  #renderSide(active?: PageEntry): TemplateResult {
    this.#side ??= this.#newSide();
    const value = clamp(this.sideWidth ?? SIDE.usual, SIDE.min, SIDE.max);
    const change = (width: number): void => {
      this.sideWidth = width;
      this.refresh();
    };
    return html`<div class="side" .style=${`--_side:${value}%`}>${this.#side.render(active)}</div>
      ${splitter({ ...SIDE, value, change, label: this.#surface.localizer.say(areaStrings, 'resizePanes') })}`;
  }

  #newSide(): TreeSide {
    const side = new TreeSide(this.#surface, (entry, byUser) => {
      const drills = byUser && isNarrowScreen();
      if (byUser) this.#turnTo(entry, false);
      else this.#surface.showPage(entry.contents[0], false);
      // The row that had focus is gone. A field is not focused instead, as it would bring up the keyboard.
      if (drills) this.node.querySelector<HTMLElement>('.up')?.focus();
    });
    side.setEntries(this.#entries);
    return side;
  }

  #renderTitle(active?: PageEntry): TemplateResult {
    const showList = (): void => {
      this.drilledIn = false;
      this.refresh();
      this.#side?.tree.focus();
    };
    return html`<div class="title">
      <button class="up" aria-label=${this.#surface.localizer.say(dialogStrings, 'pages')} @click=${showList}>
        ${icon(CHEVRON, 'backward')}
      </button>
      <h3>
        ${pathTo(active).map(({ page }, index) => html`${index ? icon(CHEVRON, 'forward') : nothing}<span>${page.title}</span>`)}
      </h3>
    </div>`;
  }

  #renderLink(entry: PageEntry): TemplateResult {
    return html`<button class="link" ?disabled=${isDisabled(entry)} @click=${() => this.#turnTo(entry, true)}>
      ${entry.page.title}
    </button>`;
  }

  #renderSteps(active?: PageEntry): TemplateResult {
    const { localizer } = this.#surface;
    const steps = flatten(this.#entries);
    return html`<ol part="steps" aria-label=${localizer.say(dialogStrings, 'steps')}>
      ${steps.map((step, index) => {
        const passed = index < steps.indexOf(active as PageEntry);
        // Steps still to come are expected to be incomplete.
        const status = passed && statusOf(step.contents) === 'error' ? 'error' : undefined;
        return html`<li>
          <button
            class=${passed ? 'passed' : ''}
            aria-current=${step === active ? 'step' : nothing}
            ?disabled=${isDisabled(step)}
            @click=${() => this.#turnTo(step, true)}
          >
            <b>${(index + 1).toLocaleString(localizer.locale)}</b><span class="name">${step.page.title}</span>
            ${statusMark(status, localizer)}
          </button>
        </li>`;
      })}
    </ol>`;
  }
}
