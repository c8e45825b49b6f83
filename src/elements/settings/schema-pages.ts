import type { InForce } from '../../model/settings/in-force.js';
import { type Fault, wordFault } from '../../model/settings/faults.js';
import type { Place } from '../../model/settings/schema/catalog.js';
import { Outline, type Page, settingsOn } from '../../model/settings/schema/outline.js';
import { type Prose, proseOf, textIn } from '../../model/settings/schema/shape.js';
import { SettingsSearch } from '../../model/settings/search.js';
import type { Setting } from '../../model/settings/store.js';
import type { Say } from './words.js';
import { SettingsPage, type SettingsPageLink } from './settings-page.js';
import type { Section } from './settings-panel.js';

/** The app's own words for a setting. */
export type Describe = (setting: Setting) => { label?: string; description?: string } | null | undefined | void;

export const publicSetting = ({ path, label, kind }: Place): Setting => ({ path: [...path], label, kind });

/** One schema's pages, and the words for all that is on them. */
export class SchemaPages {
  readonly pages: SettingsPage[];
  readonly search: SettingsSearch;
  readonly #outline: Outline;
  readonly #contenters: Map<Page | null | undefined, SettingsPage>;
  readonly #describe: Describe | null | undefined;
  readonly #say: Say;

  constructor({ catalog }: InForce, link: SettingsPageLink, say: Say, describe?: Describe | null) {
    this.#describe = describe;
    this.#say = say;
    this.#outline = new Outline(catalog, (place) => this.#described(place).label || place.label);
    this.#contenters = new Map(this.#outline.pages.map((page) => [page, new SettingsPage(page.name, link, page)]));
    this.pages = [...this.#contenters.values()];
    this.search = new SettingsSearch((setting) => {
      const { label, description } = this.wordsOf(setting);
      return { label, context: this.#outline.pageOf(setting)?.title ?? '', description: description?.text ?? '' };
    });
  }

  readonly pageOf = (setting: Place): SettingsPage =>
    this.#contenters.get(this.#outline.pageOf(setting)) as SettingsPage;

  readonly settingsOn = ({ outline }: SettingsPage): Place[] => (outline ? settingsOn(outline) : []);

  parentOf({ outline }: SettingsPage): SettingsPage | null {
    return this.#contenters.get(outline?.parent) ?? null;
  }

  readonly wordsOf = (place: Place): { label: string; description?: Prose } => {
    const { label, description } = this.#described(place);
    const { own } = place.shape;
    return {
      label: [...this.#outline.prefixOf(place), label || place.label].join(': '),
      description: textIn(description) ? proseOf(description, '') : proseOf(own.markdownDescription, own.description),
    };
  };

  /** A fault inside a setting's value says where. Rows count from 1. */
  readonly word = (fault: Fault, setting?: Place): string => {
    const inside = fault.path
      .slice(setting?.path.length ?? fault.path.length)
      .map((key) => (/^\d+$/.test(key) ? +key + 1 : key));
    return [inside.join(' › '), wordFault(fault, this.#say)].filter(Boolean).join(': ');
  };

  sectionsOf({ outline }: SettingsPage, isListed: (setting: Place) => boolean): Section[] {
    const sections = (outline?.groups ?? []).map(({ titles, place, settings }) => {
      const described = titles.length ? place : outline?.place;
      return {
        title: titles.join(' › '),
        description: described && this.wordsOf(described).description,
        settings: settings.filter(isListed),
      };
    });
    return sections.filter(({ title, description, settings }) => settings.length || (!title && description));
  }

  #described(place: Place): { label?: string; description?: string } {
    return (!place.children && this.#describe?.(publicSetting(place))) || {};
  }
}
