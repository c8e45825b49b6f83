import { createScanner } from 'jsonc-parser';
import { type DataRecord, setOwn } from '../../shared/data.js';
import type { Fault } from '../faults.js';
import { keepKeyOrder } from '../json.js';

export const MOST_MEGABYTES = 4;
export const DEEPEST_NESTING = 100;

export interface Span {
  start: number;
  end: number;
}

export interface JsonNode extends Span {
  value: unknown;
  /** Only an object or an array has them. */
  members?: Member[];
}

/** An item of an array, or a key with its value. */
export interface Member extends Span {
  key: string;
  keyEnd: number;
  node: JsonNode;
  /** Where the comma after it is, or -1. */
  comma: number;
}

/** JSON with comments and trailing commas, and where everything in it is. */
export interface JsonText {
  text: string;
  /** Absent if the text is blank, only comments, or at fault. */
  root?: JsonNode;
  comments: Span[];
  fault?: Fault;
}

const BYTE_ORDER_MARK = /^\uFEFF/;

/** A string, up to its first escape or character that JSON doesn't allow. */
const SOUND_START = /^"(?:[ !#-[\]-\uFFFF]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/;

function faultAt(text: string, offset: number, token: string): Fault {
  const lines = text
    .slice(0, offset)
    .replace(BYTE_ORDER_MARK, '')
    .split(/\r\n?|\n/);
  const [line, column] = [lines.length, (lines.at(-1) as string).length + 1];
  const shown = /^[\p{C}\p{Z}]/u.test(token)
    ? `U+${token.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
    : token.slice(0, 24);
  return { path: [], reason: token ? 'jsonSyntax' : 'jsonEnd', details: [line, column, shown], line, column };
}

export function parseJson(text: string): JsonText {
  const comments: Span[] = [];
  if (text.length > MOST_MEGABYTES * 2 ** 20)
    return { text, comments, fault: { path: [], reason: 'textTooLarge', details: [MOST_MEGABYTES] } };
  const scanner = createScanner(text.replace(BYTE_ORDER_MARK, ' '));
  let start = 0;
  let token = '';
  let fault: Fault | undefined;
  const fail = (found = faultAt(text, start, token)): never => {
    fault = found;
    throw new SyntaxError();
  };
  const failInToken = (): never => {
    const sound = SOUND_START.exec(token)?.[0].length ?? token.length;
    return sound < token.length ? fail(faultAt(text, start + sound, token.slice(sound, sound + 2))) : fail();
  };
  const next = (): void => {
    do {
      scanner.scan();
      start = Math.min(scanner.getTokenOffset(), text.length);
      token = text.slice(start, scanner.getPosition());
      if (scanner.getTokenError()) failInToken();
      if (/^\/[/*]/.test(token)) comments.push({ start, end: start + token.length });
    } while (/^(\/[/*]|[ \t\r\n])/.test(token) || (!start && /^\uFEFF\s*$/.test(token)));
  };
  const scalar = (): JsonNode => {
    const node: JsonNode = { start, end: start + token.length, value: null };
    try {
      node.value = JSON.parse(token);
    } catch {
      fail();
    }
    next();
    return node;
  };

  function value(depth: number): JsonNode {
    if (token !== '{' && token !== '[') return scalar();
    if (depth >= DEEPEST_NESTING) fail({ path: [], reason: 'tooDeep', details: [DEEPEST_NESTING] });
    const [opened, isObject] = [start, token === '{'];
    const members: Member[] = [];
    const data = isObject ? {} : [];
    const isAt = (wanted: string): boolean => token === wanted;
    for (next(); !isAt(isObject ? '}' : ']');) {
      if (members.at(-1)?.comma === -1 || (isObject && !token.startsWith('"'))) fail();
      const name = isObject ? scalar() : undefined;
      if (name && !isAt(':')) fail();
      if (name) next();
      const node = value(depth + 1);
      const key = String(name?.value ?? members.length);
      const comma = isAt(',') ? start : -1;
      members.push({ start: (name ?? node).start, end: node.end, key, keyEnd: name?.end ?? node.start, node, comma });
      setOwn(data, key, node.value);
      if (comma >= 0) next();
    }
    const end = start + 1;
    if (isObject)
      keepKeyOrder(
        data as DataRecord,
        members.map(({ key }) => key),
      );
    next();
    return { start: opened, end, value: Object.freeze(data), members };
  }

  try {
    next();
    const root = token ? value(0) : undefined;
    return token ? fail() : { text, root, comments };
  } catch (error) {
    if (!fault) throw error;
    return { text, comments, fault };
  }
}

/** Every number in a value, as its text spells it. */
export const numeralsIn = (text: string, { value, start, end, members = [] }: JsonNode): string[] =>
  typeof value === 'number' ? [text.slice(start, end)] : members.flatMap(({ node }) => numeralsIn(text, node));
