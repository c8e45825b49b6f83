import type { Field } from '../../../model/settings/draft/field.js';
import type { SettingNode } from '../../../model/settings/schema/catalog.js';
import { create, setText } from '../../shared/dom/dom.js';
import { focusIn, type View } from '../editors/editor.js';
import { linkTo } from '../editors/prose.js';
import { DraftScreen, type ScreenStage } from '../rows/draft-screen.js';
import { deprecationOf, type SettingRow } from '../rows/setting-row.js';
import type { FacetSetting } from '../setting.js';
import type { ItemPage } from './item-page.js';
import { JsonView } from './json-view.js';
import { PlacedRows } from './placed-rows.js';
import { RowList } from './row-list.js';

/** The views of one draft. They are kept, with whatever is half typed in them, while another draft is shown. */
export class DraftViews {
  readonly screen: DraftScreen;
  readonly list: RowList;
  readonly json: JsonView;
  /** The items that are open as pages, the innermost last. */
  items: ItemPage[] = [];
  /** Whether the list holds search results. */
  showsResults = false;
  readonly #stage: ScreenStage;
  readonly #host: HTMLElement;
  readonly #titleOf: (field: Field) => string;
  readonly #rows = new WeakMap<Field, SettingRow>();
  readonly #links = new WeakMap<Field, View>();
  readonly #placed = new Map<FacetSetting, PlacedRows>();
  /** Deprecated settings that have been set or asked for. They stay in view, even once they are reset. */
  readonly #revealed = new Set<Field>();
  /** The settings that are shown although a condition hides them. */
  readonly #forced = new Set<Field>();

  /** `titleOf` names the page that a field is on. */
  constructor(stage: ScreenStage, host: HTMLElement, titleOf: (field: Field) => string) {
    this.#stage = stage;
    this.#host = host;
    this.#titleOf = titleOf;
    this.screen = new DraftScreen(stage);
    this.list = new RowList(this.screen, (field) => this.rowOf(field));
    this.json = new JsonView(this.screen);
  }

  readonly fieldOf = ({ path }: SettingNode): Field => this.screen.draft.root.at(path);

  readonly isListed = (setting: SettingNode): boolean => {
    if (!deprecationOf(setting.shape)) return true;
    const field = this.fieldOf(setting);
    if (field.place.own !== undefined) this.#revealed.add(field);
    return this.#revealed.has(field);
  };

  /** Has settings shown on their pages, be they deprecated or hidden by a condition. */
  force(fields: readonly Field[]): void {
    for (const field of fields) {
      this.#revealed.add(field);
      if (!this.screen.draft.relevance.isVisible(field.place)) this.#forced.add(field);
    }
  }

  /** Another page is in view, or with `hasClosed` none. */
  left(hasClosed = false): void {
    this.items = [];
    this.#forced.clear();
    if (hasClosed) this.#revealed.clear();
  }

  /** Another draft is shown in their place. */
  putAway(): void {
    this.list.stop();
    this.screen.sweepHolders(false);
  }

  rowOf(field: Field): View {
    const { node } = field.setting.place;
    const placement = this.showsResults && node ? this.#stage.layout.placementOf(node) : undefined;
    if (placement?.isAlone && placement.hasControl) return this.#linkOf(field);
    let row = this.#rows.get(field);
    if (!row)
      this.#rows.set(
        field,
        (row = this.screen.newRow({ field, room: 'row', host: this.#host, showsTrail: field.place.level === 'part' })),
      );
    if (this.#forced.has(field) && this.screen.draft.relevance.isVisible(field.place)) this.#forced.delete(field);
    row.isForced = this.showsResults || this.#forced.has(field);
    return row;
  }

  placedIn(element: FacetSetting): PlacedRows {
    if (!this.#placed.has(element)) this.#placed.set(element, new PlacedRows(element, this.screen));
    return this.#placed.get(element) as PlacedRows;
  }

  /** An app may hear of a setting through its own control, be that in view or not. */
  drawOwnControls(): void {
    for (const [element, rows] of this.#placed) {
      if (element.isConnected) rows.drawOwnControl();
      else if (this.#host.isConnected) this.#placed.delete(element);
    }
  }

  /** The app's own control can be in one place only, so a search result leads there. */
  #linkOf(field: Field): View {
    const known = this.#links.get(field);
    if (known) return known;
    const [name, link] = [create('span', { slot: 'label', class: 'name' }), linkTo(field, this.screen)];
    const node = create(
      'div',
      { class: 'row', part: 'setting', 'data-setting': field.path.join('.') },
      create('facet-field', {}, name, link),
    );
    const draw = (): void => {
      setText(name, this.screen.labelOf(field));
      setText(link, this.#titleOf(field));
    };
    const view = { node, draw, reveal: () => focusIn(node) };
    this.#links.set(field, view);
    return view;
  }
}
