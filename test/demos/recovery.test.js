import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { press, startBrowser, typeInto } from '../support/browser.js';
import { contents, isChanged, openBytes, savedBytes } from '../support/editor.js';

let site;
before(async () => (site = await startBrowser()));
after(() => site.stop());

/** Gives each page `stored(name)`, which reads one of the database's stores. */
function watchStorage() {
  window.stored = (name) =>
    new Promise((resolve) => {
      const opening = indexedDB.open('facet-recovery');
      opening.onupgradeneeded = () => (opening.transaction.abort(), resolve([]));
      opening.onsuccess = () => {
        const reading = opening.result.transaction(name).objectStore(name).getAll();
        reading.onsuccess = () => (opening.result.close(), resolve(reading.result));
      };
    });
}

async function prepare(page, ...scripts) {
  page.on('dialog', (dialog) => dialog.accept());
  for (const script of [watchStorage, ...scripts]) await page.evaluateOnNewDocument(script);
}
const editor = (...scripts) => site.open('/demo/editor/', { before: (page) => prepare(page, ...scripts) });

async function secondTab(first, ...scripts) {
  const page = await first.browserContext().newPage();
  await prepare(page, ...scripts);
  await page.goto(`${site.url}/demo/editor/`);
  return page;
}

const untilStored = (page, ...texts) =>
  page.waitForFunction(
    async (wanted) => (await window.stored('pieces')).sort().join() === wanted,
    { polling: 50 },
    texts.join(),
  );
const untilOpen = (page, count) =>
  page.waitForFunction(
    (wanted) => document.querySelector('facet-workspace').documents?.length === wanted,
    { polling: 50 },
    count,
  );
const message = (page) => page.$eval('facet-workspace >>> [part=message]', (element) => element.textContent.trim());

async function edited(page, name, from, to) {
  await openBytes(page, name, Buffer.from(`[${from}]`));
  await typeInto(page, '[slot=facet-view] facet-spinner', `${to}\n`);
}

test('after a crash an edit is back, with its encoding and its file; saving clears the record', async () => {
  const page = await editor();
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  await openBytes(page, 'a.json', utf16('[1]'));
  await typeInto(page, 'facet-spinner', '2\n');
  await untilStored(page, '[2]');
  const crashed = new Promise((resolve) => page.once('error', resolve));
  (await page.createCDPSession()).send('Page.crash').catch(() => {});
  await crashed;

  const next = await secondTab(page);
  await untilOpen(next, 1);
  assert.deepEqual([await contents(next), await isChanged(next)], [['[2]'], true]);
  assert.deepEqual(await savedBytes(next), utf16('[2]'));
  await untilStored(next);
});

for (const [way, ...scripts] of [['locks'], ['no locks', () => delete Navigator.prototype.locks]]) {
  test(`two tabs with ${way} neither take nor erase each other's, and discarding clears a record`, async () => {
    const first = await editor(...scripts);
    await edited(first, 'a.json', 1, 2);
    await untilStored(first, '[2]');
    const second = await secondTab(first, ...scripts);
    await edited(second, 'b.json', 3, 4);
    await untilStored(second, '[2]', '[4]');
    await second.reload();
    await untilOpen(second, 1);
    assert.deepEqual(await contents(second), ['[4]']);
    await press(second, 'Close');
    await press(second, 'Don’t save');
    await untilStored(second, '[2]');
    assert.deepEqual([await contents(second), await contents(first)], [[], ['[2]']]);
  });
}

test('a workspace that is moved keeps one record, and one that is replaced hands its documents on', async () => {
  const page = await editor();
  await edited(page, 'a.json', 1, 2);
  await untilStored(page, '[2]');
  await page.$eval('facet-workspace', (workspace) => {
    workspace.parentNode.append(workspace);
    workspace.activeDocument.replaceText(1, 2, '3');
  });
  await untilStored(page, '[3]');
  assert.deepEqual(await contents(page), ['[3]']);
  await page.$eval('facet-workspace', (old) => {
    old.activeDocument.replaceText(1, 2, '4');
    old.replaceWith(Object.assign(old.cloneNode(), { types: old.types }));
  });
  await untilOpen(page, 1);
  assert.deepEqual([await contents(page), page.problems], [['[4]'], []]);
});

