import { toPlainCharacters } from './characters.js';
import { Exact, type Numeric } from './exact.js';
import { evaluate } from './expression.js';
import type { NumberTextOptions } from './format.js';
import { notationOf } from './notation.js';
import { readDecimalNumeral, readHexNumeral } from './numeral.js';
import { Refusal, type RefusalReason, refuse } from './refusal.js';

/** A value, null for blank text, or the reason why there is none. */
export type ParseResult =
  { value: Numeric | null; refused?: undefined } | { refused: RefusalReason; value?: undefined };

const LONGEST_TEXT = 1000;
/** Stands for the field's own currency or unit. No text can bring one in: controls are refused. */
const AFFIX = '\t';
const PERCENT = new Exact(1n, 100n);

function markAffixes(text: string, affixes: string[]): string {
  const any = affixes
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((affix) => affix.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
    .join('|');
  // Between two digits, the same character is a separator or an exponent.
  return any ? text.replace(RegExp(`(?<!\\d)(?:${any})|(?:${any})(?!\\d)`, 'g'), AFFIX) : text;
}

function readSigned(text: string, readNumeral: (text: string) => Exact, trailingMinus: boolean): Exact {
  const [, before = '', numeral = '', after = ''] = /^([-+(\s]*)(.*?)([-+)\s]*)$/.exec(text) ?? [];
  const signs = `${before}|${after}`.replace(/\s/g, '');
  const wellSigned = /^[-+]?\|$|^\(\|\)$/.test(signs) || (trailingMinus && /^\|[-+]$/.test(signs));
  if (!wellSigned || /\t.*\t/.test(before) || /\t.*\t/.test(after)) refuse();
  const sign = Exact.of(/[-(]/.test(signs) ? -1 : 1);
  try {
    return readNumeral(numeral).times(sign);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return refuse(
      error.reason,
      error.readings.map((reading) => reading.times(sign)),
    );
  }
}

function tokenise(text: string, hex?: boolean): string[] {
  return text
    .replace(/[×∗⋅✕]/g, '*')
    .replace(/[÷∕⁄]/g, '/')
    .split(hex ? /([-+*/^()])/ : /([*/^()]|(?<!e)[-+])/i)
    .map((token) => token.trim())
    .filter(Boolean);
}

/** Whether the decimal expansion ends: a high enough power of ten then clears the denominator. */
const ends = ({ top, bottom }: Exact): boolean => (top * 10n ** BigInt(bottom.toString(2).length)) % bottom === 0n;

function read(typed: string, options: NumberTextOptions): Exact | null {
  const { locale, formatOptions, hex, bigint, expressions } = options;
  const notation = notationOf(locale, hex ? null : formatOptions);
  if (typed.length > LONGEST_TEXT) refuse();
  let text = toPlainCharacters(typed);
  if (!text) return null;
  if (/[\p{Cc}\u2028\u2029]/u.test(text)) refuse();
  const word = notation.words.get(text);
  if (word !== undefined) return Exact.of(word);

  const suffix = toPlainCharacters(options.suffix ?? '');
  // In hex, only a space tells the unit B from the digit.
  text = markAffixes(text, [...notation.affixes, hex && /^[\da-f]+$/i.test(suffix) ? ` ${suffix}` : suffix]);
  // A format's own unit may be followed by the suffix, as in "5 € a month".
  if (suffix && notation.affixes.length > 1) text = text.replace(/(\t[-+) ]*)\t$/, '$1');
  notation.digits.forEach((digit, value) => (text = text.replaceAll(digit, String(value))));

  const padded = (formatOptions?.minimumIntegerDigits ?? 1) > notation.groupSize;
  const readNumeral = (numeral: string): Exact =>
    hex ? readHexNumeral(numeral) : readDecimalNumeral(numeral, notation, padded);
  // A trailing minus is no arithmetic, but it is how some locales write a debt.
  let value =
    expressions && !/-$/.test(text)
      ? evaluate(tokenise(text, hex), readNumeral)
      : readSigned(text, readNumeral, notation.trailingMinus);
  if (!hex && formatOptions?.style === 'percent') value = value.times(PERCENT);

  if (bigint) return value.isWhole() ? value : refuse('precision');
  const holds = Number.isFinite(value.toNumber()) && (value.fitsNumber() || !ends(value));
  return holds ? Exact.of(value.toNumber()) : refuse('precision');
}

/** As `parseNumber`, but with the readings of ambiguous text, for a message. */
export function readNumber(text: string, options: NumberTextOptions): Exact | null | Refusal {
  try {
    return read(text, options);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Reads a number as people type and paste it, or says why it can't. No text makes it throw. */
export function parseNumber(text: string, options: NumberTextOptions = {}): ParseResult {
  if (typeof text !== 'string') throw new TypeError(`parseNumber needs a string, not ${String(text)}`);
  const result = readNumber(text, options);
  return result instanceof Refusal ? { refused: result.reason } : { value: result && result.toNumeric(options.bigint) };
}
