import {
  click,
  expect,
  expectAccessible,
  focused,
  isShown,
  press,
  settle,
  type,
  typeOver,
} from '../../support/elements.js';
import { choose, openSettings } from '../../support/settings.js';

const [text, number, flag] = ['string', 'integer', 'boolean'].map((each) => ({ type: each }));
const branch = (kind, more) => ({
  type: 'object',
  properties: { type: { const: kind }, host: text, ...more },
  required: ['type'],
});
const schema = {
  properties: {
    accounts: {
      type: 'array',
      items: {
        type: 'object',
        required: ['name'],
        properties: {
          port: { ...number, default: 22, description: 'Where it listens.' },
          name: text,
          auth: { ...flag, default: false },
          secret: { ...text, format: 'password' },
          proxy: {
            oneOf: [branch('http', { path: text }), branch('socks', { version: number })],
            default: { type: 'http' },
          },
          rules: { type: 'array', items: { properties: { glob: text, skip: flag } } },
        },
        if: { properties: { auth: { const: true } } },
        then: { properties: { token: text }, required: ['token'] },
      },
    },
    hosts: { type: 'object', additionalProperties: { properties: { address: text, port: number } } },
    size: { type: 'array', prefixItems: ['Width', 'Height'].map((title) => ({ ...number, title })), items: false },
  },
};
const TWO = '{"accounts": [\n  {"name": "Home", "secret": "hush"}, // mine\n  {"name": "Work", "port": 2.0}\n]}';
const opened = (more) => openSettings({ schema, text: TWO, setting: 'accounts', ...more });
const tool = (ui, line, name) => ui.reach(ui.all('.item')[line].querySelector(`.${name}`));

