import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SettingsStore } from 'facet-elements/settings/model';
import fc from 'fast-check';
import { editByScript } from '../../../dist/model/settings/draft/script-edit.js';
import { withColor } from '../../../dist/model/settings/screen/color-text.js';
import { Wording } from '../../../dist/model/settings/screen/wording.js';
import { forAll } from '../../support/property.js';
import { editorOf } from '../../support/settings-draft.js';
import { memoryStorage } from '../../support/settings-schema.js';

const [text, number] = ['string', 'integer'].map((type) => ({ type }));
const schema = {
  properties: {
    a: { ...number, maximum: 9, default: 1 },
    b: number,
    names: { type: 'array', items: text },
    map: { type: 'object', additionalProperties: number },
    list: { type: 'array', items: { properties: { host: text, port: number } } },
  },
};
const settled = () => new Promise(setImmediate);

async function opened(storage) {
  const store = new SettingsStore({ schema, storage });
  const editor = editorOf(store);
  await settled();
  return Object.assign(editor, { store });
}

/** A storage whose next write hangs until the test lets it land. */
function hanging(first) {
  const storage = memoryStorage(first);
  const { write } = storage;
  storage.write = (given) => {
    storage.write = write;
    return new Promise((resolve) => (storage.land = () => resolve(write(given))));
  };
  return storage;
}

test('after Stop waiting the next apply is written, and a late write is repaired', async () => {
  const storage = hanging('{"names": []}');
  const { draft, apply, store } = await opened(storage);
  editByScript(draft, 'names.0', 'x');
  const first = apply();
  first.stop();
  await assert.rejects(first, /Stopped/);
  editByScript(draft, 'a', 2);
  await apply();
  const wanted = storage.text;
  assert.deepEqual(JSON.parse(wanted), { names: ['x'], a: 2 });
  storage.land();
  await settled();
  assert.deepEqual([storage.text, store.text], [wanted, wanted]);
});

for (const [name, edit, takeBack] of [
  ['a number', (draft) => editByScript(draft, 'b', 5), (draft) => editByScript(draft, 'b', 4)],
  ['a removal', (draft) => draft.remove(draft.fieldAt('names.0')), (draft) => draft.undoable.undo()],
]) {
  test(`${name} that is taken back after Stop waiting is an edit, and outlasts the late write`, async () => {
    const storage = hanging('{"b": 4, "names": ["x"]}');
    const { draft, apply, state } = await opened(storage);
    edit(draft);
    const first = apply();
    first.stop();
    await assert.rejects(first, /Stopped/);
    takeBack(draft);
    assert.equal(state.review.changedSettings.length, 1);
    const second = apply();
    await second;
    storage.land();
    await settled();
    assert.deepEqual(
      [JSON.parse(storage.text), second.delivery.changed.length, state.review.changedSettings],
      [{ b: 4, names: ['x'] }, 1, []],
    );
  });
}

test('a row that another writer has put in the place of one that shares a flag and a choice is not removed', async () => {
  const rules = { type: 'array', items: { properties: { on: { type: 'boolean' }, by: text, has: text, to: text } } };
  const textWith = (has, to) => JSON.stringify({ rules: [{ on: true, by: 'subject', has, to }] });
  const storage = memoryStorage(textWith('invoice', 'Bills'));
  const { draft, apply, field } = editorOf(new SettingsStore({ schema: { properties: { rules } }, storage }));
  await settled();
  draft.remove(field('rules.0'));
  storage.text = textWith('lottery', 'Spam');
  await apply();
  assert.equal(storage.text, textWith('lottery', 'Spam'));
});

test('undoing an applied import replaces no change that another writer has made since', async () => {
  const storage = memoryStorage('{"b": 4}');
  const { draft, apply } = await opened(storage);
  draft.importText('{"b": 5}', 'mine.json');
  await apply();
  storage.text = '{"b": 5, "a": 2}';
  storage.tell();
  await settled();
  draft.undoable.undo();
  await assert.rejects(apply(), { name: 'SettingsConflictError' });
});

