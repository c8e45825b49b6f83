import { foldText, searchWords } from '../shared/search-text.js';

/** The pages whose text holds every word of the query, in any order, case and accents aside. */
export function searchPages<Page>(pages: readonly Page[], textOf: (page: Page) => string, query: string): Page[] {
  const words = searchWords(query);
  return pages.filter((page) => {
    const text = foldText(textOf(page));
    return words.every((word) => text.includes(word));
  });
}
