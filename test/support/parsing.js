import assert from 'node:assert/strict';
import { parseNumber } from 'facet-elements/model';

/** Rows are text, then the value or the reason for refusing it. */
export function check(options, rows) {
  for (const [text, expected] of rows) {
    const result = parseNumber(text, { locale: 'en-US', ...options });
    assert.deepEqual(
      { text, ...result },
      typeof expected === 'string' ? { text, refused: expected } : { text, value: expected },
    );
  }
}
