import { type DataRecord, isRecord, isSameData } from '../../shared/data.js';
import type { JsonNode, JsonText, Member, Span } from './parse.js';

interface Splice extends Span {
  text: string;
}

/** What becomes of a container's members: each is kept with a value or dropped, and new ones come at one place. */
interface Plan {
  kept: Map<Member, unknown>;
  added: [key: string, value: unknown][];
  /** How many of the old members stand before the new ones. */
  at: number;
}

function planArray(members: Member[], values: unknown[]): Plan {
  const shared = Math.min(members.length, values.length);
  let tail = 0;
  while (tail < shared && isSameData(members.at(-1 - tail)?.node.value, values.at(-1 - tail))) tail++;
  // Where items repeat, the tail must not claim those that are in place already.
  let head = 0;
  while (head < shared && isSameData(members[head]?.node.value, values[head])) head++;
  tail = Math.min(tail, shared - head);
  const at = shared - tail;
  const kept = new Map<Member, unknown>(members.slice(0, at).map((member, index) => [member, values[index]]));
  for (const member of members.slice(members.length - tail)) kept.set(member, member.node.value);
  return { kept, added: values.slice(at, values.length - tail).map((value) => ['', value]), at };
}

function planObject(members: Member[], values: DataRecord): Plan {
  // Of a key that comes twice, the last counts.
  const last = new Map(members.map((member) => [member.key, member]));
  const stays = members.filter(({ key }) => Object.hasOwn(values, key));
  return {
    kept: new Map(stays.map((each) => [each, last.get(each.key) === each ? values[each.key] : each.node.value])),
    added: Object.entries(values).filter(([key]) => !last.has(key)),
    at: members.length,
  };
}

/** Changes a text to hold other data, touching only what differs. No comment is ever dropped. */
class Rewriter {
  readonly #text: string;
  readonly #comments: Span[];
  readonly #commentEnds: Map<number, number>;
  readonly #lineEnd: string;
  readonly #indentUnit: string;
  readonly #colon: string;
  readonly #splices: Splice[] = [];
  /** How the text spells its numbers, for those that move. */
  readonly #spellings = new Map<unknown, string>();

