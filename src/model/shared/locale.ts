import { memo } from './memo.js';

const canonical = memo((tag: string): string | undefined => {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
});

/** The tag if it is well formed, else undefined, which `Intl` takes as the runtime's locale. */
export const wellFormedLocale = (tag?: string | null): string | undefined => (tag ? canonical(tag) : undefined);
