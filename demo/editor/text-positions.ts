const CHUNK = 4096;

/** The one stretch in which two texts differ: it starts at `start` and ends at `oldEnd` and `newEnd`. */
export function difference(old: string, text: string): { start: number; oldEnd: number; newEnd: number } {
  const commonLength = (limit: number, piece: (whole: string, from: number, length: number) => string): number => {
    let common = 0;
    for (const length of [CHUNK, 1]) {
      while (common + length <= limit && piece(old, common, length) === piece(text, common, length)) common += length;
    }
    return common;
  };
  const shorter = Math.min(old.length, text.length);
  const start = commonLength(shorter, (whole, from, length) => whole.slice(from, from + length));
  const tail = commonLength(shorter - start, (whole, from, length) =>
    whole.slice(whole.length - from - length, whole.length - from),
  );
  return { start, oldEnd: old.length - tail, newEnd: text.length - tail };
}

/** CodeMirror counts a CRLF as one character, and the file as two. This takes the file's offset to the editor's. */
export function toEditorOffset(text: string, offset: number): number {
  let pairs = 0;
  for (let at = text.indexOf('\r\n'); at >= 0 && at + 1 < offset; at = text.indexOf('\r\n', at + 2)) pairs++;
  return offset - pairs;
}

export function toFileOffset(text: string, editorOffset: number): number {
  let offset = editorOffset;
  for (let at = text.indexOf('\r\n'); at >= 0 && at < offset; at = text.indexOf('\r\n', at + 2)) offset++;
  return offset;
}

/** The line end that a new line at `offset` should have: its own line's, else the file's first. */
export function lineEndAt(text: string, offset: number): string {
  const lineEnd = /\r\n?|\n/g;
  lineEnd.lastIndex = offset;
  // A failed search starts the next from the beginning.
  return (lineEnd.exec(text) ?? lineEnd.exec(text))?.[0] ?? '\n';
}
