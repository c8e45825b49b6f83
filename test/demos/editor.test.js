import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { assertAccessible, chord, press, startBrowser, tabTo, typeInto } from '../support/browser.js';
import { contents, isChanged, openBytes, savedBytes, sourceText, VIEW } from '../support/editor.js';

let site;
before(async () => (site = await startBrowser()));
after(() => site.stop());

const outline = (page) =>
  page.$$eval(`${VIEW} facet-page-tree >>> [part=label]`, (labels) => labels.map((label) => label.textContent));

test('one number of package-lock.json is changed, seen in two views, undone, redone and downloaded', async (context) => {
  const downloadPath = mkdtempSync(join(tmpdir(), 'facet-'));
  context.after(() => rmSync(downloadPath, { recursive: true }));
  const withoutPickers = () => (window.showOpenFilePicker = window.showSaveFilePicker = undefined);
  const page = await site.open('/demo/editor/', { before: (each) => each.evaluateOnNewDocument(withoutPickers) });
  const devtools = await site.browser.target().createCDPSession();
  await devtools.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath,
    eventsEnabled: true,
    browserContextId: page.browserContext().id,
  });
  const [chooser] = await Promise.all([page.waitForFileChooser(), press(page, 'Open…')]);
  await chooser.accept(['package-lock.json']);

  await press(page, 'lockfileVersion: 3', 'treeitem');
  await typeInto(page, `${VIEW} facet-spinner`, '6*7\n');
  assert.match(await sourceText(page), /"lockfileVersion": 42,/);
  await press(page, 'New view');
  assert.match(await sourceText(page), /"lockfileVersion": 42,/);
  await chord(page, 'Control', 'z');
  assert.match(await sourceText(page), /"lockfileVersion": 3,/);
  assert.equal(await isChanged(page), false);
  await chord(page, 'Control', 'y');
  assert.ok((await outline(page)).includes('lockfileVersion: 42'));

  const downloaded = new Promise((resolve) =>
    devtools.on('Browser.downloadProgress', ({ state }) => state === 'completed' && resolve()),
  );
  await chord(page, 'Control', 's');
  await downloaded;
  const original = readFileSync('package-lock.json', 'latin1');
  assert.equal(
    readFileSync(join(downloadPath, 'package-lock.json'), 'latin1'),
    original.replace('"lockfileVersion": 3', '"lockfileVersion": 42'),
  );
  assert.deepEqual([await isChanged(page), page.problems], [false, []]);
});

test('files as people save them open alike, and save back with only the edit changed', async () => {
  const text =
    '{\n  // café\n  "n": 1.50,\n  "id": 18446744073709551614,\n  "__proto__": "<img src=x onerror=alert(1)>", /* é */\n}\n';
  const savers = {
    plain: (content) => Buffer.from(content),
    bom: (content) => Buffer.from(`\ufeff${content}`),
    utf16le: (content) => Buffer.from(`\ufeff${content}`, 'utf16le'),
    utf16be: (content) => Buffer.from(`\ufeff${content}`, 'utf16le').swap16(),
    windows1252: (content) => Buffer.from(content, 'latin1'),
    crlf: (content) => Buffer.from(content.replaceAll('\n', '\r\n')),
    mixed: (content) => Buffer.from(content.replace('{\n', '{\r\n').replace('50,\n', '50,\r')),
  };
  const page = await site.open('/demo/editor/');
  for (const [name, save] of Object.entries(savers)) {
    await openBytes(page, `${name}.json`, save(text));
    assert.deepEqual(await outline(page), [
      'root {…}',
      'n: 1.50',
      'id: 18446744073709551614',
      '__proto__: "<img src=x onerror=alert(1)>"',
    ]);
    assert.deepEqual(await savedBytes(page), save(text));
    await page.click(`${VIEW} facet-spinner:nth-of-type(2) >>> [part=increment]`);
    await page.click(`${VIEW} >>> .cm-line:nth-child(6)`);
    await page.keyboard.type(' // end');
    assert.deepEqual(await savedBytes(page), save(text.replace('614', '615').replace('\n}', '\n} // end')));
  }
  assert.deepEqual(page.problems, []);
});

test('a new line gets the line end of its file', async () => {
  const page = await site.open('/demo/editor/');
  await openBytes(page, 'a.json', Buffer.from('[\r\n1,\r\n2]'));
  await page.click(`${VIEW} >>> .cm-line:nth-child(2)`);
  await page.keyboard.type('\n5,');
  assert.equal(String(await savedBytes(page)), '[\r\n1,\r\n5,\r\n2]');
  assert.deepEqual(await outline(page), ['root […]', '0: 1', '1: 5', '2: 2']);
});

