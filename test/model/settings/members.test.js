import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SettingsStore } from 'facet-elements/settings/model';
import fc from 'fast-check';
import { Outline } from '../../../dist/model/settings/screen/outline.js';
import { forAllAsync } from '../../support/async-property.js';
import { editorOf } from '../../support/settings-draft.js';
import { memoryStorage } from '../../support/settings-schema.js';

const [text, number] = ['string', 'integer'].map((type) => ({ type }));
const HOSTS = { hosts: { type: 'object', additionalProperties: { properties: { url: text, port: number } } } };

async function opened(properties, stored = {}, more = {}) {
  const storage = memoryStorage(JSON.stringify(stored));
  const store = new SettingsStore({ schema: { properties, ...more }, storage });
  const editor = editorOf(store);
  await new Promise(setImmediate);
  const add = (path, original) =>
    editor.draft.add(editor.field(path), editor.field(path).place.shape, 'No key', original);
  const saved = () => JSON.parse(storage.text);
  const writeElsewhere = (change) => (storage.text = JSON.stringify(change(saved())));
  return Object.assign(editor, { store, add, saved, writeElsewhere });
}

async function withClash() {
  const ui = await opened(HOSTS, { hosts: {} });
  const entry = ui.add('hosts');
  ui.draft.rename(entry, 'prod', '');
  ui.draft.enter(entry.member('url'), 'mine');
  ui.writeElsewhere(() => ({ hosts: { prod: { url: 'theirs', port: 1 } } }));
  await assert.rejects(ui.apply(), { name: 'SettingsConflictError' });
  return Object.assign(ui, { entry });
}

test('a new key that another writer has added too is a conflict, and both entries are then shown', async () => {
  const { draft, entry, obstacles, apply, saved, field } = await withClash();
  assert.deepEqual(Object.values(field('hosts').place.shown), [{ url: 'theirs', port: 1 }, { url: 'mine' }]);
  assert.equal(entry.typedKey.text, 'prod');
  assert.match(obstacles().join(), /comes twice/);
  draft.rename(entry, 'prod2', '');
  await apply();
  assert.deepEqual(saved().hosts, { prod: { url: 'theirs', port: 1 }, prod2: { url: 'mine' } });
});

test('removing the other writer’s entry gives the user’s own its key', async () => {
  const { draft, apply, saved, field, obstacles } = await withClash();
  draft.remove(field(['hosts', 'prod']));
  assert.deepEqual(obstacles(), []);
  await apply();
  assert.deepEqual(saved().hosts, { prod: { url: 'mine' } });
});

test('overwriting a taken key leaves one entry and no edit', async () => {
  const ui = await opened(HOSTS, { hosts: { a: { url: 'mine' } } });
  ui.draft.rename(ui.field('hosts.a'), 'b', '');
  ui.writeElsewhere(({ hosts }) => ({ hosts: { ...hosts, b: { url: 'theirs' } } }));
  const delivery = ui.state.review.send(false);
  await assert.rejects(delivery.store(new Promise(() => {})), { name: 'SettingsConflictError' });
  assert.match(ui.obstacles().join(), /comes twice/);
  await delivery.store(new Promise(() => {}), true);
  delivery.accept();
  assert.deepEqual(ui.saved().hosts, { b: { url: 'mine' } });
  assert.deepEqual(ui.state.review.changedSettings, []);
});

test('whichever keys two writers give their entries, no entry is lost or mixed with another', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const step = fc.tuple(fc.constantFrom('add', 'rename', 'edit', 'theirs', 'theirsUnseen'), key, fc.nat());
  return forAllAsync([fc.array(step, { maxLength: 10, size: 'max' })], async (steps) => {
    const { draft, add, field, apply, saved, store, writeElsewhere } = await opened(HOSTS, { hosts: {} });
    const [mine, expected] = [[], []];
    const rename = (entry, to) =>
      draft.rename(entry, to, field('hosts').memberKeys.includes(to) && to !== entry.key ? 'Taken' : '');
    for (const [at, [kind, to, pick]] of steps.entries()) {
      const chosen = mine[pick % mine.length];
      if (kind === 'add') {
        mine.push({ entry: add('hosts'), value: { url: `mine ${at}` } });
        rename(mine.at(-1).entry, to);
        draft.enter(mine.at(-1).entry.member('url'), `mine ${at}`);
      }
      if (kind === 'rename' && chosen) rename(chosen.entry, to);
      if (kind === 'edit' && chosen) draft.enter(chosen.entry.member('port'), (chosen.value.port = at));
      if (kind.startsWith('theirs') && !saved().hosts[to]) {
        expected.push({ url: `theirs ${at}` });
        writeElsewhere(({ hosts }) => ({ hosts: { ...hosts, [to]: expected.at(-1) } }));
        if (kind === 'theirs') await store.load();
      }
    }
    await store.load();
    assert.ok(draft.revision >= 0 && mine.every(({ entry }) => !entry.isGone));
    mine.forEach(({ entry }, at) => entry.typedKey && rename(entry, `mine${at}`));
    await apply();
    const byUrl = (all) => all.toSorted((one, other) => one.url.localeCompare(other.url));
    assert.deepEqual(byUrl(Object.values(saved().hosts)), byUrl([...expected, ...mine.map(({ value }) => value)]));
    assert.ok(Object.keys(saved().hosts).every((each) => /^\w+$/.test(each)));
  });
});