test('an abandoned write that lands after all adds nothing twice, and a later edit still stands', async () => {
  const storage = hanging('{"names": []}');
  const { draft, apply } = await opened(storage);
  editByScript(draft, 'names.0', 'x');
  editByScript(draft, 'a', 2);
  const first = apply();
  first.stop();
  await assert.rejects(first);
  editByScript(draft, 'a', 1);
  storage.land();
  await settled();
  await apply();
  assert.deepEqual(JSON.parse(storage.text), { names: ['x'] });
});

test('nothing that has not begun begins after Stop waiting', async () => {
  const storage = memoryStorage('{}');
  const { draft, apply } = await opened(storage);
  let answer;
  storage.read = () => new Promise((resolve) => (answer = resolve));
  editByScript(draft, 'a', 2);
  const applying = apply();
  applying.stop();
  await assert.rejects(applying);
  answer('{}');
  await settled();
  assert.equal(storage.writes, 0);
});

test('a script’s set counts as a change meanwhile for a whole text', async () => {
  const storage = memoryStorage('{}');
  const { draft, apply, store } = await opened(storage);
  draft.replaceText('{"a": 2}');
  store.set('b', 5);
  await assert.rejects(apply(), { name: 'SettingsConflictError' });
  await apply({ overwrite: true });
  assert.equal(storage.text, '{"a": 2}');
});

test('a new storage object that holds the same is the same store, and another keeps its edits apart', async () => {
  const [mine, theirs] = ['{"b": 1}', '{"b": 2}'].map((each) => memoryStorage(each));
  const slow = ({ read, write }) => ({ read: async () => read(), write });
  const editor = await opened(slow(mine));
  const assign = (storage) => editor.store.core.setStorage(slow(storage));
  editByScript(editor.draft, 'a', 5);
  assign(mine);
  assert.deepEqual([editor.state.loadState, editor.state.pendingValues.a], [null, 5]);
  await settled();
  assign(theirs);
  editor.store.set('names', ['for them']);
  await settled();
  assert.deepEqual(editor.state.pendingValues, { a: 1, b: 2, names: ['for them'] });
  await editor.store.save();
  assign(mine);
  await settled();
  const applying = editor.apply();
  assign(theirs);
  await applying;
  assert.deepEqual(
    [mine, theirs].map((each) => JSON.parse(each.text)),
    [
      { b: 1, a: 5 },
      { b: 2, names: ['for them'] },
    ],
  );
});

test('a field follows its item through changes from elsewhere, with what is typed in it', async () => {
  const storage = memoryStorage('{"list": [{"host": "a"}, {"host": "b"}]}');
  const { draft, field, obstacles } = await opened(storage);
  const port = field('list.1.port');
  draft.enter(port, undefined, { problem: 'No number' });
  storage.text = '{"list": [{"host": "b"}]}';
  storage.tell();
  assert.deepEqual([obstacles(), port.path], [['list.0.port: No number'], ['list', '0', 'port']]);
});

test('pending values leave out the invalid edits, and only the finished ones go with instant', async () => {
  const storage = memoryStorage('{"a": 3}');
  const { draft, field, state, apply } = await opened(storage);
  editByScript(draft, 'a', 99);
  editByScript(draft, 'b', 2);
  editByScript(draft, 'names.0', 'x');
  draft.editing = field('names.0');
  assert.deepEqual(state.pendingValues, { a: 3, b: 2, names: ['x'] });
  await apply({ onlyReady: true });
  assert.deepEqual(JSON.parse(storage.text), { a: 3, b: 2 });
});

