const ACRONYMS =
  /^(api|ast|cli|cpu|css|csv|dns|dom|gpu|html|https?|id|ip|js|json|jsx|lsp|pdf|rss|sql|ssh|ssl|svg|tcp|tls|ts|ttl|ui|uri|url|utf8?|uuid|xml|yaml)(s?)$/;

export const capitalised = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());

/** A label for a key: `tabSize`, `max_line_length` and `useHTTPProxy` give Tab size, Max line length and Use HTTP proxy. */
export function labelForKey(key: string): string {
  const words = key
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(?=\p{Lu}\p{Ll})(?!\p{Lu}s(?!\p{Ll}))/gu, '$1 ')
    .split(/[\s_.-]+/)
    .filter(Boolean);
  const isShouted = words.length > 1 && key === key.toUpperCase();
  const label = words
    .map((word) => {
      const lower = word.toLowerCase();
      const [, acronym, plural] = ACRONYMS.exec(lower) ?? [];
      if (acronym) return acronym.toUpperCase() + plural;
      return !isShouted && /^\p{Lu}(\p{Lu}|\d|$)/u.test(word) ? word : lower;
    })
    .join(' ');
  return capitalised(label) || JSON.stringify(key);
}
