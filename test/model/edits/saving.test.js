import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DraftDialog, drain } from '../../support/draft-dialog.js';

const NAMES = ['a', 'b'];

class Dialog extends DraftDialog {
  constructor(...rest) {
    const field = (name) => ({
      name,
      value: 0,
      read() {
        return { name, kind: 'data', state: { value: this.value } };
      },
      write({ value }) {
        this.value = value;
      },
    });
    super(NAMES.map(field), ...rest);
  }

  enter(name, value, commits = true) {
    const field = this.fields[NAMES.indexOf(name)];
    this.draft.touch(this);
    field.value = value;
    this.typing = commits ? null : field;
    this.catchUp();
    this.applyIfDue();
  }
}

const edit = fc.tuple(fc.constantFrom('commit', 'commit', 'type'), fc.constantFrom(...NAMES), fc.nat(2));
const other = fc.tuple(fc.constantFrom('land', 'land', 'apply', 'apply', 'close', 'remove', 'open', 'stop'));
const steps = fc.array(fc.oneof(edit, other), { maxLength: 24, size: 'max' });
/** An optimistic app assigns what it is about to save. If that fails, it assigns what it had before, at once or later. */
const optimism = fc.constantFrom(null, null, 'rolls back at once', 'rolls back later', 'never rolls back');
const saves = fc.array(fc.record({ fails: fc.boolean(), echoes: fc.boolean(), optimism }), {
  minLength: 1,
  maxLength: 5,
});

for (const isInstant of [true, false]) {
  test(`${isInstant ? 'with' : 'without'} instant, what was last committed is saved or shown as unapplied`, () =>
    fc.assert(
      fc.asyncProperty(fc.scheduler(), steps, saves, fc.boolean(), async (scheduler, moves, kinds, validatesLate) => {
        const server = { a: 0, b: 0 };
        /** The user's last word on each name, until they discard it. */
        const wanted = new Map();
        const underWay = new Set();
        let [count, hasFailed, hasStopped] = [0, false, false];
        /** What the app last assigned or saved, and how many saves it has stored. */
        let [bound, stored] = [{ ...server }, 0];
        const isOptimistic = kinds.some(({ optimism }) => optimism);
        const isMisled = () => hasFailed && isOptimistic;
        const bind = (values) => dialog.follow((bound = { ...values }));
        const save = async ({ values }) => {
          const { fails, echoes, optimism } = kinds[count++ % kinds.length];
          const own = { isAbandoned: false, number: count };
          const [before, storedBefore] = [bound, stored];
          // An app that puts old values over a save that has succeeded has said that they are the stored ones.
          const rollBack = () => stored === storedBefore && bind(before);
          underWay.add(own);
          if (optimism) bind(values);
          await scheduler.schedule(Promise.resolve());
          underWay.delete(own);
          hasFailed ||= fails;
          if (fails && optimism === 'rolls back at once') rollBack();
          if (fails && optimism === 'rolls back later') void scheduler.schedule(Promise.resolve()).then(rollBack);
          if (fails) throw new Error('Offline');
          // A save that was told to abort may land all the same. It lands on a later one only if the app says so.
          // An optimistic app must honour the signal, or its own idea of what is stored would be untrue.
          const isOvertaken = own.number < count && (own.isAbandoned || !isInstant);
          if (isOvertaken && !(echoes && own.isAbandoned && !isOptimistic)) return;
          Object.assign(server, values);
          [bound, stored] = [{ ...server }, stored + 1];
          if (echoes) bind(server);
        };
        const validator = validatesLate ? () => scheduler.schedule(Promise.resolve({})) : null;
        const dialog = new Dialog(isInstant, save, validator);
        const commitTyped = () => {
          const { typing } = dialog;
          if (!typing) return;
          wanted.set(typing.name, typing.value);
          dialog.enter(typing.name, typing.value);
        };
        const act = {
          commit(name, value) {
            this.type(name, value);
            commitTyped();
          },
          type(name, value) {
            if (dialog.typing?.name !== name) commitTyped();
            dialog.enter(name, value, false);
          },
          apply() {
            commitTyped();
            if (isInstant || dialog.stop) return;
            void dialog.apply();
          },
          stop() {
            if (!dialog.stop) return;
            for (const each of underWay) each.isAbandoned = true;
            hasStopped = true;
            dialog.stop(new Error('Stopped'));
          },
          async close() {
            while (dialog.stop) await this.land();
            this.remove();
          },
          remove() {
            if (!isInstant && dialog.stop) commitTyped();
            // Closing discards what Apply has not taken, and an edit whose apply has failed or been stopped.
            for (const [name, value] of wanted) {
              const isLeaving = isInstant ? !hasFailed || (dialog.stop && dialog.typing?.name !== name) : dialog.stop;
              if (server[name] !== value && !isLeaving) wanted.delete(name);
            }
            // Cancel goes back to what the app has said is applied, even if that is untrue.
            if (hasStopped || (isMisled() && (isInstant || !dialog.stop))) wanted.clear();
            dialog.remove();
          },
          async land() {
            if (scheduler.count()) await scheduler.waitNext(1);
            await drain();
          },
          open() {
            dialog.open();
          },
        };
        for (const [move, ...rest] of moves) {
          if (move === 'open' && !dialog.isOpen && (hasStopped || isMisled())) {
            while (scheduler.count()) await act.land();
            // Only the app can know what became of a save that the user stopped and then discarded.
            if (hasStopped || isMisled()) bind(server);
          }
          if (dialog.isOpen || /land|open/.test(move)) await act[move](...rest);
          await drain();
        }
        if (dialog.isOpen) commitTyped();
        await drain();
        while (scheduler.count()) {
          await act.land();
          dialog.applyIfDue();
        }

        const unapplied = dialog.draft.edits().map(({ name }) => name);
        for (const [name, value] of wanted) {
          assert.equal(dialog.draft.values()[name], value, `${name} shows something else`);
          assert.ok(server[name] === value || unapplied.includes(name), `${name} is neither saved nor unapplied`);
        }
        if (isInstant && !hasFailed && !hasStopped) assert.deepEqual(unapplied, []);
      }),
      { seed: 20261220, numRuns: 1000 },
    ));
}