test('any moves, renames and removals keep each comment with its member, and undoing one changes no byte', () => {
  const first = `{"names": [${[...'abcd'].map((each) => `\n "${each}", // of ${each}`).join('')}\n], "map": {${['9', '1', 'x'].map((key, at) => `\n "${key}": ${at}.0, // of ${at}`).join('')}\n}}`;
  const step = fc.tuple(fc.constantFrom('move', 'rename', 'retype', 'undone'), fc.nat(3), fc.nat(3));
  forAll([fc.array(step, { maxLength: 8 })], (steps) => {
    const { draft, field } = editorOf(new SettingsStore({ schema, text: first }));
    const names = [...'abcd'].map((each) => [each, each]);
    const keys = ['9', '1', 'x'];
    for (const [kind, at, to] of steps) {
      const before = draft.log.text.text;
      if (kind === 'move') names.splice(to, 0, ...names.splice(at, 1));
      if (kind === 'move') draft.move(field(['names', at]), to);
      if (kind === 'retype') draft.enter(field(['names', at]), (names[at][0] = `new${to}`));
      if (kind === 'rename' && !keys.includes(`${to}`))
        draft.rename(field(['map', keys[at % 3]]), (keys[at % 3] = `${to}`), '');
      if (kind !== 'undone') continue;
      draft.remove(field(to % 2 ? ['names', at] : ['map', keys[at % 3]]));
      draft.undoable.undo();
      assert.equal(draft.log.text.text, before);
    }
    const lines = draft.log.text.text.match(/"\w+"(: \d\.0)?, \/\/ of \w/g);
    const wanted = [
      ...names.map(([name, was]) => `"${name}", // of ${was}`),
      ...keys.map((key, at) => `"${key}": ${at}.0, // of ${at}`),
    ];
    assert.deepEqual([lines, field('map').memberKeys], [wanted, keys]);
  });
});

test('a picked colour keeps the notation and the alpha of the text', () => {
  const PICKS = {
    '': '#ff8000',
    teal: '#ff8000',
    '#0008': '#ff800088',
    '#AABBCC80': '#FF800080',
    'rgba(1, 2, 3, .5)': 'rgba(255, 128, 0, .5)',
    'rgb(1,2,3)': 'rgb(255,128,0)',
    'hsl(10 5% 5% / 40%)': 'hsl(30.1 100% 50% / 40%)',
  };
  assert.deepEqual(
    Object.keys(PICKS).map((each) => withColor(each, '#ff8000', String)),
    Object.values(PICKS),
  );
});

test('a script that edits a whole list or map keeps the members that it could not see', async () => {
  const storage = memoryStorage('{ "list": [{ "host": 4 }, { "host": "b" }], "map": { "bad": "x", "good": 1 } }');
  const { draft, apply, store } = await opened(storage);
  editByScript(draft, 'list', [...store.values.list, { host: 'c' }]);
  editByScript(draft, 'map', { ...store.values.map, more: 2 });
  await apply();
  assert.deepEqual(JSON.parse(storage.text), {
    list: [{ host: 4 }, { host: 'b' }, { host: 'c' }],
    map: { bad: 'x', good: 1, more: 2 },
  });
});

test('a key that was taken is given as soon as it is free, also where two change places', async () => {
  const storage = memoryStorage('{ "map": { "a": 1, "b": 2, "c": 3 } }');
  const { draft, apply } = await opened(storage);
  const [a, b, c] = ['a', 'b', 'c'].map((key) => draft.fieldAt(['map', key]));
  const stored = () => apply().then(() => JSON.stringify(JSON.parse(storage.text).map));
  draft.rename(a, 'b', 'Taken');
  draft.rename(b, 'a', 'Taken');
  assert.equal(await stored(), '{"b":1,"a":2,"c":3}');
  draft.rename(a, 'c', 'Taken');
  draft.remove(c);
  const { undo } = draft.undoable;
  assert.equal(await stored(), '{"c":1,"a":2}');
  undo();
  assert.equal(await stored(), '{"b":1,"a":2,"c":3}');
});

test('Undo before an apply changes nothing, and after one it keeps what another writer has added', async () => {
  const storage = memoryStorage('{ "list": [{ "host": "a" }] }');
  const { draft, apply, store } = await opened(storage);
  const theirs = (list) => ((storage.text = JSON.stringify({ list })), store.load());
  for (const [host, act] of [
    ['b', () => draft.reset([draft.fieldAt('list')])],
    ['c', () => draft.remove(draft.fieldAt('list.0'))],
  ]) {
    act();
    await theirs([{ host }]);
    draft.undoable.undo();
    await apply();
    assert.deepEqual(JSON.parse(storage.text).list, [{ host }]);
  }
  draft.reset([draft.fieldAt('list')]);
  const { undo } = draft.undoable;
  await apply();
  await theirs([{ host: 'new' }]);
  undo();
  await apply();
  assert.deepEqual(JSON.parse(storage.text).list, [{ host: 'c' }, { host: 'new' }]);
});

