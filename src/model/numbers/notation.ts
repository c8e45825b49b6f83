import { memo } from '../shared/memo.js';
import { toPlainCharacters } from './characters.js';
import { formatter, meaningOf } from './format.js';

/** How one locale and format write numbers, in plain characters. All of it is learnt from `Intl`. */
export interface Notation {
  /** Zero to nine. Not all are Unicode digits: Han decimals are letters. */
  digits: string[];
  decimal: string;
  group: string;
  /** The size of the last group. */
  groupSize: number;
  trailingMinus: boolean;
  /** What comes before an exponent, such as Swedish `×10^`. */
  exponent: string;
  /** Every spelling of the format's currency, percent sign or unit. */
  affixes: string[];
  /** Amounts that the language writes with no digit, such as the Arabic dual. */
  words: Map<string, number>;
}

/** Between them, these fall in every plural category of every language. */
const PLURAL_SAMPLES = [1, 2, 0, 3, 4, 5, 6, 7, 10, 11, 20, 21, 100, 1e6, 0.1, 0.2, 0.5, 1.1, 1.5, 2.5, -1, -2];

const DISPLAYS: Record<string, Intl.NumberFormatOptions[]> = {
  currency: (['symbol', 'narrowSymbol', 'code', 'name'] as const).map((currencyDisplay) => ({ currencyDisplay })),
  unit: (['short', 'narrow', 'long'] as const).map((unitDisplay) => ({ unitDisplay })),
  percent: [{}],
};

export const notationOf = memo((locale?: string, options?: Intl.NumberFormatOptions | null): Notation => {
  const meaning = meaningOf(options);
  const { style = '', currency = '', numberingSystem } = meaning;
  const affixes = new Set([style === 'percent' ? '%' : style === 'currency' ? currency.toLowerCase() : '']);
  const words = new Map<string, number>();

  for (const display of DISPLAYS[style] ?? []) {
    for (const minimumFractionDigits of [0, 2]) {
      const format = formatter(locale, { ...meaning, ...display, minimumFractionDigits, maximumFractionDigits: 2 });
      for (const sample of PLURAL_SAMPLES) {
        const parts = format.formatToParts(sample);
        const text = toPlainCharacters(format.format(sample));
        if (!parts.some(({ type }) => type === 'integer')) {
          if (!words.has(text)) words.set(text, sample);
        } else {
          // What stands before and after the number, each as one piece.
          const outside = parts.map(({ type, value }) => (/^(cur|unit|per|lit)/.test(type) ? value : '\n'));
          for (const affix of outside.join('').split('\n')) affixes.add(toPlainCharacters(affix));
        }
      }
    }
  }

  const parts = formatter(locale, { ...meaning, useGrouping: true, minimumFractionDigits: 1 }).formatToParts(-1e9);
  const scientific = formatter(locale, { numberingSystem, notation: 'scientific' }).formatToParts(10);
  const types = parts.map(({ type }) => type);
  const part = (type: Intl.NumberFormatPartTypes): string => parts[types.lastIndexOf(type)]?.value ?? '';
  return {
    digits: [...formatter(locale, { numberingSystem, useGrouping: false }).format(9876543210)].reverse(),
    decimal: toPlainCharacters(part('decimal')),
    group: toPlainCharacters(part('group')) || ' ',
    groupSize: [...part('integer')].length,
    trailingMinus: types.indexOf('minusSign') > types.indexOf('integer'),
    exponent: toPlainCharacters(scientific.find(({ type }) => type === 'exponentSeparator')?.value ?? 'E'),
    affixes: [...affixes],
    words,
  };
});
