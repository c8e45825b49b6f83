import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SettingsStore } from 'facet-elements/settings/model';
import { withoutSecrets, withSecretsOf } from '../../../dist/model/settings/secrets.js';
import { SettingsText } from '../../../dist/model/settings/text/settings-text.js';
import { memoryStorage } from '../../support/settings-schema.js';

const [text, number] = ['string', 'integer'].map((type) => ({ type }));
const password = { ...text, format: 'password' };
const schema = {
  additionalProperties: false,
  properties: {
    editor: { properties: { fontSize: { ...number, default: 12 }, family: text } },
    timeoutMs: number,
    wrap: { enum: ['on', 'off'], default: 'off' },
    proxy: { properties: { host: text, port: number, password } },
    accounts: {
      type: 'array',
      items: { properties: { user: text }, if: { required: ['sso'] }, then: { properties: { token: password } } },
    },
  },
};
const migrations = [
  { from: 'size', to: 'fontSize' },
  { from: 'fontSize', to: 'editor.fontSize' },
  { from: 'net.timeoutSeconds', to: 'timeoutMs', value: (seconds) => seconds.toFixed() * 1000 },
  { from: 'wrap', value: (old) => (old === true ? 'on' : undefined) },
  { from: 'proxy', to: 'proxy.host', value: (old) => old.split(':')[0] },
  { from: 'proxy', to: 'proxy.port', value: (old) => +old.split(':')[1] },
  { from: 'secret', to: 'proxy.password' },
  { from: 'logins', to: 'accounts' },
];
const storeOf = (data, more) =>
  new SettingsStore({ schema, migrations, text: typeof data === 'string' ? data : JSON.stringify(data), ...more });

test('migrations run in order and in memory, on the text, the layers and the locks', async () => {
  const stored = '{"size": 9, "net": {"timeoutSeconds": 2}, "wrap": true, "proxy": "h:80"} // old';
  const storage = memoryStorage(stored);
  const store = storeOf('', { storage });
  await store.save();
  assert.deepEqual(store.values, {
    editor: { fontSize: 9 },
    timeoutMs: 2000,
    wrap: 'on',
    proxy: { host: 'h', port: 80 },
  });
  assert.deepEqual(
    [store.isSet('editor.fontSize'), store.problems, storage.text, storage.writes],
    [true, [], stored, 0],
  );
  const layered = storeOf(
    { 'net.timeoutSeconds': 3, size: 1, editor: { fontSize: 2 } },
    { layers: [{ wrap: true }], locked: { secret: 's' } },
  );
  assert.deepEqual(
    [layered.values, layered.problems],
    [{ editor: { fontSize: 2 }, timeoutMs: 3000, wrap: 'on', proxy: { password: 's' } }, []],
  );
});

test('one that declines changes nothing, and one that throws is a problem that loses nothing', () => {
  const store = storeOf({ wrap: 7, net: { timeoutSeconds: 'x' } });
  assert.deepEqual(store.problems.map(({ path }) => path.join('.')).slice(0, 2), ['net.timeoutSeconds', 'wrap']);
  store.set('editor.fontSize', 1);
  store.reset('timeoutMs');
  assert.deepEqual(JSON.parse(store.text), { wrap: 7, net: { timeoutSeconds: 'x' }, editor: { fontSize: 1 } });
  assert.throws(() => storeOf({}, { migrations: [{ from: 'a' }] }), /migrations\[0]/);
});

test('editing a migrated setting writes out all that came from its old key, and removes every earlier name', async () => {
  const store = storeOf({ size: 1, fontSize: 2, proxy: 'h:80', net: { timeoutSeconds: 2 } });
  store.reset('editor.fontSize');
  store.set('proxy.port', 81);
  assert.deepEqual(
    [JSON.parse(store.text).proxy, store.get('editor.fontSize'), /size/i.test(store.text)],
    [{ host: 'h', port: 81 }, 12, false],
  );
  assert.match(store.text, /timeoutSeconds/);

  const storage = memoryStorage('{\n  // mine\n  "logins": [{"user": "a"}] // kept\n}');
  const early = storeOf('', { storage });
  early.set('accounts.0', { user: 'b' });
  await early.save();
  assert.equal(storage.text, '{\n  // mine\n  "accounts": [{"user": "a"}, {"user": "b"}] // kept\n}');
});

test('an export holds no password, under whatever name or in whatever branch', () => {
  const exported = (data) => {
    const { inspector, stored } = storeOf(data).core;
    return withoutSecrets(inspector, stored.current);
  };
  const TEXTS = [
    { secret: 'HIDDEN', logins: [{ user: 'kept', token: 'HIDDEN' }] },
    { secret: 'HIDDEN', proxy: { password: 'HIDDEN', host: 'kept' } },
    { 'proxy.password': 'HIDDEN', accounts: { user: 'kept', token: 'HIDDEN' } },
    '{"proxy": {"password": "HIDDEN"}, "proxy": {"host": "kept"}}',
  ];
  for (const each of TEXTS) assert.match(exported(each), /^(?![^]*HIDDEN)[^]*kept/);
  const inList = new SettingsStore({
    schema: { properties: { accounts: schema.properties.accounts } },
    text: '{"accounts": [{"token": "x"} {}]}',
  });
  assert.equal(withoutSecrets(inList.core.inspector, inList.core.stored.current), null);
});

test('an edit inside an old key first writes out what that held', () => {
  for (const [to, wanted] of [
    ['proxy.host', { proxy: { host: 'h', port: 2 } }],
    ['editor.family', { editor: { family: 'h' }, proxy: { port: 2 } }],
  ]) {
    const store = new SettingsStore({ schema, text: '{ "proxy": "h" }', migrations: [{ from: 'proxy', to }] });
    store.set('proxy.port', 2);
    assert.deepEqual(JSON.parse(store.text), wanted);
  }
});

test('an import gets no password back in a branch that forbids it', () => {
  const branch = (type, more) => ({
    properties: { type: { const: type }, ...more },
    required: ['type'],
    additionalProperties: false,
  });
  const { core } = new SettingsStore({
    schema: { properties: { proxy: { oneOf: [branch('direct'), branch('http', { password })] } } },
  });
  const imported = (type) =>
    JSON.parse(
      withSecretsOf(
        core.inspector,
        { proxy: { type: 'http', password: 's' } },
        new SettingsText(JSON.stringify({ proxy: { type } })),
      ),
    ).proxy;
  assert.deepEqual(['direct', 'http'].map(imported), [{ type: 'direct' }, { type: 'http', password: 's' }]);
});
