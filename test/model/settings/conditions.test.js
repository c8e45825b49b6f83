import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { type } from 'arktype';
import { SettingsStore } from 'facet-elements/settings/model';
import { z } from 'zod';
import { editorOf } from '../../support/settings-draft.js';

const storeOf = (schema, data = {}, more) => new SettingsStore({ schema, text: JSON.stringify(data), ...more });
const pathsOf = ({ problems }) => problems.map(({ path }) => path.join('.'));
const when = (key, value) => ({ properties: { [key]: { const: value } } });

const SERVER = {
  type: 'object',
  properties: { tls: { type: 'boolean', default: false }, port: { type: 'integer' } },
  if: when('tls', true),
  then: { properties: { port: { default: 443, minimum: 400 }, cert: { type: 'string', default: 'own' } } },
  else: { properties: { port: { default: 80, maximum: 100 } } },
};

test('only the branch that applies gives defaults and rules, and its subscribers are told', () => {
  const store = storeOf({ properties: { server: SERVER } });
  const told = [];
  store.subscribe((paths) => told.push(paths.map((path) => path.join('.'))));
  assert.deepEqual([store.values.server, store.inspect('server.cert').applies], [{ tls: false, port: 80 }, false]);
  store.set('server.port', 8443);
  assert.deepEqual([store.get('server.port'), pathsOf(store)], [80, ['server.port']]);
  assert.throws(() => store.set('server.port', 200), RangeError);
  store.set('server.tls', true);
  assert.deepEqual([store.values.server, pathsOf(store)], [{ tls: true, port: 8443, cert: 'own' }, []]);
  assert.deepEqual(told.at(-1), ['server.tls', 'server.port', 'server.cert']);
  store.set('server.cert', 'mine');
  store.set('server.tls', false);
  assert.deepEqual([store.get('server.cert'), store.inspect('server.cert').applies], ['mine', false]);
});

test('conditions see layers and defaults, reach into objects, and settle', () => {
  const schema = {
    properties: { mode: { enum: ['a', 'b'], default: 'a' }, net: { properties: { on: { type: 'boolean' } } } },
    allOf: [
      {
        if: when('mode', 'b'),
        then: { properties: { net: { properties: { on: { default: true }, via: { default: 'b' } } } } },
      },
      {
        if: { properties: { net: { ...when('on', true), required: ['on'] } }, required: ['net'] },
        then: { properties: { retries: { default: 3 } } },
      },
    ],
    dependentSchemas: { retries: { properties: { delay: { default: 5 } } } },
  };
  assert.deepEqual(storeOf(schema).values, { mode: 'a' });
  assert.deepEqual(storeOf(schema, {}, { layers: [{ mode: 'b' }] }).values, {
    mode: 'b',
    net: { on: true, via: 'b' },
    retries: 3,
    delay: 5,
  });
  const paradox = { properties: { a: {} }, if: { required: ['x'] }, else: { properties: { x: { default: 1 } } } };
  assert.deepEqual(storeOf(paradox).values, storeOf(paradox).values);
});

test('inside an item too, and the order of sets does not matter', () => {
  const item = { ...SERVER, then: { ...SERVER.then, required: ['token'], properties: { token: { type: 'string' } } } };
  const store = storeOf({ properties: { list: { type: 'array', items: item } } }, { list: [{}, { port: 1 }] });
  assert.deepEqual(
    [store.problems, store.inspect('list.0.port').value, store.inspect('list.0.token').applies],
    [[], 80, false],
  );
  store.set('list.0.tls', true);
  store.set('list.0.token', 't');
  assert.deepEqual(store.get('list'), [{ tls: true, token: 't' }, { port: 1 }]);
});