test('a copy gets an id of its own, and a new item gets one that the user would not type', async () => {
  const list = (id, required) => ({ type: 'array', items: { properties: { id, name: text }, required } });
  const uuid = '0f8fad5b-d9cb-469f-a165-70867728950e';
  const { add, field } = await opened(
    {
      numbered: list({ ...number, readOnly: true }),
      named: list(text, ['id']),
      random: list({ ...text, format: 'uuid' }, ['id']),
      sorts: list(text),
    },
    {
      numbered: [{ id: 1 }, { id: 7 }],
      named: [{ id: 'web' }, { id: 'web2' }],
      random: [{ id: uuid }],
      sorts: [{ id: 'tab' }, { id: 'tab' }],
    },
  );
  const copy = (name) => add(name, field([name, '0'])).place.shown.id;
  assert.deepEqual(['numbered', 'named', 'sorts'].map(copy), [8, 'web3', 'tab']);
  assert.deepEqual([add('numbered').place.shown, add('named').place.shown], [{ id: 9 }, {}]);
  assert.equal(new Set([uuid, copy('random'), add('random').place.shown.id]).size, 3);
  assert.deepEqual(field('random').place.faults, []);
});

test('emptying an optional text that may not be empty takes it out', async () => {
  const email = { ...text, format: 'email' };
  const { draft, field, apply, saved, obstacles } = await opened(
    { email, note: text, people: { type: 'array', items: { properties: { email, main: email }, required: ['main'] } } },
    { email: 'a@b.example', note: 'x', people: [{ email: 'a@b.example', main: 'a@b.example' }] },
  );
  for (const path of ['email', 'note', 'people.0.email']) draft.enter(field(path), '');
  await apply();
  assert.deepEqual(saved(), { note: '', people: [{ main: 'a@b.example' }] });
  draft.enter(field('people.0.main'), '');
  assert.equal(obstacles().length, 1);
});

test('a value that a condition removed comes back as another writer has it', async () => {
  const { draft, field, apply, saved, writeElsewhere } = await opened(
    { mode: { enum: ['a', 'b'], default: 'a' }, token: text, other: number },
    { token: 'old' },
    { if: { properties: { mode: { const: 'b' } } }, then: { properties: { token: false } } },
  );
  draft.enter(field('mode'), 'b');
  assert.equal(field('token').given, undefined);
  draft.enter(field('mode'), 'a');
  draft.enter(field('other'), 1);
  writeElsewhere(() => ({ token: 'new' }));
  await apply();
  assert.deepEqual(saved(), { token: 'new', other: 1 });
});

test('settings of no object share the page of an object called general', () => {
  const { core } = new SettingsStore({ schema: { properties: { a: text, general: { properties: { b: text } } } } });
  const { pages } = new Outline(
    core.inspector.catalog,
    ({ label }) => label,
    (_, usual) => usual,
  );
  assert.deepEqual(
    pages.map(({ name, groups }) => [name, groups[0].settings.map(({ key }) => key)]),
    [['general', ['a', 'b']]],
  );
});

test('in a set, an edit of an item that has gone spares the new one in its place', async () => {
  for (const [edit, expected] of [
    [(draft, item) => draft.remove(item), ['a', 'new']],
    [(draft, item) => draft.enter(item, 'mine'), ['a', 'mine', 'new']],
  ]) {
    const ui = await opened({ set: { type: 'array', uniqueItems: true, items: text } }, { set: ['a', 'b'] });
    edit(ui.draft, ui.field('set.1'));
    ui.writeElsewhere(() => ({ set: ['a', 'new'] }));
    await ui.apply();
    assert.deepEqual(ui.saved().set, expected);
  }
});

