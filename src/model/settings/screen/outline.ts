import { type Catalog, type SettingNode, wordsOfKey } from '../schema/catalog.js';
import { capitalised, labelForKey } from '../schema/labels.js';

/** Settings that stand together under a heading. The first of a page has none. */
export interface Group {
  titles: string[];
  section: Section;
  settings: SettingNode[];
}

export interface Page {
  name: string;
  /** Empty for the settings that belong to no object. */
  title: string;
  section: Section;
  parent: Page | null;
  groups: Group[];
}

/** An object of settings, or a prefix of dotted keys. */
export interface Section {
  name: string;
  key: string;
  /** The object that it is, if it is more than a prefix. */
  node?: SettingNode;
  settings: SettingNode[];
  sections: Map<string, Section>;
  size: number;
}

/** A section of up to this many settings is one page, with groups. A larger one has pages below it. */
const ONE_PAGE = 40;
const LEAST_FOR_A_PAGE = 3;
/** More than this in a row are shared among pages, so that none is slow to build. */
const LONGEST_PAGE = 300;

function sectionOf(parent: Section, key: string): Section {
  const name = parent.name ? `${parent.name}.${key}` : key;
  if (!parent.sections.has(key)) parent.sections.set(key, { name, key, settings: [], sections: new Map(), size: 0 });
  return parent.sections.get(key) as Section;
}

function fill(section: Section, node: SettingNode): Section {
  for (const child of node.children?.values() ?? []) {
    const parts = wordsOfKey(child.key);
    if (!child.children) parts.pop();
    const holder = parts.reduce(sectionOf, section);
    if (child.children) fill(Object.assign(holder, { node: child }), child);
    else holder.settings.push(child);
  }
  return section;
}

function count(section: Section): number {
  return (section.size = [...section.sections.values()].reduce(
    (sum, each) => sum + count(each),
    section.settings.length,
  ));
}

/** Arranges the settings into pages, in the order of their tree, and groups. */
export class Outline {
  readonly pages: Page[] = [];
  readonly #prefixes = new Map<SettingNode, string[]>();
  readonly #names = new Set<string>();
  readonly #titleOf: (node: SettingNode) => string;
  readonly #sectionTitle: (section: Section, usual: string) => string;
  #pageOf?: Map<SettingNode, Page>;

  /** The two functions give the title of a setting and that of a page or a group. */
  constructor(
    catalog: Catalog,
    titleOf: (node: SettingNode) => string,
    sectionTitle: (section: Section, usual: string) => string,
  ) {
    this.#sectionTitle = sectionTitle;
    this.#titleOf = titleOf;
    let top = fill({ name: '', key: '', settings: [], sections: new Map(), size: 0 }, catalog.root);
    count(top);
    // A prefix that every key has, such as an extension's name, tells nothing apart.
    const [only, ...others] = top.sections.values();
    if (only && !only.node && !others.length && !top.settings.length && only.sections.size) top = only;
    // The settings that belong to no object are on a page called General, and the schema may have one already.
    const general = top.settings.length
      ? [...top.sections.values()].find(({ key }) => /^general$/i.test(key))
      : undefined;
    if (general) {
      top.sections.delete(general.key);
      this.#addPage({ ...general, settings: [...top.settings, ...general.settings] }, null, this.#title(general));
    } else if (top.settings.length) this.#addPage({ ...top, name: 'general', sections: new Map() }, null, '');
    for (const section of top.sections.values()) this.#addPage(section, null, this.#title(section));
  }

  pageOf(setting: SettingNode): Page | undefined {
    this.#pageOf ??= new Map(this.pages.flatMap((page) => settingsOn(page).map((each) => [each, page] as const)));
    return this.#pageOf.get(setting);
  }

  /** What goes before the label of a setting that would have been alone under a heading. */
  prefixOf(setting: SettingNode): string[] {
    return this.#prefixes.get(setting) ?? [];
  }

  #title(section: Section): string {
    return this.#sectionTitle(section, section.node ? capitalised(section.node.label) : labelForKey(section.key));
  }

  #addPage(section: Section, parent: Page | null, title: string): void {
    let { name } = section;
    while (this.#names.has(name)) name += '+';
    this.#names.add(name);
    const isLong = section.settings.length > LONGEST_PAGE;
    const own: Group = { titles: [], section, settings: isLong ? [] : [...section.settings] };
    const page: Page = { name, title, section, parent, groups: [own] };
    this.pages.push(page);
    for (let at = 0; isLong && at < section.settings.length; at += LONGEST_PAGE / 3) {
      const settings = section.settings.slice(at, at + LONGEST_PAGE / 3);
      const ends = [settings[0], settings.at(-1)].map((each) => this.#titleOf(each as SettingNode));
      this.#addPage(
        { ...section, node: undefined, name: `${name}#${at + 1}`, settings, sections: new Map() },
        page,
        ends.join(' – '),
      );
    }
    for (const inner of section.sections.values()) {
      const isPage =
        section.size > ONE_PAGE && (inner.size >= LEAST_FOR_A_PAGE || section.size > LONGEST_PAGE || !!inner.node);
      if (isPage) this.#addPage(inner, page, this.#title(inner));
      else this.#addGroup(inner, page, own);
    }
  }

  #addGroup(section: Section, page: Page, above: Group, prefix: string[] = []): void {
    const isAlone = section.size === 1 && !section.node;
    const titles = [...prefix, this.#title(section)];
    const group = isAlone ? above : { titles: [...above.titles, ...titles], section, settings: [] };
    if (!isAlone) page.groups.push(group);
    group.settings.push(...section.settings);
    if (isAlone && section.settings[0]) this.#prefixes.set(section.settings[0], titles);
    for (const inner of section.sections.values()) this.#addGroup(inner, page, group, isAlone ? titles : []);
  }
}

export const settingsOn = ({ groups }: Page): SettingNode[] => groups.flatMap(({ settings }) => settings);
