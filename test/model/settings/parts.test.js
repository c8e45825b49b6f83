import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SettingsStore } from 'facet-elements/settings/model';
import { memoryStorage } from '../../support/settings-schema.js';

const [text, number, flag] = ['string', 'integer', 'boolean'].map((type) => ({ type }));
const server = { type: 'object', properties: { id: number, name: text, host: text, port: { ...number, default: 22 } } };
const schema = {
  properties: {
    hidden: { type: 'object', additionalProperties: flag },
    types: { type: 'object', additionalProperties: text, default: { '*.md': 'markdown' } },
    profiles: { anyOf: [{ type: 'array' }, { properties: { defaults: { properties: { hidden: flag } } } }] },
    names: { type: 'array', items: text },
    tags: { type: 'array', items: { enum: ['a', 'b', 'c'] }, uniqueItems: true },
    rgb: { type: 'array', items: number, minItems: 3, maxItems: 3, default: [0, 0, 0] },
    servers: { type: 'array', items: server },
    hosts: { type: 'object', additionalProperties: server },
    proxy: { type: ['object', 'null'], properties: { host: { ...text, default: 'usual' } } },
    editor: { properties: { tabSize: { ...number, default: 4 }, font: text } },
    'files.eol': text,
    other: number,
  },
  patternProperties: { '^\\[.+]$': { properties: { 'editor.tabSize': { ...number, default: 4 }, 'files.eol': text } } },
};
const storeOf = (data, more) => new SettingsStore({ schema, text: JSON.stringify(data), ...more });
const dataOf = ({ text }) => JSON.parse(text);

/** What is stored after `mine` has edited what it loaded, and another writer has since stored `theirs`. */
async function merged(first, mine, theirs) {
  const storage = memoryStorage(JSON.stringify(first));
  const store = new SettingsStore({ schema, storage });
  if (first) await store.load();
  mine(store);
  storage.text = JSON.stringify(theirs);
  await store.save();
  return dataOf(storage);
}

test('setting one member drops no other, valid or not, also before load', async () => {
  const hidden = { build: true, logs: 'yes' };
  const set = (store) => store.set(['hidden', 'cache'], true);
  for (const first of [{ hidden }, null])
    assert.deepEqual(await merged(first, set, { hidden }), { hidden: { ...hidden, cache: true } });
  const setType = (store) => store.set('types.*.txt', 'plain');
  assert.deepEqual(await merged(null, setType, { types: { a: 'b' } }), { types: { a: 'b', '*.txt': 'plain' } });
  assert.deepEqual(await merged({ types: {} }, setType, {}), { types: { '*.md': 'markdown', '*.txt': 'plain' } });
});

test('an edit never turns a list into an object', async () => {
  const store = storeOf({ profiles: [1], names: ['a'] });
  assert.throws(() => store.set('profiles.defaults.hidden', false), /"profiles" is a list/);
  assert.throws(() => store.set('names.5', 'x'), /too few items/);
  assert.throws(() => storeOf({}).set('names.first', 'x'), /is a list/);
  const thrice = (mine) => ['b', 'c', 'B'].forEach((each, at) => mine.set(['names', (at % 2) + 1], each));
  assert.deepEqual(await merged({ names: ['a'] }, thrice, { names: ['a'], other: 1 }), {
    names: ['a', 'B', 'c'],
    other: 1,
  });
  const intoObject = (mine) => mine.set('profiles.defaults.hidden', false);
  await assert.rejects(merged({}, intoObject, { profiles: [1] }), { name: 'SettingsConflictError' });
});

