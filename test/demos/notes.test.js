import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { assertAccessible, chord, startBrowser } from '../support/browser.js';

const KEY = 'facet-elements:settings:notes-demo';
let site;
before(async () => (site = await startBrowser()));
after(() => site.stop());

async function openNotes(stored, options) {
  const prepare = (key, text) => {
    if (!localStorage.getItem(key)) localStorage.setItem(key, text);
    // No driver can work the system's picker, so it gives a real folder of the page's own.
    window.showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('Papers', { create: true });
  };
  const page = await site.open('/demo/notes/', {
    ...options,
    before: (each) => each.evaluateOnNewDocument(prepare, KEY, JSON.stringify(stored)),
  });
  await page.waitForFunction(() => document.querySelector('#open-prefs').onclick);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  };
  const focusedName = async () => {
    const focused = await page.evaluateHandle(() => {
      let element = document.activeElement;
      while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
      return element;
    });
    return (await page.accessibility.snapshot({ root: focused, interestingOnly: false }))?.name ?? '';
  };
  async function tabTo(name) {
    for (let count = 0; count < 40; count++) {
      if (RegExp(`^(${name})`).test(await focusedName())) return;
      await keys('Tab');
    }
    assert.fail(`Tab never reached "${name}"`);
  }
  const use = async (name, ...pressed) => (await tabTo(name), keys(...pressed));
  const turnTo = (place) => use('Search', 'ArrowDown', 'Home', ...Array(place).fill('ArrowDown'));
  const fill = async (name, text) => (await tabTo(name), await chord(page, 'Control', 'a'), page.keyboard.type(text));
  await use('Preferences', 'Enter');
  return { page, use, turnTo, fill };
}

const says = (page, selector, text) => page.waitForSelector(`${selector} ::-p-text(${text})`, { visible: true });
const styleOf = (page, selector, name) =>
  page.$eval(selector, (each, property) => each.style.getPropertyValue(property), name);

test('all of the note-taking app’s preferences work by keyboard', async () => {
  const { page, use, turnTo, fill } = await openNotes({ fontSize: 20, darkMode: false });
  assert.deepEqual(
    [await styleOf(page, '#note', 'font-size'), await styleOf(page, 'html', 'color-scheme')],
    ['20px', 'light'],
  );
  await use('Light', 'ArrowDown');
  await fill('Selected text', '#00f8');
  assert.deepEqual(
    [await styleOf(page, 'html', 'color-scheme'), await styleOf(page, '#note', '--selection')],
    ['dark', '#00f8'],
  );
  await use('Language', 'ArrowDown');
  await says(page, 'facet-settings >>>', 'Takes effect after a restart');

  await turnTo(1);
  await page.waitForSelector('facet-settings >>> option::-p-text(Fixed width)');
  await use('Font$', 'ArrowDown');
  await use('Line length', 'ArrowRight');
  await use('Check spelling', 'Space');

  await turnTo(2);
  await use('Count the words', 'Enter', 'F4');

  await turnTo(3);
  await use('Add', 'Enter');
  await page.keyboard.type('Chat');
  await use('Send by', 'ArrowDown');
  await fill('Address', `${site.url}/demo/notes/`);
  await use('Back to Accounts', 'Enter');
  await use('Duplicate', 'Enter');
  await use('Back to Accounts', 'Enter');
  await use('Remove', 'Enter');

  await turnTo(4);
  await use('Copy to', 'ArrowDown');
  await use('Browse', 'Enter');
  await page.waitForFunction(() => document.querySelector('#prefs').pendingValues.sync.folder);
  await use('Test connection', 'Enter');
  await says(page, 'facet-page', 'It works');
  await use('Copy to', 'ArrowDown');
  await fill('Address', `${site.url}/demo/notes/`);
  await page.$eval('#verdict', (each) => (each.value = ''));
  await use('Test connection', 'Enter');
  await says(page, 'facet-page', 'It works');

  await turnTo(5);
  await says(page, 'facet-page', 'keeps one note');
  await use('OK', 'Enter');
  await says(page, 'main', 'Reload the page');
  await says(page, '#share', 'Chat');
  const url = `${site.url}/demo/notes/`;
  assert.deepEqual(await page.evaluate((key) => JSON.parse(localStorage.getItem(key)), KEY), {
    fontSize: 20,
    appearance: { theme: 'dark', selection: '#00f8', language: 'de' },
    editor: { font: 'serif', lineLength: 81, spellcheck: false },
    keys: { count: 'F4' },
    sharing: { accounts: [{ name: 'Chat', service: { kind: 'webhook', url } }] },
    sync: { target: 'webdav', folder: 'Papers', url },
  });
  await page.reload();
  await page.waitForSelector('#note[lang=de]');
  assert.deepEqual(page.problems, []);
});

test('the note-taking app’s keys work, and follow the Keyboard page', async () => {
  const { page, use, turnTo } = await openNotes({});
  await turnTo(2);
  await use('Count the words', 'Enter');
  await chord(page, 'Control', 'd');
  await use('Unbind it', 'Enter');
  await use('OK', 'Enter');
  await page.type('#note', 'Three small words');
  await page.keyboard.press('F2');
  assert.equal(await page.$eval('#status', ({ value }) => value), '');
  await chord(page, 'Control', 'd');
  await says(page, 'main', 'Words: 3');
  await chord(page, 'Control', '=');
  await page.waitForFunction(() => document.querySelector('#note').style.fontSize === '17px');
  await chord(page, 'Control', ',');
  await page.waitForSelector('#prefs[open]');
  assert.deepEqual(page.problems, []);
});

for (const dark of [false, true]) {
  test(`axe finds nothing in those preferences in ${dark ? 'dark' : 'light'}`, async () => {
    const accounts = [{ name: 'Work', service: { kind: 'mail', to: 'no address' } }];
    const { page, use, turnTo } = await openNotes({ sync: { target: 'webdav' }, sharing: { accounts } }, { dark });
    for (const place of [0, 1, 2, 4, 5, 3]) await turnTo(place).then(() => assertAccessible(page));
    await use('Work', 'Enter');
    await assertAccessible(page);
  });
}
