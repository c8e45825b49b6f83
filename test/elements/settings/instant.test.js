import { expect, press, settle, type, typeOver } from '../../support/elements.js';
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

  it('saves nothing for a number that Escape takes back', async () => {
    const ui = await opened();
    await typeOver(ui.editor('size'), '20');
    await press('Escape');
    await settle();
    expect([ui.stored(), ui.editor('size').value, ui.dialog.dirty]).to.deep.equal([{}, 13, false]);
  });
});
