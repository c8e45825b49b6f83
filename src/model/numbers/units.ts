import { toPlainCharacters } from './characters.js';
import { Exact, exactFrom } from './exact.js';
import type { NumberTextOptions } from './format.js';

const PREFIXES = {
  Q: 30,
  R: 27,
  Y: 24,
  Z: 21,
  E: 18,
  P: 15,
  T: 12,
  G: 9,
  M: 6,
  k: 3,
  h: 2,
  da: 1,
  d: -1,
  c: -2,
  m: -3,
  μ: -6,
  u: -6,
  n: -9,
  p: -12,
  f: -15,
  a: -18,
  z: -21,
  y: -24,
  r: -27,
  q: -30,
};
const USUAL_PREFIXES = ['p', 'n', 'µ', 'm', 'k', 'M', 'G'];

export const areUsableUnits = (units: unknown): boolean =>
  typeof units === 'object' &&
  !Array.isArray(units) &&
  Object.entries(units ?? {}).every(([name, factor]) => name.trim() && (exactFrom(factor)?.top ?? 0n) > 0n);

/** What may follow a number besides the field's `own` units, each with its factor into those. */
export function unitsOf({ units, si, hex }: NumberTextOptions, own: readonly string[]): Map<string, Exact> {
  const found = new Map<string, Exact>();
  for (const [prefix, power] of si && !hex ? Object.entries(PREFIXES) : []) {
    const factor = Exact.of(`1e${power}`);
    // In a field of mm, "5 m" means metres, and in one of kHz, "5k" means just that.
    if (!own.some((unit) => unit.startsWith(prefix) || unit.endsWith(prefix))) found.set(prefix, factor);
    for (const unit of own) found.set(prefix + unit, factor).set(`${prefix} ${unit}`, factor);
  }
  for (const [name, given] of Object.entries((!hex && units) || {})) {
    const factor = exactFrom(given);
    if (factor && factor.top > 0n && name.trim()) found.set(toPlainCharacters(name), factor);
  }
  for (const unit of own) found.delete(unit);
  return found;
}

/** The units to tell a user who has typed another. */
export function unitNames({ units, si, suffix }: NumberTextOptions): string[] {
  const own = suffix ?? '';
  return [own, ...Object.keys(units ?? {}), ...(si ? USUAL_PREFIXES.map((prefix) => prefix + own) : [])].filter(
    Boolean,
  );
}