test('a rename to a key that another writer has taken is a conflict', async () => {
  const storage = memoryStorage('{ "map": { "a": 1 } }');
  const { draft, apply } = await opened(storage);
  draft.rename(draft.fieldAt('map.a'), 'b', '');
  storage.text = '{ "map": { "a": 1, "b": 2 } }';
  await assert.rejects(apply(), { name: 'SettingsConflictError' });
  assert.deepEqual(JSON.parse(storage.text).map, { a: 1, b: 2 });
});

test('a change of shape names only the fields that differ, and a shared field has its latest value', async () => {
  const branch = (type, more) => ({
    properties: { id: number, type: { const: type }, ...more },
    required: ['type'],
    additionalProperties: false,
  });
  const oneOf = [branch('imap', { host: text }), branch('pop', { host: text }), branch('local')];
  const storage = memoryStorage('{ "list": [{ "type": "imap", "host": "old" }] }');
  const store = new SettingsStore({ schema: { properties: { list: { type: 'array', items: { oneOf } } } }, storage });
  const { draft, apply, obstacles } = editorOf(store);
  await settled();
  const account = draft.fieldAt('list.0');
  draft.switchBranch(account, 1);
  storage.text = storage.text.replace('old', 'theirs');
  await apply();
  assert.deepEqual(store.get('list'), [{ type: 'pop', host: 'theirs' }]);
  draft.enter(account.member('host'), 'typed');
  for (const to of [2, 0]) draft.switchBranch(account, to);
  await apply();
  assert.deepEqual(store.get('list'), [{ type: 'imap', host: 'typed' }]);

  const theirs = (item) => ((storage.text = JSON.stringify({ list: [{ id: 1, ...item }] })), store.load());
  await theirs({ type: 'imap', host: 'old' });
  draft.switchBranch(draft.fieldAt('list.0'), 2);
  await theirs({ type: 'imap', host: 'new' });
  draft.switchBranch(draft.fieldAt('list.0'), 0);
  await apply();
  assert.deepEqual(store.get('list'), [{ id: 1, type: 'imap', host: 'new' }]);

  draft.enter(draft.fieldAt('list.0.host'), 'mine');
  await theirs({ type: 'local' });
  assert.match(obstacles().join(), /^list\.0\.host: /);
  draft.reset([draft.fieldAt('list.0.host')]);
  await apply();
  assert.deepEqual(store.get('list'), [{ id: 1, type: 'local' }]);
});

test("a summary doesn't tell a password that another branch has left behind", () => {
  const branch = (type, more) => ({ properties: { type: { const: type }, path: text, ...more }, required: ['type'] });
  const oneOf = [branch('local'), branch('sftp', { password: { ...text, format: 'password' } })];
  const value = { type: 'local', path: '/x', password: 'hush' };
  const { draft } = editorOf(
    new SettingsStore({ schema: { properties: { jobs: { type: 'array', items: { oneOf } } } } }),
  );
  assert.equal(new Wording().summaryOf(draft.fieldAt('jobs.0').place, value), 'Local · /x');
});

const mail = { ...text, format: 'email' };
const whileOn = {
  properties: { on: { type: 'boolean' } },
  if: { properties: { on: { const: true } }, required: ['on'] },
  then: { properties: { from: mail, to: { type: 'array', items: mail }, copy: mail } },
};
const STORED = { on: true, from: 'ann@example.org', to: ['bob@example.org'] };
for (const [where, holder, wrap, at] of [
  ['an object of settings', whileOn, (value) => value, 'mail'],
  ["a list's item", { type: 'array', items: whileOn }, (value) => [value], 'mail.0'],
]) {
  for (const onlyReady of [false, true]) {
    test(`invalid edits that a condition hides in ${where} are left out${onlyReady ? ', with instant' : ''}`, async () => {
      const storage = memoryStorage(JSON.stringify({ mail: wrap(STORED) }));
      const { draft, apply, field, obstacles, state } = editorOf(
        new SettingsStore({ schema: { properties: { mail: holder } }, storage }),
      );
      await settled();
      const added = draft.add(field(`${at}.to`), field(`${at}.to`).place.shape, '');
      for (const each of [field(`${at}.from`), field(`${at}.to.0`), added]) draft.enter(each, 'bad@');
      draft.enter(field(`${at}.copy`), 'cy@example.org');
      draft.enter(field(`${at}.on`), false);
      assert.deepEqual(obstacles(), []);
      await apply({ onlyReady });
      assert.deepEqual(JSON.parse(storage.text).mail, wrap({ ...STORED, on: false, copy: 'cy@example.org' }));
      assert.deepEqual(state.review.changedSettings, []);
    });
  }
}