  constructor({ text, root, comments }: JsonText) {
    const first = root?.members?.[0];
    const colon = first && text.slice(first.keyEnd, first.node.start);
    this.#text = text;
    this.#comments = comments;
    this.#commentEnds = new Map(comments.map(({ start, end }) => [start, end]));
    this.#lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    this.#colon = colon && /^ ?: ?$/.test(colon) ? colon : ': ';
    this.#indentUnit =
      (first &&
        this.#startsLine(first.start) &&
        this.#indentAt(first.start).slice(this.#indentAt(root.start).length)) ||
      (/^[ \t]+(?=["/])/m.exec(text)?.[0] ?? '  ');
  }

  rewrite(root: JsonNode | undefined, data: unknown): string {
    const text = this.#text;
    if (!root) {
      const before = /(^\uFEFF?|[\r\n])$/.test(text) ? text : text + this.#lineEnd;
      return before + this.#print(data, '') + this.#lineEnd;
    }
    this.#change(root, data, true);
    let result = '';
    let done = 0;
    for (const splice of this.#splices.sort((a, b) => a.start - b.start || a.end - b.end)) {
      result += text.slice(done, Math.max(done, splice.start)) + splice.text;
      done = Math.max(done, splice.end);
    }
    return result + text.slice(done);
  }

  #change(node: JsonNode, value: unknown, hasLines: boolean): void {
    if (isSameData(node.value, value)) return;
    const { members } = node;
    if (members && Array.isArray(node.value) && Array.isArray(value)) {
      for (const {
        start,
        end,
        node: { value: item },
      } of members)
        if (typeof item === 'number') this.#spellings.set(item, this.#text.slice(start, end));
      this.#changeMembers(node, planArray(members, value), hasLines);
    } else if (members && isRecord(node.value) && isRecord(value)) {
      this.#changeMembers(node, planObject(members, value), hasLines);
    } else {
      const indent = this.#indentAt(node.start);
      this.#splice(node.start, node.end, this.#commentsIn(node) + this.#print(value, hasLines ? indent : null));
    }
  }

  #changeMembers(node: JsonNode, { kept, added, at }: Plan, parentHasLines: boolean): void {
    const members = node.members as Member[];
    const model = members.findLast(({ start }) => this.#startsLine(start));
    const hasLines = members.length ? !!model : parentHasLines;
    const outer = this.#indentAt(node.start);
    const indent = model ? this.#indentAt(model.start) : outer + this.#indentUnit;
    const endsInComma = (members.at(-1)?.comma ?? -1) >= 0;
    const lastKept = members.findLastIndex((member) => kept.has(member));
    const addedComeLast = added.length > 0 && lastKept < at;
    const isBare = lastKept < 0 && !added.length && !this.#commentsIn(node);
    if (isBare) return this.#splice(node.start + 1, node.end - 1, '');

    members.forEach((member, index) => {
      const needsComma = kept.has(member) && (index < lastKept || addedComeLast || endsInComma);
      if (kept.has(member)) this.#change(member.node, kept.get(member), hasLines);
      else this.#remove(member, index > lastKept);
      if (needsComma && member.comma < 0) this.#splice(member.end, member.end, ',');
      if (!needsComma && member.comma >= 0) this.#splice(member.comma, member.comma + 1, '');
    });
    if (!added.length) return;

    const before = members[at - 1];
    const after = before ? Math.max(before.end, before.comma + 1) : node.start + 1;
    const place = members.length ? this.#endOfLine(after) : this.#text.slice(0, node.end - 1).trimEnd().length;
    const space = this.#colon.endsWith(' ') ? ' ' : '';
    const closesOnItsLine = /[\r\n]/.test(this.#text.slice(place, node.end));
    const breaks = hasLines || (!members.length && closesOnItsLine);
    const items = added.map(
      ([key, value]) =>
        (Array.isArray(node.value) ? '' : JSON.stringify(key) + this.#colon) +
        this.#print(value, breaks ? indent : null),
    );
    const lead = breaks ? this.#lineEnd + indent : space;
    const text = items.join(`,${lead}`) + (addedComeLast && !endsInComma ? '' : ',');
    if (breaks && !members.length && !closesOnItsLine)
      this.#splice(place, node.end - 1, lead + text + this.#lineEnd + outer);
    else if (breaks) this.#splice(place, place, lead + text);
    else this.#splice(after, after, before ? space + text : text + (members.length ? space : ''));
  }

  /** Takes a member out, with its line if that holds nothing else. */
  #remove(member: Member, isAtEnd: boolean): void {
    const text = this.#text;
    const comments = this.#commentsIn(member);
    const end = member.comma === member.end ? member.end + 1 : member.end;
    const [from, to] = [this.#skipSpace(member.start, -1), this.#skipSpace(end, 1)];
    const startsLine = this.#startsLine(member.start);
    if (comments) this.#splice(member.start, member.end, comments);
    else if (startsLine && /[\r\n]/.test(text[to] ?? ''))
      this.#splice(from - (text.slice(from - 2, from) === '\r\n' ? 2 : 1), to, '');
    else if (isAtEnd && !startsLine) this.#splice(from, end, '');
    else this.#splice(member.start, to, '');
  }

  /** The comments inside something that is going, ready to stand in its place. */
  #commentsIn({ start, end }: Span): string {
    const inside = this.#comments.filter((comment) => comment.start >= start && comment.end <= end);
    return inside
      .map((comment) => this.#text.slice(comment.start, comment.end))
      .map((comment) => comment + (comment.startsWith('//') ? this.#lineEnd + this.#indentAt(start) : ' '))
      .join('');
  }

  /** With no `indent`, it is all on one line. */
  #print(value: unknown, indent: string | null): string {
    if (typeof value !== 'object' || !value) return this.#spellings.get(value) ?? JSON.stringify(value);
    const isArray = Array.isArray(value);
    const inner = indent === null ? null : indent + this.#indentUnit;
    const items = Object.entries(value).map(
      ([key, each]) => (isArray ? '' : JSON.stringify(key) + this.#colon) + this.#print(each, inner),
    );
    const flat = items.join(this.#colon.endsWith(' ') ? ', ' : ',');
    const fitsLine = indent === null || !items.length || (isArray && flat.length <= 60 && !/[\r\n]/.test(flat));
    const lead = this.#lineEnd + inner;
    const body = fitsLine ? flat : lead + items.join(`,${lead}`) + this.#lineEnd + indent;
    return isArray ? `[${body}]` : `{${body}}`;
  }

  /** The end of the line, if only comments stand between; else the offset itself. */
  #endOfLine(offset: number): number {
    let at = this.#skipSpace(offset, 1);
    while (this.#commentEnds.has(at)) at = this.#skipSpace(this.#commentEnds.get(at) as number, 1);
    return /[\r\n]/.test(this.#text[at] ?? '') ? at : offset;
  }

  #skipSpace(offset: number, direction: 1 | -1): number {
    let at = offset;
    while (/[ \t]/.test(this.#text[direction > 0 ? at : at - 1] ?? '')) at += direction;
    return at;
  }

  #startsLine(offset: number): boolean {
    return /[\r\n]/.test(this.#text[this.#skipSpace(offset, -1) - 1] ?? '');
  }

  #indentAt(offset: number): string {
    const start = Math.max(this.#text.lastIndexOf('\n', offset), this.#text.lastIndexOf('\r', offset)) + 1;
    return this.#text.slice(start, this.#skipSpace(start, 1));
  }

  #splice(start: number, end: number, text: string): void {
    this.#splices.push({ start, end, text });
  }
}

/** The text that holds `data`, and is otherwise as it was. */
export const rewrite = (json: JsonText, data: unknown): string => new Rewriter(json).rewrite(json.root, data);
