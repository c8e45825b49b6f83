const known = new Map<string, string | undefined>();

/** The tag if it is well formed, else undefined, which `Intl` takes as the runtime's locale. */
export function wellFormedLocale(tag?: string | null): string | undefined {
  if (!tag) return undefined;
  if (!known.has(tag)) {
    try {
      known.set(tag, Intl.getCanonicalLocales(tag)[0]);
    } catch {
      known.set(tag, undefined);
    }
  }
  return known.get(tag);
}
