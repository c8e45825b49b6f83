import type { Inspector } from '../inspect/inspector.js';
import type { Path } from '../json.js';
import type { SettingNode } from '../schema/catalog.js';
import type { SettingPath } from '../schema/paths.js';
import { type Prose, proseOf, textIn } from '../schema/shape.js';
import { Outline, type Page, type Section, settingsOn } from './outline.js';
import { SettingsSearch } from './search.js';
import type { Subject, Wording } from './wording.js';

/** Where an app has put some settings, and what it says of them there. */
export interface Placement<AppPage> {
  path: SettingPath;
  /** None hides them. */
  page?: AppPage;
  label?: string;
  hint?: string;
  /** The app's own control is the editor, and so the row can be nowhere else. */
  hasControl: boolean;
  /** Something of the app's stands beside the editor. */
  hasMore: boolean;
}

/** Settings that stand together on a page. */
export interface Block {
  title: string;
  description?: Prose;
  settings: SettingNode[];
}

const subjectOf = (node: SettingNode): Subject => ({ path: node.path, shape: node.shape, node });

/** A section's path. One that is only a prefix of dotted keys has that prefix as its last key. */
function pathOf({ node, name }: Section, { catalog }: Inspector): Path {
  const words = name.split('.');
  const above = words
    .map((_, at) => catalog.nodeNamed(words.slice(0, at).join('.')))
    .findLast((each) => each?.children);
  return node?.path ?? (above ? [...above.path, name.slice(above.name.length + 1)] : [name]);
}

/** Which page each setting is on and what it is called there, given the schema and what the app has placed itself. */
export class Layout<AppPage> {
  readonly search: SettingsSearch;
  /** The placements that name no setting. */
  readonly unknown: Placement<AppPage>[] = [];
  readonly #inspector: Inspector;
  readonly #wording: Wording;
  readonly #outline: Outline;
  readonly #placed = new Map<SettingNode, Placement<AppPage> & { isAlone: boolean }>();

  constructor(
    inspector: Inspector,
    wording: Wording,
    placements: readonly Placement<AppPage>[],
    titleOf: (page: AppPage) => string,
  ) {
    this.#inspector = inspector;
    this.#wording = wording;
    this.#outline = new Outline(
      inspector.catalog,
      (node) => wording.labelOf(subjectOf(node)),
      (section, usual) =>
        (wording.isDeep && textIn(wording.sectionWords(pathOf(section, inspector), usual).label)) || usual,
    );
    // A placement of one setting wins over that of an object round it.
    const found = placements.map((placement) => ({ placement, settings: this.settingsAt(placement.path) }));
    for (const { placement, settings } of found.sort((a, b) => a.settings.length - b.settings.length)) {
      const isAlone = settings.length === 1;
      if (!settings.length) this.unknown.push(placement);
      for (const setting of settings)
        if (!this.#placed.has(setting) || (isAlone && !this.#placed.get(setting)?.page))
          this.#placed.set(setting, { ...placement, isAlone });
    }
    this.search = new SettingsSearch(wording, (setting) => {
      const { page, hint = '' } = this.#placed.get(setting) ?? {};
      return {
        label: this.labelOf(setting),
        context: `${page ? titleOf(page) : this.#outline.pageOf(setting)?.title} ${hint}`,
      };
    });
  }

  /** The generated pages, less those that have been emptied and that `isKept` doesn't ask for. */
  pages(isKept: (page: Page) => boolean): Page[] {
    const kept = new Set<Page>();
    for (const page of this.#outline.pages)
      if (!this.#placed.size || isKept(page) || this.settingsOn(page).length)
        for (let each: Page | null = page; each; each = each.parent) kept.add(each);
    return this.#outline.pages.filter((page) => kept.has(page));
  }

  /** The settings at a path: one, those of an object, or those whose dotted keys start so. */
  settingsAt(path: SettingPath): SettingNode[] {
    const { catalog, paths } = this.#inspector;
    const keys = paths.resolve(path);
    const node = catalog.nodeAt(keys);
    const own = keys.length && node.path.length === keys.length ? node.settings() : [];
    if (own.length && (!node.children || typeof path !== 'string')) return own;
    const prefix = keys.join('.');
    const hasPrefix = ({ name }: SettingNode): boolean =>
      name.startsWith(prefix) && /[./]/.test(name[prefix.length] ?? '');
    return keys.length ? catalog.settings.filter(hasPrefix) : [];
  }

  placementOf(setting: SettingNode): (Placement<AppPage> & { isAlone: boolean }) | undefined {
    return this.#placed.get(setting);
  }

  /** Undefined for a setting that the app has hidden. */
  pageOf(setting: SettingNode): Page | AppPage | undefined {
    return this.#placed.has(setting) ? this.#placed.get(setting)?.page : this.#outline.pageOf(setting);
  }

  settingsOn(page: Page): SettingNode[] {
    return settingsOn(page).filter((setting) => !this.#placed.has(setting));
  }

  labelOf(setting: SettingNode): string {
    const placement = this.#placed.get(setting);
    const prefix = placement?.isAlone ? [] : this.#outline.prefixOf(setting);
    return (placement?.isAlone && placement.label) || [...prefix, this.#wording.labelOf(subjectOf(setting))].join(': ');
  }

  descriptionOf(setting: SettingNode): Prose | undefined {
    const placement = this.#placed.get(setting);
    return proseOf('', placement?.isAlone && placement.hint) ?? this.#wording.descriptionOf(subjectOf(setting));
  }

  blocksOf({ groups }: Page, isListed: (setting: SettingNode) => boolean): Block[] {
    const blocks = groups.map(({ titles, section, settings }) => {
      const own =
        this.#wording.isDeep && section.name ? this.#wording.sectionWords(pathOf(section, this.#inspector), '') : {};
      const schema = section.node?.shape.own ?? {};
      return {
        title: titles.join(' › '),
        description: proseOf(own.description, '') ?? proseOf(schema.markdownDescription, schema.description),
        settings: settings.filter((each) => !this.#placed.has(each) && isListed(each)),
      };
    });
    return blocks.filter(({ title, description, settings }) => settings.length || (!title && description));
  }
}