const JOBS = [
  { id: 'a', port: 1, on: true },
  { id: 'b', port: 2, on: true },
];
const NEW_JOB = { id: 'c', port: 3 };
for (const [name, rewrite, expected] of [
  ['adds to', (jobs) => [...jobs, NEW_JOB], [{ ...JOBS[0], port: 99 }, JOBS[1], NEW_JOB]],
  [
    'changes each item of',
    (jobs) => jobs.map((job) => ({ ...job, on: false })),
    JOBS.map((job, at) => ({ ...job, on: false, port: at ? 2 : 99 })),
  ],
  ['reverses', (jobs) => jobs.toReversed(), [JOBS[1], { ...JOBS[0], port: 99 }]],
  ['adds to the front of', (jobs) => [NEW_JOB, ...jobs], [NEW_JOB, { ...JOBS[0], port: 99 }, JOBS[1]]],
  ['shortens', (jobs) => jobs.slice(0, 1), [{ ...JOBS[0], port: 99 }]],
]) {
  for (const isInObject of [false, true]) {
    test(`a script that ${name} the pending list${isInObject ? ', by its object,' : ''} doubles no unfinished item`, async () => {
      const items = { properties: { id: text, port: { ...number, maximum: 9 }, on: { type: 'boolean' } } };
      const backup = { type: 'object', properties: { jobs: { type: 'array', items } } };
      const storage = memoryStorage(JSON.stringify({ backup: { jobs: JOBS } }));
      const { draft, field, state } = editorOf(new SettingsStore({ schema: { properties: { backup } }, storage }));
      await settled();
      draft.enter(field('backup.jobs.0.port'), 99);
      const jobs = rewrite(state.pendingValues.backup.jobs);
      editByScript(draft, ...(isInObject ? ['backup', { jobs }] : ['backup.jobs', jobs]), state.review.valid);
      assert.deepEqual(field('backup.jobs').place.own, expected);
    });
  }
}

test("a script that adds to the pending list leaves another writer's changes to it", async () => {
  const storage = memoryStorage('{"list": [{"host": "a"}]}');
  const { draft, apply, state } = await opened(storage);
  editByScript(draft, 'list', [...state.pendingValues.list, { host: 'mine' }], state.review.valid);
  storage.text = '{"list": [{"host": "a", "port": 1}, {"host": "theirs"}]}';
  await apply();
  const { list } = JSON.parse(storage.text);
  assert.deepEqual([list[0], list.map(({ host }) => host).sort()], [{ host: 'a', port: 1 }, ['a', 'mine', 'theirs']]);
});

test('a shared field is as the user last left it, through any changes of shape and resets', async () => {
  const branch = (type, more) => ({ properties: { type: { const: type }, ...more }, required: ['type'] });
  const oneOf = [
    branch('a', { port: number }),
    branch('b', { port: number }),
    branch('c'),
    branch('d', { port: text }),
  ];
  const step = fc.oneof(fc.record({ to: fc.nat(3) }), fc.record({ port: fc.option(fc.nat(9), { nil: undefined }) }));
  const keepsPort = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
    const storage = memoryStorage('{ "proxy": { "type": "a", "port": 80 } }');
    const store = new SettingsStore({ schema: { properties: { proxy: { oneOf } } }, storage });
    const { draft, apply } = editorOf(store);
    await settled();
    let [at, port] = [0, 80];
    for (const each of [...steps, { to: 1 }]) {
      if ('to' in each && each.to !== at) draft.switchBranch(draft.fieldAt('proxy'), (at = each.to));
      else if ('to' in each || at > 1) continue;
      else if ((port = each.port) === undefined) draft.reset([draft.fieldAt('proxy.port')]);
      else draft.enter(draft.fieldAt('proxy.port'), port);
    }
    await apply();
    assert.deepEqual(store.get('proxy'), { type: 'b', ...(port === undefined ? {} : { port }) });
  });
  await fc.assert(keepsPort, { seed: 20261224, numRuns: 300 });
});