test('each bad file gets its cause, and other documents are untouched', async () => {
  const page = await site.open('/demo/editor/');
  await openBytes(page, 'good.json', Buffer.from('[1]'));
  await typeInto(page, 'facet-spinner', '2\n');
  await page.$eval('facet-workspace', (workspace) => (workspace.maxFileSize = 2 ** 19));
  for (const [content, selector, cause] of [
    ['\0\0\x01', 'facet-workspace >>> [part=message] p', /binary/],
    [' '.repeat(2 ** 19 + 1), 'facet-workspace >>> [part=message] p', /limit of 0.5 MB/],
    ['', `${VIEW} .problem`, /empty/],
    ['['.repeat(100_000), `${VIEW} .problem`, /column 501: .*500 levels/],
    ['{\r\n  "a": 1\r\n  "b": 2\r\n}', `${VIEW} .problem`, /^Line 3, column 3: Expected a comma/],
  ]) {
    await page.$eval(
      'facet-workspace',
      (workspace, text) => workspace.open(new File([text], 'bad.json')).then(() => {}),
      content,
    );
    assert.match(
      await (await page.waitForSelector(selector, { visible: true })).evaluate((element) => element.textContent),
      cause,
    );
  }
  await assertAccessible(page);
  await page.click(`${VIEW} .problem`);
  await page.keyboard.type(',');
  assert.deepEqual(await outline(page), ['root {…}', 'a: 1', 'b: 2']);
  assert.equal(await page.$eval('facet-workspace', ({ documents }) => documents[0].contentFrame().content), '[2]');
  assert.deepEqual(page.problems, []);
});

for (const dark of [false, true]) {
  test(`it works by keyboard alone, and axe finds nothing in ${dark ? 'dark' : 'light'}`, async () => {
    const page = await site.open('/demo/editor/', { dark });
    await assertAccessible(page);
    await tabTo(page, 'Try a sample');
    await page.keyboard.press('Enter');
    await page.waitForSelector('facet-spinner');
    await tabTo(page, 'root {…}');
    await page.keyboard.type('cal');
    await page.keyboard.press('Tab');
    await tabTo(page, 'calibrated');
    await page.keyboard.press('Space');
    await tabTo(page, 'Source text');
    assert.match(await sourceText(page), /"calibrated": false/);
    await page.keyboard.type('7');
    assert.ok((await outline(page)).includes('calibrated: 7'));
    await assertAccessible(page);
    await tabTo(page, 'Close');
    await page.keyboard.press('Enter');
    await assertAccessible(page);
    await tabTo(page, 'Don’t save');
    await page.keyboard.press('Enter');
    await page.waitForSelector('#sample', { visible: true });
  });
}

const inspected = async (text) => {
  const page = await site.open('/demo/editor/');
  await openBytes(page, 'a.json', Buffer.from(text));
  return page;
};

test('a Windows-1251 or Shift_JIS file is detected, and saved in its own encoding', async () => {
  for (const [word, shown, typed, added] of [
    ['cff0e8e2e5f2', 'Привет', 'да', 'e4e0'],
    ['82b182f182c982bf82cd', 'こんにちは', '表', '955c'],
  ]) {
    const file = (second) => Buffer.from(`7b2261223a22${word}222c2262223a22${second}227d`, 'hex');
    const page = await site.open('/demo/editor/');
    await openBytes(page, 'a.json', file(''));
    assert.equal(await sourceText(page), `{"a":"${shown}","b":""}`);
    await page.type('.inspector label:last-child input', typed);
    assert.deepEqual([await savedBytes(page), page.problems], [file(added), []]);
  }
});

test("the inspector leaves a string's escapes alone, and its field stays while a line end is deleted", async () => {
  const page = await inspected(String.raw`["caf\u00e9 \/ \ud83d\ude00", "x\ny"]`);
  for (const [selector, keys] of [
    ['input', ['!']],
    ['textarea', ['Backspace', 'Backspace', 'a', 'b']],
  ]) {
    await page.focus(`.inspector ${selector}`);
    await chord(page, 'Control', 'End');
    for (const key of keys) await page.keyboard.press(key);
  }
  assert.deepEqual(await contents(page), [String.raw`["caf\u00e9 \/ \ud83d\ude00!", "xab"]`]);
});

test('the inspector shows numbers exactly, and writes them as typed', async () => {
  const page = await inspected('[2, 123456789.123456789, 1.50, 1e3, 7]');
  const shown = () => page.$$eval('.inspector >>> input', (inputs) => inputs.map(({ value }) => value));
  assert.deepEqual(await shown(), ['2', '123456789.123456789', '1.50', '1e3', '7']);
  await typeInto(page, '.inspector facet-spinner', '2.0');
  for (let field = 0; field < 4; field++) await page.keyboard.press('Tab');
  await page.keyboard.type('0.12345678901234567890123\n');
  assert.deepEqual(await contents(page), ['[2.0, 123456789.123456789, 1.50, 1e3, 0.12345678901234567890123]']);
  assert.deepEqual(await shown(), ['2.0', '123456789.123456789', '1.50', '1e3', '0.12345678901234567890123']);
});

