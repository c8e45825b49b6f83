import { createScanner } from 'jsonc-parser';

export const DEEPEST_NESTING = 500;

/** jsonc-parser's token kinds. They are a const enum there, which a file compiled alone can't import. */
const Token = {
  openObject: 1,
  closeObject: 2,
  openArray: 3,
  closeArray: 4,
  comma: 5,
  colon: 6,
  null: 7,
  string: 10,
  number: 11,
  lineComment: 12,
  space: 15,
  end: 17,
};
const SCAN_ERRORS = [
  '',
  'This comment is not closed',
  'This string is not closed',
  'This number is incomplete',
  'This \\u escape is not valid',
  'This escape is not valid',
  'This string holds a control character',
];
const TOKENS_PER_SLICE = 10_000;

export type JsonKind = 'object' | 'array' | 'string' | 'number' | 'boolean' | 'null';
const KINDS: Record<string, JsonKind> = {
  '{': 'object',
  '[': 'array',
  '"': 'string',
  t: 'boolean',
  f: 'boolean',
  n: 'null',
};

export interface JsonProblem {
  message: string;
  offset: number;
}

const isScalar = (token: number): boolean => token >= Token.null && token <= Token.number;

/**
 * Where each value stands in a JSON text. A node is a number: the value's place in document order.
 * Flat arrays keep a large file small in memory, and no value is ever parsed unless it is shown.
 */
export class JsonIndex {
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** Where the key starts, for a member of an object; else where the value does. */
  readonly entryStarts: number[] = [];
  readonly parents: number[] = [];
  /** The first node after the node and all within it. */
  readonly afters: number[] = [];

  constructor(public text: string) {}

  start(node: number): number {
    return this.starts[node] as number;
  }

  end(node: number): number {
    return this.ends[node] as number;
  }

  source(node: number): string {
    return this.text.slice(this.start(node), this.end(node));
  }

  kind(node: number): JsonKind {
    return KINDS[this.text[this.start(node)] as string] ?? 'number';
  }

  isContainer(node: number): boolean {
    return /^(object|array)$/.test(this.kind(node));
  }

  /** Null for an item of an array, and for the top value. */
  key(node: number): string | null {
    const entryStart = this.entryStarts[node] as number;
    if (entryStart === this.start(node)) return null;
    const scanner = createScanner(this.text);
    scanner.setPosition(entryStart);
    scanner.scan();
    return scanner.getTokenValue();
  }

  children(node: number, most = Infinity): number[] {
    const children: number[] = [];
    const after = this.afters[node] as number;
    for (let child = node + 1; child < after && children.length < most; child = this.afters[child] as number)
      children.push(child);
    return children;
  }

  /** The innermost node whose key or value holds an offset. */
  nodeAt(offset: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.entryStarts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    while (low && this.end(low) < offset) low = this.parents[low] as number;
    return low;
  }

  /** A node's id, such as `$/3/0`. Positions, unlike keys, are never repeated. */
  pathOf(node: number): string {
    const parent = this.parents[node] as number;
    return parent < 0 ? '$' : `${this.pathOf(parent)}/${this.children(parent).indexOf(node)}`;
  }

  /** The nodes from the top down along a path, as far as they exist. */
  trail(path: string): number[] {
    const trail = [0];
    for (const position of path.split('/').slice(1).map(Number)) {
      const child = this.children(trail.at(-1) as number, position + 1)[position];
      if (child === undefined) break;
      trail.push(child);
    }
    return trail;
  }

  /** Follows a change that turns one plain value into another. Returns false, unchanged, for any other. */
  followScalarChange(text: string, start: number, oldEnd: number): boolean {
    const node = this.nodeAt(start);
    const [from, to] = [this.start(node), this.end(node)];
    if (this.isContainer(node) || start < from || oldEnd > to) return false;
    const growth = text.length - this.text.length;
    const scanner = createScanner(text);
    scanner.setPosition(from);
    if (!isScalar(scanner.scan()) || scanner.getTokenError() || scanner.getPosition() !== to + growth) return false;
    this.text = text;
    for (const offsets of [this.starts, this.entryStarts, this.ends]) {
      for (let later = node + 1; later < offsets.length; later++) (offsets[later] as number) += growth;
    }
    for (let above = node; above >= 0; above = this.parents[above] as number) (this.ends[above] as number) += growth;
    return true;
  }
}

/** Indexes JSON with comments and trailing commas. It yields now and then, so that a caller can keep the page alive. */
export function* indexJson(text: string): Generator<void, JsonIndex | JsonProblem> {
  const index = new JsonIndex(text);
  const scanner = createScanner(text);
  const open: number[] = [];
  let expected: 'value' | 'key' | 'colon' | 'comma' = 'value';
  let keyStart = -1;

  for (let count = 1; ; count++) {
    if (count % TOKENS_PER_SLICE === 0) yield;
    const token: number = scanner.scan();
    const offset = scanner.getTokenOffset();
    if (scanner.getTokenError()) return { message: SCAN_ERRORS[scanner.getTokenError()] as string, offset };
    if (token >= Token.lineComment && token <= Token.space) continue;
    const parent = open.at(-1) ?? -1;
    const inObject = text[index.start(parent)] === '{';

    if (parent < 0 && index.starts.length)
      return token === Token.end ? index : { message: 'There is more text after the value', offset };
    if (parent < 0 && token === Token.end) return { message: 'The file is empty', offset };
    if (parent >= 0 && keyStart < 0 && token === (inObject ? Token.closeObject : Token.closeArray)) {
      index.ends[parent] = offset + 1;
      index.afters[parent] = index.starts.length;
      open.pop();
      expected = 'comma';
    } else if (expected === 'comma') {
      if (token !== Token.comma) return { message: `Expected a comma or ${inObject ? '}' : ']'}`, offset };
      expected = inObject ? 'key' : 'value';
    } else if (expected === 'key') {
      if (token !== Token.string) return { message: 'Expected a name in double quotes, or }', offset };
      keyStart = offset;
      expected = 'colon';
    } else if (expected === 'colon') {
      if (token !== Token.colon) return { message: 'Expected a colon', offset };
      expected = 'value';
    } else {
      const opens = token === Token.openObject || token === Token.openArray;
      if (!opens && !isScalar(token)) return { message: 'Expected a value', offset };
      const node = index.starts.push(offset) - 1;
      index.ends.push(scanner.getPosition());
      index.entryStarts.push(keyStart < 0 ? offset : keyStart);
      index.parents.push(parent);
      index.afters.push(node + 1);
      keyStart = -1;
      if (opens && open.push(node) > DEEPEST_NESTING)
        return { message: `This is nested more than ${DEEPEST_NESTING} levels deep`, offset };
      expected = !opens ? 'comma' : token === Token.openObject ? 'key' : 'value';
    }
  }
}