test('format version 1 opens whole, a later version is left alone, and a reload does not pass it off as saved', async () => {
  const page = await editor();
  await edited(page, 'a.json', 1, 2);
  await untilStored(page, '[2]');
  await savedBytes(page);
  await untilStored(page);
  await page.evaluate(
    ({ record, pieces }) =>
      new Promise((resolve) => {
        indexedDB.open('facet-recovery').onsuccess = ({ target }) => {
          const writing = target.result.transaction(['records', 'pieces'], 'readwrite');
          writing.objectStore('records').put(record);
          writing.objectStore('records').put({ ...record, id: 'later', version: 2 });
          for (const key in pieces) writing.objectStore('pieces').put(pieces[key], [record.id, Number(key)]);
          writing.oncomplete = resolve;
        };
      }),
    JSON.parse(readFileSync('test/fixtures/recovery-record.v1.json', 'utf8')),
  );
  await page.reload();
  await untilOpen(page, 1);
  assert.deepEqual(await contents(page), ['{"a":"Привет"}\r\n']);
  assert.equal(await page.title(), 'привет.json: JSON editor');
  await page.$eval('facet-workspace', (workspace) => void workspace.reload());
  await press(page, 'Reload');
  await page.waitForSelector('facet-workspace >>> [part=message] p', { visible: true });
  assert.match(await message(page), /no saved copy/);
  assert.equal(
    await page.$eval('facet-workspace >>> [part=encoding]', (button) => button.innerText),
    'Windows-1251 (guessed)',
  );
  assert.deepEqual(
    [await isChanged(page), await page.evaluate(async () => (await window.stored('records')).length)],
    [true, 2],
  );
});

const emptyStore = (page, name) =>
  page.evaluate(
    (store) =>
      new Promise((resolve) => {
        indexedDB.open('facet-recovery').onsuccess = ({ target: { result } }) => {
          const clearing = result.transaction(store, 'readwrite');
          clearing.objectStore(store).clear();
          clearing.oncomplete = () => resolve(result.close());
        };
      }),
    name,
  );

for (const [way, clear] of Object.entries({
  'the database is deleted': (page) =>
    page.evaluate(
      () => new Promise((resolve) => (indexedDB.deleteDatabase('facet-recovery').onsuccess = () => resolve())),
    ),
  "the site's data is cleared": async (page) =>
    (await page.createCDPSession()).send('Storage.clearDataForOrigin', { origin: site.url, storageTypes: 'indexeddb' }),
  'its records are emptied': (page) => emptyStore(page, 'records'),
  'its pieces are emptied': (page) => emptyStore(page, 'pieces'),
})) {
  test(`an unsaved document is written again, with no further edit, when ${way}`, async () => {
    const page = await editor();
    await edited(page, 'a.json', 1, 2);
    await untilStored(page, '[2]');
    await clear(page);
    await page.waitForFunction(async () => (await window.stored('records')).length === 1, { polling: 50 });
    await untilStored(page, '[2]');
    assert.equal(await message(page), '');
    await page.reload();
    await untilOpen(page, 1);
    assert.deepEqual(await contents(page), ['[2]']);
  });
}

test('a full store is reported once, and the edit stays', async () => {
  const page = await site.open('/demo/icon.svg');
  await prepare(page);
  await (await page.createCDPSession()).send('Storage.overrideQuotaForOrigin', { origin: site.url, quotaSize: 1 });
  await page.goto(`${site.url}/demo/editor/`);
  await press(page, 'Try a sample');
  await untilOpen(page, 1);
  await page.$eval('facet-workspace', ({ activeDocument }) =>
    activeDocument.replaceText(0, 0, Array.from({ length: 400_000 }, (_, at) => Math.sin(at)).join()),
  );
  await page.waitForSelector('facet-workspace >>> [part=message] p', { visible: true });
  assert.match(await message(page), /^Unsaved changes can’t be kept safe from a crash\. Quota/);
  assert.deepEqual([await isChanged(page), (await page.$$('facet-workspace >>> [part=message] p')).length], [true, 1]);
});

test('a blocked store is reported, and editing goes on', async () => {
  const page = await editor(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Storage is blocked', 'SecurityError');
    };
  });
  await page.waitForSelector('facet-workspace >>> [part=message] p', { visible: true });
  assert.match(await message(page), /Storage is blocked/);
  await edited(page, 'a.json', 1, 2);
  assert.equal(String(await savedBytes(page)), '[2]');
});
