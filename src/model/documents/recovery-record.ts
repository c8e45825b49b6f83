import type { FileSource } from './files.js';
import type { TextFormat } from './text-format.js';

export const RECOVERY_VERSION = 1;
/** Storing a piece of this many characters takes a few milliseconds. */
const PIECE_LENGTH = 2 ** 19;

export type RecoveryContent = string | Uint8Array;

/** Where a stretch of the content is stored, and how long it is. */
export interface Piece {
  readonly key: number;
  readonly length: number;
}

/** An unsaved document. Its content is stored apart, in pieces, so that an edit rewrites only those it touches. */
export interface RecoveryRecord<File = unknown> {
  readonly version: number;
  readonly id: string;
  /** The workspace's `recover`. */
  readonly workspace: string;
  readonly name: string;
  readonly mediaType: string;
  /** When it was last written, in milliseconds since 1970. */
  readonly time: number;
  readonly format: TextFormat | null;
  readonly pieces: readonly Piece[];
  /** Where it is saved, in the host's terms. */
  readonly file?: File;
}

export interface PiecePlan {
  readonly pieces: readonly Piece[];
  readonly added: readonly { key: number; content: RecoveryContent }[];
  readonly dropped: readonly number[];
}

/** Cuts `content` into pieces, and keeps those of the stored content that still begin or end it. */
export function planPieces(
  content: RecoveryContent,
  stored: { content: RecoveryContent | null; pieces: readonly Piece[] },
  pieceLength = PIECE_LENGTH,
): PiecePlan {
  const old = stored.pieces;
  let [first, last, head, tail] = [0, old.length, 0, 0];
  const before = stored.content;
  if (typeof content === 'string' && typeof before === 'string') {
    const stays = ({ length }: Piece, startIn: (text: string) => number): boolean =>
      head + tail + length <= content.length &&
      content.slice(startIn(content), startIn(content) + length) ===
        before.slice(startIn(before), startIn(before) + length);
    while (first < last && stays(old[first] as Piece, () => head)) head += (old[first++] as Piece).length;
    while (
      first < last &&
      stays(old[last - 1] as Piece, (text) => text.length - tail - (old[last - 1] as Piece).length)
    ) {
      tail += (old[--last] as Piece).length;
    }
    // A short stretch is cut again with its neighbour, or typing at the end would add a piece each time.
    if (head + tail < content.length && content.length - head - tail < pieceLength / 2) {
      if (first) head -= (old[--first] as Piece).length;
      else if (last < old.length) tail -= (old[last++] as Piece).length;
    }
  }
  const span = content.length - head - tail;
  // Even empty content has a piece, which tells text from bytes.
  const count = Math.max(Math.round(span / pieceLength), span || !content.length ? 1 : 0);
  const nextKey = old.reduce((most, { key }) => Math.max(most, key), 0) + 1;
  const cut = (index: number): number => head + Math.floor((span * index) / count);
  const added = Array.from({ length: count }, (_, at) => ({
    key: nextKey + at,
    content: content.slice(cut(at), cut(at + 1)),
  }));
  return {
    pieces: [
      ...old.slice(0, first),
      ...added.map(({ key, content: { length } }) => ({ key, length })),
      ...old.slice(last),
    ],
    added,
    dropped: old.slice(first, last).map(({ key }) => key),
  };
}

/** Throws if a piece is missing: part of a document must not pass for the whole. */
export function joinPieces(
  { pieces }: RecoveryRecord,
  contents: readonly (RecoveryContent | undefined)[],
): RecoveryContent {
  if (pieces.some(({ length }, at) => contents[at]?.length !== length)) {
    throw new RangeError('Part of its recovery record is missing');
  }
  if (typeof contents[0] === 'string') return contents.join('');
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const piece of contents as Uint8Array[]) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/** What a document type is given to open, as if the unsaved content were the file. */
export function recoveredSource({ name, format }: RecoveryRecord, content: RecoveryContent): FileSource {
  if (typeof content !== 'string') return { name, bytes: content };
  return { name, bytes: new TextEncoder().encode(content), ...(format && { decoded: { text: content, format } }) };
}
