const ACRONYMS =
  /^(api|ast|cli|cpu|css|csv|dns|dom|gpu|html|https?|id|ip|js|json|jsx|lsp|pdf|rss|ftp|imap|sftp|smtp|socks|sql|ssh|ssl|svg|tcp|tls|ts|ttl|ui|uri|url|utf8?|uuid|xml|yaml)(s?)$/;

const NAMES = ['iOS', 'macOS', 'GitHub', 'GitLab', 'GraphQL', 'JavaScript', 'TypeScript', 'WebDAV'];
/** A name's inner capitals start no word. */
const NAME = RegExp(`(?:(?<![a-z])|(?=[A-Z]))(${NAMES.join('|')})(?![a-z])`, 'g');

export const capitalised = (text: string): string => text.replace(/^(?!iOS|macOS)./u, (first) => first.toUpperCase());

const isUpper = (letter = ''): boolean => letter !== letter.toLowerCase();
const isLower = (letter = ''): boolean => letter !== letter.toUpperCase();

/** A capital starts a word, unless it is inside an acronym. The `s` of `URLs` starts none. */
function startsWord(letters: string[], at: number): boolean {
  const [letter, next, afterNext] = letters.slice(at, at + 3);
  return isUpper(letter) && (!isUpper(letters[at - 1]) || (isLower(next) && (next !== 's' || isLower(afterNext))));
}

/** A label for a key: `tabSize`, `max_line_length` and `useHTTPProxy` give Tab size, Max line length and Use HTTP proxy. */
export function labelForKey(key: string): string {
  const words = [...key.replace(NAME, (name) => name.replace(/\B\w+/, (rest) => rest.toLowerCase()))]
    .map((letter, at, all) => (startsWord(all, at) ? ` ${letter}` : letter))
    .join('')
    .split(/[\s_.-]+/)
    .filter(Boolean);
  const isShouted = words.length > 1 && key === key.toUpperCase();
  const label = words
    .map((word) => {
      const lower = word.toLowerCase();
      const [, acronym, plural] = ACRONYMS.exec(lower) ?? [];
      if (acronym) return acronym.toUpperCase() + plural;
      const name = NAMES.find((each) => each.toLowerCase() === lower);
      if (name) return name;
      return !isShouted && isUpper(word[0]) && !isLower(word[1]) ? word : lower;
    })
    .join(' ');
  return capitalised(label) || JSON.stringify(key);
}
