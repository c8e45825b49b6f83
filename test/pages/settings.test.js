import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { assertAccessible, press, startBrowser, typeInto } from '../support/browser.js';
import { scratchFolder } from '../support/package.js';

const KEY = 'facet-elements:settings:settings-demo';
const scratch = scratchFolder();
let site;
before(async () => (site = await startBrowser()));
after(() => site.stop());

const editorOf = (name) => `facet-settings >>> [data-setting="${name}"] :is(input, facet-spinner)`;
const stored = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), KEY);
const shows = async (page, name, wanted) =>
  page.waitForFunction(
    (editor, value) => editor.value === value,
    {},
    await page.waitForSelector(editorOf(name)),
    wanted,
  );

test('two real tabs that change different settings both win, and each shows the other', async () => {
  const one = await site.open('/demo/settings.html');
  await typeInto(one, editorOf('editor.fontFamily'), 'Mine');
  const other = await one.browserContext().newPage();
  await other.setViewport(one.viewport());
  await other.goto(one.url());
  await typeInto(other, editorOf('editor.fontSize'), '20\n');
  await one.bringToFront();
  await shows(one, 'editor.fontSize', 20);
  await shows(one, 'editor.fontFamily', 'Mine');
  await press(one, 'Apply');
  await other.bringToFront();
  await shows(other, 'editor.fontFamily', 'Mine');
  assert.deepEqual([await stored(other), one.problems], [{ editor: { fontSize: 20, fontFamily: 'Mine' } }, []]);
});

test('a full localStorage keeps the edit, with the message, until there is room', async () => {
  const page = await site.open('/demo/settings.html');
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(count++, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await typeInto(page, editorOf('editor.fontSize'), '20\n');
  await page.waitForSelector('facet-settings >>> [part=message] ::-p-text(quota)');
  await page.evaluate(() => localStorage.removeItem(0));
  await press(page, 'Apply');
  assert.deepEqual(await stored(page), { editor: { fontSize: 20 } });
});

test('a blocked localStorage is reported, and nothing can be edited only to be lost', async () => {
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    });
  const page = await site.open('/demo/settings.html', { before: (each) => each.evaluateOnNewDocument(block) });
  await page.waitForSelector('facet-settings >>> .banner ::-p-text(Access is denied)');
  assert.deepEqual(
    [await page.$eval(editorOf('editor.fontSize'), (each) => each.matches(':disabled')), page.problems],
    [true, []],
  );
});

test('the demo opens any schema, and says why another file is none', async () => {
  const page = await site.open('/demo/settings.html');
  const pick = async (name, text) => {
    writeFileSync(join(scratch, name), text);
    await (await page.$('#schema-file')).uploadFile(join(scratch, name));
    await page.waitForSelector(`output::-p-text(${name})`);
  };
  await page.waitForSelector(editorOf('editor.fontSize'));
  await pick('notes.txt', 'Hello');
  await pick('mine.json', '\uFEFF{"properties": {"maxDepth": {"type": "integer", "default": 3}}}');
  await shows(page, 'maxDepth', 3);
  assert.deepEqual(page.problems, []);
});

for (const dark of [false, true]) {
  test(`axe finds nothing in the settings demo in ${dark ? 'dark' : 'light'}`, async () => {
    const page = await site.open('/demo/settings.html', { dark });
    for (const name of ['Editor', 'Files', 'Network']) {
      await press(page, name, 'treeitem');
      await assertAccessible(page);
    }
  });
}