test("the inspector's buttons step a number", async () => {
  const page = await inspected('[0.123456]');
  await page.click('.inspector >>> [part=increment]');
  assert.deepEqual(await contents(page), ['[1.123456]']);
});

test('a refused entry is undone in its field, and is not dropped unasked', async () => {
  const page = await inspected('[1, 2]');
  await typeInto(page, '.inspector facet-spinner', '5');
  await page.keyboard.press('Tab');
  await page.keyboard.press('End');
  await page.keyboard.type('x');
  await chord(page, 'Control', 'z');
  assert.deepEqual(await page.$$eval('.inspector >>> input', (inputs) => inputs.map(({ value }) => value)), ['5', '2']);
  await savedBytes(page);
  await page.keyboard.type('x');
  await press(page, 'Close');
  await press(page, 'Cancel');
  assert.deepEqual(await contents(page), ['[5, 2]']);
});

test('Undo in the toolbar shows its place, and takes back a slowly composed word whole', async () => {
  const text = `[\n${'0,\n'.repeat(500)}0] // `;
  const page = await inspected(text);
  await page.click(`${VIEW} >>> .cm-line`);
  await chord(page, 'Control', 'End');
  const devtools = await page.createCDPSession();
  for (const word of ['に', 'にほ', 'にほん']) {
    await devtools.send('Input.imeSetComposition', {
      text: word,
      selectionStart: word.length,
      selectionEnd: word.length,
    });
    await page.waitForFunction(
      (end) => document.querySelector('facet-workspace').activeDocument.contentFrame().content.endsWith(end),
      {},
      word,
    );
    await page.evaluate(() => {
      const now = performance.now.bind(performance);
      performance.now = () => now() + 5000;
    });
  }
  await devtools.send('Input.insertText', { text: '日本' });
  await chord(page, 'Control', 'Home');
  await press(page, 'Undo');
  assert.deepEqual(await contents(page), [text]);
  await page.waitForFunction((view) => view.scrollTop > 1000, {}, await page.$(`${VIEW} >>> .cm-scroller`));
});

test('Ctrl+S works after Preferences, and Save as renames the window', async () => {
  const page = await inspected('[1]');
  await typeInto(page, '.inspector facet-spinner', '2\n');
  await press(page, 'Preferences…');
  await press(page, 'Cancel');
  await page.evaluate(() => {
    window.showSaveFilePicker = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('b.json', { create: true });
  });
  await chord(page, 'Control', 'Shift', 's');
  await page.waitForFunction(() => document.title === 'b.json: JSON editor');
  assert.equal(await isChanged(page), false);
});

test("save() with no gesture for the browser's picker leaves the document changed, and says why", async () => {
  const page = await site.open('/demo/editor/');
  const saving = async () => {
    const workspace = document.querySelector('facet-workspace');
    const opened = await workspace.open(new File(['[1]'], 'a.json'));
    opened.replaceText(1, 2, '2');
    return [await workspace.save(), opened.hasChanged()];
  };
  const devtools = await page.createCDPSession();
  const call = { expression: `(${saving})()`, awaitPromise: true, returnByValue: true, userGesture: false };
  assert.deepEqual((await devtools.send('Runtime.evaluate', call)).result.value, [false, true]);
  assert.match(
    await page.$eval('facet-workspace >>> [part=message]', (message) => message.textContent),
    /Couldn’t save a\.json.*click or a key/,
  );
});

test('open() with no gesture settles, and a frame that may not download leaves the document changed', async () => {
  const page = await site.open('/demo/editor/');
  const devtools = await page.createCDPSession();
  const opening = {
    expression: `document.querySelector('facet-workspace').open()`,
    awaitPromise: true,
    userGesture: false,
  };
  assert.equal((await devtools.send('Runtime.evaluate', opening)).result.value, null);
  assert.match(
    await page.$eval('facet-workspace >>> [part=message]', (message) => message.textContent),
    /click or a key/,
  );

  await page.evaluate(() => {
    const frame = Object.assign(document.createElement('iframe'), {
      sandbox: 'allow-scripts allow-same-origin',
      src: '?framed',
    });
    document.body.prepend(frame);
  });
  const frame = await page.waitForFrame((each) => each.url().endsWith('framed'));
  await frame.evaluate(() => import('./dist/editor.js').then(() => {}));
  const outcome = await frame.evaluate(async () => {
    const workspace = document.querySelector('facet-workspace');
    window.showSaveFilePicker = undefined;
    const json = await workspace.open(new File(['1'], 'a.json'));
    json.replaceText(0, 1, '2');
    return [await workspace.save(), json.hasChanged()];
  });
  assert.deepEqual(outcome, [false, true]);
  assert.match(
    await frame.evaluate(() => document.querySelector('facet-workspace').shadowRoot.textContent),
    /only try to download a.json/,
  );
});
