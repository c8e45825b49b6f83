const HEX = /^(\s*#?)([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(\s*)$/i;
const FUNCTION = /^(\s*([a-z]+)\(\s*)(.*?)((?:\s*\/[^/]*|(?<=,.*,.*)\s*,[^,]*)?\s*\)\s*)$/i;

/** The channels of each function that the browser can convert to. */
const CHANNELS: Record<string, string> = { lab: 'l a b', lch: 'l c h', oklab: 'l a b', oklch: 'l c h' };

/** A colour's text as CSS reads it, with its alpha or without. */
export function cssColor(text: string, withAlpha = true): string {
  const [, , digits] = HEX.exec(text) ?? [];
  if (digits) return `#${withAlpha ? digits : digits.slice(0, digits.length > 4 ? 6 : 3)}`;
  return withAlpha ? text : text.replace(FUNCTION, '$1$3)');
}

/** Hue, then saturation and lightness, or whiteness and blackness, in per cent. */
function cylindrical([red = 0, green = 0, blue = 0]: number[], isHwb: boolean): string[] {
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const range = most - least;
  const hue =
    (60 *
      (most === red
        ? (green - blue) / range + 6
        : most === green
          ? (blue - red) / range + 2
          : (red - green) / range + 4)) %
    360;
  const lightness = (most + least) / 510;
  const shares = isHwb
    ? [least / 255, 1 - most / 255]
    : [range && range / 255 / (1 - Math.abs(2 * lightness - 1)), lightness];
  const rounded = (number: number): string => String(Number(number.toFixed(1)));
  return [rounded(range ? hue : 0), ...shares.map((share) => `${rounded(share * 100)}%`)];
}

/**
 * A colour's text with another colour, given as `#rrggbb`, in the same notation and with the same alpha.
 * `compute` gives what the browser makes of a CSS colour.
 */
export function withColor(text: string, picked: string, compute: (color: string) => string): string {
  const [, before, digits, after] = HEX.exec(text) ?? [];
  if (digits) {
    const alpha = digits.length > 4 ? digits.slice(6) : digits.slice(3).repeat(2);
    const all = picked.slice(1) + alpha;
    return `${before}${/[A-F]/.test(digits) ? all.toUpperCase() : all}${after}`;
  }
  const [, start, given = '', old = '', end] = FUNCTION.exec(text) ?? [];
  const name = given.toLowerCase();
  const bytes = [1, 3, 5].map((at) => parseInt(picked.slice(at, at + 2), 16));
  const separator = /,\s*/.exec(old)?.[0] ?? ' ';
  if (/^(rgba?|hsla?|hwb)$/.test(name))
    return `${start}${(name.startsWith('rgb') ? bytes : cylindrical(bytes, name === 'hwb')).join(separator)}${end}`;
  const channels = name === 'color' ? `${old.split(' ')[0]} r g b` : CHANNELS[name];
  const [, , converted, inside] = (channels && FUNCTION.exec(compute(`${name}(from ${picked} ${channels})`))) || [];
  return converted === name ? `${start}${inside?.replace(/(\.\d{4})\d+/g, '$1')}${end}` : picked;
}
