import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SettingsStore } from 'facet-elements/settings/model';
import fc from 'fast-check';
import { forAllAsync } from '../../support/async-property.js';
import { editorOf } from '../../support/settings-draft.js';
import { memoryStorage } from '../../support/settings-schema.js';

const text = { type: 'string' };
const item = { properties: { host: text, user: text, port: { type: 'integer', maximum: 99 } }, required: ['host'] };
const shaped = (type, more) => ({ properties: { type: { const: type }, host: text, ...more }, required: ['type'] });
const schema = {
  properties: {
    list: { type: 'array', items: item },
    proxies: { type: 'array', items: { oneOf: [shaped('http', { path: text }), shaped('socks')] } },
  },
};

async function opened(data) {
  const storage = memoryStorage(JSON.stringify(data));
  const editor = editorOf(new SettingsStore({ schema, storage }));
  await new Promise(setImmediate);
  return Object.assign(editor, {
    storage,
    stored: () => JSON.parse(storage.text),
    enter: (path, value) => editor.draft.enter(editor.field(path), value),
    add: () => editor.draft.add(editor.field('list'), editor.field('list').place.shape, ''),
    sendReady: () => editor.apply({ onlyReady: true }),
  });
}

test('a blank line and an invalid field hold back only themselves', async () => {
  const ui = await opened({ list: [{ host: 'a' }, { host: 'b' }] });
  ui.enter('list.0.port', 100);
  ui.enter('list.0.user', 'ann');
  await ui.sendReady();
  const added = ui.add();
  ui.draft.remove(ui.field('list.1'));
  assert.deepEqual(ui.state.pendingValues, { list: [{ host: 'a', user: 'ann' }] });
  await ui.sendReady();
  assert.deepEqual(ui.stored(), { list: [{ host: 'a', user: 'ann' }] });
  ui.enter('list.0.port', 22);
  ui.draft.enter(added.member('host'), 'c');
  await ui.sendReady();
  assert.deepEqual(ui.stored(), { list: [{ host: 'a', user: 'ann', port: 22 }, { host: 'c' }] });
});

test('a finished edit is sent while the next one in its list is being typed', async () => {
  const ui = await opened({ list: [{ host: 'a' }] });
  ui.enter('list.0.user', 'ann');
  ui.draft.editing = ui.field('list.0.host');
  ui.enter('list.0.host', 'hal');
  await ui.sendReady();
  assert.deepEqual(ui.stored(), { list: [{ host: 'a', user: 'ann' }] });
});

test('sending what is ready never changes what the user sees, and stores nothing invalid', () => {
  const at = fc.nat(3);
  const step = fc.oneof(
    fc.tuple(fc.constantFrom('add', 'remove', 'up', 'send', 'send'), at),
    fc.tuple(fc.constantFrom('host', 'user'), at, fc.constantFrom('a', 'b', 'c')),
    fc.tuple(fc.constant('port'), at, fc.constantFrom(1, 2, 100, 101)),
  );
  return forAllAsync([fc.array(step, { maxLength: 25, size: 'max' })], async (steps) => {
    const ui = await opened({ list: [{ host: 'a' }, { host: 'a' }, { host: 'b', port: 1 }] });
    const list = ui.field('list');
    const isValid = ({ host, port = 0 }) => host && port < 100;
    for (const [what, index, value] of steps) {
      const shown = list.place.own;
      const member = list.member(String(index));
      if (what === 'send') {
        await ui.sendReady();
        assert.deepEqual(list.place.own, shown);
        assert.ok(ui.stored().list.every(isValid));
        if (shown.every(isValid)) assert.deepEqual(ui.stored().list, shown);
      } else if (what === 'add') ui.add();
      else if (index >= shown.length) continue;
      else if (what === 'remove') ui.draft.remove(member);
      else if (what === 'up') ui.draft.move(member, index - 1);
      else ui.draft.enter(member.member(what), value);
    }
  });
});

test('an edit stays with a record that has no id while another writer changes it field by field', async () => {
  const ui = await opened({ list: [{ host: 'a', user: 'ann' }] });
  ui.enter('list.0.port', 22);
  for (const list of [[{ host: 'b', user: 'ann' }], [{ host: 'b', user: 'bob' }]]) {
    ui.storage.text = JSON.stringify({ list });
    ui.storage.tell();
    assert.equal(ui.field('list.0.port').place.own, 22);
  }
  await ui.apply();
  assert.deepEqual(ui.stored(), { list: [{ host: 'b', user: 'bob', port: 22 }] });
});

test('an edit is not saved unseen into a shape that lacks its field', async () => {
  const ui = await opened({ proxies: [{ type: 'http', host: 'gate' }] });
  const theirs = JSON.stringify({ proxies: [{ type: 'socks', host: 'gate' }] });
  ui.enter('proxies.0.path', '/in');
  ui.storage.text = theirs;
  await assert.rejects(ui.apply(), /proxies\.0: Changed elsewhere/);
  assert.equal(ui.storage.text, theirs);
  ui.draft.switchBranch(ui.field('proxies.0'), 0);
  await ui.apply();
  assert.deepEqual(ui.stored(), { proxies: [{ type: 'http', host: 'gate', path: '/in' }] });
});
