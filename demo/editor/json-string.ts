import { difference } from './text-positions.js';

const splitsPair = (text: string, at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff;

/** Where in a string's source the character at `offset` of its value starts. */
function sourceOffset(source: string, offset: number): number {
  let at = 1;
  for (let passed = 0; passed < offset; passed++) at += source[at] !== '\\' ? 1 : source[at + 1] === 'u' ? 6 : 2;
  return at;
}

/** A JSON string's source with another value. What the two values share keeps its escapes. */
export function withStringValue(source: string, value: string): string {
  const old = JSON.parse(source) as string;
  let { start, oldEnd, newEnd } = difference(old, value);
  if (splitsPair(old, start) || splitsPair(value, start)) start--;
  if (splitsPair(old, oldEnd) || splitsPair(value, newEnd)) [oldEnd, newEnd] = [oldEnd + 1, newEnd + 1];
  const inserted = JSON.stringify(value.slice(start, newEnd)).slice(1, -1);
  return source.slice(0, sourceOffset(source, start)) + inserted + source.slice(sourceOffset(source, oldEnd));
}
