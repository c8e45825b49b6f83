import type { Contenter } from '../../model/dialogs/contenter.js';
import type { EditorState } from '../../model/settings/draft/editor-state.js';
import type { Field } from '../../model/settings/draft/field.js';
import type { SettingNode } from '../../model/settings/schema/catalog.js';
import { Layout, type Placement } from '../../model/settings/screen/layout.js';
import { isSameData, isSameList } from '../../model/shared/data.js';
import { NO_SCHEMA } from '../../model/settings/store-core.js';
import { isHiddenByApp } from '../controls/visibility.js';
import { ownElements } from '../dialog/markup/content.js';
import type { Markup } from '../dialog/markup/markup.js';
import { warn } from '../shared/base/warn.js';
import type { FacetSetting } from './setting.js';
import { type PageEdits, SettingsPage } from './settings-page.js';
import type { Say } from './words.js';

const isSetting = (element: Element): element is FacetSetting => element.localName === 'facet-setting';

/** One in a `<template>` has not been upgraded, and has only its attributes. */
export function placementOf(element: FacetSetting, page?: Contenter<Node>): Placement<Contenter<Node>> {
  const [label, hint] = (['label', 'hint'] as const).map(
    (name) => element[name] ?? element.getAttribute(name) ?? undefined,
  );
  const path = element.path ?? element.getAttribute('path') ?? '';
  const slots = [...element.children].map(({ slot }) => slot);
  return {
    path: Array.isArray(path) ? [...(path as string[])] : String(path),
    page: element.hidden ? undefined : page,
    label,
    hint,
    hasControl: slots.includes(''),
    hasMore: slots.includes('after'),
  };
}

/** The dialog's pages: the generated ones, and then the app's own. */
export class SettingsPages {
  /** The content that is in no page. It answers for all edits. */
  readonly common: SettingsPage;
  /** The JSON view. */
  text!: SettingsPage;
  /** In the order of the tree. */
  all: SettingsPage[] = [];
  layout!: Layout<Contenter<Node>>;
  readonly #host: HTMLElement;
  readonly #state: EditorState;
  readonly #markup: Markup;
  readonly #edits: PageEdits;
  readonly #say: Say;
  /** The pages by what they are made of. */
  #byPart = new Map<unknown, SettingsPage>();
  #placements: Placement<Contenter<Node>>[] = [];
  #builtWith: unknown[] = [];

  constructor(host: HTMLElement, state: EditorState, markup: Markup, edits: PageEdits, say: Say) {
    this.#host = host;
    this.#state = state;
    this.#markup = markup;
    this.#edits = edits;
    this.#say = say;
    this.common = new SettingsPage('', edits);
    this.update();
  }

  /** The `<facet-setting>`s that are on one of the app's pages. */
  settingsIn(page: Contenter<Node>): FacetSetting[] {
    return ownElements(this.#markup.stage.elementOf(page)).filter(isSetting);
  }

  /** The page that a field's row is on. One with no row is on none. */
  pageOf({ setting: { place } }: Field): SettingsPage | undefined {
    return place.node && !place.node.children ? this.#byPart.get(this.layout.pageOf(place.node)) : undefined;
  }

  /** False if the app has hidden a field's row, or disabled its page. */
  isInReach({ setting: { place } }: Field): boolean {
    const { node } = place;
    const placement = node && this.layout.placementOf(node);
    if (!placement) return true;
    const { page } = placement;
    if (!page || this.#byPart.get(page)?.isDisabled()) return false;
    const elements = this.settingsIn(page).filter((each) => isSameData(placementOf(each).path, placement.path));
    // One in a `<template>` is not there until its page is first shown.
    return !elements.length || !elements.every(isHiddenByApp);
  }

  settingsOn({ outline, app }: SettingsPage): SettingNode[] {
    const placed = app
      ? this.#state.core.inspector.catalog.settings.filter((each) => this.layout.pageOf(each) === app)
      : [];
    return [...(outline ? this.layout.settingsOn(outline) : []), ...placed];
  }

  /** Reads where the app has put settings. */
  readPlacements(): void {
    const inPage = (page: Contenter<Node>): FacetSetting[] => [
      ...this.settingsIn(page),
      ...[...this.#markup.stage.elementOf(page).querySelectorAll<HTMLTemplateElement>(':scope > template')].flatMap(
        ({ content }) => [...content.querySelectorAll<FacetSetting>('facet-setting')],
      ),
    ];
    const outside = this.settingsIn(this.#markup.common);
    const placements = [
      ...this.#markup.pages.flatMap((page) => inPage(page).map((each) => placementOf(each, page))),
      ...outside.filter(({ hidden }) => hidden).map((each) => placementOf(each)),
    ];
    if (outside.some(({ hidden }) => !hidden))
      warn(this.#host, 'a <facet-setting> must be in a <facet-page>, or be hidden');
    if (!isSameData(placements, this.#placements)) this.#placements = placements;
  }

  /** Returns whether the pages are others now, or differently named or nested. */
  update(): boolean {
    const { core, wording } = this.#state;
    const { inspector } = core;
    const apps = this.#markup.pages;
    const outlineOf = (page: Contenter<Node>): unknown[] => [page, page.name(), page.title(), page.isDisabled()];
    const ingredients = [
      inspector.catalog,
      wording.revision,
      this.#placements,
      this.#say('general'),
      apps,
      ...apps.flatMap(outlineOf),
    ];
    if (isSameList(ingredients, this.#builtWith)) return false;
    this.#builtWith = ingredients;
    this.layout = new Layout(inspector, wording, this.#placements, (page) => page.title());
    for (const { path } of inspector.catalog.document.root === NO_SCHEMA ? [] : this.layout.unknown)
      if (path.length) warn(this.#host, `<facet-setting path="${String(path)}"> names no setting`);

    const describe = (): unknown[] => this.all.flatMap((page) => [...outlineOf(page), page.parent, page.app]);
    const [before, old] = [describe(), new Map(this.all.map((page) => [page.name(), page]))];
    const named = new Map<string, SettingsPage>();
    const byPart = (this.#byPart = new Map<unknown, SettingsPage>());
    const add = (name: string, label: string, parent: unknown): SettingsPage => {
      const page = Object.assign(old.get(name) ?? new SettingsPage(name, this.#edits), {
        label,
        parent: byPart.get(parent) ?? null,
      });
      named.set(name, Object.assign(page, { outline: undefined, app: undefined }));
      return page;
    };
    const appNames = new Set(apps.map((page) => page.name()));
    for (const outline of this.layout.pages(({ name }) => appNames.has(name))) {
      const title = outline.title || wording.sectionWords([], this.#say('general')).label || this.#say('general');
      byPart.set(outline, Object.assign(add(outline.name, title, outline.parent), { outline }));
    }
    for (const app of apps) {
      const page = named.get(app.name()) ?? add(app.name(), app.title(), this.#markup.parentOf(app));
      // Where all of a generated page has moved to the app's, it is the app's page, with its title.
      const isEmptied = page.outline && !this.layout.settingsOn(page.outline).length && app.title() !== app.name();
      byPart.set(app, Object.assign(page, { app }, isEmptied && { label: app.title() }));
    }
    // A JSON view that was in view for want of any other page must not stay so.
    if (!this.all.length || (this.all.length === 1 && named.size))
      this.text = Object.assign(new SettingsPage('#json', this.#edits), { label: 'JSON' });
    this.all = [...named.values(), this.text];
    return !isSameList(before, describe());
  }
}
