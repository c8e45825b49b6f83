import '../../../dist/translations/de.js';
import { open } from '../../support/dialogs.js';
import {
  click,
  expect,
  expectAccessible,
  focused,
  isShown,
  part,
  press,
  record,
  settle,
  type,
  typeOver,
  warnings,
} from '../../support/elements.js';
import { choose, openSettings } from '../../support/settings.js';

describe('<facet-settings>', () => {
  it('builds a page when it is first seen, and changes no byte for OK', async () => {
    const ui = await openSettings({ text: '\uFEFF{ "editor": {"tabSize": 4.0}, } // mine' });
    expect([ui.rows().map((row) => row.textContent.trim()), ui.listed().length]).to.deep.equal([
      ['Editor', 'Files', 'Proxy'],
      6,
    ]);
    await expectAccessible(ui.dialog);
    await ui.act('ok');
    expect([(await ui.closed).values.editor.tabSize, ui.storage.writes]).to.deep.equal([4, 0]);
  });

  it('saves only what was edited, and only at an apply', async () => {
    const ui = await openSettings({ setting: 'editor.tabSize' });
    const applied = record(ui.dialog, 'facet-apply', ({ detail }) => detail.changed);
    await press('ArrowUp');
    await typeOver(ui.editor('editor.font'), 'Serif');
    await choose(ui.editor('editor.caret'), 'block');
    for (let count = 0; count < 2; count++) await ui.reach(ui.editor('editor.wrap'));
    expect([ui.dialog.store.text, ui.rowOf('editor.caret').textContent]).to.match(/^,.*Covers a letter/);
    expect(await ui.saved()).to.deep.equal({ editor: { tabSize: 5, font: 'Serif', caret: 'block' } });
    expect([applied, ui.dialog.dirty]).to.deep.equal([[['editor.tabSize', 'editor.font', 'editor.caret']], false]);
  });

  it('has a Reset that tells its value and is an edit, which Cancel undoes', async () => {
    const ui = await openSettings({ text: '{"editor": {"tabSize": 4}}' });
    const [reset] = ui.inRow('editor.tabSize', '.reset');
    expect([reset.ariaLabel, ui.rowOf('editor.tabSize').part.contains('set')]).to.deep.equal(['Reset to 4', true]);
    await click(reset);
    expect([ui.dialog.dirty, isShown(reset), focused().role]).to.deep.equal([true, false, 'spinbutton']);
    await typeOver(ui.editor('editor.tabSize'), 'abc');
    await ui.act('cancel');
    await open(ui.dialog);
    expect([isShown(reset), part(ui.editor('editor.tabSize'), 'input').value]).to.deep.equal([true, '4']);
  });

  it('has room for Reset in a language with a long word for it, set or not', async () => {
    const ui = await openSettings({ lang: 'de', text: '{"editor": {"font": "Serif"}}' });
    const [reset, set] = ['.reset', 'facet-field'].map((each) => ui.inRow('editor.font', each)[0]);
    const [unset] = ui.inRow('editor.tabSize', 'facet-field');
    expect([reset.textContent, set.offsetWidth]).to.deep.equal(['Zurücksetzen', unset.offsetWidth]);
    expect(reset.scrollWidth).to.be.at.most(ui.rowOf('editor.font').clientWidth - set.offsetWidth);
  });

  it('neither rounds a typed number in JSON nor bends one that is too large for JavaScript', async () => {
    const ui = await openSettings({ schema: { properties: { any: {} } }, text: '{"any": [1e400, 1]}' });
    expect(ui.editor('any').value).to.equal('[1e999, 1]');
    await typeOver(ui.editor('any'), '[1234567890123456789]');
    await ui.act('apply');
    expect(ui.message()).to.contain('1234567890123456789: This number can’t be held exactly.');
    await typeOver(ui.editor('any'), '[1e999, 2]');
    await ui.saved();
    expect(ui.storage.text).to.equal('{"any": [1e400, 2]}');
  });

  it('offers none for a nullable setting, enables one by another, and sets only known options', async () => {
    const ui = await openSettings();
    const column = ui.editor('editor.wrapColumn');
    expect([column.matches(':disabled'), column.suffix, column.onclick]).to.deep.equal([true, 'ch', null]);
    await ui.reach(ui.editor('editor.wrap'));
    await ui.reach(ui.inRow('editor.wrapColumn', '.none')[0]);
    expect(await ui.saved()).to.deep.equal({ editor: { wrap: true, wrapColumn: null } });
  });

  it('edits lists, sets and maps, by keyboard too', async () => {
    const ui = await openSettings({ setting: 'files.exclude' });
    await press('Alt+ArrowDown');
    await ui.reach(ui.inRow('files.exclude', '.add')[0]);
    await type('c');
    await ui.reach(ui.inRow('files.exclude', '.remove')[0]);
    await ui.reach(ui.inRow('files.tidy')[1]);
    await ui.reach(ui.inRow('files.types', '.add')[0]);
    await ui.act('apply');
    expect(ui.message()).to.equal('Types: Key: This is required.');
    await type('__proto__');
    await press('Tab');
    await type('x');
    await expectAccessible(ui.dialog);
    expect(JSON.stringify(await ui.saved())).to.equal(
      '{"files.exclude":["a","c"],"files.tidy":["spaces"],"files.types":{"__proto__":"x"}}',
    );
  });

  it("starts a union on its value's shape, and loses nothing by switching", async () => {
    const ui = await openSettings({ text: '{"files.autoSave": {"delay": 3}}', setting: 'files.autoSave' });
    await typeOver(ui.inRow('files.autoSave')[1], '7');
    await choose(ui.editor('files.autoSave'), 'false');
    await choose(ui.editor('files.autoSave'), 'Object');
    expect(await ui.saved()).to.deep.equal({ 'files.autoSave': { delay: 7 } });
  });

  it('edits a shape with no type as JSON, and an object inside itself field by field', async () => {
    const many = Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`flag${at}`, { type: 'boolean' }]));
    const hook = { anyOf: [{}, { type: ['string', 'null'] }] };
    const schema = { properties: { hook, inner: { $ref: '#' }, ...many } };
    const ui = await openSettings({ schema, text: '{"hook": null}' });
    const shapes = ui.editor('hook');
    expect([[...shapes.options].map(({ text }) => text), shapes.value]).to.deep.equal([
      ['Text', 'JSON', 'None'],
      'None',
    ]);
    await choose(shapes, 'JSON');
    await typeOver(ui.inRow('hook', 'textarea')[0], '[1]');
    await ui.reach(ui.inRow('inner', '.opener')[0]);
    ui.field('flag59').focus();
    await press(' ');
    expect(await ui.saved()).to.deep.equal({ hook: [1], inner: { flag59: true } });
  });

  it("shows a value that doesn't fit as it is, and lets something else be saved", async () => {
    const ui = await openSettings({ text: '{"editor": {"tabSize": "wide", "caret": "bar"}, "proxy": {"on": true}}' });
    expect([ui.editor('editor.tabSize').value, ui.editor('editor.caret').value]).to.deep.equal(['"wide"', 'bar']);
    expect(ui.rowOf('editor.tabSize').textContent).to.contain('Expected: Whole number.');
    await ui.reach(ui.editor('editor.wrap'));
    expect((await ui.saved()).editor).to.deep.equal({ tabSize: 'wide', caret: 'bar', wrap: true });
  });

  it('stops at a new problem, of one setting, of several, or of the validator', async () => {
    const ui = await openSettings({
      setting: 'proxy.on',
      validator: ({ editor }) => ({ 'editor.tabSize': editor.font === 'No' && 'Odd' }),
    });
    const stop = async () => (await ui.act('ok'), await settle(), [ui.dialog.page, ui.message()]);
    await click(ui.editor('proxy.on'));
    expect(await stop()).to.deep.equal(['proxy', 'Host: This is required.']);
    await type('h');
    ui.dialog.show({ setting: 'editor.font' });
    await typeOver(ui.editor('editor.font'), 'N');
    expect(await stop()).to.deep.equal(['editor', 'Font: The least length is 2.']);
    await type('o');
    expect([await stop(), ui.storage.writes]).to.deep.equal([['editor', 'Tab size: Odd'], 0]);
  });

  it('lists what a search finds together, labels first, ready to edit', async () => {
    const ui = await openSettings({ text: '{"proxy": {"host": "h"}}' });
    const found = async (query) => (await typeOver(part(ui.dialog, 'search'), query), ui.listed());
    expect(await found('covers')).to.deep.equal(['editor.caret']);
    expect(await found('font')).to.deep.equal(['editor.font']);
    expect(await found('@modified')).to.deep.equal(['proxy.host']);
    expect(await found('TAB')).to.deep.equal(['editor.tabSize', 'files.extra']);
    await typeOver(ui.editor('files.extra'), '[1]');
    expect((await ui.saved())['files.extra']).to.deep.equal([1]);
  });

  it("makes nothing of a description but text and http links, and takes the app's own words", async () => {
    const ui = await openSettings({
      setting: 'files.extra',
      describe: ({ kind }) => kind === 'json' && { label: 'Weiteres' },
    });
    const row = ui.rowOf('files.extra');
    expect([...row.querySelectorAll('.prose p *')].map((each) => each.href ?? each.localName)).to.deep.equal([
      'code',
      'https://example.org/',
    ]);
    expect(row.textContent).to.contain('Weiteres').and.contain('<img src=x> here or there.');
  });

  it("takes the app's own controls", async () => {
    const own = {
      'editor.tabSize': Object.assign(document.createElement('input'), { type: 'range' }),
      'editor.rulers': document.createElement('facet-value'),
    };
    const ui = await openSettings({
      text: '{"editor": {"rulers": [1]}}',
      createEditor: ({ path }) => own[path.join('.')],
    });
    expect([own['editor.tabSize'].value, own['editor.rulers'].value]).to.deep.equal(['4', [1]]);
    own['editor.tabSize'].focus();
    await press('ArrowRight');
    own['editor.rulers'].value = [1, 2];
    await settle();
    expect((await ui.saved()).editor).to.deep.equal({ rulers: [1, 2], tabSize: 5 });
  });

  it('saves each committed edit when inline and instant', async () => {
    const ui = await openSettings({ mode: 'inline', instant: true });
    await typeOver(ui.editor('editor.font'), 'Mine');
    expect(ui.storage.writes).to.equal(0);
    await typeOver(ui.editor('editor.tabSize'), '99');
    ui.editor('editor.wrap').focus();
    await type(' ');
    await settle();
    expect(JSON.parse(ui.storage.text)).to.deep.equal({ editor: { font: 'Mine', wrap: true } });
  });

  it('keeps its subscribers and edits when the schema changes, and warns of a bad one', async () => {
    const ui = await openSettings();
    const [told, warned] = [[], warnings()];
    ui.dialog.store.subscribe(() => told.push(ui.dialog.store.get('editor.font')));
    await typeOver(ui.editor('editor.font'), 'Mine');
    ui.dialog.setAttribute('schema', '{');
    ui.dialog.setAttribute(
      'schema',
      JSON.stringify({ properties: { editor: { properties: { font: { type: 'string' } } } } }),
    );
    await settle();
    await ui.saved();
    expect([ui.listed(), told.at(-1), warned.length]).to.deep.equal([['editor.font'], 'Mine', 1]);
  });
});
