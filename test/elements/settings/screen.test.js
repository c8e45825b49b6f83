import {
  click,
  drag,
  expect,
  expectAccessible,
  focused,
  isShown,
  mount,
  mouse,
  pointIn,
  press,
  record,
  settle,
  type,
  typeOver,
  warnings,
} from '../../support/elements.js';
import { choose, openSettings } from '../../support/settings.js';

const [text, number] = ['string', 'integer'].map((each) => ({ type: each }));
const schema = {
  properties: {
    look: {
      properties: {
        theme: {
          enum: ['light', 'dark'],
          enumDescriptions: ['By day', 'By night'],
          default: 'light',
          'x-facet': { control: 'radio' },
        },
        zoom: {
          ...number,
          minimum: 0,
          maximum: 100,
          default: 0,
          'x-facet': { control: 'slider', restart: true, keywords: ['magnify'] },
        },
        ink: { ...text, format: 'color', description: 'Darker with `#sync.target#`.' },
        port: text,
      },
    },
    sync: {
      properties: {
        target: { enum: ['none', 'dav', 'ftp'], default: 'none' },
        every: { ...number, minimum: 1, 'x-facet': { visibleWhen: { target: ['dav', 'ftp'] } } },
        mode: { enum: ['plain', 'passive'] },
      },
      if: { properties: { target: { const: 'dav' } } },
      then: { properties: { url: text, mode: { enum: ['plain'] } } },
      else: { properties: { url: false } },
    },
  },
};
const PAGES = `
  <facet-page name="mine" label="Mine">
    <facet-group label="Server">
      <facet-setting path="sync"></facet-setting>
      <facet-setting path="look.port" label="Socket"><button slot="after">Browse</button></facet-setting>
      <facet-setting path="look.zoom"><input type="range"></facet-setting>
      <facet-setting path="look.ink" hidden></facet-setting>
      <facet-field label="Nickname"><input name="nick" required value="me"></facet-field>
    </facet-group>
  </facet-page>
  <facet-page name="look"><p>More about looks</p></facet-page>
  <label slot="extras"><input type="checkbox" name="outside"> Advanced</label>`;
const opened = (more) => openSettings({ schema, ...more });

describe('<facet-settings>: the app’s own pages', () => {
  it('puts placed settings on them, in line with fields, and drops an emptied page', async () => {
    // Rows leave room for Reset, so they stack sooner than fields do, and a scroll bar would decide it here.
    const ui = await opened({ markup: PAGES, style: '--facet-settings-label-width: 11em' });
    const paragraph = ui.dialog.querySelector('p');
    expect([ui.rows().map((row) => row.textContent.trim()), ui.shown(), isShown(paragraph)]).to.deep.equal([
      ['Look', 'Mine'],
      ['look.theme'],
      true,
    ]);
    await click(ui.row('Mine'));
    expect([ui.shown(), isShown(paragraph)]).to.deep.equal([
      ['sync.target', 'sync.mode', 'look.port', 'look.zoom'],
      false,
    ]);
    const lefts = [ui.editor('sync.target'), ui.dialog.querySelector('[name=nick]')].map(
      (each) => each.getBoundingClientRect().left,
    );
    expect(lefts[0]).to.be.closeTo(lefts[1], 0.1);
    expect(ui.rowOf('look.port').textContent).to.match(/^Socket/);
    await expectAccessible(ui.dialog);
  });

  it('shares validation, Apply and Cancel with their controls, which are never stored', async () => {
    const ui = await opened({ markup: PAGES, setting: 'look.zoom' });
    const applied = record(ui.dialog, 'facet-apply', ({ detail }) => [detail.controls, detail.restart]);
    const nick = ui.dialog.querySelector('[name=nick]');
    await press('ArrowRight');
    await typeOver(nick, '');
    await click(ui.row('Look'));
    await ui.act('apply');
    expect([ui.dialog.page, focused(), applied]).to.deep.equal(['mine', nick, []]);
    await type('you');
    expect([await ui.saved(), applied]).to.deep.equal([{ look: { zoom: 1 } }, [[{ nick: 'you' }, [['look', 'zoom']]]]]);
    await click(ui.dialog.querySelector('[name=outside]'));
    expect(ui.dialog.dirty).to.equal(false);
    await typeOver(nick, 'other');
    await ui.act('cancel');
    expect(nick.value).to.equal('you');
  });

  const TAKEN_AWAY = {
    'it is hidden': (dialog) => (dialog.querySelector('[path=sync]').hidden = true),
    'its group is hidden': (dialog) => (dialog.querySelector('facet-group').hidden = true),
    'its page is disabled': (dialog) => (dialog.querySelector('[name=mine]').disabled = true),
  };
  for (const [how, takeAway] of Object.entries(TAKEN_AWAY)) {
    it(`lets an invalid setting stop no apply once ${how}`, async () => {
      const ui = await opened({ markup: PAGES, setting: 'sync.target' });
      await choose(ui.editor('sync.target'), 'ftp');
      await typeOver(ui.editor('sync.every'), '0');
      takeAway(ui.dialog);
      await settle();
      expect([await ui.saved(), ui.dialog.dirty]).to.deep.equal([{ sync: { target: 'ftp' } }, false]);
    });
  }

  it('searches them: a placed setting is ready to edit, the rest are links, and a hidden one is not found', async () => {
    const ui = await opened({ markup: PAGES });
    const links = () => ui.all('.page-links button, [data-setting] > facet-field > a').map((each) => each.textContent);
    await ui.search('socket');
    await typeOver(ui.editor('look.port'), 'COM1');
    expect([ui.dialog.pendingValues.look.port, links()]).to.deep.equal(['COM1', ['Mine']]);
    await ui.search('darker');
    expect(ui.shown()).to.deep.equal([]);
    await ui.search('magnify');
    expect([ui.shown(), links()]).to.deep.equal([['look.zoom'], ['Mine']]);
    await ui.search('nickname');
    await click(ui.all('.page-links button')[0]);
    expect([ui.dialog.page, isShown(ui.editor('look.port')), ui.editor('look.port').value]).to.deep.equal([
      'mine',
      true,
      'COM1',
    ]);
  });

  it('follows placements as they come and go, and warns of an unknown path', async () => {
    const warned = warnings();
    const ui = await opened({
      markup: '<facet-page label="Mine"><facet-setting path="look.nope"></facet-setting></facet-page>',
    });
    const placed = ui.dialog.querySelector('facet-setting');
    placed.path = 'look.theme';
    await settle();
    expect([ui.shown().includes('look.theme'), warned.length, warned[0]]).to.match(/^false,1,.*look.nope/);
    placed.remove();
    await settle();
    expect(ui.shown()).to.include('look.theme');
  });
});

