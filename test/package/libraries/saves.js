import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { press } from '../../support/browser.js';
import { frames, isDirty, load, textOf } from '../../support/libraries.js';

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
