import type { Prose } from '../schema/shape.js';

/** A piece of a description. Its tag is always one of a few that are safe. */
export type Piece =
  | string
  | { tag: 'p' | 'pre' | 'ul' | 'ol' | 'li' | 'code' | 'em' | 'strong' | 'a'; content: Piece[]; href?: string }
  /** The dotted name of another setting. */
  | { setting: string };

const CODE = '(?<ticks>`+)(?<code>[^]{1,500}?)\\k<ticks>';
const LINK = '\\[(?<label>[^[\\]]{1,300})](?:\\((?<href>(?:[^()\\s]|\\([^()\\s]*\\)){1,2000})[^()\\n]{0,200}\\))';
const ADDRESS = '<?(?<address>https?://[^\\s<>`]*[^\\s<>`.,;:!?)\'"])>?';
const EMPHASIS = '(?<![\\w*])(?<mark>\\*\\*|__|\\*|_)(?<inner>[^\\s*_](?:[^\\n]{0,300}?[^\\s*_])?)\\k<mark>(?![\\w*])';
const ESCAPE = '\\\\(?<escaped>[\\\\`*_[\\]#<>])';

// Plain descriptions are often Markdown in all but name, but a `*` in one is more likely a glob.
const PLAIN = RegExp([CODE, LINK, ADDRESS].join('|'), 'g');
const MARKED = RegExp([ESCAPE, CODE, LINK, ADDRESS, EMPHASIS].join('|'), 'g');

function inline(text: string, pattern: RegExp): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  for (const { 0: whole, index, groups = {} } of text.matchAll(pattern)) {
    const { code, label, href = '', address, mark, inner, escaped } = groups;
    pieces.push(text.slice(done, index));
    done = index + whole.length;
    // VS Code writes a reference to another setting as `#its.name#`.
    if (code) pieces.push(/^#.+#$/.test(code) ? { setting: code.slice(1, -1) } : { tag: 'code', content: [code] });
    else if (address) pieces.push({ tag: 'a', href: address, content: [address] });
    else if (label && /^https?:\/\//i.test(href))
      pieces.push({ tag: 'a', href, content: inline(label, RegExp(CODE, 'g')) });
    else if (label) pieces.push(...inline(label, pattern));
    else if (inner) pieces.push({ tag: mark?.[1] ? 'strong' : 'em', content: inline(inner, pattern) });
    else pieces.push(escaped ?? whole);
  }
  return [...pieces, text.slice(done)];
}

const ITEM = /^ *(?:[-*+]|\d+\.) +/m;

/** A description as paragraphs, lists and code. */
export function blocksOf({ text, isMarkdown }: Prose): Piece[] {
  const pattern = isMarkdown ? MARKED : PLAIN;
  return text.split(/^ *```.*\n([^]*?)^ *``` *$/m).flatMap((part, at): Piece[] => {
    if (at % 2) return [{ tag: 'pre', content: [part.trimEnd()] }];
    return part.split(/\n\s*\n/).flatMap((block) => {
      const [lead = '', ...items] = block.split(ITEM);
      const [, heading] = /^\s*#+ +(.*)\s*$/.exec(lead) ?? [];
      const paragraph: Piece = {
        tag: 'p',
        content: heading ? [{ tag: 'strong', content: inline(heading, pattern) }] : inline(lead.trim(), pattern),
      };
      const list: Piece = {
        tag: /^ *\d/.test(block.slice(lead.length)) ? 'ol' : 'ul',
        content: items.map((item) => ({ tag: 'li', content: inline(item.trim(), pattern) })),
      };
      return [...(lead.trim() ? [paragraph] : []), ...(items.length ? [list] : [])];
    });
  });
}