test('an edit follows its item, and never lands on a neighbour', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map((host) => ({ host }));
  const CASES = [
    [
      [a, b],
      [b, a],
      [b, { ...a, port: 1 }],
    ],
    [[a, b], [b], [{ ...a, port: 1 }, b]],
    [
      [a, b],
      [b, c],
      [{ ...a, port: 1 }, b, c],
    ],
    [
      [a, b],
      [c, b],
      [{ ...c, port: 1 }, b],
    ],
    [
      [{ name: 'n' }, b],
      [b, c, { name: 'n', ...a }],
      [b, c, { name: 'n', ...a, port: 1 }],
    ],
    [[{ id: 1 }], [{ id: 2 }], [{ id: 1, port: 1 }, { id: 2 }]],
  ];
  for (const [servers, theirs, result] of CASES)
    assert.deepEqual(await merged({ servers }, (store) => store.set('servers.0.port', 1), { servers: theirs }), {
      servers: result,
    });
  assert.deepEqual(await merged({ servers: [a, b] }, (store) => store.reset('servers.0'), { servers: [b] }), {
    servers: [b],
  });
  assert.deepEqual(await merged({ rgb: [9, 0, 0] }, (store) => store.set('rgb.0', 1), { rgb: [0, 9, 0] }), {
    rgb: [1, 9, 0],
  });
});

test('only the invalid members are passed over, and setting the whole keeps them', () => {
  const servers = [{ port: 'x' }, { host: 'b' }];
  const store = storeOf({
    hidden: { a: true, b: 1 },
    tags: ['a', 'gone', 'a', 'b'],
    servers,
    rgb: [1, 'x', 3],
    names: ['a', 1],
  });
  assert.deepEqual(
    ['hidden', 'tags', 'servers', 'servers.0.host', 'rgb', 'names'].map((path) => store.get(path)),
    [{ a: true }, ['a', 'b'], [{ host: 'b' }], 'b', [0, 0, 0], undefined],
  );
  store.set('servers.0.port', 5);
  store.set('hidden', { c: false });
  store.set('tags', ['c']);
  const { hidden, tags } = dataOf(store);
  assert.deepEqual(
    [dataOf(store).servers, hidden, tags],
    [[servers[0], { host: 'b', port: 5 }], { c: false, b: 1 }, ['c', 'gone']],
  );
  store.reset(store.problems.find(({ path }) => path[0] === 'servers').path);
  assert.deepEqual(store.get('servers'), [{}, { host: 'b', port: 5 }]);
});

test('null on a nullable object is null', () => {
  const store = storeOf({ proxy: null });
  assert.deepEqual(
    [store.get('proxy'), store.values.proxy, store.get('proxy.host'), store.problems],
    [null, null, undefined, []],
  );
  store.set('proxy.host', 'h');
  assert.deepEqual(store.get('proxy'), { host: 'h' });
});

test('a key that only a pattern describes keeps the promises of a named one', () => {
  const store = storeOf(
    { '[python]': { 'editor.tabSize': 'x', 'files.eol': 'lf' } },
    { locked: { '[go].editor.tabSize': 8 } },
  );
  const [told, python] = [[], store.get('[python]')];
  store.subscribe((paths) => told.push(...paths));
  store.set('other', 1);
  assert.deepEqual(
    [python, Object.isFrozen(python), store.get('[python]') === python],
    [{ 'files.eol': 'lf' }, true, true],
  );
  assert.throws(() => store.set('[python].editor.tabSize', 'y'), /Whole number/);
  assert.throws(() => store.set('[go].editor.tabSize', 2), /locked/);
  store.set('[python].editor.tabSize', 2);
  assert.deepEqual(
    [store.values['[python]'], told.at(-1)],
    [{ 'editor.tabSize': 2, 'files.eol': 'lf' }, ['[python]', 'editor.tabSize']],
  );
});

test('setting an object leaves alone the keys that get does not show', async () => {
  const set = (store) => store.set('editor', { tabSize: 2 });
  const editor = { font: 'Old', future: 1 };
  for (const first of [{ editor }, null])
    assert.deepEqual(await merged(first, set, { editor }), { editor: { tabSize: 2, future: 1 } });
});

