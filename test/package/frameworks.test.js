import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { press, startBrowser, typeInto } from '../support/browser.js';
import { examples } from '../support/manual.js';
import { buildApp, pack, run, scratchFolder } from '../support/package.js';

const scratch = scratchFolder();
const tarball = pack(scratch);
let site;
before(async () => (site = await startBrowser({ apps: scratch })));
after(() => site.stop());

function build(name, ...sources) {
  // The manual's examples for this framework are compiled with the app.
  const extension = { react18: 'tsx', react19: 'tsx', vue: 'vue', angular: 'ts' }[name];
  const files = examples('docs/frameworks.md', extension).map((code, index) => [`manual${index}.${extension}`, code]);
  // Each build checks types too, including that its file of mistakes has just the expected errors.
  assert.doesNotMatch(buildApp(scratch, tarball, name, { sources, files }), /warning/i);
}

/** Waits for the app to render the expected part of its state. */
async function expectState(page, expected, output = '#state') {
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

const SPINNER = 'facet-dialog facet-spinner';
const spinnerText = (page) => page.$eval(`${SPINNER} >>> input`, ({ value }) => value);
const pageLabels = (page) =>
  page.$$eval('facet-dialog >>> [role=treeitem]', (rows) => rows.map((row) => row.textContent.trim()));

async function scenario(path) {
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

for (const name of ['react18', 'react19']) {
  describe(name, () => {
    before(() => build(name, 'react'));

    test('the wrappers render on a server, hydrate, and pass the scenario', async () => {
      const page = await scenario(`/apps/${name}/dist/hydrate.html`);
      await page.click('#open');
      await typeInto(page, '[name=note]', 'typed');
      await page.click('#muted');
      await expectState(page, { muted: true });
      assert.equal(
        await page.$eval('[name=note]', ({ value }) => value),
        'typed',
        'a render must not write `values` again',
      );
    });

    if (name === 'react19')
      test('the tags themselves pass the scenario', () => scenario('/apps/react19/dist/direct.html'));
  });
}

describe('vue', () => {
  before(() => build('vue'));

  test('it passes the scenario, and v-model on a slider gives numbers', async () => {
    const page = await scenario('/apps/vue/dist/main.html');
    await page.focus('facet-slider');
    await page.keyboard.press('ArrowUp');
    await expectState(page, { gain: 9 });
  });
});

describe('angular', () => {
  before(() => build('angular'));

  test('it passes the scenario, with ngModel, validation, touched and disabled', async () => {
    const page = await scenario('/apps/angular/dist/main.html');
    await page.focus('facet-slider');
    await page.keyboard.press('ArrowUp');
    await expectState(page, { errors: [], touched: true, level: 4, note: 'kept' }, '#form');
    // ngModel fills a new control a moment after it appears, which is no edit for Cancel to undo.
    await page.click('#create');
    await press(page, 'Cancel');
    await page.waitForSelector('[heading=New]', { hidden: true });
    await expectState(page, { note: 'kept' }, '#form');
    await page.click('#lower');
    await expectState(page, { errors: ['max'] }, '#form');
    await page.click('#open');
    await typeInto(page, SPINNER, 'x');
    await expectState(page, { errors: ['badInput'] }, '#form');
    await press(page, 'Cancel');
    await page.click('#disable');
    assert.deepEqual([await page.$eval(SPINNER, ({ disabled }) => disabled), page.problems], [true, []]);
  });

  test('mistakes with events and methods fail to compile', () => {
    assert.throws(
      () => run(join(scratch, 'angular'), 'npx', 'ngc', '-p', 'tsconfig.mistakes.json'),
      /'action' does not exist[^]*'shwo' does not exist/,
    );
  });
});
