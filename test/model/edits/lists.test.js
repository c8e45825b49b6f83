import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forAllAsync } from '../../support/async-property.js';
import { DraftDialog, drain } from '../../support/draft-dialog.js';

class Row {
  constructor(value) {
    this.state = { value };
  }
  read = () => ({ name: this.name, kind: 'text', state: this.state });
  write = (state) => (this.state = { ...state });
}

const [place, text] = [fc.nat(2), fc.constantFrom('a', 'b', 'c')];
const step = fc.oneof(
  fc.tuple(fc.constantFrom('edit', 'add', 'take'), place, text),
  fc.tuple(fc.constantFrom('apply', 'land', 'land', 'fail')),
);
const ways = fc.record({ isInstant: fc.boolean(), isIndexed: fc.boolean(), echoes: fc.boolean() });

test('rows that are edited, added and taken out during saves are stored, or shown as unapplied', () =>
  forAllAsync(
    [fc.scheduler(), ways, fc.array(text, { maxLength: 2 }), fc.array(step, { maxLength: 16, size: 'max' })],
    async (scheduler, { isInstant, isIndexed, echoes }, first, steps) => {
      const wanted = [...first];
      const rows = first.map((value) => new Row(value));
      const render = () => rows.forEach((row, at) => (row.name = isIndexed ? `rows[${at}]` : 'rows[]'));
      let [stored, willFail] = [first, false];
      const save = async ({ values: { rows: sent = [] } }) => {
        await scheduler.schedule(Promise.resolve());
        if (willFail && !(willFail = false)) throw new Error('Offline');
        stored = sent;
        if (echoes) dialog.follow({ rows: sent });
      };
      render();
      const dialog = new DraftDialog(rows, isInstant, save);
      dialog.draft.nested = true;
      const byUser = (change) => (dialog.draft.touch(dialog), change(), render());
      const act = {
        edit: (at, value) => rows[at] && byUser(() => rows[at].write({ value: (wanted[at] = value) })),
        add: (at, value) => byUser(() => (rows.splice(at, 0, new Row(value)), wanted.splice(at, 0, value))),
        take: (at) => byUser(() => (rows.splice(at, 1), wanted.splice(at, 1))),
        apply: () => void (isInstant ? dialog.instant.forget() : dialog.stop || dialog.apply()),
        land: () => scheduler.count() && scheduler.waitNext(1),
        fail: () => (willFail = true),
      };
      const take = async (move, ...rest) => {
        await act[move](...rest);
        await drain();
        dialog.catchUp();
        dialog.applyIfDue();
        assert.deepEqual(dialog.draft.values().rows ?? [], wanted);
        if (!scheduler.count() && !dialog.draft.hasChanged()) assert.deepEqual(stored, wanted);
      };
      for (const each of steps) await take(...each);
      for (const move of ['land', 'land', 'apply', 'land', 'apply', 'land', 'land']) await take(move);
      assert.deepEqual([stored, dialog.draft.hasChanged()], [wanted, false]);
    },
    2000,
  ));
