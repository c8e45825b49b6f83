import { Exact } from './exact.js';
import type { Notation } from './notation.js';
import { refuse } from './refusal.js';

const LARGEST_EXPONENT = 1000;
const DECIMAL_MARKS = '.,\u066b';
const GROUP_MARKS = "., '";

/** Groups in threes, or Indian twos and then three. */
const GROUPED = /^\d{1,3}(_\d{3})+$|^\d\d?(_\d\d)+_\d{3}$/;

/** The digits in ASCII decimal if they are well formed under one convention, else undefined. */
function spell(digits: string, decimal: string, group: string, grouped: RegExp, padded = false): string | undefined {
  const [whole = '', fraction = '', extra] = digits.split(decimal);
  const groups = whole.split(group);
  const plain = groups.join('');
  const wellGrouped = groups.length < 2 || (grouped.test(groups.join('_')) && (padded || whole[0] !== '0'));
  return extra === undefined && wellGrouped && /^\d+$/.test(plain + fraction) ? `0${plain}.${fraction}` : undefined;
}

/**
 * Which reading of `1,250` is wanted: the locale's own, the other one, or that of a phone's keypad, whose one
 * mark is the decimal mark whatever the page's language.
 */
export type Convention = 'own' | 'other' | 'keypad';

/**
 * Reads digits, separators and an exponent: the locale's own way if that is well formed, else the
 * one other way that is. `padded` says that the format itself writes leading zeros across groups.
 */
export function readDecimalNumeral(text: string, notation: Notation, padded: boolean, convention: Convention): Exact {
  const [, digits = '', exponent = '0'] = /^(.*?)(?:e([-+]?\d+))?$/i.exec(text) ?? [];
  const { decimal, group, groupSize } = notation;
  const ownGroups = groupSize === 3 ? GROUPED : RegExp(`^\\d{1,${groupSize}}(_\\d{${groupSize}})+$`);
  const keypadMark = convention === 'keypad' && /^\d*([.,\u066b])\d*$/.exec(digits)?.[1];
  const own = keypadMark ? spell(digits, keypadMark, ' ', GROUPED) : spell(digits, decimal, group, ownGroups, padded);
  const others = (): (string | undefined)[] =>
    [...DECIMAL_MARKS].flatMap((mark) => [...GROUP_MARKS].map((between) => spell(digits, mark, between, GROUPED)));
  const other = convention === 'other' && others().find((each) => each && each !== own);
  // Hardly anyone groups thousands before an exponent, and instruments write a point in every language.
  const isInDoubt =
    !keypadMark &&
    digits !== text &&
    /^[.,]$/.test(group) &&
    digits.split(group).length === 2 &&
    !digits.includes(decimal);
  const spellings = [...new Set(own && !isInDoubt ? [other || own] : others())].filter(Boolean);

  if (!spellings.length) refuse();
  if (Math.abs(Number(exponent)) > LARGEST_EXPONENT) refuse('precision');
  const readings = spellings.map((spelling) => Exact.of(`${spelling}e${exponent}`));
  return readings.length > 1 ? refuse('ambiguous', readings) : (readings[0] as Exact);
}

export function readHexNumeral(text: string): Exact {
  const digits = /^(?:0x|#)?([\da-f]+)$/i.exec(text)?.[1] ?? refuse();
  return Exact.of(BigInt(`0x${digits}`));
}
