import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readText, writeText } from 'facet-elements/model';
import fc from 'fast-check';
import { forAll } from '../../support/property.js';

const TEXT = '{"café": "€5 – “ok”"}\r\n\n\r';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('each encoding reads alike, and writes back the same bytes', () => {
  const latin = Buffer.from('{"caf\xe9": "\x805 \x96 \x93ok\x94"}\r\n\n\r', 'latin1');
  for (const [bytes, encoding, bom, guessed] of [
    [Buffer.from(TEXT), 'utf-8', false, false],
    [Buffer.from(`\ufeff${TEXT}`), 'utf-8', true, false],
    [utf16(`\ufeff${TEXT}`), 'utf-16le', true, false],
    [utf16(`\ufeff${TEXT}`).swap16(), 'utf-16be', true, false],
    [utf16(TEXT), 'utf-16le', false, true],
    [utf16(TEXT).swap16(), 'utf-16be', false, true],
    [latin, 'windows-1252', false, true],
  ]) {
    const { text, format } = readText(bytes);
    assert.deepEqual({ text, format }, { text: TEXT, format: { encoding, bom, guessed } });
    assert.deepEqual(Buffer.from(writeText(text, format)), bytes);
  }
});

test('any bytes are either refused as binary or written back unchanged', () => {
  const marks = fc.constantFrom(
    [],
    [0xef, 0xbb, 0xbf],
    [0xef, 0xbb, 0xbf, 0xef, 0xbb, 0xbf],
    [0xff, 0xfe],
    [0xfe, 0xff],
  );
  let read = 0;
  forAll(
    [marks, fc.uint8Array({ maxLength: 24 })],
    (mark, body) => {
      const bytes = Uint8Array.from([...mark, ...body]);
      let result;
      try {
        result = readText(bytes);
      } catch (error) {
        return assert.equal(error.reason, 'binary');
      }
      read++;
      assert.deepEqual(writeText(result.text, result.format), bytes);
    },
    3000,
  );
  assert.ok(read > 1000);
});

test('a character that the encoding lacks is an error that offers UTF-8', () => {
  assert.throws(() => writeText('a\n→', { encoding: 'windows-1252' }), {
    reason: 'unencodable',
    character: '→',
    message: /line 2.*UTF-8/,
  });
  assert.throws(() => writeText('\ud83d'), { reason: 'unencodable' });
});

test('binary and oversized files are refused by name', () => {
  const png = Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73, 72, 68, 82]);
  assert.throws(() => readText(png, { name: 'a.png' }), { reason: 'binary', message: /^a\.png/ });
  assert.throws(() => readText(Buffer.from('abc'), { name: 'b.txt', maxBytes: 2 }), {
    reason: 'tooLarge',
    message: /^b\.txt.*2/,
  });
  assert.equal(readText(new Uint8Array()).text, '');
});