describe('<facet-settings>: lists of records', () => {
  it('shows the field of another branch that keeps an item out of force, and resets it', async () => {
    const closed = (...given) => ({ ...branch(...given), additionalProperties: false });
    const oneOf = [closed('http', { path: text }), closed('socks', { version: number })];
    const ui = await opened({
      schema: { properties: { accounts: { type: 'array', items: { oneOf } } } },
      text: '{"accounts": [{"type": "socks", "host": "a", "path": "/x"}]}',
    });
    await press('Enter');
    const [row] = ui.all('[data-field=path]');
    expect(row.querySelector('.problem').textContent).to.not.equal('');
    await ui.reach(row.querySelector('.reset'));
    expect(await ui.saved()).to.deep.equal({ accounts: [{ type: 'socks', host: 'a' }] });
  });

  it('removes one item for a double click, or for an Enter that is held', async () => {
    const ui = await opened();
    await tool(ui, 0, 'remove');
    const [next] = ui.all('.remove');
    next.dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true }));
    const isTaken = next.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', repeat: true, bubbles: true, cancelable: true }),
    );
    await settle();
    expect([ui.lines().length, isTaken]).to.deep.equal([1, false]);
  });

  it('goes from a field that was typed in to the next, and back to its Reset', async () => {
    const ui = await opened({ setting: 'accounts.1.port' });
    await type('5');
    await press('Tab');
    expect(focused() === ui.field('name')).to.be.true;
    await press('Shift+Tab');
    expect(focused().matches('[data-field=port] .reset')).to.be.true;
  });

  it('names no item by a UUID', async () => {
    const items = {
      properties: { id: { ...text, format: 'uuid', readOnly: true }, host: text, tags: { type: 'array' } },
    };
    const ui = await opened({ schema: { properties: { accounts: { type: 'array', items } } }, text: '{}' });
    await ui.reach(ui.all('.add')[0]);
    expect(ui.all('h4')[0].textContent).to.equal('Item 1');
    await type('bench');
    await ui.reach(ui.all('.back')[0]);
    expect(ui.lines()).to.deep.equal(['bench ']);
  });

  it('says how many passwords an import would drop', async () => {
    const ui = await opened();
    await ui.importFile('{"accounts": [{"name": "Renamed"}]}');
    expect(ui.banner().textContent).to.match(/removes passwords.*: 1/);
  });

  it('shows both entries when another writer takes the key of a new one', async () => {
    const ui = await opened({ text: '{}', setting: 'hosts' });
    await ui.reach(ui.inRow('hosts', '.add')[0]);
    await type('prod');
    await press('Tab');
    await type('mine');
    ui.storage.text = '{"hosts": {"prod": {"address": "theirs"}}}';
    await ui.dialog.store.load();
    await type('!');
    await press('Tab');
    expect(ui.inRow('hosts', 'input:not([type=search])').map(({ value }) => value)).to.deep.equal([
      'prod',
      'theirs',
      'prod',
      'mine!',
    ]);
    await typeOver(ui.inRow('hosts', '.key')[1], 'test');
    expect(await ui.saved()).to.deep.equal({ hosts: { prod: { address: 'theirs' }, test: { address: 'mine!' } } });
  });

  it('gives each item a line, which opens as a page and gets focus back', async () => {
    const ui = await opened();
    expect(ui.lines()).to.deep.equal(['Home ', 'Work Port: 2']);
    await expectAccessible(ui.dialog);
    await press('Enter');
    expect([focused().textContent, ui.shown('[data-field]')]).to.deep.equal([
      'Home',
      ['port', 'name', 'auth', 'secret', 'proxy', 'host', 'path', 'rules'],
    ]);
    await expectAccessible(ui.dialog);
    await press('Shift+Tab', 'Enter');
    expect([focused().textContent, ui.dialog.dirty]).to.deep.equal(['Home ', false]);
  });

  it('opens a new item with its defaults and descriptions, and writes only what was touched', async () => {
    const ui = await opened({ text: '{}' });
    await press('Enter');
    expect([ui.field('port').value, ui.all('[data-field=port]')[0].textContent]).to.match(/^22,.*Where it listens/);
    await ui.act('ok');
    expect([ui.message(), focused()]).to.deep.equal(['Accounts › Item 1 › Name: This is required.', ui.field('name')]);
    await type('New');
    expect(await ui.saved()).to.deep.equal({ accounts: [{ name: 'New' }] });
  });

  it('shows the row that a condition in an item brings, marks its line, and goes there at OK', async () => {
    const ui = await opened({ setting: ['accounts', 1, 'auth'] });
    await press(' ');
    await ui.reach(ui.all('.back')[0]);
    expect(ui.all('.item').map((line) => line.hasAttribute('data-invalid'))).to.deep.equal([false, true]);
    await ui.act('ok');
    await type('t');
    expect((await ui.saved()).accounts[1]).to.deep.equal({ name: 'Work', port: 2, auth: true, token: 't' });
  });

  it('names branches by their tags, and keeps the fields that both have', async () => {
    const proxy = { type: 'http', host: 'h', path: '/p' };
    const ui = await opened({
      text: JSON.stringify({ accounts: [{ name: 'a', proxy }] }),
      setting: 'accounts.0.proxy',
    });
    expect([...ui.field('proxy').options].map((each) => each.text)).to.deep.equal(['HTTP', 'SOCKS']);
    await choose(ui.field('proxy'), 'SOCKS');
    expect([ui.dialog.pendingValues.accounts[0].proxy, ui.shown('.nested [data-field]')]).to.deep.equal([
      { type: 'socks', host: 'h' },
      ['host', 'version'],
    ]);
    await choose(ui.field('proxy'), 'HTTP');
    expect(ui.dialog.dirty).to.equal(false);
  });

  it('moves, duplicates and removes by keyboard, with the comments, and undoes a removal', async () => {
    const ui = await opened();
    await press('Alt+ArrowDown');
    expect(focused().textContent).to.equal('Home ');
    await tool(ui, 0, 'duplicate');
    await typeOver(ui.field('name'), 'Copy');
    await ui.reach(ui.all('.back')[0]);
    await tool(ui, 2, 'remove');
    expect([ui.toast(), ui.lines().length, focused().ariaLabel]).to.deep.equal(['Removed: Home.', 2, 'Remove']);
    await ui.undo();
    await ui.act('apply');
    expect(ui.storage.text).to.match(/"Work", "port": 2.0},[^]*"Copy"[^]*"hush"} \/\/ mine\n]/);
  });

  it('undoes a removal and a reset that instant has already saved', async () => {
    const ui = await opened({ instant: true });
    const names = async () => (
      await settle(),
      JSON.parse(ui.storage.text.replace('// mine', '')).accounts?.map(({ name }) => name)
    );
    await tool(ui, 0, 'remove');
    expect(await names()).to.deep.equal(['Work']);
    await ui.undo();
    await ui.reach(ui.inRow('accounts', '.reset')[0]);
    expect(await names()).to.equal(undefined);
    await ui.undo();
    expect(await names()).to.deep.equal(['Home', 'Work']);
  });

  it('edits small records as a table, with a map’s keys in the file’s order and a tuple’s titles', async () => {
    const ui = await opened({ text: '{"hosts": {"b": {"address": "x"}, "1": {}}, "size": [1, 2]}', setting: 'hosts' });
    const texts = (selector) => ui.all(selector).map((each) => each.value ?? each.textContent);
    expect([texts('[role=columnheader]'), texts('.key'), texts('.place')]).to.deep.equal([
      ['Key', 'Address', 'Port'],
      ['b', '1'],
      ['Width', 'Height'],
    ]);
    await expectAccessible(ui.dialog);
    await typeOver(focused(), '12');
    await press('Tab', 'Tab');
    await type('8');
    await ui.act('apply');
    expect(ui.storage.text).to.equal('{"hosts": {"12": {"address": "x", "port": 8}, "1": {}}, "size": [1, 2]}');
  });

  it('keeps to an open item, and to what is typed in it, when another writer moves it', async () => {
    const ui = await opened({ setting: 'accounts.1.name' });
    await typeOver(ui.field('name'), 'Off');
    ui.storage.text = '{"accounts": [{"name": "Work", "port": 3}]}';
    ui.storage.tell();
    await type('ice');
    expect(await ui.saved()).to.deep.equal({ accounts: [{ name: 'Office', port: 3 }] });
  });

  it('filters a long list, and reaches an item far down in it', async () => {
    const accounts = Array.from({ length: 900 }, (_, at) => ({ name: `Site ${at}` }));
    const ui = await opened({ text: JSON.stringify({ accounts }) });
    await typeOver(ui.all('.filter input')[0], 'site 899');
    expect(ui.lines()).to.deep.equal(['Site 899 ']);
    ui.dialog.show({ setting: 'accounts.700.name' });
    expect(focused().value).to.equal('Site 700');
  });

  it('finds the fields of items and their names ready to edit, but no password', async () => {
    const ui = await opened();
    const found = async (query) => (
      await ui.search(query),
      ui.all('.row:has(> .trail)').map((row) => `${row.firstChild.textContent} › ${row.dataset.field}`)
    );
    expect(await found('work')).to.deep.equal(['Accounts › Work › name']);
    expect(await found('hush')).to.deep.equal([]);
    expect(await found('work lsitens')).to.deep.equal(['Accounts › Work › port']);
    await typeOver(ui.field('port'), '9');
    expect([isShown(ui.field('port')), ui.dialog.pendingValues.accounts[1].port]).to.deep.equal([true, 9]);
    await click(ui.all('.trail a')[1]);
    expect(ui.all('h4')[0].textContent).to.equal('Work');
  });
});

