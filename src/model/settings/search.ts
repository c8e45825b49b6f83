import { foldText, searchWords } from '../shared/search-text.js';
import type { Place } from './schema/catalog.js';
import type { Shape } from './schema/shape.js';

/** What the user is shown of a setting. */
export interface Wording {
  label: string;
  /** The titles of its page and group. */
  context: string;
  description: string;
}

const optionsText = (shape: Shape, depth = 0): string =>
  [
    ...shape.options.flatMap(({ value, label, description }) => [label, String(value), description?.text ?? '']),
    ...(depth > 1 ? [] : shape.kind === 'list' ? [shape.inner('0')] : shape.branches).map((each) =>
      optionsText(each, depth + 1),
    ),
  ].join(' ');

/** Finds settings by their words, without any of them being on the screen. */
export class SettingsSearch {
  readonly #wordingOf: (setting: Place) => Wording;
  readonly #texts = new Map<Place, string[]>();

  constructor(wordingOf: (setting: Place) => Wording) {
    this.#wordingOf = wordingOf;
  }

  /** Those that have every word, the best first: in the label, then in the key, then anywhere. */
  find(settings: readonly Place[], query: string, isSet: (setting: Place) => boolean): Place[] {
    const all = searchWords(query);
    const words = all.filter((word) => word !== '@modified');
    const phrase = words.join(' ');
    const rankOf = (setting: Place): number => {
      if (words.length < all.length && !isSet(setting)) return -1;
      const texts = words.length ? this.#textsOf(setting) : [''];
      if (texts[0] === phrase) return 0;
      const rank = texts.findIndex((text) => words.every((word) => text.includes(word)));
      return rank < 0 ? rank : rank + 1;
    };
    const ranked = settings.map((setting) => ({ setting, rank: rankOf(setting) })).filter(({ rank }) => rank >= 0);
    return ranked.sort((a, b) => a.rank - b.rank).map(({ setting }) => setting);
  }

  /** Each holds the one before. */
  #textsOf(setting: Place): string[] {
    if (!this.#texts.has(setting)) {
      const { label, context, description } = this.#wordingOf(setting);
      const named = `${label} ${context} ${setting.name}`;
      this.#texts.set(setting, [label, named, `${named} ${description} ${optionsText(setting.shape)}`].map(foldText));
    }
    return this.#texts.get(setting) as string[];
  }
}
