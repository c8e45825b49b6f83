import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { placeComplaints } from '../../../dist/model/edits/complaints.js';
import { Draft } from '../../../dist/model/edits/draft.js';
import { nest } from '../../../dist/model/edits/names.js';
import { copyData, isSameData } from '../../../dist/model/shared/data.js';
import { forAll } from '../../support/property.js';

class Field {
  constructor(name, value, kind = 'data') {
    Object.assign(this, { name, kind, state: { value } });
  }
  read = () => ({ name: this.name, kind: this.kind, state: this.state });
  write = (state) => (this.state = copyData(state));
}

/** A draft over pages that are plain arrays of controls. */
function draftOf(...pages) {
  const draft = new Draft();
  const read = () => draft.update(pages.map((page) => [page, page]));
  draft.arrange(pages);
  read();
  const byUser = (page, change) => (draft.touch(page), change(), read());
  const cancel = () => {
    for (const [control, state] of draft.undoing().writes) control.write(state);
    read();
    draft.restart();
  };
  return { draft, read, byUser, cancel };
}

const NAMES = ['a', 'b', 'c', 'd', '__proto__'];
const name = fc.constantFrom(...NAMES);
const value = fc.oneof(fc.integer({ min: 0, max: 2 }), fc.array(fc.nat(1), { maxLength: 2 }));
const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('edit'), name, value) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('arrive', 'arrive', 'remove'), name, value) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('overwrite', 'follow'), name, value) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('send', 'accept', 'reject', 'cancel')) },
);

test('after any use, no edit has vanished, and Cancel gives the applied values', () => {
  forAll(
    [fc.array(step, { maxLength: 40, size: 'max' })],
    (steps) => {
      const pages = [[], []];
      const { draft, read, byUser, cancel } = draftOf(...pages);
      const pageOf = (key) => pages[NAMES.indexOf(key) % 2];
      const find = (key) => pageOf(key).find((field) => field.name === key);
      // All that the user has entered and that is neither applied nor discarded, and what it replaced.
      const edits = new Map();
      const applied = new Map();
      let pending = null;
      // An echo proves nothing until its apply has succeeded.
      const echoed = new Set();
      const drop = (key) => !echoed.has(key) && isSameData(edits.get(key), applied.get(key)) && edits.delete(key);

      const moves = {
        edit(key, given) {
          if (!find(key)) return;
          byUser(pageOf(key), () => find(key).write({ value: given }));
          edits.set(key, given);
          drop(key);
        },
        arrive(key, given) {
          if (find(key)) return;
          // An app keeps the state of a field that it unmounts.
          pageOf(key).push(new Field(key, edits.get(key) ?? applied.get(key) ?? given));
          read();
          if (!edits.has(key)) applied.set(key, find(key).state.value);
        },
        remove(key) {
          if (find(key)) pageOf(key).splice(pageOf(key).indexOf(find(key)), 1);
          read();
        },
        overwrite(key, given) {
          draft.assign({ [key]: given }, false);
          applied.set(key, given);
          edits.delete(key);
          echoed.delete(key);
          pending?.sent.delete(key);
        },
        follow(key, given) {
          // What arrives during an apply is here an echo of what was sent. saving.test.js has the other cases.
          if (pending && !pending.sent.has(key)) return;
          if (pending && !edits.has(key)) edits.set(key, applied.get(key));
          if (pending) echoed.add(key);
          else if (!isSameData(given, applied.get(key))) echoed.delete(key);
          applied.set(key, pending ? pending.sent.get(key) : given);
          draft.assign({ [key]: applied.get(key) }, true);
          drop(key);
        },
        send() {
          if (pending) return;
          const delivery = draft.send();
          for (const [key, edit] of edits)
            assert.deepEqual((find(key) ? delivery.values : delivery.removed)[key], edit);
          assert.deepEqual(delivery.changed.toSorted(), [...edits.keys()].filter(find).sort());
          pending = { delivery, sent: new Map(edits), absent: NAMES.filter((key) => !find(key)) };
        },
        accept() {
          if (!pending) return;
          pending.delivery.accept();
          echoed.clear();
          for (const [key, edit] of pending.sent) {
            if (!edits.has(key)) edits.set(key, applied.get(key));
            applied.set(key, edit);
            drop(key);
          }
          pending = null;
        },
        reject() {
          pending?.delivery.reject();
          pending = null;
        },
        cancel() {
          if (pending) return;
          cancel();
          edits.clear();
          echoed.clear();
          for (const field of pages.flat()) assert.deepEqual(field.state.value, applied.get(field.name));
          assert.equal(draft.hasChanged(), false);
        },
      };

      for (const [move, ...rest] of steps) {
        moves[move](...rest);
        const [values, appliedValues] = [draft.values(), draft.appliedValues()];
        for (const [key, edit] of edits) {
          assert.ok(draft.hasChanged(pageOf(key)), `the edit of ${key} has vanished`);
          if (find(key)) assert.deepEqual(values[key], edit);
        }
        for (const { name: key } of pages.flat()) {
          if (Object.hasOwn(appliedValues, key)) assert.deepEqual(appliedValues[key], applied.get(key));
          else assert.ok(draft.hasChanged());
        }
      }
    },
    3000,
  );
});

