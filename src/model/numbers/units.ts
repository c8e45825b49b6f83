import { toPlainCharacters } from './characters.js';
import { Exact, exactFrom } from './exact.js';
import type { NumberTextOptions } from './format.js';
import { notationOf } from './notation.js';
import { isLookalike, partsOf, PREFIXES, type UnitParts } from './si-unit.js';

/** Something that may follow a number. */
export interface Unit {
  /** Into the field's own unit. */
  factor: Exact;
  /** Set for a prefix that stands alone: its factor if it is meant to replace the prefix of the field's unit. */
  asPrefix?: Exact;
  /** Set if it only multiplies, so that its term may have a unit as well. */
  isMultiplier?: boolean;
}

/** The other prefixes are more often something else: R is ohms, h hours and E an exponent. */
const LONE_PREFIX = /[fpnuμmckMGT]/;
const ADVISED_PREFIXES = ['p', 'n', 'µ', 'm', '', 'k', 'M', 'G'];
/** Before a name that is no SI symbol, the others tend to spell another unit, such as `ct` or `Pa`. */
const WORD_PREFIX = /^[nuμmkMGT]?$/;
/** Beside a name that is no SI symbol, these may be feet, pence, minutes, metres, millions or cents. */
const RIVAL_OF_WORD = /[fpmc]/;
/** A letter and a field's unit, where the letter is also a unit of that kind: minutes, degrees, gauss or months. */
const RIVAL_UNIT = /^(m s(ec)?\b|[cf] K$|k °|G T$|T G$|M d(ays?)?$)/;

/** Whether a lone letter may be a unit, which includes the field's own in the wrong case. */
const isRival = (letter: string, name: string): boolean | undefined =>
  RIVAL_UNIT.test(`${letter} ${name}`) ||
  letter.toLowerCase() === name.toLowerCase() ||
  (RIVAL_OF_WORD.test(letter) && partsOf(name)?.[3]);

export const areUsableUnits = (units: unknown): boolean =>
  typeof units === 'object' &&
  !Array.isArray(units) &&
  Object.entries(units ?? {}).every(([name, factor]) => name.trim() && (exactFrom(factor)?.top ?? 0n) > 0n);

/** What may follow a number besides the field's `own` units. */
export function unitsOf(options: NumberTextOptions, own: readonly string[]): Map<string, Unit> {
  const { units, si, hex, suffix, formatOptions } = options;
  const found = new Map<string, Unit>();
  // A format's unit has a name in English, whatever the language spells. What follows a currency is not its unit.
  const main = partsOf(formatOptions?.unit ?? (formatOptions?.currency ? '' : toPlainCharacters(suffix ?? '')));
  for (const [prefix, size] of si && !hex ? PREFIXES : []) {
    const replacing = ([, scale, power]: UnitParts): Exact => Exact.of(`1e${(size - scale) * power}`);
    for (const parts of own.map(partsOf)) {
      if (parts && (!parts[3] || WORD_PREFIX.test(prefix)) && !isLookalike(prefix + parts[0]))
        found.set(prefix + parts[0], { factor: replacing(parts) });
    }
    if (!main || !LONE_PREFIX.test(prefix) || own.some((name) => isRival(prefix, name))) continue;
    const lone = { factor: Exact.of(`1e${size}`), asPrefix: replacing(main) };
    for (const name of own) found.set(`${prefix} ${name}`, lone);
    if (!own.some((name) => name.endsWith(prefix))) found.set(prefix, { ...lone, isMultiplier: true });
  }
  // In a field of mm, "5 m" may be metres, or not finished.
  for (const name of own) found.delete(name[0] as string);
  for (const [name, given] of Object.entries((!hex && units) || {})) {
    const factor = exactFrom(given);
    if (factor && factor.top > 0n && name.trim()) found.set(toPlainCharacters(name), { factor });
  }
  for (const name of own) found.delete(name);
  return found;
}

/** The units to tell a user who has typed another. */
export function unitNames({ locale, formatOptions, suffix, units, si }: NumberTextOptions): string[] {
  const own = suffix || (formatOptions?.unit && notationOf(locale, formatOptions).affixes.find(Boolean)) || '';
  const parts = si && partsOf(toPlainCharacters(own));
  const prefixed = parts ? ADVISED_PREFIXES.slice(parts[3] ? 1 : 0).map((prefix) => prefix + parts[0]) : [];
  return [
    ...new Set([own, ...Object.keys(units ?? {}), ...prefixed.filter((name) => !isLookalike(name) && name !== own[0])]),
  ].filter(Boolean);
}
