import { open, slowApplies } from '../../support/dialogs.js';
import { expect, focused, press, settle, type, typeOver } from '../../support/elements.js';
import { openSettings } from '../../support/settings.js';

const flag = { type: 'boolean', default: false };
const schema = {
  properties: { sync: flag, url: { type: 'string' }, bell: flag, chime: flag, size: { type: 'integer', default: 13 } },
  if: { properties: { sync: { const: true } }, required: ['sync'] },
  then: { required: ['url'] },
};

async function opened() {
  const ui = await openSettings({ schema, instant: true, text: '{}' });
  return { ...ui, tick: (name) => ui.reach(ui.editor(name)).then(settle), stored: () => JSON.parse(ui.storage.text) };
}

describe('<facet-settings instant>', () => {
  for (const others of [[], ['bell', 'chime']]) {
    it(`saves an edit with the field that it makes required, and ${others.length} others meanwhile`, async () => {
      const ui = await opened();
      const expected = Object.fromEntries(others.map((name) => [name, true]));
      for (const name of ['sync', ...others]) await ui.tick(name);
      expect(ui.stored()).to.deep.equal(expected);
      expect(ui.message()).to.match(/required/);
      await ui.reach(ui.editor('url'));
      await type('here');
      expect(ui.stored()).to.deep.equal(expected);
      await press('Tab');
      await settle();
      expect([ui.stored(), ui.message()]).to.deep.equal([{ ...expected, sync: true, url: 'here' }, '']);
    });
  }

  for (const instant of [true, false]) {
    it(`takes an import back by Undo, ${instant ? 'after' : 'before'} it is applied`, async () => {
      const text = '{\n  // Mine\n  "size": "bad"\n}';
      const ui = await openSettings({ schema, instant, text });
      await ui.reach(ui.editor('bell')).then(settle);
      const before = ui.storage.text;
      await ui.importFile('{"chime": true}');
      expect([ui.toast(), ui.storage.text]).to.deep.equal(['Imported: mine.json.', instant ? '{"chime": true}' : text]);
      await ui.undo().then(settle);
      expect([ui.storage.text, ui.dialog.pendingValues, ui.dialog.dirty]).to.deep.equal([
        before,
        { sync: false, bell: true, chime: false, size: 13 },
        !instant,
      ]);
      expect(focused().dataset.tool).to.equal('import');
    });
  }

  for (const isBackFirst of [false, true]) {
    it(`keeps the edits whose saves fail ${isBackFirst ? 'once it is back' : 'while it is removed'}`, async () => {
      const ui = await opened();
      const applies = slowApplies(ui.dialog);
      const parent = ui.dialog.parentElement;
      for (const name of ['bell', 'chime']) await ui.tick(name);
      await typeOver(ui.editor('url'), 'half');
      ui.dialog.remove();
      if (isBackFirst) await open(parent.appendChild(ui.dialog));
      for (const at of [0, 1]) await settle().then(() => applies[at].reject(new Error('Offline')));
      await settle();
      if (!isBackFirst) await open(parent.appendChild(ui.dialog));
      await settle();
      expect([ui.editor('bell').checked, ui.message(), applies.length]).to.deep.equal([true, 'Offline', 2]);
      await ui.act('retry');
      applies[2].resolve();
      await settle();
      expect([ui.stored(), ui.message(), ui.dialog.dirty]).to.deep.equal([{ bell: true, chime: true }, '', false]);
    });
  }

  it('holds back each of two refused settings, and saves a third', async () => {
    const ui = await opened();
    let count = 0;
    ui.dialog.addEventListener('facet-apply', (event) => {
      const name = ['bell', 'chime'].find((each) => event.detail.values[each]);
      if (++count < 9 && name) event.waitUntil(Promise.reject({ fields: { [name]: 'No' } }));
    });
    for (const name of ['bell', 'chime']) await ui.tick(name);
    await ui.reach(ui.editor('url'));
    await type('here');
    await press('Tab').then(settle);
    expect([ui.stored(), count]).to.deep.equal([{ url: 'here' }, 3]);
  });

  const RENDERS = {
    describe: () => () => undefined,
    createEditor: () => () => document.createElement('input'),
  };
  for (const [hook, make] of Object.entries(RENDERS)) {
    it(`lets Tab reach the next field though each save brings a new ${hook}`, async () => {
      const properties = { first: { type: 'string' }, second: { type: 'string' } };
      const ui = await openSettings({
        schema: { properties },
        instant: true,
        deep: true,
        [hook]: make(),
        setting: 'first',
      });
      ui.dialog.store.subscribe(() => (ui.dialog[hook] = make()));
      for (const text of ['a', 'b'])
        await type(text)
          .then(() => press('Tab'))
          .then(settle);
      expect(JSON.parse(ui.storage.text)).to.deep.equal({ first: 'a', second: 'b' });
    });
  }

  for (const instant of [true, false]) {
    for (const [keys, stored] of [
      [[], ['a']],
      [
        ['x', 'Backspace'],
        ['a', ''],
      ],
    ]) {
      it(`${keys.length ? 'keeps a new line that was emptied' : 'drops an untouched new line'}, ${instant ? 'with' : 'without'} instant`, async () => {
        const properties = { args: { type: 'array', items: { type: 'string' } } };
        const ui = await openSettings({ schema: { properties }, instant, text: '{"args": ["a"]}' });
        await ui.reach(ui.inRow('args', '.add')[0]);
        await press(...keys);
        await ui.act(instant ? 'close' : 'ok').then(settle);
        expect([JSON.parse(ui.storage.text).args, ui.dialog.open]).to.deep.equal([stored, false]);
      });
    }
  }

  for (const more of [{}, { tags: { type: 'array' } }]) {
    it(`starts a new ${more.tags ? 'page' : 'row'} past the id that it has made up`, async () => {
      const properties = { id: { type: 'string', format: 'uuid' }, name: { type: 'string' }, ...more };
      const checks = { type: 'array', items: { properties, required: ['id', 'name'] } };
      const ui = await openSettings({ schema: { properties: { checks } }, instant: true });
      await ui.reach(ui.inRow('checks', '.add')[0]);
      await type('API');
      await ui.act('close').then(settle);
      expect(JSON.parse(ui.storage.text).checks[0].name).to.equal('API');
    });
  }

  it('shows each move of a line that is being typed in', async () => {
    const properties = { args: { type: 'array', items: { type: 'string' } } };
    const ui = await openSettings({ schema: { properties }, instant: true, text: '{"args": ["a", "b", "c"]}' });
    const lines = () => ui.inRow('args', '.item input');
    await typeOver(lines()[2], 'x');
    await press('Alt+ArrowUp', 'Alt+ArrowUp');
    await type('y');
    expect(lines().map(({ value }) => value)).to.deep.equal(['xy', 'a', 'b']);
    await ui.act('close').then(settle);
    expect(JSON.parse(ui.storage.text).args).to.deep.equal(['xy', 'a', 'b']);
  });

  for (const tools of [['duplicate'], ['remove', 'undo']]) {
    it(`stores no start of a mistyped number after ${tools.join(' and ')}`, async () => {
      const hosts = { type: 'array', items: { properties: { port: { type: 'integer' } } } };
      const ui = await openSettings({
        schema: { properties: { hosts } },
        instant: true,
        text: '{"hosts": [{"port": 9050}]}',
      });
      await typeOver(ui.inRow('hosts', 'facet-spinner')[0], '80o0');
      for (const tool of tools)
        await (tool === 'undo' ? ui.undo() : ui.reach(ui.inRow('hosts', `.${tool}`)[0])).then(settle);
      expect([...new Set(ui.dialog.pendingValues.hosts.map(({ port }) => port))]).to.deep.equal([9050]);
      expect(ui.storage.text).not.to.include('80');
    });
  }

  it('reads a storage that has no watch at each opening', async () => {
    let text = '{"size": 1}';
    const ui = await openSettings({ schema, instant: true, storage: { read: async () => text, write() {} } });
    await ui.act('close');
    text = '{"size": 2}';
    await open(ui.dialog).then(settle);
    expect(ui.editor('size').value).to.equal(2);
  });

  it('saves nothing for a number that Escape takes back', async () => {
    const ui = await opened();
    await typeOver(ui.editor('size'), '20');
    await press('Escape');
    await settle();
    expect([ui.stored(), ui.editor('size').value, ui.dialog.dirty]).to.deep.equal([{}, 13, false]);
  });
});