test('a removal that another writer has been seen to make too spares what they add next', async () => {
  const ui = await opened({ list: { type: 'array', items: text } }, { list: ['a', 'b'] });
  ui.draft.remove(ui.field('list.1'));
  ui.writeElsewhere(() => ({ list: ['a'] }));
  await ui.store.load();
  assert.deepEqual(ui.state.review.changedSettings, []);
  ui.writeElsewhere(() => ({ list: ['a', 'new'] }));
  await ui.apply();
  assert.deepEqual(ui.saved().list, ['a', 'new']);
});

test('removals in a row are undone one by one, applied or not', async () => {
  for (const isApplied of [false, true]) {
    const { draft, field, apply } = await opened({ list: { type: 'array', items: text } }, { list: ['a', 'b', 'c'] });
    for (const name of 'ab') {
      draft.remove(field('list.0'), name);
      if (isApplied) await apply();
    }
    const undone = [0, 1].map(() => [draft.undoable.name, draft.undoable.undo().given]);
    assert.deepEqual([undone.flat(), field('list').given, draft.undoable], [[...'bbaa'], [...'abc'], undefined]);
  }
});

test('an edit that an unseen change has made invalid is not stored, and is shown', async () => {
  const branch = (type, more) => ({
    properties: { id: number, type: { const: type }, ...more },
    required: ['type'],
    additionalProperties: false,
  });
  const list = { type: 'array', items: { oneOf: [branch('plain', { password: text }), branch('oauth')] } };
  const ui = await opened({ list }, { list: [{ id: 1, type: 'plain' }] });
  ui.draft.enter(ui.field('list.0.password'), 'mine');
  ui.writeElsewhere(() => ({ list: [{ id: 1, type: 'oauth' }] }));
  await assert.rejects(ui.apply(), /list\.0\.password/);
  assert.deepEqual([ui.saved().list, ui.obstacles().length], [[{ id: 1, type: 'oauth' }], 1]);
});

test('any edits of a default list or map do what they say, however deep in unset objects', () => {
  const step = fc.tuple(fc.constantFrom('remove', 'add', 'enter', 'moveOrRename', 'apply'), fc.nat(3));
  return forAllAsync([fc.nat(2), fc.boolean(), fc.array(step, { maxLength: 5 })], async (depth, isList, steps) => {
    const entries = [...'abc'].map((key) => [key, key]);
    const expected = () => (isList ? entries.map(([, value]) => value) : Object.fromEntries(entries));
    const path = [...Array(depth).fill('outer'), 'inner'];
    const inner = isList ? { type: 'array', items: text } : { type: 'object', additionalProperties: text };
    const { properties } = path.reduceRight((schema, key) => ({ properties: { [key]: schema } }), {
      ...inner,
      default: expected(),
    });
    const { draft, field, add, apply, store } = await opened(properties);
    for (const [count, [kind, pick]] of steps.entries()) {
      const at = pick % entries.length;
      const member = entries.length && field([...path, isList ? at : entries[at][0]]);
      if (kind === 'apply') await apply();
      else if (kind === 'add' || !member) {
        const added = add(path);
        if (!isList) draft.rename(added, `new${count}`, '');
        entries.push([`new${count}`, '']);
      } else if (kind === 'remove') draft.remove(member, entries.splice(at, 1).join());
      else if (kind === 'enter') draft.enter(member, (entries[at][1] = `value${count}`));
      else if (isList) draft.move(member, (entries.unshift(...entries.splice(at, 1)), 0));
      else draft.rename(member, (entries[at][0] = `key${count}`), '');
      assert.deepEqual(field(path).place.shown, expected());
    }
    await apply();
    assert.deepEqual(store.get(path), expected());
  });
});

test('a change of shape says which values it removes, and can be undone', async () => {
  const branch = (type, more) => ({ properties: { type: { const: type }, ...more }, required: ['type'] });
  const proxy = { type: 'http', hostName: 'gate' };
  const { draft, field, state } = await opened(
    { proxy: { oneOf: [branch('http', { hostName: text }), branch('none')] } },
    { proxy },
  );
  draft.switchBranch(field('proxy'), 1);
  assert.deepEqual([draft.undoable.kind, draft.undoable.name], ['leftover', 'Host name']);
  draft.undoable.undo();
  assert.deepEqual([field('proxy').given, state.review.changedSettings, draft.undoable], [proxy, [], undefined]);
});

test('an invalid edit in a row that has been disabled is left out', async () => {
  const days = { ...number, minimum: 1, 'x-facet': { enabledBy: 'on' } };
  const { draft, field, obstacles, apply, saved } = await opened(
    { on: { type: 'boolean' }, days },
    { on: true, days: 3 },
  );
  draft.enter(field('days'), 0);
  draft.enter(field('on'), false);
  assert.deepEqual(obstacles(), []);
  await apply();
  assert.deepEqual(saved(), { on: false, days: 3 });
});
