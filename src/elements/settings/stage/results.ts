import type { Contenter } from '../../../model/dialogs/contenter.js';
import type { Field } from '../../../model/settings/draft/field.js';
import { searchWords } from '../../../model/shared/search-text.js';
import type { SlottedPages } from '../../dialog/markup/slotted-pages.js';
import type { PageEntry } from '../../dialog/views/page-entry.js';
import type { SettingsPage } from '../settings-page.js';
import type { SettingsPages } from '../settings-pages.js';
import type { DraftViews } from './draft-views.js';

/** What a search has found: fields that can be edited in the list, and pages that have more. */
export interface Results {
  fields: Field[];
  links: SettingsPage[];
}

const appOf = (contenter: Contenter<Node>): Contenter<Node>[] => [(contenter as SettingsPage).app ?? []].flat();

export function findResults(
  query: string,
  entries: readonly PageEntry[],
  views: DraftViews,
  pages: SettingsPages,
  slotted: SlottedPages,
): Results {
  const { layout } = pages;
  const { draft } = views.screen;
  const usable = new Set(entries.flatMap(({ contents }) => contents));
  const own = entries
    .filter(({ contents }) => contents.flatMap(appOf).length)
    .map((entry) => ({ ...entry, contents: entry.contents.flatMap(appOf) }));
  const apps = searchWords(query).includes('@modified')
    ? []
    : slotted.search(query, own).pages.flatMap(({ contents }) => contents);
  const settings = query ? draft.inspector.catalog.settings.filter((each) => layout.pageOf(each)) : [];
  const find = (forgives: boolean): Field[] =>
    layout.search
      .find(settings, draft.log.inspection.root, query, forgives)
      .map((path) => draft.root.at(path))
      .filter(
        (field) =>
          usable.has(pages.pageOf(field) as SettingsPage) && views.isListed(draft.inspector.catalog.nodeAt(field.path)),
      );
  const exact = find(false);
  const fields = exact.length || apps.length ? exact : find(true);
  const withMore = fields
    .filter(({ place: { node } }) => node && layout.placementOf(node)?.hasMore)
    .map((field) => pages.pageOf(field));
  return {
    fields,
    links: pages.all.filter((page) => (page.app && apps.includes(page.app)) || withMore.includes(page)),
  };
}

/** The results that are on a page or below it. */
export function narrowed({ fields, links }: Results, top: SettingsPage, pages: SettingsPages): Results {
  const isWithin = (page?: SettingsPage | null): boolean => !!page && (page === top || isWithin(page.parent));
  return { fields: fields.filter((field) => isWithin(pages.pageOf(field))), links: links.filter(isWithin) };
}