test('layers and locks take either spelling, and the text only the schema’s', () => {
  const store = storeOf(
    { 'editor.font': 'Flat', files: { eol: 'crlf' } },
    { layers: [{ files: { eol: 'lf' } }], locked: { 'editor.tabSize': 8 } },
  );
  assert.deepEqual([store.values.editor, store.get('files.eol')], [{ tabSize: 8 }, 'lf']);
  assert.throws(() => store.set('editor.tabSize', 2), /locked/);
  assert.deepEqual(store.problems, [
    { path: ['editor.font'], message: 'editor.font counts only when written as { "editor": { "font": … } }.' },
    { path: ['files', 'eol'], message: 'files.eol counts only when written as { "files.eol": … }.' },
  ]);
});

test('inspect tells a value, its source, its fallback and its problems, at any depth', () => {
  const store = storeOf(
    { editor: { tabSize: 2, font: 1 }, servers: [{ host: 'a' }] },
    { layers: [{ editor: { tabSize: 3, font: 'L' } }], locked: { other: 1 } },
  );
  const told = (path) => Object.values({ ...store.inspect(path), problems: store.inspect(path).problems.length });
  assert.deepEqual(
    ['editor.tabSize', 'editor.font', 'other', 'files.eol', 'servers.0.port', 'servers.0.host'].map(told),
    [
      [2, 'user', 3, true, 0],
      ['L', 'layer', 'L', true, 1],
      [1, 'locked', 1, true, 0],
      [undefined, undefined, undefined, true, 0],
      [22, 'default', 22, true, 0],
      ['a', 'user', undefined, true, 0],
    ],
  );
  const before = store.inspect('editor.font');
  store.set('editor.tabSize', 5);
  assert.equal(store.inspect('editor.font'), before);
});

test('where no item of the text is in force, an index counts those that are, and replaces none that is unseen', () => {
  const hidden = { name: 'prod', port: '22' };
  const appended = storeOf({ servers: [hidden], names: ['a', 4] });
  appended.set('servers.0', { name: 'new' });
  appended.set('names.0', 'b');
  assert.deepEqual(dataOf(appended), { servers: [hidden, { name: 'new' }], names: ['a', 4, 'b'] });
  assert.throws(() => appended.set('names.2', 'c'), /would replace an item/);
  appended.set('names.1', 'mended');
  assert.deepEqual(appended.get('names'), ['a', 'mended', 'b']);

  const layered = storeOf({ servers: [hidden] }, { layers: [{ servers: [{ name: 'team' }, { name: 'lab' }] }] });
  layered.set('servers.1.name', 'renamed');
  assert.deepEqual(dataOf(layered).servers, [hidden, { name: 'team' }, { name: 'renamed' }]);
});

test('an item with no name is not taken for another that has come in its place', async () => {
  const [first, theirs] = [{ servers: [{ host: 'a', port: 1 }] }, { servers: [{ host: 'z', port: 9 }] }];
  assert.deepEqual(await merged(first, (store) => store.reset('servers.0'), theirs), theirs);
  assert.deepEqual(await merged(first, (store) => store.set('servers.0.port', 2), theirs), {
    servers: [{ host: 'a', port: 2 }, ...theirs.servers],
  });
});

test('nor is one with another name, though their kind is the same', async () => {
  const [first, theirs] = ['Home', 'Work'].map((name) => ({ servers: [{ type: 'pop', name, host: name }] }));
  assert.deepEqual(await merged(first, (store) => store.reset('servers.0'), theirs), theirs);
});

test('an entry that another writer has removed from a map comes back whole with an edit of it', async () => {
  const first = { hosts: { a: { host: 'h', port: 1 } } };
  assert.deepEqual(await merged(first, (store) => store.set('hosts.a.port', 2), { hosts: {} }), {
    hosts: { a: { host: 'h', port: 2 } },
  });
});

test('in a list that is set whole, a changed item keeps its comments by its name', () => {
  const store = new SettingsStore({ schema, text: '{"servers": [\n// A\n{"name": "a"},\n// B\n{"name": "b"}\n]}' });
  store.set('servers', [
    { name: 'b', port: 1 },
    { name: 'a', port: 2 },
  ]);
  assert.match(store.text, /B\n{"name": "b", "port": 1},\n\/\/ A\n{"name": "a", "port": 2}/);
});
