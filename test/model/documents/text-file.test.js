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

const hex = (text) => Uint8Array.from(Buffer.from(text.replaceAll(' ', ''), 'hex'));
const LEGACY =
  'windows-1250 windows-1251 windows-1253 koi8-r windows-874 shift_jis euc-jp euc-kr gbk gb18030 big5'.split(' ');

test('a named encoding is read, and new text is written in it', () => {
  for (const [encoding, text, bytes] of [
    ['windows-1251', 'Привет', 'cf f0 e8 e2 e5 f2'],
    ['KOI8-R', 'да', 'c4 c1'],
    ['latin2', 'żółć', 'bf f3 b3 e6'],
    ['sjis', '表ｱ\\≒髙', '955c b1 5c 81e0 fbfc'],
    ['euc-jp', '日本', 'c6fc cbdc'],
    ['euc-kr', '한', 'c7d1'],
    ['big5', '中十', 'a4a4 a451'],
    ['gb18030', '中€ß😀', 'd6d0 a2e3 81308938 9439fc36'],
    ['utf-16be', 'я', '044f'],
  ]) {
    const read = readText(hex(bytes), { encoding });
    assert.deepEqual([read.text, read.format.guessed], [text, false]);
    assert.deepEqual(writeText(text, { encoding }), hex(bytes));
    assert.deepEqual(writeText(text, read.format), hex(bytes));
  }
});

test('in any encoding, any bytes are written back unchanged, also round an edit', () => {
  const byte = fc.oneof(
    fc.integer({ min: 0x20, max: 0xff }),
    fc.constantFrom(0x81, 0x87, 0xed, 0xfa, 0x30, 0x90, 0xe0, 0x5c),
  );
  forAll(
    [fc.constantFrom('utf-8', ...LEGACY), fc.array(byte, { maxLength: 40 })],
    (encoding, body) => {
      const bytes = Uint8Array.from([0x20, ...body]);
      const { text, format } = readText(bytes, { encoding });
      assert.deepEqual(writeText(text, format), bytes);
      assert.deepEqual(writeText(`a${text}\n`, structuredClone(format)), Uint8Array.from([0x61, ...bytes, 0x0a]));
    },
    3000,
  );
});

test('a character with two spellings keeps each of them when another is deleted or typed', () => {
  const { text, format } = readText(hex('61 8790 62 81e0 63 8790 64'), { encoding: 'shift_jis' });
  assert.equal(text, 'a≒b≒c≒d');
  assert.deepEqual(writeText('ab≒c≒d', format), hex('61 62 81e0 63 8790 64'));
  assert.deepEqual(writeText('a≒b≒c≒d あ', format), hex('61 8790 62 81e0 63 8790 64 20 82a0'));
});

test('UTF-8 with a stray byte is read as UTF-8, and both its letters and the byte survive an edit', () => {
  const bytes = Buffer.concat([Buffer.from('café 😀 '), hex('e9'), Buffer.from(' ñ')]);
  const { text, format } = readText(bytes);
  assert.deepEqual([text, format.encoding], ['café 😀 \udce9 ñ', 'utf-8']);
  assert.deepEqual(Buffer.from(writeText(`${text}→`, format)), Buffer.concat([bytes, Buffer.from('→')]));
  assert.throws(() => writeText(text), { reason: 'unencodable' });
  assert.equal(readText(hex('c3a9 20 e9 20 e8')).format.encoding, 'windows-1252');
});

test('UTF-16 with no mark is read in any script, and text in single bytes is not taken for it', () => {
  for (const text of [
    'Привет',
    'Привет, мир!\n',
    '{"a":"Съешь же ещё этих мягких французских булок"}',
    'Καλημέρα',
    'مرحبا بالعالم',
    'สวัสดี',
    'नमस्ते दुनिया',
    '今日は、世界の皆さん。\n',
  ]) {
    for (const [bytes, encoding] of [
      [utf16(text), 'utf-16le'],
      [utf16(text).swap16(), 'utf-16be'],
    ]) {
      assert.deepEqual(readText(bytes), { text, format: { encoding, bom: false, guessed: true } });
    }
  }
  for (const text of ['1\n2\n3\n4\n', 'a\tb\tc\t', 'abcdefgh']) assert.equal(readText(Buffer.from(text)).text, text);
});

test('an encoding that is unknown, or can only be read, is refused by name', () => {
  assert.throws(() => readText(hex('61'), { encoding: 'ebcdic' }), { reason: 'unsupported', message: /ebcdic/ });
  const { text, format } = readText(hex('1b2442 2422 1b2842'), { encoding: 'iso-2022-jp' });
  assert.equal(text, 'あ');
  assert.throws(() => writeText(text, format), { reason: 'unsupported', message: /iso-2022-jp/ });
  assert.throws(() => writeText('😀', { encoding: 'gbk' }), { reason: 'unencodable', character: '😀' });
});

test('a sequence that is no character is passed over whole, so the text after it is read', () => {
  for (const [encoding, bytes, text] of [
    ['euc-jp', 'a9a1 c6fc cbdc', '\udca9\udca1日本'],
    ['euc-jp', '8fa1a1 c6fc', '\udc8f\udca1\udca1日'],
    ['shift_jis', '8590 955c', '\udc85\udc90表'],
    ['shift_jis', '85 41', '\udc85A'],
    ['euc-kr', 'ada1 c7d1', '\udcad\udca1한'],
    ['gb18030', '85308130 81308938', '\udc850\udc810ß'],
  ]) {
    const read = readText(hex(bytes), { encoding });
    assert.deepEqual([read.text, writeText(read.text, read.format)], [text, hex(bytes)]);
  }
});

test('half a character is written in UTF-16 only to a file that came with one', () => {
  const { text, format } = readText(Buffer.concat([Buffer.from('éñ'), hex('ff')]));
  for (const encoding of ['utf-16le', 'utf-16be']) {
    assert.throws(() => writeText(text, { ...format, encoding }), { reason: 'unencodable', character: '\udcff' });
    assert.throws(() => writeText('\ud83d', { encoding }), { reason: 'unencodable', message: /half of a character/ });
  }
  const halved = readText(hex('fffe 6100 3dd8'));
  assert.deepEqual(writeText(halved.text, halved.format), hex('fffe 6100 3dd8'));
});

test('a new character with two spellings takes none from the old ones near it', () => {
  const bytes = Buffer.from('pi \x87\x90 3.14\ne \x81\xe0 2.72\n', 'latin1');
  const { text, format } = readText(bytes, { encoding: 'shift_jis' });
  assert.deepEqual(Buffer.from(writeText(`g ≒ 9.8\n${text}`, format)).subarray(-bytes.length), bytes);
});
