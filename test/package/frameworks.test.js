import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { press, startBrowser, typeInto } from '../support/browser.js';
import { expectState, manualFiles, notesScenario, recordKey, scenario, SPINNER } from '../support/framework-app.js';
import { buildApp, pack, run, scratchFolder } from '../support/package.js';

const scratch = scratchFolder();
const tarball = pack(scratch);
let site;
before(async () => (site = await startBrowser({ apps: scratch })));
after(() => site.stop());

/** Each build checks types too, including that its file of mistakes has just the expected errors. */
const build = (name, extension, ...sources) =>
  assert.doesNotMatch(buildApp(scratch, tarball, name, { sources, files: manualFiles(extension) }), /warning/i);

describe('vue', () => {
  before(() => build('vue', 'vue'));

  test('it passes the scenario, and v-model on a slider gives numbers', async () => {
    const page = await scenario(site, '/apps/vue/dist/main.html');
    await page.focus('facet-slider');
    await page.keyboard.press('ArrowUp');
    await expectState(page, { gain: 9 });
    assert.equal(await page.$eval('facet-dialog', ({ lightDismiss }) => lightDismiss), false);
  });

  test('v-model:values follows only an apply that went through, and never wipes an edit', async () => {
    const page = await site.open('/apps/vue/dist/forms.html');
    await press(page, 'Open');
    await typeInto(page, '[name=host]', 'b');
    await press(page, 'Next port');
    await press(page, 'OK');
    await expectState(page, { open: true, fails: false, values: { id: 7, host: 'a', port: 81 } });
    await page.waitForSelector('facet-dialog >>> ::-p-text(Offline)', { visible: true });
    await press(page, 'OK');
    await expectState(page, { open: false, values: { id: 7, host: 'b', port: 81 } });
    const flags = await page.$eval('facet-spinner', ({ required, expressions }) => [required, expressions]);
    assert.deepEqual([flags, page.problems], [[true, true], []]);
  });

  test('the other components follow their models', async () => {
    const page = await site.open('/apps/vue/dist/forms.html');
    for (const button of ['Open', 'Tag']) await press(page, button);
    await expectState(page, { tags: ['x', 'y'] });
    await press(page, 'Cancel');
    await page.waitForSelector('[name=host]', { hidden: true });
    await page.focus('facet-range-slider');
    await page.keyboard.press('ArrowUp');
    await recordKey(page, 'F4');
    await press(page, 'Settings');
    await expectState(page, { keys: 'F4', tags: ['x'], range: [21, 80], settings: true });
    await press(page, 'Cancel');
    await expectState(page, { settings: false });
    assert.deepEqual(page.problems, []);
  });

  test('a preferences screen whose every prop is new at each render works', () =>
    notesScenario(site, '/apps/vue/dist/notes.html'));

  test('a server renders attributes, and hides a closed dialog', () => {
    assert.match(
      run(join(scratch, 'vue'), process.execPath, 'server.js'),
      /<facet-dialog heading="H" hidden><facet-spinner label="Port" value="80">/,
    );
  });
});

for (const name of ['angular', 'angular19'])
  describe(name, () => {
    before(() => build(name, 'ts', 'angular'));

    test('it passes the scenario, with ngModel, validation, touched and disabled', async () => {
      const page = await scenario(site, `/apps/${name}/dist/main.html`);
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

    test('a shortcut binds with ngModel', async () => {
      const page = await site.open(`/apps/${name}/dist/main.html`);
      await page.waitForFunction(() => document.querySelector('facet-shortcut')?.value === 'F2');
      await recordKey(page, 'F4');
      await expectState(page, { shortcut: 'F4' }, '#form');
    });

    test('a placed setting tells of its edit', async () => {
      const page = await site.open(`/apps/${name}/dist/main.html`);
      await page.click('#prefs');
      await typeInto(page, 'facet-setting >>> input', 'x');
      await expectState(page, { edited: 'folder' }, '#form');
    });

    test('mistakes with events and methods fail to compile', () => {
      assert.throws(
        () => run(join(scratch, name), 'npx', 'ngc', '-p', 'tsconfig.mistakes.json'),
        /'action' does not exist[^]*'shwo' does not exist/,
      );
    });
  });

describe('svelte', () => {
  before(() => build('svelte', 'svelte'));

  test('it passes the scenario', async () => {
    const page = await scenario(site, '/apps/svelte/dist/main.html');
    assert.equal(await page.$eval('facet-dialog', ({ lightDismiss }) => lightDismiss), false);
  });
});
