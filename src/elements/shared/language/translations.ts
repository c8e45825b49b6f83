import type { Strings } from './strings.js';

interface Registry {
  tables: Map<string, Partial<Strings>>;
  listeners: Set<() => void>;
}

/** Global, so that a language loaded by its own script tag reaches every copy of the toolkit, in any order. */
export const translations = ((globalThis as unknown as Record<symbol, Registry | undefined>)[
  Symbol.for('facet-elements.translations')
] ??= { tables: new Map(), listeners: new Set() });

/**
 * Adds or replaces strings for a language, such as `de` or `pt-BR`. Elements on the page follow at once.
 * A string that is missing comes from the shorter tag, and last from English.
 */
export function registerTranslation(language: string, strings: Partial<Strings>): void {
  const tag = language.toLowerCase();
  translations.tables.set(tag, { ...translations.tables.get(tag), ...strings });
  for (const listener of translations.listeners) listener();
}
