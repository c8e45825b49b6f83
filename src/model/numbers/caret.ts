/** Where each digit starts and ends. */
const digitSpans = (text: string, hex?: boolean): [number, number][] =>
  [...text.matchAll(hex ? /[\da-f]/gi : /\p{Nd}/gu)].map(({ index, 0: digit }) => [index, index + digit.length]);

/** Where a caret in `before` belongs in `after`, another spelling of the number: by the same digit. */
export function carryCaret(before: string, caret: number, after: string, hex?: boolean): number {
  const old = digitSpans(before, hex);
  const spans = digitSpans(after, hex);
  const next = old.findIndex(([start]) => start >= caret);
  const end = spans.at(-1)?.[1] ?? after.length;
  if (next < 0) return end;
  if (!caret) return 0;
  const followsDigit = old[next - 1]?.[1] === caret;
  return (followsDigit ? spans[next - 1]?.[1] : spans[next]?.[0]) ?? end;
}

/** What stands before and after the number in a text that the field has written: its unit or currency. A minus is no part of them. */
export function affixesOf(text: string, suffix?: string | null, hex?: boolean): [head: string, tail: string] {
  const own = suffix && text.endsWith(` ${suffix}`) ? text.slice(0, -suffix.length - 1) : text;
  const spans = digitSpans(own, hex);
  const [head, tail] = [text.slice(0, spans[0]?.[0] ?? 0), text.slice(spans.at(-1)?.[1] ?? text.length)];
  return [head.replace(/[-−][^]*/, ''), own.length > text.length - tail.length ? tail.replace(/^\s*[-−]/, '') : tail];
}