describe('<facet-settings>: rows', () => {
  it('tells of each edit during a drag and on Cancel, and takes a script’s', async () => {
    const ui = await opened();
    const edits = record(ui.dialog, 'facet-edit', ({ detail }) => [detail.values.look.zoom, detail.paths]);
    const slider = ui.inRow('look.zoom', 'facet-slider')[0].shadowRoot.querySelector('[role=slider]');
    const [x, y] = pointIn(slider);
    await mouse.moveTo([x, y]);
    await mouse.down();
    await mouse.moveTo([x + 40, y]);
    await settle();
    expect([edits.at(-1)[0] > 0, edits.at(-1)[1], ui.dialog.store.get('look.zoom')]).to.deep.equal([
      true,
      [['look', 'zoom']],
      0,
    ]);
    await mouse.up();
    ui.dialog.edit('look.zoom', 500);
    expect(ui.dialog.pendingValues.look.zoom).to.equal(0);
    ui.dialog.edit('look.zoom', 7);
    await settle();
    expect(ui.rowOf('look.zoom').textContent).to.contain('after a restart');
    await ui.act('cancel');
    expect(edits.slice(-2).map(([zoom]) => zoom)).to.deep.equal([7, 0]);
  });

  it('hides what does not apply, which erases nothing and blocks nothing', async () => {
    const ui = await opened({ text: '{"sync": {"target": "ftp", "every": 5}}', setting: 'sync.every' });
    await typeOver(ui.editor('sync.every'), '0');
    await choose(ui.editor('sync.target'), 'none');
    expect([ui.shown(), await ui.saved()]).to.deep.equal([
      ['sync.target', 'sync.mode'],
      { sync: { target: 'none', every: 5 } },
    ]);
    await ui.search('every');
    expect(ui.editor('sync.every').matches(':disabled')).to.equal(true);
    await click(ui.inRow('sync.every', '.badge a')[0]);
    expect(focused()).to.equal(ui.editor('sync.target'));
  });

  it('removes a leftover that the schema forbids, with Undo, and brings it back with its branch', async () => {
    const ui = await opened({ text: '{"sync": {"target": "dav", "url": "u"}}', setting: 'sync.target' });
    expect([...ui.editor('sync.mode').options].map((each) => each.text)).to.deep.equal(['Not set', 'plain']);
    await choose(ui.editor('sync.target'), 'ftp');
    expect(ui.toast()).to.contain('no longer applies: URL');
    await ui.undo();
    expect([ui.dialog.dirty, ui.editor('sync.url').value]).to.deep.equal([false, 'u']);
    await choose(ui.editor('sync.target'), 'ftp');
    expect(await ui.saved()).to.deep.equal({ sync: { target: 'ftp' } });
    await choose(ui.editor('sync.target'), 'dav');
    expect(await ui.saved()).to.deep.equal({ sync: { target: 'dav', url: 'u' } });
  });

  it('has radio buttons, a colour that keeps its alpha, and links between settings', async () => {
    const ui = await opened({ text: '{"look": {"ink": "rgba(0, 0, 0, 0.5)"}}', setting: 'look.theme' });
    await press('ArrowDown');
    const [picker] = ui.inRow('look.ink', '[type=color]');
    // The system's picker is out of a test's reach.
    picker.value = '#0a141e';
    picker.dispatchEvent(new Event('input', { bubbles: true }));
    await expectAccessible(ui.dialog);
    expect((await ui.saved()).look).to.deep.equal({ ink: 'rgba(10, 20, 30, 0.5)', theme: 'dark' });
    await click(ui.inRow('look.ink', '.prose a')[0]);
    expect(focused()).to.equal(ui.editor('sync.target'));
  });

  it('offers options found at run time, keeps a stored one that is gone, and retries after a failure', async () => {
    const answers = [() => Promise.reject(new Error('No')), async () => [{ value: 'COM1', label: 'Printer' }]];
    const describe = ({ path }) => path[1] === 'port' && { options: answers.shift()() };
    const ui = await opened({ text: '{"look": {"port": "COM9"}}', describe });
    await ui.reach(ui.inRow('look.port', '.options-status button')[0]);
    await settle();
    const select = ui.editor('look.port');
    expect([
      [...select.options].map((each) => each.text),
      select.selectedIndex,
      ui.dialog.store.get('look.port'),
    ]).to.deep.equal([['COM9 (not available)', 'Printer'], 0, 'COM9']);
    await choose(select, 'Printer');
    expect((await ui.saved()).look.port).to.equal('COM1');
  });

  it('asks the hooks about pages and fields only if deep, and again at refresh', async () => {
    let suffix = '!';
    const list = { type: 'array', items: { properties: { a: text } }, default: [{}] };
    const ui = await openSettings({
      schema: { properties: { page: { properties: { list } } } },
      describe: ({ label }) => ({ label: label + suffix }),
    });
    const words = async () => (
      await settle(),
      [ui.rows()[0].textContent.trim(), ui.all('.name')[0].textContent, ui.all('[role=columnheader]')[0].textContent]
    );
    expect(await words()).to.deep.equal(['Page', 'List!', 'A']);
    ui.dialog.deep = true;
    expect(await words()).to.deep.equal(['Page!', 'List!', 'A!']);
    suffix = '?';
    ui.dialog.refresh();
    expect(await words()).to.deep.equal(['Page?', 'List?', 'A?']);
  });

  it('does not lose a click to the message of the field that it leaves', async () => {
    const ui = await openSettings({ setting: 'editor.font' });
    await typeOver(ui.editor('editor.font'), 'x');
    await drag(ui.editor('editor.wrap'), pointIn(ui.editor('editor.wrap')));
    await settle();
    expect([ui.editor('editor.wrap').checked, ui.rowOf('editor.font').textContent]).to.match(/^true,.*least length/);
  });
});