test('a list is changed exactly when its members differ from the applied ones', () => {
  const change = fc.tuple(fc.constantFrom('add', 'remove', 'swap', 'apply'), fc.nat(), fc.nat(2));
  forAll([fc.array(change, { maxLength: 12 }), fc.boolean()], (changes, indexed) => {
    const page = [0, 1, 2].map((each) => new Field('x', each));
    const rename = () => indexed && page.forEach((field, at) => (field.name = `x[${at}]`));
    rename();
    const { draft, byUser } = draftOf(page);
    draft.nested = true;
    let applied = [0, 1, 2];
    for (const [kind, pick, given] of changes) {
      const at = pick % page.length;
      byUser(page, () => {
        if (kind === 'add') page.splice(at, 0, new Field('x', given));
        if (kind === 'remove' && page.length > 1) page.splice(at, 1);
        if (kind === 'swap') page.unshift(...page.splice(at, 1));
        rename();
      });
      const now = page.map(({ state }) => state.value);
      if (kind === 'apply') {
        applied = now;
        draft.send().accept();
      }
      assert.deepEqual([draft.values(), draft.appliedValues()], [{ x: now }, { x: applied }]);
      if (!isSameData(now, applied)) assert.ok(draft.hasChanged());
      if (kind === 'apply') assert.equal(draft.hasChanged(), false);
    }
  });
});

test('members that come and go before the user has acted are loading', () => {
  const page = [new Field('x', 1)];
  const { draft, read } = draftOf(page);
  page.unshift(new Field('x', 2), new Field('rows.0.key', 3));
  read();
  page.pop();
  read();
  assert.deepEqual([draft.hasChanged(), draft.appliedValues()], [false, { x: 2, 'rows.0.key': 3 }]);
});

test('rows that move and keep their names are an edit', () => {
  const page = [new Field('rows[7].key', 'a'), new Field('rows[9].key', 'b')];
  const { draft, byUser } = draftOf(page);
  byUser(page, () => page.reverse());
  assert.deepEqual([draft.hasChanged(), draft.undoing().isPartial], [true, true]);
  byUser(page, () => page.reverse());
  assert.equal(draft.hasChanged(), false);
});

test('a change made in place is seen, dates count by their time, and other objects by identity', () => {
  const [data, other] = [{ list: [1], day: new Date(5) }, new Map()];
  data.self = data;
  const page = [new Field('data', data), new Field('other', other)];
  const { draft, read, cancel } = draftOf(page);
  data.day = new Date(5);
  other.set(1, 1);
  read();
  assert.equal(draft.hasChanged(), false);
  data.list.push(2);
  read();
  assert.equal(draft.hasChanged(), true);
  cancel();
  assert.deepEqual([draft.values().data.list, draft.values().other === other], [[1], true]);
});

test('an applied value that arrives during its own apply is shown once that succeeds, and only then', () => {
  for (const [end, shown] of [
    ['accept', 'a'],
    ['reject', 'A'],
  ]) {
    const page = [new Field('host', '')];
    const { draft, byUser } = draftOf(page);
    byUser(page, () => page[0].write({ value: 'A' }));
    const delivery = draft.send();
    draft.assign({ host: 'a' }, true);
    delivery[end]();
    assert.deepEqual([draft.values(), draft.appliedValues()], [{ host: shown }, { host: 'a' }]);
  }
});

test('nested names make objects and arrays, and pollute nothing', () => {
  const named = { 'a.b': 1, 'list[1].k': 2, 'list.0.k': 3, '__proto__.x': 4, 'ids[123456789]': 5, 'a.b.c': 6 };
  assert.equal(
    JSON.stringify(nest(Object.entries(named))),
    '{"a":{"b":1},"list":[{"k":3},{"k":2}],"__proto__":{"x":4},"ids":{"123456789":5},"a.b.c":6}',
  );
  assert.equal({}.x, undefined);
});

test('a complaint finds its own name, the value that holds it, a list member, or no control', () => {
  const page = [new Field('a.b', 1), new Field('tags', [1]), new Field('x', 1), new Field('x', 2)];
  const { draft } = draftOf(page);
  const complaints = [['a'], ['tags', '0'], ['x', '1'], ['gone'], []].map((keys) => ({ keys, message: 'No' }));
  const { placed, unplaced } = placeComplaints(complaints, draft.slots());
  assert.deepEqual(
    [[...placed.keys()].map(({ now }) => page.indexOf(now.control)), unplaced],
    [
      [0, 1, 3],
      ['gone: No', 'No'],
    ],
  );
});
