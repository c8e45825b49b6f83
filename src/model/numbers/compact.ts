import { memo } from '../shared/memo.js';
import { inAsciiDigits, toPlainCharacters } from './characters.js';
import { formatter } from './format.js';

/** Between them, these fall in every plural category. */
const LEADS = [1, -1, 1.1, 1.5, 2, -2, 2.1, 3, 5, 7].flatMap((lead) => [lead, lead * 10 + 1]);
const LARGEST_POWER = 20;

/** Splits plain text into its numeral, its signs, and the rest as a key. It may have no numeral, as French "mille". */
export function skeletonOf(text: string): { key: string; numeral: string; signs: string } {
  const [, before = text, numeral = '', after = ''] = /^(.*?)(\d(?:[\d.,' \u066b]*\d)?)(.*)$/.exec(text) ?? [];
  const rest = `${before}${numeral && '#'}${after}`;
  return { key: rest.replace(/[-+()\s]/g, ''), numeral, signs: rest.replace(/[^-+()]/g, '') };
}

/**
 * How a compact format abridges: for each skeleton, the power of ten that it stands for. It is learnt from
 * whole texts, since the word for a thousand may depend on the currency, the unit and the number.
 */
export const compactPowers = memo(
  (locale: string | undefined, options: Intl.NumberFormatOptions, digits: string[]): Map<string, number> => {
    const powers = new Map<string, number>();
    const plain = (text: string): string => inAsciiDigits(toPlainCharacters(text), digits);
    const bare = { notation: 'compact', numberingSystem: options.numberingSystem } as const;
    for (const variant of [
      options,
      { ...bare, compactDisplay: options.compactDisplay },
      bare,
      { ...bare, compactDisplay: 'long' } as const,
    ]) {
      const format = formatter(locale, variant);
      // Small numbers come first, so that the m of metres is not taken for that of millions.
      for (let power = 0; power <= LARGEST_POWER; power++) {
        for (const sample of LEADS.map((lead) => lead * 10 ** power)) {
          const parts = format.formatToParts(
            variant === options && options.style === 'percent' ? sample / 100 : sample,
          );
          const shown = parts.map(({ type, value }) =>
            type === 'decimal' ? '.' : /integer|fraction/.test(type) ? plain(value) : '',
          );
          const { key } = skeletonOf(plain(parts.map(({ value }) => value).join('')));
          if (!powers.has(key)) powers.set(key, Math.round(Math.log10(Math.abs(sample) / Number(shown.join('') || 1))));
        }
      }
    }
    return powers;
  },
);
