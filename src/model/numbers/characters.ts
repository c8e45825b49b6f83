const DIGIT = /\p{Nd}/u;

/** Unicode lays every script's digits out from zero, in unbroken runs of ten. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

/**
 * Spells in ASCII the characters that mean the same in a number. NFKC would go too far:
 * it turns 10² into 102.
 */
export const toPlainCharacters = (text: string): string =>
  text
    .replace(/\p{DI}/gu, '')
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u00b5\u2126\u212a\u212b]/g, (sign) => sign.normalize('NFKC'))
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\u02d7\u2010-\u2015\u2212\u2796\u30fc\ufe58\ufe63\uff70]/g, '-')
    .replace(/[\u3002\uff61]/g, '.')
    .replace(/[\u060c\u3001\uff64]/g, ',')
    .replace(/[\u02bc\u066c\u2018\u2019]/g, "'")
    .trim();

/** Spells a numbering system's digits in ASCII, even those that Unicode takes for letters. */
export const inAsciiDigits = (text: string, digits: readonly string[]): string =>
  digits.reduce((sofar, digit, value) => sofar.replaceAll(digit, String(value)), text);
