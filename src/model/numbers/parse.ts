import { inAsciiDigits, toPlainCharacters } from './characters.js';
import { compactPowers, skeletonOf } from './compact.js';
import { Exact, type Numeric, ONE } from './exact.js';
import { evaluate, OWN_UNIT } from './expression.js';
import type { NumberTextOptions } from './format.js';
import { notationOf } from './notation.js';
import { type Convention, readDecimalNumeral, readHexNumeral } from './numeral.js';
import { Refusal, type RefusalReason, refuse } from './refusal.js';
import { type Unit, unitsOf } from './units.js';

/** A value, null for blank text, or the reason why there is none. */
export type ParseResult =
  { value: Numeric | null; refused?: undefined } | { refused: RefusalReason; value?: undefined };

const LONGEST_TEXT = 1000;
const PERCENT = new Exact(1n, 100n);

/** Other units stand as private-use characters from here on, which no text can bring in either. */
const FIRST_UNIT = 0xe000;

/** The hyphen that joins feet to inches, as in 5'-3" or 5 ft - 3 in. After a minus, both readings agree. */
const FEET_TO_INCHES =
  /(?<=\d['′])-(?=\d)|(?<=(?<![-\d.,])[\d.,]+ *(['′]|f(ee|oo)?t) *)-(?=[-\d.,/⁄ ]+(in|["″]|['′]{2}|$))/g;

/** Replaces each name by its mark, the longest first. */
function markNames(text: string, marks: Map<string, string>): string {
  const any = [...marks.keys()]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
    .join('|');
  // Between two digits, the same character is a separator or an exponent. The unit 1/s takes no digit from 11/s.
  const pattern = RegExp(`(?<!\\S(?=\\d))(?:(?<!\\d)(?:${any})|(?![eE][-+]\\d)(?:${any})(?!\\d))`, 'g');
  return any ? text.replace(pattern, (name) => marks.get(name) as string) : text;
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
    .replace(/\t\s+/g, OWN_UNIT)
    .split(hex ? /([-+*/^()\t])/ : /([*/^()\t\ue000-\uf8ff]|(?<!e)[-+])/i)
    .map((token) => (token === OWN_UNIT ? token : token.trim()))
    .filter(Boolean);
}

/**
 * Brackets each whole number with a proper fraction, as a ruler has it: `1-1/2 in` is one and a half. That takes a
 * unit after it, unless only a space joins the two, or the field itself is in inches.
 */
const joinMixedNumbers = (text: string, own: readonly string[]): string =>
  text.replace(
    /(?<![\w.,])(\d+) *[-+ ] *(\d+) *[/∕⁄] *(\d+)(?= *([\t\ue000-\uf8ff]|$))/g,
    (all, whole: string, top: string, bottom: string, unit: string) =>
      +top < +bottom && (unit || !/[-+]/.test(all) || own.some((name) => /^(in(ch|$)|["″])/.test(name)))
        ? `(${whole}+${top}/${bottom})`
        : all,
  );

/** Whether the decimal expansion ends: a high enough power of ten then clears the denominator. */
const ends = ({ top, bottom }: Exact): boolean => (top * 10n ** BigInt(bottom.toString(2).length)) % bottom === 0n;

function read(typed: string, options: NumberTextOptions, convention: Convention): Exact | null {
  const { locale, formatOptions, hex, bigint, expressions } = options;
  const notation = notationOf(locale, hex ? null : formatOptions);
  if (typed.length > LONGEST_TEXT) refuse();
  let text = toPlainCharacters(typed);
  if (!text) return null;
  if (/[\p{Cc}\p{Co}\u2028\u2029]/u.test(text)) refuse();
  const word = notation.words.get(text);
  if (word !== undefined) return Exact.of(word);
  const inOwnDigits = (given: string): string => inAsciiDigits(given, notation.digits);
  const padded = (formatOptions?.minimumIntegerDigits ?? 1) > notation.groupSize;
  const readPlain = (numeral: string): Exact =>
    hex ? readHexNumeral(numeral) : readDecimalNumeral(numeral, notation, padded, convention);
  const powers = !hex && formatOptions?.notation === 'compact' && compactPowers(locale, formatOptions, notation.digits);
  const readCompact = (given: string): Exact | undefined => {
    const { key, numeral, signs } = skeletonOf(given);
    const power = powers && (powers.get(key) ?? powers.get(key.replace('k', 'K')));
    // In arithmetic, brackets only group.
    if (typeof power !== 'number' || key === '#' || !(/^[-+]?$/.test(signs) || (signs === '()' && !expressions)))
      return undefined;
    return readPlain(numeral || '1').times(Exact.of(`${/[-(]/.test(signs) ? -1 : 1}e${power}`));
  };

  const suffix = toPlainCharacters(options.suffix ?? '');
  const whole =
    powers && readCompact(inOwnDigits(suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length) : text));
  // In arithmetic, Swedish ×10^ is read as what it says, unless the field itself writes it.
  const exponent = inOwnDigits(notation.exponent);
  if (!hex && exponent !== 'E' && (!expressions || /scientific|engineering/.test(formatOptions?.notation ?? '')))
    text = inOwnDigits(text)
      .split(exponent)
      .reduce((sofar, part) => sofar + (/\d$/.test(sofar) && /^[-+]?\d/.test(part) ? 'e' : exponent) + part);
  // In hex, only a space tells the unit B from the digit.
  const own = [...notation.affixes, hex && /^[\da-f]+$/i.test(suffix) ? ` ${suffix}` : suffix].filter(Boolean);
  const units = [...unitsOf(options, own)];
  const unitMarks = units.map(([name], at) => [name, String.fromCharCode(FIRST_UNIT + at)] as const);
  const marks = new Map([...unitMarks, ...own.map((affix) => [affix, OWN_UNIT] as const)]);
  const unitOf = (token = ''): Unit | undefined =>
    token.length === 1 ? units[token.charCodeAt(0) - FIRST_UNIT]?.[1] : undefined;
  const readNumeral = (numeral: string): Exact => (powers && readCompact(numeral)) || readPlain(numeral);

  /** Reads the text as plain arithmetic would, or as the shorthand of people who measure things. */
  const readWithUnits = (asShorthand: boolean): Exact => {
    let marked = inOwnDigits(markNames(asShorthand ? text.replace(FEET_TO_INCHES, '+') : text, marks));
    // A format's own unit may be followed by the suffix, as in "5 € a month".
    if (suffix && notation.affixes.length > 1) marked = marked.replace(/(\t[-+) ]*)\t$/, '$1');
    // The field's own unit twice over is another unit, as mm is to m.
    else if (expressions && /\t *\t/.test(marked)) refuse();
    if (/\p{Co} *\t|\t *\p{Co}/u.test(marked)) refuse();
    // A trailing minus is no arithmetic, but it is how some locales write a debt.
    if (expressions && !/-$/.test(marked))
      return evaluate(
        tokenise(asShorthand ? joinMixedNumbers(marked, own) : marked, hex),
        readNumeral,
        unitOf,
        asShorthand,
      );
    const unit = unitOf(marked.at(-1));
    const value = readSigned(unit ? marked.slice(0, -1) : marked, readNumeral, notation.trailingMinus);
    return value.times((asShorthand && unit?.asPrefix) || unit?.factor || ONE);
  };

  const held = (given: Exact): Exact => {
    const value = !hex && formatOptions?.style === 'percent' ? given.times(PERCENT) : given;
    if (bigint) return value.isWhole() ? value : refuse('precision');
    const holds = Number.isFinite(value.toNumber()) && (value.fitsNumber() || !ends(value));
    return holds ? Exact.of(value.toNumber()) : refuse('precision');
  };
  const value = held(whole || readWithUnits(false));
  const other = whole || !(expressions || units.length) ? value : held(readWithUnits(true));
  return value.compare(other) ? refuse('ambiguous', [other, value]) : value;
}

/** As `parseNumber`, but with the readings of ambiguous text, for a message. */
export function readNumber(
  text: string,
  options: NumberTextOptions,
  convention: Convention = 'own',
): Exact | null | Refusal {
  try {
    return read(text, options, convention);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const hasUnit =
      error.reason === 'syntax' &&
      (options.units || options.si) &&
      /\p{Nd}\)? *[\p{L}°"″]/u.test(text.slice(0, LONGEST_TEXT));
    return hasUnit ? new Refusal('syntax', [], true) : error;
  }
}

/** Reads a number as people type and paste it, or says why it can't. No text makes it throw. */
export function parseNumber(text: string, options: NumberTextOptions = {}): ParseResult {
  if (typeof text !== 'string') throw new TypeError(`parseNumber needs a string, not ${String(text)}`);
  const result = readNumber(text, options);
  return result instanceof Refusal ? { refused: result.reason } : { value: result && result.toNumeric(options.bigint) };
}
