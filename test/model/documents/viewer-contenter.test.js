import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ViewableFrame, Viewer, ViewerContenter, ViewerRoot } from 'facet-elements/model';
import fc from 'fast-check';
import { forAll } from '../../support/property.js';

class Words extends ViewerContenter.ContentSource {
  newContent = () => 'words';
}

class Note extends ViewerContenter {
  newContentViewable(source) {
    return new ViewableFrame('Note', source.newContent());
  }

  newContentViewers(viewable) {
    return [new Viewer('Left', viewable), new Viewer('Right', viewable)];
  }

  attachContentRootFacets() {}
}

const STEPS = [
  'newViewableContentRoot',
  'newContentViewable',
  'newContentViewers',
  'newContentRootTitle',
  'newAppContentRoot',
  'attachContentRootFacets',
];

function logged(note) {
  const calls = [];
  for (const step of [...STEPS, 'lazyContentRootElements']) {
    const method = note[step];
    note[step] = (...args) => (calls.push(step), method.apply(note, args));
  }
  return calls;
}

test('the template methods run in order; the viewable is made once, and elements on first need', () => {
  const note = new Note(new Words());
  const calls = logged(note);
  assert.equal(note.contentFrame(), ViewerContenter.VIEWABLE_NONE);
  const first = note.newContentRoot(true, true);
  assert.deepEqual(calls.splice(0), STEPS);
  const second = note.newContentRoot(false, true);
  assert.deepEqual(calls.splice(0), [STEPS[0], ...STEPS.slice(2, 5)]);
  assert.equal(first.elements(), first.elements());
  assert.deepEqual(calls, ['lazyContentRootElements']);
  for (const viewer of [...first.children, ...second.children]) assert.equal(viewer.viewable, note.contentFrame());
  assert.deepEqual(
    [first.title, note.title(), note.contentFrame().content, note.hasChanged()],
    ['Note', 'Note', 'words', true],
  );
});

test('a root from the first step is the result', () => {
  const ready = new ViewerRoot('Ready');
  const note = Object.assign(new Note(new Words()), { newViewableContentRoot: () => ready });
  const calls = logged(note);
  assert.equal(note.newContentRoot(true, true), ready);
  assert.deepEqual(calls, [STEPS[0]]);
});

test('selection is shared or separate, as asked', () => {
  const note = new Note(new Words());
  const [first, shared, separate] = [false, true, false].map((share) => note.newContentRoot(true, share));
  const selected = () => [first, shared, separate].map((root) => root.children[1].selection.value);
  first.children[0].selection.value = 'a';
  assert.deepEqual(selected(), ['a', 'a', null]);
  note.alignAddedRoot(first, separate);
  shared.selection.value = 'b';
  assert.deepEqual(selected(), ['b', 'b', 'a']);
});

test('an edit notifies every root until it is released', () => {
  const note = new Note(new Words());
  const notified = [];
  const roots = ['one', 'two'].map((name) =>
    Object.assign(note.newContentRoot(), { notify: () => notified.push(name) }),
  );
  note.contentFrame().content = 'a';
  roots[0].release();
  note.contentFrame().content = 'b';
  assert.deepEqual(notified, ['one', 'two', 'two']);
});

test('the sink is at first the source', async () => {
  const [source, sink] = [new Words(), { name: 'other' }];
  const note = new Note(source);
  assert.equal(note.sink(), source);
  assert.deepEqual([note.setSink(sink), note.sink(), note.sinkFileSpecifiers()], [true, sink, []]);
  await assert.rejects(note.saveToSink(sink), /Note must supply saveToSink/);
});

test('a null source, a missing step and a stray viewer are errors that name the class', () => {
  assert.throws(() => new Note(null), { name: 'TypeError', message: /Note.*null/ });
  for (const step of ['newContentViewable', 'newContentViewers', 'attachContentRootFacets']) {
    const note = Object.assign(new Note(new Words()), { [step]: ViewerContenter.prototype[step] });
    assert.throws(() => note.newContentRoot(true), RegExp(`Note must supply ${step}`));
  }
  const stray = Object.assign(new Note(new Words()), {
    newContentViewers: () => new Viewer('', new ViewableFrame('', '')),
  });
  assert.throws(() => stray.newContentRoot(), /Note.*another viewable/);
});

test('through any edits, undos and saves, a frame is changed just when its content is not the saved one', () => {
  const moves = fc.array(fc.constantFrom('edit', 'type', 'undo', 'redo', 'begin', 'end'), { maxLength: 40 });
  forAll([moves], (sequence) => {
    const frame = new ViewableFrame('', '');
    let saved = '';
    let saving;
    sequence.forEach((move, count) => {
      const word = `${count},`;
      if (move === 'edit') frame.content += word;
      else if (move === 'type')
        frame.edit({ apply: (text) => text + word, revert: (text) => text.slice(0, -word.length), group: 'typing' });
      else if (move === 'begin') saving = { content: frame.content, done: frame.beginSave() };
      else if (move !== 'end') frame[move]();
      else if (saving) saved = (saving.done(), saving.content);
      assert.equal(frame.hasChanged(), frame.content !== saved);
    });
    while (frame.canUndo()) frame.undo();
    assert.equal(frame.content, '');
  });
});