test('a union’s branch is picked by its tag, and one bad field never changes it', () => {
  const branch = (kind, more) => ({ properties: { kind: { const: kind }, ...more }, required: ['kind'] });
  const oneOf = [
    branch('http', { port: { type: 'integer', default: 8080 }, path: { type: 'string' } }),
    branch('socks', { port: { type: 'integer', default: 1080 } }),
  ];
  const inner = storeOf(
    { properties: { proxy: { oneOf, default: { kind: 'http' } } } },
    { proxy: { kind: 'socks', port: 'x' } },
  );
  assert.deepEqual(
    [inner.get('proxy'), inner.get('proxy.port'), pathsOf(inner)],
    [{ kind: 'socks' }, 1080, ['proxy.port']],
  );
  const top = storeOf({ oneOf }, { kind: 'socks', port: 'x' });
  assert.deepEqual(
    [top.values, top.inspect('path').applies, pathsOf(top)],
    [{ kind: 'socks', port: 1080 }, false, ['port']],
  );
  top.set('kind', 'http');
  assert.equal(top.get('port'), 8080);
  const untagged = storeOf({ anyOf: [{ properties: { files: {} } }, { properties: { include: {} } }] }, { files: 1 });
  assert.equal(untagged.inspect('include').applies, true);
});

test('a recursive union is checked once for each level', () => {
  const node = (key) => ({
    properties: { [key]: { type: 'integer' }, inner: { $ref: '#/$defs/tree' } },
    required: [key],
  });
  const schema = {
    $defs: { tree: { oneOf: ['a', 'b', 'c'].map(node) } },
    properties: { tree: { $ref: '#/$defs/tree' } },
  };
  const tree = Array.from({ length: 90 }).reduce((inner) => ({ c: 1, inner }), { c: 'x' });
  assert.deepEqual(
    storeOf(schema, { tree }).problems.map(({ path }) => path.length),
    [92],
  );
});

test('a Standard Schema’s library is the judge, and only values has its output', () => {
  const schema = z.object({
    on: z.stringbool().default(true),
    even: z
      .number()
      .refine((each) => each % 2 === 0, 'Odd')
      .default(2),
    code: z.string().regex(/^abc$/i).optional(),
    editor: z.object({ size: z.number().default(4) }),
    proxy: z.object({ host: z.string(), port: z.number().default(80) }).optional(),
    hosts: z.array(z.object({ name: z.string().min(1), port: z.number().default(22) })).default([]),
  });
  const store = storeOf(schema, { on: 'false', even: 3, code: 'ABC', hosts: [{ name: '' }, { name: 'b' }] });
  assert.deepEqual(store.values, {
    on: false,
    even: 2,
    code: 'ABC',
    editor: { size: 4 },
    hosts: [{ name: 'b', port: 22 }],
  });
  assert.deepEqual(
    [store.get('on'), store.get('hosts'), store.problems[0]],
    ['false', [{ name: 'b' }], { path: ['even'], message: 'Odd' }],
  );
  assert.deepEqual(pathsOf(store), ['even', 'hosts.0.name']);
  const [text, values] = [store.text, store.values];
  for (const path of ['on', 'code', 'hosts']) store.set(path, store.get(path));
  assert.deepEqual([store.text, store.values === values], [text, true]);
  assert.throws(() => store.set('even', 5), /Odd/);
  store.set('code', 'aBc');
  store.set('hosts.0.port', 1);
  assert.deepEqual(JSON.parse(store.text).hosts, [{ name: '' }, { name: 'b', port: 1 }]);
});

test('where the library can give no output, values is what the JSON Schema gives', () => {
  const lacking = z.object({ name: z.string(), on: z.stringbool() });
  assert.deepEqual(
    [storeOf(lacking, { on: 'yes' }).values, pathsOf(storeOf(lacking, { on: 'yes' }))],
    [{ on: 'yes' }, ['name']],
  );
  const slow = z.object({
    size: z
      .number()
      .default(1)
      .refine(async () => false),
  });
  assert.deepEqual(
    [storeOf(slow, { size: 2 }).values, storeOf(slow, { size: 'x' }).values],
    [{ size: 2 }, { size: 1 }],
  );
  const strict = storeOf(z.strictObject({ on: z.stringbool() }), { on: 'no', stray: 1 });
  assert.deepEqual([strict.values, strict.problems.length], [{ on: false }, 1]);
});

