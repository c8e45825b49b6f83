import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { joinPieces, planPieces } from '../../../dist/model/documents/recovery-record.js';
import { forAll } from '../../support/property.js';

const PIECE = 8;

test('after any edits the stored pieces are the text, and an edit rewrites only those near it', () => {
  const letters = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', '😀'), maxLength, size: 'max' });
  const edit = fc.tuple(fc.nat(), fc.nat(3), letters(2));
  forAll([letters(200), fc.array(edit, { maxLength: 60, size: 'max' })], (first, edits) => {
    const store = new Map();
    let stored = { content: null, pieces: [] };
    const keep = (content) => {
      const { pieces, added, dropped } = planPieces(content, stored, PIECE);
      for (const key of dropped) store.delete(key);
      for (const each of added) store.set(each.key, each.content);
      stored = { content, pieces };
      assert.equal(
        joinPieces(
          stored,
          pieces.map(({ key }) => store.get(key)),
        ),
        content,
      );
      assert.equal(store.size, pieces.length);
      return added.length;
    };
    keep(first);
    for (const [place, removed, typed] of edits) {
      const at = place % (stored.content.length + 1);
      const written = keep(stored.content.slice(0, at) + typed + stored.content.slice(at + removed));
      assert.ok(written <= 4, `${written} pieces`);
    }
  });
});

test('bytes come back as bytes, and a missing piece is an error', () => {
  const bytes = Uint8Array.from({ length: 30 }, (_, index) => index);
  const { pieces, added } = planPieces(bytes, { content: null, pieces: [] }, PIECE);
  const contents = added.map(({ content }) => content);
  assert.deepEqual(joinPieces({ pieces }, contents), bytes);
  assert.throws(() => joinPieces({ pieces }, contents.slice(0, -1)), /missing/);
});
