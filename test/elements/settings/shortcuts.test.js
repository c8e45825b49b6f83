import {
  expect,
  expectAccessible,
  focused,
  isShown,
  part,
  press,
  record,
  settle,
  type,
} from '../../support/elements.js';
import { openSettings } from '../../support/settings.js';

const shortcut = (more) => ({ type: 'string', format: 'shortcut', ...more });
const schema = {
  properties: {
    keys: {
      type: 'object',
      properties: {
        save: shortcut({ default: 'Mod+S' }),
        saveAs: shortcut({ default: 'Mod+Shift+S' }),
        find: { type: 'array', items: shortcut(), default: ['Mod+F', 'F3'] },
      },
    },
    macros: { type: 'array', items: { properties: { name: { type: 'string' }, keys: shortcut() } } },
  },
};

async function opened(stored = {}, more = {}) {
  const ui = await openSettings({ schema, text: JSON.stringify(stored), setting: 'keys.save', ...more });
  const recorder = (name, at = 0) => ui.inRow(name, 'facet-shortcut')[at];
  const bind = async (name, keys, at) => (recorder(name, at).focus(), await press('Enter', keys), settle());
  const clashes = (name) => ui.inRow(name, '.clashes a').map(({ textContent }) => textContent);
  return { ...ui, recorder, bind, clashes };
}

describe('<facet-settings>: shortcuts', () => {
  it('shows an object of them as a compact table, and stores what is recorded', async () => {
    const ui = await opened();
    expect(ui.rowOf('keys.save').offsetHeight).to.be.below(40);
    await ui.bind('keys.save', 'Control+y');
    await ui.bind('keys.find', 'F4', 1);
    await expectAccessible(ui.dialog);
    expect(await ui.saved()).to.deep.equal({ keys: { save: 'Mod+Y', find: ['Mod+F', 'F4'] } });
  });

  it('removes a default key, and records at once for Add', async () => {
    const ui = await opened();
    await ui.reach(ui.inRow('keys.find', '.remove')[0]);
    await ui.reach(ui.inRow('keys.find', '.add')[0]);
    await press('F4');
    expect(await ui.saved()).to.deep.equal({ keys: { find: ['F3', 'F4'] } });
  });

  for (const instant of [false, true]) {
    it(`drops a new line that gets no keys${instant ? ', and saves nothing' : ''}`, async () => {
      const ui = await opened({}, { instant });
      const [add] = ui.inRow('keys.find', '.add');
      await ui.reach(add);
      await press('Escape');
      await settle();
      expect([
        ui.inRow('keys.find', 'facet-shortcut').length,
        focused() === add,
        ui.dialog.dirty,
        ui.storage.text,
      ]).to.deep.equal([2, true, false, '{}']);
    });
  }

  it('stores no empty line that was left for OK, and goes on recording through a click', async () => {
    const ui = await opened();
    const [add] = ui.inRow('keys.find', '.add');
    await ui.reach(add);
    await ui.reach(part(ui.recorder('keys.find', 2), 'button'));
    await press('F4');
    await ui.reach(add);
    expect(await ui.saved()).to.deep.equal({ keys: { find: ['Mod+F', 'F3', 'F4'] } });
  });

  it('sees no clash in a typo, tells of that once, and can undo an unbinding', async () => {
    const ui = await opened();
    await ui.reach(part(ui.recorder('keys.save'), 'edit'));
    await type('ctrl+foo');
    await press('Enter');
    await settle();
    expect([ui.clashes('keys.find'), ui.inRow('keys.save', '.problem')[0].textContent]).to.deep.equal([[], '']);
    await press('Escape');
    await ui.bind('keys.saveAs', 'Control+s');
    await ui.reach(ui.inRow('keys.saveAs', '.clashes button')[0]).then(settle);
    expect([ui.recorder('keys.save').value, ui.toast()]).to.deep.equal(['', 'Removed: Save: Ctrl+S.']);
    await ui.undo();
    expect(await ui.saved()).to.deep.equal({ keys: { saveAs: 'Mod+S' } });
  });

  it('marks both of two that are the same here, and applies them all the same', async () => {
    const ui = await opened({ keys: { saveAs: 'ctrl + s' } });
    expect([ui.clashes('keys.save'), ui.clashes('keys.saveAs')]).to.deep.equal([['Save as'], ['Save']]);
    await expectAccessible(ui.dialog);
    await ui.bind('keys.find', 'Control+s');
    expect(ui.clashes('keys.find')).to.deep.equal(['Save', 'Save as']);
    expect(await ui.saved()).to.deep.equal({ keys: { saveAs: 'ctrl + s', find: ['Mod+S', 'F3'] } });
  });

  it('unbinds the other, wherever that is', async () => {
    const ui = await opened({ macros: [{ name: 'Tidy', keys: 'F3' }] });
    await ui.bind('keys.save', 'F3');
    expect(ui.clashes('keys.save')).to.have.members(['Find', 'Tidy']);
    for (let count = 0; count < 2; count++) await ui.reach(ui.inRow('keys.save', '.clashes button')[0]).then(settle);
    expect([ui.clashes('keys.save'), focused() === part(ui.recorder('keys.save'), 'button')]).to.deep.equal([[], true]);
    expect(await ui.saved()).to.deep.equal({
      macros: [{ name: 'Tidy', keys: '' }],
      keys: { save: 'F3', find: ['Mod+F'] },
    });
  });

  it('keeps a stored text that it can’t read, and refuses one that is typed', async () => {
    const ui = await opened({ keys: { save: 'Ctrl+K Ctrl+S' } });
    expect([part(ui.recorder('keys.save'), 'keys').textContent, ui.dialog.store.problems]).to.deep.equal([
      'Ctrl+K Ctrl+S',
      [],
    ]);
    await ui.reach(part(ui.recorder('keys.saveAs'), 'edit'));
    await type('ctrl+nope');
    await ui.act('ok');
    expect([ui.dialog.open, isShown(part(ui.recorder('keys.saveAs'), 'input'))]).to.deep.equal([true, true]);
    await press('End', 'Backspace', 'Backspace', 'Backspace', 'Backspace', 'e', 'Enter');
    expect(await ui.saved()).to.deep.equal({ keys: { save: 'Ctrl+K Ctrl+S', saveAs: 'Ctrl+E' } });
  });

  it('finds what is bound to the keys that are searched for', async () => {
    const ui = await opened({ macros: [{ name: 'Tidy', keys: 'Ctrl+F' }] });
    const found = async (query) => (await ui.search(query), await settle(), ui.shown('[data-setting], [data-field]'));
    expect(await found('ctrl+s')).to.deep.equal(['keys.save']);
    expect(await found('Shift Control S')).to.deep.equal(['keys.saveAs']);
    expect(await found('ctrl+f')).to.deep.equal(['keys.find', 'keys']);
    expect(await found('ctrl+q')).to.deep.equal([]);
  });

  it('saves a finished text at once with instant, and no half-typed one', async () => {
    const ui = await opened({}, { instant: true });
    const applied = record(ui.dialog, 'facet-apply', ({ detail }) => detail.values.keys.save);
    await ui.reach(part(ui.recorder('keys.save'), 'edit'));
    await type('f12');
    await press('Enter');
    await settle();
    await ui.bind('keys.save', 'F4');
    expect(applied).to.deep.equal(['F12', 'F4']);
  });
});