test('ArkType judges too', () => {
  const schema = type({ size: 'string.integer.parse', 'even?': type('number').narrow((each) => each % 2 === 0) });
  const store = storeOf(schema, { size: '12', even: 1 });
  assert.deepEqual([store.values, store.get('size'), pathsOf(store)], [{ size: 12 }, '12', ['even']]);
});

test('references are resolved as URLs, and each mistake in a schema gives one warning', () => {
  const warn = mock.method(console, 'warn', () => {});
  const $defs = {
    a: { $id: 'x/size.json', type: 'string' },
    b: { $id: 'y/size.json', type: 'integer' },
    c: { $id: 'y/z/user.json', $ref: '../size.json' },
  };
  const properties = {
    size: { $ref: 'y/z/user.json' },
    lost: { $ref: '#/nowhere' },
    again: { $ref: '#/nowhere' },
    odd: { pattern: '(?i)x(' },
    url: { type: 'string', format: 'url' },
  };
  const store = storeOf({ $id: 'https://example.org/root.json', $defs, properties });
  store.set('url', 'https://bücher.example/a b');
  assert.throws(() => store.set('url', 'no url'), /doesn’t match/);
  assert.equal(store.settings[0].kind, 'number');
  storeOf({ type: 'object', props: {} });
  assert.deepEqual(
    warn.mock.calls.map(({ arguments: [text] }) => /#\/nowhere|pattern|no settings/.exec(text)[0]),
    ['#/nowhere', 'pattern', 'no settings'],
  );
  warn.mock.restore();
});

test('a transform that throws refuses its own setting, and the others are still transformed', () => {
  const url = z
    .string()
    .transform((text) => new URL(text).href)
    .optional();
  const schema = z.object({ debug: z.stringbool(), home: url, proxy: z.object({ url }), docs: url });
  const store = storeOf(schema, { debug: 'false', home: 'no', proxy: { url: 'http://a.test' }, docs: 'nor' });
  assert.deepEqual(store.values, { debug: false, proxy: { url: 'http://a.test/' } });
  assert.deepEqual(pathsOf(store), ['home', 'docs']);
  assert.throws(() => store.set('proxy.url', 'nope'), /Invalid URL/);
});

test('a Standard Schema that is made anew at each render leaves values and problems the same objects', () => {
  const make = () => z.object({ since: z.string().transform((text) => new Date(text)), size: z.number().optional() });
  const store = storeOf(make(), { since: '2020-01-02', size: 'big' });
  const { values, problems } = store;
  store.core.setSchema(make());
  assert.equal(store.values, values);
  assert.equal(store.problems, problems);
});

test('a rule that faults a default leaves that default in view', () => {
  const schema = z
    .object({ low: z.number().default(1), high: z.number().default(5) })
    .refine(({ low, high }) => low < high, { path: ['high'], message: 'Too low' });
  const store = storeOf(schema, { low: 10 });
  assert.deepEqual([store.values, pathsOf(store)], [{ low: 10, high: 5 }, ['high']]);
});

test("Zod's complaint of a map's key is one of the key, in the words of its rule", () => {
  const schema = z.object({ env: z.record(z.string().regex(/^[A-Z]+$/, 'Use capitals.'), z.string()).default({}) });
  const store = new SettingsStore({ schema, text: '{"env": {"A": "1", "b": "2"}}' });
  const [{ isOfKey }] = editorOf(store).field('env.b').place.faults;
  assert.deepEqual([store.values.env, store.problems[0].message, isOfKey], [{ A: '1' }, 'Use capitals.', true]);
});
