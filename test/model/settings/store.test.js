import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { SettingsStore } from 'facet-elements/settings/model';
import { memoryStorage, SCHEMA } from '../../support/settings-schema.js';

const storeOf = (options) => new SettingsStore({ schema: SCHEMA, ...options });
async function loaded(storage) {
  const store = storeOf({ storage });
  await store.load();
  return store;
}

test('format version 1 opens whole, and is saved byte for byte', async () => {
  const storage = memoryStorage(readFileSync('test/fixtures/settings.v1.jsonc', 'utf8'));
  const store = await loaded(storage);
  await store.save();
  const values = ['editor.tabSize', 'editor.rulers', 'files.autoSave', 'fromAnotherVersion'].map((path) =>
    store.get(path),
  );
  assert.deepEqual(
    [values, store.problems, store.text, storage.writes],
    [[2, [80, 120], null, true], [], storage.text, 0],
  );
});

test("what is in force: locked, the user's, the last layer's, the default; an invalid one is passed over", () => {
  const store = storeOf({
    text: '{"editor": {"tabSize": 99, "wrap": true, "caret": "block"}}',
    layers: [{ editor: { tabSize: 2, font: 'One' } }, { editor: { tabSize: 3, font: '' } }],
    locked: { editor: { caret: 'line' } },
  });
  assert.deepEqual(store.values.editor, { tabSize: 3, font: 'One', wrap: true, wrapColumn: 80, caret: 'line' });
  assert.deepEqual(store.problems, [{ path: ['editor', 'tabSize'], message: 'Enter 16 or less.' }]);
  assert.throws(() => store.set('editor.caret', 'block'), /locked/);
  store.set('editor.font', 'Two');
  assert.match(store.text, /"tabSize": 99/);
});

test('unset, empty, null and equal to the default are four different things', () => {
  const store = storeOf();
  store.set('files.exclude', []);
  store.set('editor.wrapColumn', null);
  store.set(['editor', 'tabSize'], 4);
  assert.deepEqual(JSON.parse(store.text), { 'files.exclude': [], editor: { wrapColumn: null, tabSize: 4 } });
  assert.deepEqual(
    [store.isSet('editor.tabSize'), store.isSet('editor.font'), store.get('editor.wrapColumn')],
    [true, false, null],
  );
});

test('a part of a setting is changed within the value in force', () => {
  const store = storeOf();
  store.set('files.exclude.1', 'c');
  store.set(['files.types', '*.a'], 'json');
  store.reset('files.exclude.0');
  assert.deepEqual(JSON.parse(store.text), { 'files.exclude': ['c'], 'files.types': { '*.a': 'json' } });
});

test('unknown keys are a problem only where the schema forbids them, and rules see the defaults', () => {
  const problems = (schema, text) => new SettingsStore({ schema, text }).problems.map(({ path }) => path.join('.'));
  assert.deepEqual(problems(SCHEMA, '{"x": 1, "proxy": {"on": true}}'), ['proxy.host']);
  assert.deepEqual(problems({ ...SCHEMA, additionalProperties: false, required: ['editor'] }, '{"x": 1}'), ['x']);
});

test('subscribers are told the changed paths, and values stay the same objects until they change', () => {
  const store = storeOf();
  const told = [];
  const { subscribe } = store;
  const stop = subscribe((paths) => told.push(paths));
  const [values, list] = [store.values, store.get('files.exclude')];
  store.text = '// a comment';
  assert.equal(store.values, values);
  store.set('editor.wrap', true);
  store.set('editor.wrap', true);
  stop();
  store.reset('editor.wrap');
  assert.deepEqual(told, [[], [['editor', 'wrap']]]);
  assert.equal(store.get('files.exclude'), list);
  assert.throws(() => list.push('x'), TypeError);
});

test('two stores that change different settings both win, and nothing is stored before save', async () => {
  const storage = memoryStorage('{"editor": {"font": "Old"} /* mine */}');
  const [one, other] = [await loaded(storage), await loaded(storage)];
  one.set('editor.tabSize', 2);
  other.reset('editor.font');
  assert.equal(storage.writes, 0);
  await Promise.all([one.save(), other.save()]);
  assert.equal(storage.text, '{"editor": {"tabSize": 2} /* mine */}');
});

test('a failed write keeps the edits, and so does a slow one for those made meanwhile', async () => {
  const storage = memoryStorage();
  const store = await loaded(storage);
  const { write } = storage;
  store.set('editor.tabSize', 2);
  storage.write = () => Promise.reject(new Error('Full'));
  await assert.rejects(store.save(), /Full/);
  let finish;
  storage.write = (text) => new Promise((resolve) => (finish = () => resolve(write(text))));
  const slow = store.save();
  store.set('editor.tabSize', 3);
  const next = store.save();
  storage.write = write;
  finish();
  await slow;
  assert.equal(store.get('editor.tabSize'), 3);
  await next;
  assert.deepEqual(JSON.parse(storage.text), { editor: { tabSize: 3 } });
});

test('a change from elsewhere is followed, under the unsaved edits, until dispose', async () => {
  const storage = memoryStorage();
  const store = await loaded(storage);
  store.set('editor.tabSize', 2);
  storage.text = '{"editor": {"tabSize": 8, "wrap": true}}';
  storage.tell();
  assert.deepEqual([store.get('editor.tabSize'), store.get('editor.wrap')], [2, true]);
  store.dispose();
  assert.equal(storage.tell, undefined);
});

test('a broken stored text is replaced only by assigned text, and that not over a change it has not seen', async () => {
  const storage = memoryStorage('{}');
  const store = await loaded(storage);
  store.set('editor.tabSize', 2);
  storage.text = '{"editor": ';
  await assert.rejects(store.save(), /mended first/);
  assert.deepEqual([storage.text, store.get('editor.tabSize')], ['{"editor": ', 4]);
  store.text = '{"a": 1}';
  storage.text = '{"b": 2}';
  await assert.rejects(store.save(), { name: 'SettingsConflictError' });
  await store.save({ overwrite: true });
  assert.equal(storage.text, '{"a": 1}');
});

test('with no localStorage, a named store works and says so when asked to load or save', async () => {
  const store = storeOf({ storage: 'app' });
  store.set('editor.tabSize', 2);
  await assert.rejects(store.save(), /localStorage/);
  assert.equal(store.get('editor.tabSize'), 2);
});

test('an object that is there only by its defaults lacks nothing until it is used, or another setting needs it', () => {
  const server = { properties: { host: { type: 'string' }, port: { default: 80 } } };
  const problems = (text) =>
    new SettingsStore({
      text,
      schema: {
        properties: { online: { type: 'boolean' }, proxy: { ...server, required: ['host'] }, server },
        if: { properties: { online: { const: true } }, required: ['online'] },
        then: { properties: { server: { required: ['host'] } } },
      },
    }).problems.map(({ path }) => path.join('.'));
  assert.deepEqual(['', '{"proxy": {"port": 1}}', '{"online": true}'].map(problems), [
    [],
    ['proxy.host'],
    ['server.host'],
  ]);
});
