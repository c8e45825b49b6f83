import type { JsonText, Member, Span } from './parse.js';

/** Where a JSON text's lines, spaces and comments are, and which comments speak of which member. */
export class Layout {
  readonly #text: string;
  /** The kinds of line break that the text has. Looking for another would read all of it each time. */
  readonly #breaks: string[];
  readonly #comments: Span[];
  readonly #commentEnds: Map<number, number>;
  /** Each comment, by the offset of the first thing after it. */
  readonly #commentsBefore = new Map<number, Span>();

  constructor({ text, comments }: JsonText) {
    this.#text = text;
    this.#breaks = ['\n', '\r'].filter((mark) => text.includes(mark));
    this.#comments = comments;
    this.#commentEnds = new Map(comments.map(({ start, end }) => [start, end]));
    const gap = /[ \t]*(\r\n?|\n)?[ \t]*/y;
    for (const comment of comments) {
      gap.lastIndex = comment.end;
      const breaks = gap.exec(text)?.[1];
      if (!breaks || this.startsLine(comment.start)) this.#commentsBefore.set(gap.lastIndex, comment);
    }
  }

  commentsIn({ start, end }: Span): string[] {
    const inside = this.#comments.slice(this.#countBefore(start), this.#countBefore(end));
    return inside.map((comment) => this.#text.slice(comment.start, comment.end));
  }

  /** Where the comments start that stand right before a member, or on the lines right above it. */
  leadOf({ start }: Member): number {
    let at = start;
    while (this.#commentsBefore.has(at)) at = (this.#commentsBefore.get(at) as Span).start;
    return at;
  }

  /** The comments that end a member's line, after its comma. */
  trailOf({ end, comma }: Member): Span {
    const start = comma === this.skipSpace(end, 1) ? comma + 1 : end;
    return { start, end: this.endOfLine(start) };
  }

  /** The end of the line, if only comments stand between; else the offset itself. */
  endOfLine(offset: number): number {
    let at = this.skipSpace(offset, 1);
    while (this.#commentEnds.has(at)) at = this.skipSpace(this.#commentEnds.get(at) as number, 1);
    return this.isBreak(at) ? at : offset;
  }

  skipSpace(offset: number, direction: 1 | -1): number {
    let at = offset;
    while (/[ \t]/.test(this.#text[direction > 0 ? at : at - 1] ?? '')) at += direction;
    return at;
  }

  isBreak(offset: number): boolean {
    return /[\r\n]/.test(this.#text[offset] ?? '');
  }

  startsLine(offset: number): boolean {
    return this.isBreak(this.skipSpace(offset, -1) - 1);
  }

  indentAt(offset: number): string {
    const start = Math.max(...this.#breaks.map((mark) => this.#text.lastIndexOf(mark, offset)), -1) + 1;
    return this.#text.slice(start, this.skipSpace(start, 1));
  }

  /** How many comments start before an offset. */
  #countBefore(offset: number): number {
    let [low, high] = [0, this.#comments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#comments[middle] as Span).start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
