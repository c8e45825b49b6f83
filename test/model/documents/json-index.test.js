import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { indexJson, JsonIndex } from '../../../demo/editor/dist/json-index.js';
import { forAll } from '../../support/property.js';

function index(text) {
  const job = indexJson(text);
  for (;;) {
    const { done, value } = job.next();
    if (done) return value;
  }
}

const texts = fc
  .jsonValue({ maxDepth: 3 })
  .map((value) => `/* c */ ${JSON.stringify([value, { a: 10, b: 'xy' }], null, 1)} // d`);
const edits = fc.tuple(fc.nat(), fc.nat(2), fc.string({ unit: fc.constantFrom(...'12"x,:[]{}/ .e'), maxLength: 2 }));

test("the demo editor's index accepts just what jsonc-parser does, and follows a changed value as a fresh one would", () => {
  let followed = 0;
  forAll(
    [texts, edits],
    (text, [pick, length, inserted]) => {
      const start = pick % (text.length - length);
      const edited = text.slice(0, start) + inserted + text.slice(start + length);
      const errors = [];
      parse(edited, errors, { allowTrailingComma: true });
      const fresh = index(edited);
      assert.equal(fresh instanceof JsonIndex, !errors.length);
      const old = index(text);
      if (old.followScalarChange(edited, start, start + length) && ++followed) assert.deepEqual(old, fresh);
    },
    3000,
  );
  assert.ok(followed > 100);
});