describe('<facet-settings>: what a line tells', () => {
  it('leaves the fields that are hidden out of a summary', async () => {
    const host = { ...text, 'x-facet': { visibleWhen: { remote: true } } };
    const items = { properties: { name: text, remote: flag, host, folder: text, note: text } };
    const ui = await opened({
      schema: { properties: { accounts: { type: 'array', items } } },
      text: JSON.stringify({
        accounts: [true, false].map((remote) => ({ name: 'A', remote, host: 'gate', note: 'n' })),
      }),
    });
    expect(ui.all('.opener .summary').map((each) => each.textContent)).to.eql(['Remote · gate · n', 'n']);
  });

  it('gives a swatch its colour before it is focused, and room in a table', async () => {
    const items = { properties: { name: text, glob: text, tint: { ...text, format: 'color' }, size: number } };
    const ui = await opened({
      schema: { properties: { accounts: { type: 'array', items } } },
      text: '{"accounts": [{"name": "A", "tint": "#2563d980"}]}',
    });
    const [picker, input] = ui.all('.color input');
    expect(picker.value).to.equal('#2563d9');
    expect(input.scrollWidth).to.be.at.most(input.clientWidth);
  });
});

describe('<facet-settings>: a list of a fixed length', () => {
  it('keeps its lines', async () => {
    const accounts = { type: 'array', items: text, minItems: 2, maxItems: 2 };
    const ui = await opened({ schema: { properties: { accounts } }, text: '{"accounts": ["a", "b"]}' });
    await tool(ui, 0, 'remove');
    expect([ui.all('.item').length, ui.dialog.dirty]).to.eql([2, false]);
  });
});

describe('<facet-settings>: values as the user knows them', () => {
  it("has a number's unit and format in a summary and on Reset", async () => {
    const loss = { type: 'number', default: 0.05, 'x-facet': { formatOptions: { style: 'percent' } } };
    const items = {
      properties: { name: text, wait: { ...number, 'x-facet': { suffix: 's' } }, a: text, b: text, c: text },
    };
    const ui = await opened({
      schema: { properties: { accounts: { type: 'array', items }, loss } },
      text: '{"accounts": [{"name": "A", "wait": 30}], "loss": 0.1}',
    });
    expect([ui.lines(), ui.inRow('loss', '.reset')[0].title]).to.eql([['A Wait: 30 s'], 'Reset to 5%']);
  });

  it('stores an address as it is typed, or not at all', async () => {
    const ui = await openSettings({ schema: { properties: { mail: { ...text, format: 'email' } } }, setting: 'mail' });
    await typeOver(ui.editor('mail'), ' a@b.de ');
    expect(await ui.saved()).to.eql({ mail: 'a@b.de' });
    await typeOver(ui.editor('mail'), 'a@straße.de');
    expect([await ui.saved(), ui.dialog.dirty]).to.eql([{ mail: 'a@b.de' }, true]);
  });
});
