import { isStray, lineAt, LONE_SURROGATE } from './encodings/codec.js';
import { writeText } from './text-file.js';
import { isTextFileError, isUnicode, type TextFormat, UTF_8 } from './text-format.js';

export type EncodingChoice = Pick<TextFormat, 'encoding' | 'bom'>;

/** How a text gets from its encoding to the one that it is saved in. */
export interface Conversion {
  readonly from: TextFormat;
  readonly to: TextFormat;
  /** Why the encoding that was wanted won't do, if it won't. */
  readonly refused?: { readonly encoding: string; readonly character: string };
  /** Set if the text has bytes that are no characters, which have to be replaced. `line` is that of the first. */
  readonly strays?: { readonly line: number; readonly replacement: string };
}

/** Stray bytes and spellings mean something only in the encoding that they were read in. */
const turnedTo = (from: TextFormat, { encoding, bom }: EncodingChoice): TextFormat => ({
  ...(encoding === from.encoding && from),
  encoding,
  bom,
  guessed: false,
});

export const replaceStrays = (text: string, { strays }: Pick<Conversion, 'strays'>): string =>
  strays ? text.replace(/\p{Cs}/gu, strays.replacement) : text;

/** Whether the user has to agree to it. */
export const needsConsent = ({ from, to, refused, strays }: Conversion): boolean =>
  !!(refused || strays) || (from.guessed && to.encoding !== from.encoding);

const straysFrom = (text: string, at: number, to: TextFormat): Conversion['strays'] => ({
  line: lineAt(text, at),
  replacement: isUnicode(to) ? '\ufffd' : '?',
});

function straysIn(text: string, from: TextFormat, to: TextFormat): Conversion['strays'] {
  const at = text.search(LONE_SURROGATE);
  // Undo can bring back stray bytes that an earlier conversion replaced.
  const areBack = !to.strayBytes && !to.loneSurrogates && isStray(text.charCodeAt(at), { ...to, strayBytes: true });
  return at < 0 || (to.encoding === from.encoding && !areBack) ? undefined : straysFrom(text, at, to);
}

/** The conversion to UTF-8 that cures a failure to write `text` as `wanted`. Throws the failure again if none does. */
export function fallBackToUtf8(failure: unknown, from: TextFormat, wanted: TextFormat, text = ''): Conversion {
  const isEncodings = isTextFileError(failure, 'unencodable') || isTextFileError(failure, 'unsupported');
  if (!isEncodings || isUnicode(wanted) || LONE_SURROGATE.test(failure.character)) throw failure;
  const to = turnedTo(from, UTF_8);
  const refused = { encoding: wanted.encoding, character: failure.character };
  return { from, to, refused, strays: straysIn(text, from, to) };
}

/** What it takes to save content in the `wanted` encoding, by default its own. Only a string can be tried beforehand. */
export function planConversion(content: unknown, from: TextFormat, wanted?: EncodingChoice): Conversion {
  const to = wanted ? turnedTo(from, wanted) : from;
  if (typeof content !== 'string') return { from, to };
  const conversion = { from, to, strays: straysIn(content, from, to) };
  try {
    writeText(replaceStrays(content, conversion), to);
    return conversion;
  } catch (failure) {
    // A stray byte that would join its new neighbours can't be kept, even in its own encoding.
    if (isTextFileError(failure, 'unencodable') && isStray(failure.character.charCodeAt(0), to))
      return { from, to, strays: straysFrom(content, content.search(LONE_SURROGATE), to) };
    return fallBackToUtf8(failure, from, to, content);
  }
}