describe('<facet-settings> in a page that knows nothing of it', () => {
  it('keeps its text aligned, and shows its only page at once where it is narrow', async () => {
    const page = await mount(
      '<div style="width: 340px; text-align: center"><facet-settings mode="inline"></facet-settings></div>',
    );
    page.firstChild.schema = { properties: { size: { type: 'integer' } } };
    await settle();
    const label = page.firstChild.shadowRoot.querySelector('.name');
    expect([isShown(label), getComputedStyle(label).textAlign]).to.deep.equal([true, 'start']);
  });
});

describe('<facet-settings> in the user’s words', () => {
  it('gives a sample of a format, and names a default by the app’s label', async () => {
    const properties = { server: { ...text, format: 'uri' }, port: { ...text, default: 'p1' } };
    const describe = ({ path }) => path[0] === 'port' && { options: [{ value: 'p1', label: 'Printer' }] };
    const ui = await openSettings({ schema: { properties }, describe, text: '{ "server": "here", "port": "p2" }' });
    expect(ui.inRow('server', '.problem')[0].textContent).to.equal('Enter something like https://example.org.');
    expect(ui.inRow('port', '.reset')[0].ariaLabel).to.match(/Printer/);
  });

  it('lists a union’s field once in a search', async () => {
    const branch = (type, more) => ({ properties: { type: { const: type }, ...more } });
    const proxy = { oneOf: [branch('http', { gateway: text }), branch('none')], default: { type: 'http' } };
    const ui = await openSettings({ schema: { properties: { proxy } } });
    await ui.search('gateway');
    await settle();
    expect(ui.shown('[data-field=gateway]')).to.deep.equal(['gateway']);
  });

  it('gives a plain native control in a <facet-setting> the look of the other editors', async () => {
    const markup = `<facet-page name="general" label="General">
      <facet-setting path="own"><input type="number"></facet-setting><facet-setting path="usual"></facet-setting>
    </facet-page>`;
    const ui = await openSettings({ schema: { properties: { own: number, usual: text } }, markup });
    const lookOf = (input) => ['height', 'borderRadius', 'borderColor'].map((name) => getComputedStyle(input)[name]);
    expect(lookOf(ui.dialog.querySelector('input'))).to.deep.equal(lookOf(ui.editor('usual')));
  });
});
