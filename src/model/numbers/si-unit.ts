/** The power of ten that each prefix stands for. */
export const PREFIXES = new Map([
  ...[...'qryzafpnμm kMGTPEZYRQ'].map((letter, at) => [letter.trim(), at * 3 - 30] as const),
  ...Object.entries({ u: -6, c: -2, d: -1, da: 1, h: 2 }),
]);

/** A prefix, a symbol, the sign and digit of its power, and the rest of a compound such as `km/h`. */
const SI_UNIT =
  /^(da|.)??(?:(?:[mgsAKNJWCVFΩSTHLlBb]|mol|Hz|Pa|Bq|Gy|Sv|rad|eV|bar|cal|[oO]hm|sec|bit)\^?([-⁻])?([1-4¹²³⁴](?!\/\d))?|cd|[WA]h|VA|Nm|bps)( ?[/·⋅*][^*].*)?$/;

/** Names that only look as if they had a prefix. */
const LOOKALIKE = /^(p[xt]|min?|nmi|ft|k?mph|fps|ppm|[hR]s|RΩ|dB\w*)(?![a-z])/;

/** There are no fractions of a bit or a byte, so `mb` is a slip. */
const PART_OF_A_BIT = /^[mμunpf](B|b(?!ar))/;

/** Has a power, starts like a prefix and not like a word, spells a prefix out, or is in another script. */
const UNCLEAR =
  /^([^/]*\p{N}|[fpnumckKMGTP](?![a-z]{4}).|[kmKMGT][^aeiou]|.(ilo|ega|illi|icro|iga|era|ano|enti)|[^ -ſ\p{Sc}])/u;

export const isLookalike = (name: string): boolean => LOOKALIKE.test(name) || PART_OF_A_BIT.test(name);

/** A unit's name without its prefix, that prefix as a power of ten, and the power that both are raised to. */
export type UnitParts = [stem: string, scale: number, power: number, isWord?: boolean];

/** A name that is no SI symbol counts as one word. Undefined if there is no telling what it is made of. */
export function partsOf(name: string): UnitParts | undefined {
  const [isSymbol, prefix = '', minus, digit = '1'] = SI_UNIT.exec(name) ?? [];
  const scale = PREFIXES.get(prefix);
  if (isSymbol && scale !== undefined && !isLookalike(name))
    return [name.slice(prefix.length), scale, Number(digit.normalize('NFKC')) * (minus ? -1 : 1)];
  return UNCLEAR.test(name.replace(LOOKALIKE, '')) ? undefined : [name, 0, 1, true];
}
