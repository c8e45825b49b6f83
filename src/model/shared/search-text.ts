/** Letters that people type in their plain form, though Unicode doesn't decompose them. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

/** The form in which text is compared: without case or accents. */
export const foldText = (text: string): string =>
  /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[\p{Mn}\p{DI}]/gu, '')
        .replace(/\s/g, ' ')
        .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);

export const searchWords = (query: string): string[] => foldText(query).split(' ').filter(Boolean);

/** Where the words stand in `text`, as start and end offsets into the text as it is written. */
export function findWords(text: string, words: readonly string[]): [number, number][] {
  let folded = '';
  const spans: [number, number][] = [];
  for (const { index, 0: letter } of text.matchAll(/.\p{Mn}*/gsu)) {
    folded += foldText(letter);
    while (spans.length < folded.length) spans.push([index, index + letter.length]);
  }
  const found: [number, number][] = [];
  for (const word of words) {
    for (let at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + word.length)) {
      found.push([spans[at]?.[0] ?? 0, spans[at + word.length - 1]?.[1] ?? 0]);
    }
  }
  return found;
}
