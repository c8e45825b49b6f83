import assert from 'node:assert/strict';
import { press, typeInto } from './browser.js';
import { examples } from './manual.js';

/** The manual's examples in one language, as files to build with an app. */
export const manualFiles = (extension) =>
  examples('docs/frameworks.md', extension).map((code, index) => [`manual${index}.${extension}`, code]);

/** Waits for the app to render the expected part of its state. */
export async function expectState(page, expected, output = '#state') {
  const holds = (selector, wanted) => {
    const state = JSON.parse(document.querySelector(selector)?.textContent ?? '{}');
    return Object.keys(wanted).every((key) => JSON.stringify(state[key]) === JSON.stringify(wanted[key]));
  };
  await page.waitForFunction(holds, {}, output, expected).catch(async () => {
    assert.fail(
      `Expected ${JSON.stringify(expected)} in ${await page.$eval(output, (each) => each.textContent)} ${page.problems}`,
    );
  });
}

export async function recordKey(page, key) {
  await press(page, 'Keys');
  await page.keyboard.press(key);
}

export const SPINNER = 'facet-dialog facet-spinner';
const spinnerText = (page) => page.$eval(`${SPINNER} >>> input`, ({ value }) => value);
const pageLabels = (page) =>
  page.$$eval('facet-dialog >>> [role=treeitem]', (rows) => rows.map((row) => row.textContent.trim()));

export async function scenario(site, path) {
  const page = await site.open(path);
  await page.waitForSelector('facet-dialog:defined');
  await page.click('#set');
  await expectState(page, { gain: 7 });
  assert.deepEqual([await spinnerText(page), await page.$eval('facet-dialog', ({ open }) => open)], ['7', false]);

  await page.click('#open');
  await typeInto(page, SPINNER, '');
  let typed = '';
  for (const [key, gain] of [
    ['-', null],
    ['1', -1],
    ['.', -1],
    ['0', -1],
    ['5', -1.05],
  ]) {
    await page.keyboard.press(key);
    await expectState(page, { gain });
    assert.equal(await spinnerText(page), (typed += key));
  }

  for (const button of ['#add', '#add']) await page.locator(button).click();
  await press(page, 'Page 1', 'treeitem');
  await press(page, 'General Changed', 'treeitem');
  await page.click('#remove');
  await page.waitForFunction(() => document.querySelectorAll('facet-page').length === 2);
  assert.deepEqual(await pageLabels(page), ['General', 'Page 1']);

  await typeInto(page, '#title', 'b');
  for (const control of ['#muted', '#l']) await page.click(control);
  await expectState(page, { gain: -1.05, title: 'b', muted: true, size: 'l' });
  await press(page, 'Cancel');
  await expectState(page, { gain: 7, title: 'a', muted: false, size: 's', applied: 0 });

  await page.click('#open');
  await typeInto(page, SPINNER, '8\n');
  await expectState(page, { gain: 8, applied: 1 });
  assert.deepEqual(page.problems, []);
  return page;
}

/** The note-taking demo's screen, smaller. The app renders again at each edit, with new objects for all its props. */
export async function notesScenario(site, path) {
  const page = await site.open(path);
  const row = (name, control = 'input') => `facet-setting >>> [data-setting="${name}"] ${control}`;
  await press(page, 'Preferences');
  await press(page, 'dark', 'radio');
  await expectState(page, { theme: 'dark', saved: null });
  await page.waitForSelector('facet-settings >>> option::-p-text(Found font)');
  await press(page, 'Add');
  await page.keyboard.type('Work');
  await press(page, 'Sync', 'treeitem');
  await (await page.waitForSelector(row('target', 'select'))).select('folder');
  await press(page, 'Browse');
  await (await page.waitForSelector('facet-setting > div > input')).focus();
  await page.keyboard.press('End');
  await page.keyboard.type('/new');
  await press(page, 'OK');
  await expectState(page, {
    saved: { theme: 'dark', accounts: [{ name: 'Work' }], target: 'folder', folder: '/notes/new' },
  });
  await press(page, 'Preferences');
  await press(page, 'General', 'treeitem');
  await press(page, 'light', 'radio');
  await expectState(page, { theme: 'light' });
  await press(page, 'Cancel');
  await expectState(page, { theme: 'dark' });
  assert.deepEqual(page.problems, []);
}
