import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readText, TextContenter, Viewer, writeText } from 'facet-elements/model';
import fc from 'fast-check';
import { DocumentSave } from '../../../dist/model/documents/document-saver.js';
import { forAllAsync } from '../../support/async-property.js';

class Note extends TextContenter {
  newContentViewers = (frame) => new Viewer('Text', frame);
}

const sourceOf = (bytes, encoding) => ({
  name: 'a.txt',
  bytes: Uint8Array.from(bytes),
  decoded: readText(Uint8Array.from(bytes), { encoding }),
});

/** A document whose user agrees to everything. */
function opened(bytes, encoding) {
  const note = new Note(sourceOf(bytes, encoding));
  note.newContentRoot(false);
  const seen = { asked: [], failures: [], written: null };
  note.setSink({ name: 'a.txt', write: async (written) => void (seen.written = written) });
  const host = {
    commitEdits() {},
    askToConvert: async (_name, conversion) => (seen.asked.push(conversion), 'convert'),
    saveFailed: (_name, failure) => seen.failures.push(failure.message),
  };
  const save = (to) => new DocumentSave(note, host, { format: to && { encoding: to, bom: false } }).run();
  return { note, frame: note.contentFrame(), seen, save };
}

test('a converted file is well formed and holds what the document shows, and no byte is replaced unasked', () => {
  const encodings = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1253', 'shift_jis', 'euc-jp'];
  const pair = fc.shuffledSubarray(encodings, { minLength: 2, maxLength: 2 });
  const bytes = fc.array(fc.integer({ min: 0x20, max: 0xfd }), { minLength: 6, maxLength: 6 });
  return forAllAsync([pair, bytes], async ([from, to], body) => {
    const { note, frame, seen, save } = opened(body, from);
    const before = frame.content;
    assert.equal(await save(to), 'saved');
    // The text goes back to its own encoding, and keeps its bytes, if that is UTF-8 and the other can't hold it.
    if (note.textFormat.encoding === from) return assert.deepEqual([...seen.written], body);
    const text = new TextDecoder(note.textFormat.encoding, { fatal: true }).decode(seen.written);
    assert.deepEqual([text, note.hasChanged()], [frame.content, false]);
    assert.equal(!!seen.asked[0]?.strays, text !== before);
  });
});

test('stray bytes stay if the save fails, and are asked about again if Undo brings them back', async () => {
  const { note, frame, seen, save } = opened([0x61, 0xff], 'utf-8');
  const sink = note.sink();
  note.setSink({ name: 'a.txt', write: () => Promise.reject(new Error('Full')) });
  assert.deepEqual(
    [await save('utf-16le'), seen.failures, frame.content, note.hasChanged(), note.textFormat.encoding],
    ['unsaved', ['Full'], 'a\udcff', false, 'utf-8'],
  );
  note.setSink(sink);
  await save('windows-1251');
  frame.undo();
  assert.equal(frame.content, 'a\udcff');
  await save();
  assert.deepEqual([seen.asked.length, [...seen.written]], [3, [0x61, 0x3f]]);
});

test('Undo and Redo of a reload leave the encoding that the document was saved in', async () => {
  for (const [first, second] of [
    ['windows-1251', 'windows-1251'],
    ['koi8-r', 'windows-1251'],
    ['utf-8', 'windows-1251'],
  ]) {
    const { note, frame, save } = opened([0xd0, 0xb0], first);
    note.replaceSource(sourceOf([0xe4, 0xe0], second));
    await save('utf-8');
    for (const move of ['undo', 'redo', 'undo', 'redo']) {
      frame[move]();
      assert.equal(note.textFormat.encoding, 'utf-8');
    }
  }
});

test('undoing the correction of a guess brings the guess back, which writes the first bytes', async () => {
  const { note, frame, seen, save } = opened([0xe4, 0xe0]);
  note.replaceSource(sourceOf([0xe4, 0xe0], 'windows-1251'));
  await save('utf-8');
  frame.undo();
  await save();
  assert.deepEqual([...seen.written], [0xe4, 0xe0]);
  frame.redo();
  await save();
  assert.equal(new TextDecoder().decode(seen.written), 'да');
});

test('a stray byte that an edit would join to its neighbour is replaced, after asking', async () => {
  for (const [encoding, bytes, edited, saved] of [
    ['shift_jis', [0x93, 0x20], '\udc93a', '?a'],
    ['gbk', [0xe9, 0x20], '\udce9a', '?a'],
    ['utf-8', [0xc3, 0x20, 0xa9], '\udcc3\udca9', '\ufffd\ufffd'],
  ]) {
    const { note, frame, seen, save } = opened(bytes, encoding);
    frame.content += 'z';
    await save();
    assert.deepEqual([seen.asked, [...seen.written]], [[], [...bytes, 0x7a]]);
    frame.content = edited;
    assert.throws(() => writeText(edited, note.textFormat), { reason: 'unencodable' });
    await save();
    assert.deepEqual([seen.asked.length, frame.content, note.textFormat.encoding], [1, saved, encoding]);
    assert.equal(new TextDecoder(encoding).decode(seen.written), saved);
  }
});

test('after any edit, the file reads back as the document shows it', () => {
  const encoding = fc.constantFrom('utf-8', 'shift_jis', 'euc-jp', 'euc-kr', 'big5', 'gb18030');
  const bytes = fc.array(fc.integer({ min: 0x20, max: 0xfd }), { minLength: 6, maxLength: 6 });
  return forAllAsync([encoding, bytes, fc.nat(5), fc.constantFrom('', 'a', '1')], async (from, body, at, typed) => {
    const { note, frame, seen, save } = opened(body, from);
    const letters = [...frame.content];
    letters.splice(at, 1, typed);
    frame.content = letters.join('');
    assert.equal(await save(), 'saved');
    assert.equal(readText(seen.written, { encoding: note.textFormat.encoding }).text, frame.content);
  });
});
