import { click, expect, press, replace, settle, type, typeOver } from '../../support/elements.js';
import { openSettings } from '../../support/settings.js';
import { memoryStorage } from '../../support/settings-schema.js';

async function exported(ui) {
  let blob;
  replace(URL, 'createObjectURL', (given) => ((blob = given), ''));
  replace(HTMLAnchorElement.prototype, 'click', () => {});
  await ui.tool('export');
  return blob;
}

describe('<facet-settings>: its text, its storage and files', () => {
  it('shows the text with the edits, takes a comment for an edit, and keeps its line ends', async () => {
    const ui = await openSettings({ text: '{\r\n  "x": 1\r\n}\r\n' });
    await typeOver(ui.editor('editor.tabSize'), '2');
    await ui.tool('json');
    expect(JSON.parse(ui.json().value)).to.deep.equal({ x: 1, editor: { tabSize: 2 } });
    await ui.saved();
    ui.json().focus();
    await press('Control+End');
    await type('/');
    await ui.act('apply');
    expect(ui.message()).to.contain('line 7, column 1');
    await press('End');
    await type('/ mine\n');
    await ui.act('ok');
    await ui.closed;
    expect(ui.storage.text).to.equal('{\r\n  "x": 1,\r\n  "editor": {\r\n    "tabSize": 2\r\n  }\r\n}\r\n// mine\r\n');
  });

  it('allows only mending while the stored text is broken', async () => {
    const ui = await openSettings({ text: '{"editor": {"tabSize": 2}\n x}' });
    expect([ui.editor('editor.tabSize').value, ui.editor('editor.tabSize').matches(':disabled')]).to.deep.equal([
      4,
      true,
    ]);
    await click(ui.banner().lastElementChild);
    await press('Delete');
    await ui.tool('json');
    expect([ui.editor('editor.tabSize').value, await ui.saved()]).to.deep.equal([2, { editor: { tabSize: 2 } }]);
  });

  it('follows a change from elsewhere, which never overwrites an edit', async () => {
    const ui = await openSettings();
    await typeOver(ui.editor('editor.font'), 'Mine');
    ui.storage.text = '{"editor": {"font": "Theirs", "tabSize": 8}}';
    ui.storage.tell();
    ui.dialog.store.set('editor.wrap', true);
    await settle();
    expect([ui.editor('editor.tabSize').value, ui.editor('editor.wrap').checked]).to.deep.equal([8, true]);
    expect(await ui.saved()).to.deep.equal({ editor: { font: 'Mine', tabSize: 8, wrap: true } });
  });

  it('asks before a whole text replaces one that has changed meanwhile', async () => {
    const ui = await openSettings();
    await ui.importFile('{"editor": {"tabSize": 2}}');
    ui.storage.text = '{"editor": {"wrap": true}}';
    ui.storage.tell();
    expect(await ui.saved()).to.deep.equal({ editor: { wrap: true } });
    await press('Escape');
    await ui.saved();
    await ui.act('overwrite');
    await settle();
    expect([ui.storage.text, ui.dialog.dirty]).to.deep.equal(['{"editor": {"tabSize": 2}}', false]);
  });

  it('takes the question back, and stores nothing, if it is removed meanwhile', async () => {
    const ui = await openSettings();
    const holder = ui.dialog.parentNode;
    await ui.importFile('{"editor": {"tabSize": 2}}');
    ui.storage.text = '{"editor": {"wrap": true}}';
    await ui.saved();
    const asks = () => !!ui.dialog.shadowRoot.querySelector('[data-action=overwrite]');
    expect(asks()).to.equal(true);
    ui.dialog.remove();
    holder.append(ui.dialog);
    ui.dialog.show();
    await settle();
    expect([asks(), ui.storage.writes, ui.dialog.dirty]).to.deep.equal([false, 0, false]);
  });

  it('allows no editing until it has loaded, and keeps the edits of a failed write out of the store', async () => {
    const storage = {
      ...memoryStorage(),
      read: () => Promise.reject(new Error('Offline')),
      write: () => Promise.reject(new Error('Full')),
    };
    const ui = await openSettings({ storage });
    expect([ui.editor('editor.font').matches(':disabled'), ui.banner().textContent]).to.match(/true.*Offline/);
    storage.read = async () => '{}';
    await click(ui.banner().lastElementChild);
    await settle();
    await typeOver(ui.editor('editor.font'), 'Mine');
    await ui.act('ok');
    await settle();
    expect([ui.message(), ui.dialog.dirty, ui.dialog.store.get('editor.font')]).to.deep.equal(['Full', true, 'Mono']);
  });

  const utf16 = (text) => new Uint16Array([...text].map((each) => each.charCodeAt(0)));
  const CLEAN = '{"editor": {"font": "Ünï"}}';
  const VARIANTS = {
    'a byte-order mark': `\uFEFF${CLEAN}`,
    'UTF-16': utf16(`\uFEFF${CLEAN}`),
    'UTF-16 with no mark': utf16(CLEAN),
    'Windows-1252': new Uint8Array(utf16(CLEAN)),
    'CRLF and trailing commas': '{\r\n"editor": {"font": "Ünï",},\r\n}\r\n',
    'duplicate keys': '{"editor": {"font": "Old", "font": "Ünï"}}',
  };
  for (const [name, bytes] of Object.entries(VARIANTS)) {
    it(`imports a file with ${name} as unapplied edits`, async () => {
      const ui = await openSettings();
      await ui.importFile(bytes);
      expect([ui.editor('editor.font').value, ui.dialog.dirty, ui.storage.writes]).to.deep.equal(['Ünï', true, 0]);
    });
  }

  it('says so if a file is not UTF-8, whether or not it can be read', async () => {
    const ui = await openSettings();
    const fileWith = (...bytes) => ['{"editor": {"font": "', new Uint8Array(bytes), '"}}'];
    // Shift JIS, in which the second character ends in a backslash.
    await ui.importFile(...fileWith(0x93, 0xfa, 0x95, 0x5c));
    expect([ui.banner().textContent, ui.dialog.dirty]).to.match(/line 1.*not UTF-8.*,false/);
    // Windows-1251.
    await ui.importFile(...fileWith(0xcc, 0xe8, 0xf0));
    expect([ui.banner().textContent, ui.dialog.dirty]).to.match(/not UTF-8.*,true/);
    await ui.importFile(...fileWith(...new TextEncoder().encode('Ünï '), 0xe9));
    expect([ui.editor('editor.font').value, ui.banner().textContent]).to.match(/^Ünï é,.*not UTF-8/);
    await ui.importFile(utf16(CLEAN));
    expect(ui.banner().textContent).to.equal('');
  });

  it('imports an empty file or only comments as no settings, and nothing of a file of the wrong kind', async () => {
    const ui = await openSettings({ text: CLEAN });
    for (const [bytes, cause] of [
      [new Uint8Array([137, 80, 0, 0, 1, 2, 3]), 'binary'],
      ['font = "x"', 'line 1, column 1'],
      ['[1]', 'JSON object'],
      ['{"name": "my-package"}', 'none of these'],
    ]) {
      await ui.importFile(bytes);
      expect([ui.banner().textContent, ui.dialog.dirty]).to.match(RegExp(`mine.json.*${cause}.*,false`));
    }
    for (const text of ['', '// nothing']) {
      await ui.importFile(text);
      expect([ui.editor('editor.font').value, ui.banner().textContent]).to.match(/^Mono,.*has no settings/);
    }
  });

  it('exports the text less its passwords, which importing that keeps', async () => {
    const ui = await openSettings({ text: '{"proxy": {"password": "secret", "host": "h"}}' });
    const blob = await exported(ui);
    expect(await blob.text()).to.equal('{"proxy": {"host": "h"}}');
    await ui.importFile(blob);
    expect((await ui.saved()).proxy.password).to.equal('secret');
  });

  it('keeps the passwords inside maps and lists through an export and an import', async () => {
    const login = {
      type: 'object',
      properties: { user: { type: 'string' }, key: { type: 'string', format: 'password' } },
    };
    const schema = { properties: { map: { additionalProperties: login }, list: { type: 'array', items: login } } };
    const [a, b] = ['a', 'b'].map((user) => ({ user, key: `secret of ${user}` }));
    const ui = await openSettings({ schema, text: JSON.stringify({ map: { a, b }, list: [a, b] }) });
    const blob = await exported(ui);
    expect(await blob.text()).not.to.contain('secret');
    await ui.importFile(blob);
    expect(ui.dialog.dirty).to.equal(false);
    await ui.importFile('{"map": {"a": {"user": "c"}}, "list": [{"user": "b"}, {"user": "c"}]}');
    expect(await ui.saved()).to.deep.equal({ map: { a: { ...a, user: 'c' } }, list: [b, { user: 'c' }] });
  });
});