test('a script may rearrange a pending list in any way, and an item that it could not see stays', async () => {
  const items = { properties: { id: number, port: { ...number, maximum: 9 } }, required: ['port'] };
  const given = fc.uniqueArray(fc.record({ id: fc.nat(7), port: fc.nat(2) }, { noNullPrototype: true }), {
    selector: ({ id }) => id,
  });
  const isExact = fc.asyncProperty(given, given, fc.nat(8), fc.boolean(), async (old, wanted, at, isDefault) => {
    const unseen = { id: 100, port: 99 };
    const storage = memoryStorage(JSON.stringify(isDefault ? {} : { list: old.toSpliced(at, 0, unseen) }));
    const list = { type: 'array', items, default: isDefault ? old : [] };
    const store = new SettingsStore({ schema: { properties: { list } }, storage });
    const { draft, state, apply } = editorOf(store);
    await settled();
    editByScript(draft, 'list', wanted, state.review.valid);
    assert.deepEqual(state.pendingValues.list, wanted);
    await apply();
    assert.deepEqual([store.values.list, storage.text.includes('99')], [wanted, !isDefault]);
  });
  await fc.assert(isExact, { seed: 20261224, numRuns: 300 });
});

test("a script that takes a key out of the pending map leaves another entry's unfinished edit", async () => {
  const { draft, field, state } = await opened(memoryStorage('{"map": {"a": 1, "b": 2}}'));
  draft.enter(field('map.a'), undefined, { problem: 'No number', text: '1x' });
  editByScript(draft, 'map', { a: 1, c: 3 }, state.review.valid);
  assert.deepEqual([state.pendingValues.map, field('map.a').typed?.text], [{ a: 1, c: 3 }, '1x']);
});

test('a script that sorts a pending list with no ids leaves all its unfinished rows', async () => {
  const items = { properties: { name: { ...text, minLength: 1 }, note: text }, required: ['name'] };
  const storage = memoryStorage('{"tags": [{"name": "Work"}, {"name": "Home"}]}');
  const store = new SettingsStore({ schema: { properties: { tags: { type: 'array', items } } }, storage });
  const { draft, field, state } = editorOf(store);
  await settled();
  draft.enter(draft.add(field('tags'), field('tags').place.shape, '').member('note'), 'mine');
  draft.enter(field('tags.0.name'), '');
  editByScript(draft, 'tags', state.pendingValues.tags.toReversed(), state.review.valid);
  assert.deepEqual(field('tags').place.own, [{ name: 'Home' }, { note: 'mine' }, { name: '' }]);
});

test('members of a set that are unticked and ticked again, in any order, are no edit', async () => {
  const stored = ['c', 'a', 'd', 'b'];
  const set = { type: 'array', uniqueItems: true, items: { enum: stored.toSorted() } };
  const keepsOrder = fc.asyncProperty(fc.shuffledSubarray(stored), fc.boolean(), async (members, isReversed) => {
    const storage = memoryStorage(JSON.stringify({ set: stored }));
    const { draft, field } = editorOf(new SettingsStore({ schema: { properties: { set } }, storage }));
    await settled();
    for (const each of members) draft.setMember(field('set'), each, false);
    for (const each of isReversed ? members.toReversed() : members) draft.setMember(field('set'), each, true);
    assert.deepEqual([field('set').place.own, draft.log.entries], [stored, []]);
  });
  await fc.assert(keepsOrder, { seed: 20261224, numRuns: 50 });
});
