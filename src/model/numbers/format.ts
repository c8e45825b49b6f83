import { wellFormedLocale } from '../shared/locale.js';
import { memo } from '../shared/memo.js';
import { Exact, type Numeric } from './exact.js';

/** How numbers are written: the options of `parseNumber` and `formatNumber`. */
export interface NumberTextOptions {
  /** A BCP 47 tag. The runtime's own locale if absent or malformed. */
  locale?: string;
  /** `Intl.NumberFormat` options. Grouping is off unless asked for, or the style is currency. */
  formatOptions?: Intl.NumberFormatOptions | null;
  /** Free unit text after the number, such as `MiB`. */
  suffix?: string | null;
  /** Base 16. */
  hex?: boolean;
  /** Read whole numbers of any size, as bigints. */
  bigint?: boolean;
  /** Read arithmetic. */
  expressions?: boolean;
  /** Other units to read, each with its factor into the field's own: `{ cm: 10, in: 25.4 }` for millimetres. */
  units?: Readonly<Record<string, number | string>> | null;
  /** Read SI prefixes, as in `4.7 µF` and `1.5k`. */
  si?: boolean;
}

/** The most that every supported runtime accepts. */
export const MOST_PLACES = 20;
const ALL_DIGITS = { maximumSignificantDigits: 21 };

export const formatter = memo(
  (locale?: string, options?: Intl.NumberFormatOptions) => new Intl.NumberFormat(wellFormedLocale(locale), options),
);

/** The options that say what the number stands for, without those that round or abridge it. */
export function meaningOf(options?: Intl.NumberFormatOptions | null): Intl.NumberFormatOptions {
  const { style, currency, currencyDisplay, unit, unitDisplay, numberingSystem } = options ?? {};
  return { style, currency, currencyDisplay, unit, unitDisplay, numberingSystem };
}

function shownOptions({ formatOptions, expressions }: NumberTextOptions): Intl.NumberFormatOptions {
  const given = formatOptions ?? {};
  const isCurrency = given.style === 'currency';
  const rounds =
    isCurrency ||
    (given.notation ?? 'standard') !== 'standard' ||
    (given.roundingIncrement ?? 1) > 1 ||
    (given.maximumFractionDigits ??
      given.minimumFractionDigits ??
      given.maximumSignificantDigits ??
      given.minimumSignificantDigits) !== undefined;
  return {
    ...given,
    useGrouping: given.useGrouping ?? (isCurrency && undefined),
    ...(!rounds && ALL_DIGITS),
    // In arithmetic, brackets group: they would not read back as a minus.
    ...(expressions && { currencySign: 'standard' }),
  };
}

const plainFormatter = memo((locale?: string) => formatter(locale, shownOptions({})));

function write(value: Numeric, options: NumberTextOptions, intl: Intl.NumberFormatOptions): string {
  const { locale, hex, suffix } = options;
  let text: string;
  if (hex) {
    const exact = Exact.of(value);
    text = (exact.isWhole() ? exact.floor() : value).toString(16).toUpperCase();
  } else {
    const format = formatter(locale, intl);
    const { maximumSignificantDigits } = intl;
    // A bigint may have more digits than Intl lets us ask for.
    text =
      typeof value === 'bigint' && maximumSignificantDigits === ALL_DIGITS.maximumSignificantDigits && !intl.notation
        ? formatter(locale, { ...intl, maximumSignificantDigits: undefined }).format(value)
        : format.format(value || 0);
    // Some languages say "two metres" in one word, which has no digit to edit and may drop the sign.
    if (intl.unit && !format.formatToParts(value).some(({ type }) => type === 'integer')) {
      text = formatter(locale, { ...intl, style: 'decimal' }).format(value);
    }
  }
  return suffix ? `${text} ${suffix}` : text;
}

/**
 * Writes a number so that `parseNumber` reads it back. It keeps every digit unless `formatOptions`
 * asks for rounding, as a currency does. Null is written as empty text.
 */
export function formatNumber(value: Numeric | null, options: NumberTextOptions = {}): string {
  if (value === null) return '';
  if (typeof value !== 'bigint' && !Number.isFinite(value)) {
    throw new TypeError(`formatNumber needs a finite number or a bigint, not ${String(value)}`);
  }
  // Most fields have no options, and this spares them working out and looking up their formatter.
  const isPlain = typeof value === 'number' && !options.formatOptions && !options.hex && !options.suffix;
  return isPlain ? plainFormatter(options.locale).format(value || 0) : write(value, options, shownOptions(options));
}

/** Direction marks can't be seen, yet each would take a Backspace. */
const withoutMarks = (text: string): string => text.replace(/\p{DI}/gu, '');

/** The text to edit: no group separators, and every digit. */
export function formatForEditing(value: Numeric, options: NumberTextOptions): string {
  const shown = formatter(options.locale, shownOptions(options)).resolvedOptions();
  if (/scientific|engineering/.test(shown.notation) && typeof value === 'number')
    return withoutMarks(
      write(value, options, { ...meaningOf(options.formatOptions), notation: shown.notation, ...ALL_DIGITS }),
    );
  const needed = Exact.of(value).places() - (shown.style === 'percent' ? 2 : 0);
  const places = Math.max(needed, shown.minimumFractionDigits ?? 0);
  const text = write(value, options, {
    ...meaningOf(options.formatOptions),
    useGrouping: false,
    ...(places > MOST_PLACES ? ALL_DIGITS : { minimumFractionDigits: places, maximumFractionDigits: places }),
  });
  return withoutMarks(text);
}

/** The options for a number on a scale: as short as it can be while exact. `largest` is the scale's greatest magnitude. */
export function labelOptions(options: NumberTextOptions, largest: number): NumberTextOptions {
  const { notation, compactDisplay, useGrouping } = options.formatOptions ?? {};
  const isExtreme = largest > 0 && (largest < 1e-6 || largest >= 1e21);
  const formatOptions = { ...meaningOf(options.formatOptions), compactDisplay, useGrouping, ...ALL_DIGITS };
  return {
    ...options,
    formatOptions: { ...formatOptions, notation: notation ?? (isExtreme ? 'scientific' : undefined) },
  };
}