/** An instant dialog whose saves the test ends itself. */
function slowDialog(validator) {
  const saves = [];
  const save = ({ values, changed }) =>
    new Promise((resolve, reject) => saves.push({ values, changed, resolve, reject }));
  return { saves, dialog: new Dialog(true, save, validator) };
}

test('the edit that waits at removal follows the save under way, and stands in for it if that fails', async () => {
  for (const [end, changed] of [
    ['resolve', ['b']],
    ['reject', ['a', 'b']],
  ]) {
    const { dialog, saves } = slowDialog();
    dialog.enter('a', 1);
    dialog.enter('b', 2);
    dialog.remove();
    await drain();
    assert.deepEqual([saves.length, dialog.applier.hasUnannounced], [1, true]);
    saves[0][end]();
    await drain();
    assert.deepEqual([saves[1].values, saves[1].changed], [{ a: 1, b: 2 }, changed]);
  }
});

test('an edit stays unapplied if its saves fail after removal', async () => {
  const { dialog, saves } = slowDialog();
  dialog.enter('a', 1);
  dialog.enter('a', 2);
  dialog.remove();
  for (const at of [0, 1]) {
    saves[at].reject();
    await drain();
  }
  dialog.open();
  dialog.applyIfDue();
  assert.deepEqual([dialog.draft.values().a, dialog.draft.appliedValues().a, saves.length], [2, 0, 2]);
});

test('an edit that the validator refuses takes no other with it at removal', async () => {
  const { dialog, saves } = slowDialog(({ a }) => ({ a: a === 2 && 'No' }));
  dialog.enter('a', 1);
  dialog.enter('a', 2);
  dialog.enter('b', 1);
  dialog.remove();
  saves[0].resolve();
  await drain();
  assert.deepEqual(saves[1].values, { a: 1, b: 1 });
});

test('a rollback to what an earlier failed save sent leaves that unapplied', async () => {
  const { dialog, saves } = slowDialog();
  dialog.enter('a', 1);
  dialog.follow({ a: 1, b: 0 });
  dialog.enter('b', 1);
  for (const [at, before] of [
    [0, { a: 0, b: 0 }],
    [1, { a: 1, b: 0 }],
  ]) {
    dialog.follow(saves[at].values);
    saves[at].reject();
    await drain();
    dialog.follow(before);
  }
  assert.deepEqual([dialog.draft.values(), dialog.draft.edits().map(({ name }) => name)], [{ a: 1, b: 1 }, ['a', 'b']]);
});
