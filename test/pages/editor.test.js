import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { assertAccessible, chord, press, startBrowser, tabTo, typeInto } from '../support/browser.js';

let site;
before(async () => (site = await startBrowser()));
after(() => site.stop());

const VIEW = '[slot=facet-view]';
const sourceText = (page) => page.$eval(`${VIEW} >>> .cm-content`, (content) => content.innerText);
const outline = (page) =>
  page.$$eval(`${VIEW} facet-page-tree >>> [part=label]`, (labels) => labels.map((label) => label.textContent));
const isChanged = async (page) => !!(await page.$('facet-workspace >>> #tab [part=mark]'));
const savedBytes = async (page) =>
  Buffer.from(
    await page.$eval('facet-workspace', async (workspace) => {
      await workspace.save();
      return [...new Uint8Array(await (await workspace.activeDocument.sink().handle.getFile()).arrayBuffer())];
    }),
  );

/** Opens bytes through a real file handle. */
const openBytes = (page, name, bytes) =>
  page.$eval(
    'facet-workspace',
    async (workspace, name, bytes) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
      const stream = await handle.createWritable();
      await stream.write(Uint8Array.from(bytes));
      await stream.close();
      await workspace.open(handle);
    },
    name,
    [...bytes],
  );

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
