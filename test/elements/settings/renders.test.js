import { SettingsStore } from '../../../dist/settings.js';
import {
  click,
  expect,
  focused,
  manualTimers,
  part,
  press,
  settle,
  type,
  typeOver,
  until,
} from '../../support/elements.js';
import { openSettings } from '../../support/settings.js';
import { memoryStorage, SCHEMA } from '../../support/settings-schema.js';

describe('<facet-settings>: renders and slow storages', () => {
  const AGAIN = {
    storage: ({ read, write }) => ({ read: async () => read(), write }),
    schema: () => ({ ...structuredClone(SCHEMA), title: String(Math.random()) }),
    describe: () => () => ({ description: String(Math.random()) }),
    createEditor:
      () =>
      ({ path }) =>
        path[1] === 'font' ? document.createElement('input') : null,
    locale: () => 'de',
  };
  for (const [name, make] of Object.entries(AGAIN)) {
    it(`keeps the edits, half-typed text and the caret when ${name} is assigned again`, async () => {
      const ui = await openSettings({
        ...(name === 'createEditor' && { createEditor: make() }),
        setting: 'editor.tabSize',
      });
      await typeOver(ui.editor('editor.tabSize'), '1x');
      ui.dialog.show({ setting: 'editor.font' });
      await typeOver(focused(), 'ad');
      await press('ArrowLeft');
      for (const letter of 'bc') {
        ui.dialog[name] = make(ui.storage);
        await settle();
        await type(letter);
      }
      expect([ui.dialog.pendingValues.editor.font, part(ui.editor('editor.tabSize'), 'input').value]).to.deep.equal([
        'abcd',
        '1x',
      ]);
    });
  }

  it('keeps its own editors when a new createEditor declines too', async () => {
    const ui = await openSettings({ createEditor: () => null, setting: 'editor.tabSize' });
    const font = ui.editor('editor.font');
    ui.dialog.createEditor = () => null;
    await settle();
    expect(ui.editor('editor.font') === font).to.equal(true);
  });

  it('gives focus and caret back after a read has failed', async () => {
    const ui = await openSettings({ setting: 'editor.font' });
    await typeOver(focused(), 'ac');
    await press('ArrowLeft');
    ui.dialog.storage = { ...ui.storage, read: () => Promise.reject(new Error('Offline')) };
    await until(() => ui.banner().textContent.includes('Offline'));
    await settle();
    ui.dialog.storage = { ...ui.storage };
    await until(() => !ui.editor('editor.font').disabled);
    await type('b');
    expect(ui.dialog.pendingValues.editor.font).to.equal('abc');
  });

  it('goes to the field that it was opened at, once a slow storage has answered', async () => {
    let answer;
    const read = () => new Promise((resolve) => (answer = resolve));
    const ui = await openSettings({ storage: { read, write() {} }, setting: 'editor.font' });
    answer('{}');
    await until(() => focused() === ui.editor('editor.font'));
    await typeOver(focused(), 'Sans');
    expect(ui.dialog.pendingValues.editor.font).to.equal('Sans');
  });

  it('keeps edits with their store until it closes', async () => {
    const [one, other] = [1, 2].map(() => new SettingsStore({ schema: SCHEMA }));
    const ui = await openSettings({ store: one, setting: 'editor.font' });
    const fontWith = async (store) => ((ui.dialog.store = store), await settle(), focused().value);
    await typeOver(focused(), 'Mine');
    expect([await fontWith(other), ui.dialog.dirty, await fontWith(one)]).to.deep.equal(['Mono', false, 'Mine']);
    await fontWith(other);
    await ui.act('cancel');
    ui.dialog.store = one;
    expect(ui.dialog.pendingValues.editor.font).to.equal('Mono');
  });

  it('writes the next apply after Stop waiting', async () => {
    const storage = memoryStorage();
    const { write } = storage;
    const ui = await openSettings({ storage });
    storage.write = () => new Promise(() => {});
    await click(ui.editor('editor.wrap'));
    const runTimers = manualTimers();
    await ui.act('apply');
    runTimers();
    await settle();
    await ui.act('stop-waiting');
    storage.write = write;
    expect(await ui.saved()).to.deep.equal({ editor: { wrap: true } });
  });

  it('with instant, saves what undoes an edit under way and what waits its turn at removal, but no half-typed text', async () => {
    const storage = memoryStorage();
    const { write } = storage;
    const landings = [];
    storage.write = (text) => new Promise((resolve) => landings.push(() => resolve(write(text))));
    const ui = await openSettings({ storage, instant: true });
    for (let count = 0; count < 2; count++) await click(ui.editor('editor.wrap'));
    await typeOver(ui.editor('editor.tabSize'), '2');
    await typeOver(ui.editor('editor.font'), 'Half');
    ui.dialog.remove();
    while (landings.length) {
      landings.shift()();
      await settle();
    }
    expect(JSON.parse(storage.text)).to.deep.equal({ editor: { tabSize: 2 } });
  });

  it('keeps the edits that were made before the stored text broke, through its mending', async () => {
    const ui = await openSettings();
    await typeOver(ui.editor('editor.font'), 'Mine');
    ui.storage.text = '{"x": 1 y}';
    ui.storage.tell();
    await settle();
    await click(ui.banner().lastElementChild);
    await press('Delete');
    await type(' ');
    expect(await ui.saved()).to.deep.equal({ x: 1, editor: { font: 'Mine' } });
  });
});
