import { isRecord } from '../../shared/data.js';
import { isSameJson } from '../json.js';
import { Layout } from './layout.js';
import { type JsonNode, type JsonText, type Member, numeralsIn, type Span } from './parse.js';
import { type NewMember, type Plan, planArray, planObject, renamedKeys, type Trace } from './plan.js';
import { type JsonStyle, printJson, USUAL_STYLE } from './print.js';

interface Splice extends Span {
  text: string;
}

interface ListStyle {
  indent: string;
  /** Whether each new member has a line of its own. */
  breaks: boolean;
  /** What follows the last new one. */
  comma: string;
}

function styleOf({ text, root }: JsonText, layout: Layout): JsonStyle {
  const first = root?.members?.[0];
  const colon = first && text.slice(first.keyEnd, first.node.start);
  const firstIndent =
    first && layout.startsLine(first.start) && layout.indentAt(first.start).slice(layout.indentAt(root.start).length);
  return {
    lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? USUAL_STYLE.lineEnd,
    indentUnit: firstIndent || (/^[ \t]+(?=["/])/m.exec(text)?.[0] ?? USUAL_STYLE.indentUnit),
    colon: colon && /^ ?: ?$/.test(colon) ? colon : USUAL_STYLE.colon,
  };
}

/** Changes a text to hold other data, touching only what differs. No comment is ever dropped. */
class Rewriter {
  readonly #text: string;
  readonly #layout: Layout;
  readonly #style: JsonStyle;
  readonly #traces: ReadonlyMap<unknown, Trace>;
  readonly #splices: Splice[] = [];
  /** How the text spelled the numbers of what has gone, which may be back in another place. */
  readonly #spellings = new Map<unknown, string>();

  constructor(json: JsonText, traces: ReadonlyMap<unknown, Trace>) {
    this.#text = json.text;
    this.#layout = new Layout(json);
    this.#style = { ...styleOf(json, this.#layout), spellings: this.#spellings };
    this.#traces = traces;
  }

  rewrite(root: JsonNode | undefined, data: unknown): string {
    const text = this.#text;
    if (!root) {
      const before = /(^\uFEFF?|[\r\n])$/.test(text) ? text : text + this.#style.lineEnd;
      return before + this.#print(data, '') + this.#style.lineEnd;
    }
    this.#change(root, data, true);
    return this.#spliced({ start: 0, end: text.length }, this.#splices);
  }

  #spliced({ start, end }: Span, splices: Splice[]): string {
    let result = '';
    let done = start;
    for (const splice of splices.sort((a, b) => a.start - b.start || a.end - b.end)) {
      result += this.#text.slice(done, Math.max(done, splice.start)) + splice.text;
      done = Math.max(done, splice.end);
    }
    return result + this.#text.slice(done, end);
  }

  #change(node: JsonNode, value: unknown, hasLines: boolean): void {
    if (isSameJson(node.value, value)) return;
    const { members } = node;
    const given = this.#traces.get(value);
    const trace = given && isSameJson(given.of, node.value) ? given : undefined;
    if (members && Array.isArray(node.value) && Array.isArray(value)) {
      this.#changeMembers(node, planArray(members, value, trace), hasLines);
    } else if (members && isRecord(node.value) && isRecord(value)) {
      const renamed = trace?.renamed ?? renamedKeys(node.value, value);
      for (const { key, start, keyEnd } of members)
        if (renamed.has(key)) this.#splice(start, keyEnd, JSON.stringify(renamed.get(key)));
      this.#changeMembers(node, planObject(members, value, renamed), hasLines);
    } else {
      const indent = this.#layout.indentAt(node.start);
      this.#splice(node.start, node.end, this.#commentsIn(node) + this.#print(value, hasLines ? indent : null));
    }
  }

  #changeMembers(node: JsonNode, { kept, added }: Plan, parentHasLines: boolean): void {
    const members = node.members as Member[];
    const model = members.findLast(({ start }) => this.#layout.startsLine(start));
    const hasLines = members.length ? !!model : parentHasLines;
    const indent = model
      ? this.#layout.indentAt(model.start)
      : this.#layout.indentAt(node.start) + this.#style.indentUnit;
    const endsInComma = (members.at(-1)?.comma ?? -1) >= 0;
    const lastKept = members.findLastIndex((member) => kept.has(member));
    const addedComeLast = [...added.keys()].some((at) => at > lastKept);
    const isBare = lastKept < 0 && !added.size && !this.#commentsIn(node);
    if (isBare) return this.#splice(node.start + 1, node.end - 1, '');

    const gone = Array.isArray(node.value) ? members.filter((member) => !kept.has(member)) : [];
    for (const numeral of gone.flatMap((member) => numeralsIn(this.#text, member.node)))
      this.#spellings.set(+numeral, numeral);
    members.forEach((place, index) => {
      const next = kept.get(place);
      const needsComma = next && (index < lastKept || addedComeLast || endsInComma);
      if (needsComma && place.comma < 0) this.#splice(place.end, place.end, ',');
      if (!needsComma && place.comma >= 0) this.#splice(place.comma, place.comma + 1, '');
      if (!next) this.#remove(place, index > lastKept);
      else if (next.member === place) this.#change(place.node, next.value, hasLines);
      else this.#move(next.member, next.value, place, hasLines);
    });
    for (const [at, entries] of added) {
      const before = members[at - 1];
      const { member } = (before && kept.get(before)) ?? {};
      // A comment at the end of a line stays beside the member that it speaks of.
      const breaks = hasLines || (!!member && !!this.#trailText(member));
      this.#add(node, before, entries, { indent, breaks, comma: at > lastKept && !endsInComma ? '' : ',' });
    }
  }

  #add(node: JsonNode, before: Member | undefined, entries: NewMember[], style: ListStyle): void {
    const { indent, comma } = style;
    const isEmpty = !node.members?.length;
    const after = before ? Math.max(before.end, before.comma + 1) : node.start + 1;
    const place = isEmpty ? this.#text.slice(0, node.end - 1).trimEnd().length : this.#layout.endOfLine(after);
    const space = this.#style.colon.endsWith(' ') ? ' ' : '';
    const closesOnItsLine = isEmpty && /[\r\n]/.test(this.#text.slice(place, node.end));
    const breaks = style.breaks || closesOnItsLine;
    const items = entries.map(
      ([key, value]) =>
        (Array.isArray(node.value) ? '' : JSON.stringify(key) + this.#style.colon) +
        this.#print(value, breaks ? indent : null),
    );
    const lead = breaks ? this.#style.lineEnd + indent : space;
    const text = items.join(`,${lead}`) + comma;
    if (breaks && isEmpty && !closesOnItsLine)
      this.#splice(place, node.end - 1, lead + text + this.#style.lineEnd + this.#layout.indentAt(node.start));
    else if (breaks) this.#splice(place, place, lead + text);
    else this.#splice(after, after, before ? space + text : text + (isEmpty ? '' : space));
  }

  /** Puts an item in another's place, with its own comments. */
  #move(item: Member, value: unknown, place: Member, hasLines: boolean): void {
    const earlier = this.#splices.length;
    this.#change(item.node, value, hasLines);
    const text = this.#spliced({ start: this.#layout.leadOf(item), end: item.end }, this.#splices.splice(earlier));
    const { start, end } = this.#layout.trailOf(place);
    const trail = this.#trailText(item);
    const mustBreak = trail && !this.#layout.isBreak(end);
    this.#splice(this.#layout.leadOf(place), place.end, text);
    this.#splice(start, end, mustBreak ? trail + this.#style.lineEnd + this.#layout.indentAt(start) : trail);
  }

  #trailText(member: Member): string {
    const { start, end } = this.#layout.trailOf(member);
    const text = this.#text.slice(start, end);
    return text.trim() && text;
  }

  /** Takes a member out, with its line if that holds nothing else. */
  #remove(member: Member, isAtEnd: boolean): void {
    const text = this.#text;
    const comments = this.#commentsIn(member);
    const end = member.comma === member.end ? member.end + 1 : member.end;
    const [from, to] = [this.#layout.skipSpace(member.start, -1), this.#layout.skipSpace(end, 1)];
    const startsLine = this.#layout.startsLine(member.start);
    if (comments) this.#splice(member.start, member.end, comments);
    else if (startsLine && this.#layout.isBreak(to))
      this.#splice(from - (text.slice(from - 2, from) === '\r\n' ? 2 : 1), to, '');
    else if (isAtEnd && !startsLine) this.#splice(from, end, '');
    else this.#splice(member.start, to, '');
  }

  /** The comments inside something that is going, ready to stand in its place. */
  #commentsIn(span: Span): string {
    return this.#layout
      .commentsIn(span)
      .map(
        (comment) =>
          comment + (comment.startsWith('//') ? this.#style.lineEnd + this.#layout.indentAt(span.start) : ' '),
      )
      .join('');
  }

  #print(value: unknown, indent: string | null): string {
    return printJson(value, indent, this.#style);
  }

  #splice(start: number, end: number, text: string): void {
    this.#splices.push({ start, end, text });
  }
}

/** The text that holds `data`, and is otherwise as it was. */
export const rewrite = (json: JsonText, data: unknown, traces: ReadonlyMap<unknown, Trace>): string =>
  new Rewriter(json, traces).rewrite(json.root, data);
