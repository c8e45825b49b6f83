import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { press } from '../../support/browser.js';
import { frames, isDirty, load, textOf, values } from '../../support/libraries.js';

describe('saves in production builds of frameworks', () => {
  async function endSave(page, at) {
    await page.waitForFunction((index) => window.saves[index], {}, at);
    await page.evaluate((index) => window.saves[index].resolve(), at);
    await frames(page);
  }

  for (const show of ['ReactInstant', 'VueInstant']) {
    for (const way of ['leave', 'shut']) {
      test(`${show}: the edit that waits is sent after ${way}()`, async () => {
        const page = await load(show);
        for (const name of ['a', 'b']) await page.locator(`[name=${name}]`).click();
        await page.evaluate((name) => void window[name](), way);
        await frames(page);
        for (const at of [0, 1]) await endSave(page, at);
        const sent = await page.evaluate(() => window.saves.map(({ values, changed }) => ({ values, changed })));
        assert.deepEqual(sent, [
          { values: { a: true, b: false }, changed: ['a'] },
          { values: { a: true, b: true }, changed: ['b'] },
        ]);
        assert.deepEqual([await page.$('facet-dialog[open]'), page.problems], [null, []]);
        if (show === 'VueInstant')
          assert.deepEqual(await page.evaluate(() => ({ ...window.state.values })), { a: true, b: true });
      });
    }
  }

  test("the manual's recipe has Vue Router come back only once the waiting edits are saved", async () => {
    const [recipe] = /let saved = [^]*?(?=\/\/ In a router)/.exec(readFileSync('docs/dialogs.md', 'utf8'));
    const page = await load('VueRouted');
    await page.evaluate(`{
      const toast = {};
      const sendToServer = (values) => new Promise((resolve) => window.saves.push({ values, resolve }));
      ${recipe}
      window.recipe = { save, whenSaved };
    }`);
    for (const each of ['#to-alerts', '[name=sound]', '[name=badge]', '#to-home', '#home', '#to-alerts'])
      await page.locator(each).click();
    await endSave(page, 0);
    assert.equal(await page.$('facet-dialog'), null);
    await endSave(page, 1);
    await page.waitForSelector('[name=badge]:checked');
    const both = { sound: false, badge: true };
    const sent = await page.evaluate(() => window.saves.map(({ values }) => values));
    assert.deepEqual([sent, await values(page), await isDirty(page)], [[{ ...both, badge: false }, both], both, false]);
  });

  for (const show of ['ReactOwnControls', 'VueOwnControls']) {
    test(`${show}: the state behind a setting's own controls follows edit(), Cancel and another writer`, async () => {
      const page = await load(show);
      const inSettings = (run) => page.$eval('facet-settings', run);
      async function assertShown(name, days) {
        await frames(page);
        await frames(page);
        const pending = await inSettings(({ pendingValues }) => pendingValues);
        assert.deepEqual([JSON.parse(await textOf(page, '#state')), pending], [[name, days], { name, days }]);
      }
      await page.waitForSelector('[value=mon]:checked');
      await assertShown('Bob', ['mon']);
      await inSettings((settings) => (settings.edit('name', undefined), settings.edit('days', ['tue', 'wed'])));
      await assertShown('Ann', ['tue', 'wed']);
      await press(page, 'Cancel');
      await assertShown('Bob', ['mon']);
      await inSettings(({ store }) => store.set('name', 'Cy'));
      await page.click('[value=wed]');
      await assertShown('Cy', ['mon', 'wed']);
    });
  }

  test("a setting's select that React draws is blank for a value that it lacks, and takes its first option", async () => {
    const page = await load('ReactOwnSelect');
    const state = async () => {
      await frames(page);
      await frames(page);
      return page.$eval('facet-settings', (settings) => [
        settings.querySelector('#name').value,
        settings.pendingValues.name,
      ]);
    };
    await page.waitForSelector('#name', { visible: true });
    await page.$eval('facet-settings', (settings) => settings.edit('days', []));
    await state();
    await page.waitForFunction(() => !document.querySelector('#name').value);
    assert.deepEqual(await state(), ['', 'Bob']);
    await page.focus('#name');
    await page.keyboard.press('ArrowDown');
    assert.deepEqual(await state(), ['Ann', 'Ann']);
  });

  test("a setting's Shoelace select, with no name and late options, stores only the user's choice", async () => {
    const page = await load('ShoelaceSetting');
    const stored = () => page.evaluate(() => window.saves.map((text) => JSON.parse(text).font));
    await page.waitForSelector('sl-select', { visible: true });
    for (const names of [['Arial'], ['Arial', 'Fira', 'Mono'], ['Arial', 'Fira', 'Mono']]) {
      const options = names.map((name) => `<sl-option value="${name}">${name}</sl-option>`).join('');
      await page.$eval('sl-select', (select, markup) => (select.innerHTML = markup), options);
      await frames(page);
      await page.focus('sl-select');
      await page.keyboard.press('Tab');
      await frames(page);
    }
    assert.deepEqual([await page.$eval('sl-select', ({ value }) => value), await stored()], ['Fira', []]);
    await page.click('sl-select');
    await page.locator('[value=Mono]').click();
    await page.keyboard.press('Tab');
    await page.waitForFunction(() => window.saves.length);
    assert.deepEqual(await stored(), ['Mono']);
  });

  for (const [show, message] of [
    ['VueThrowing', 'Disk full'],
    ['AngularThrowing', ''],
    ['AngularWaiting', 'Disk full'],
  ]) {
    test(`${show}: a handler that throws keeps the dialog open with its edit`, async () => {
      const page = await load(show);
      await page.locator('[name=a]').click();
      await press(page, 'OK');
      await frames(page);
      assert.deepEqual([await isDirty(page), await textOf(page, 'facet-dialog >>> [part=message]')], [true, message]);
      if (show === 'VueThrowing') assert.deepEqual(await page.evaluate(() => [...window.state.errors]), [message]);
    });
  }
});
