import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { liveExamples } from '../../site/live-examples.mjs';
import { press, startBrowser } from '../support/browser.js';

let site;
before(async () => (site = await startBrowser('_site', null)));
after(() => site.stop());

const [html, react, vue] = liveExamples('docs/tutorial.md').slice(-3);

for (const [title, { name }] of Object.entries({ html, react, vue })) {
  test(`the tutorial's finished app in ${title} previews, cancels and stores a setting`, async () => {
    const page = await site.open(`/examples/${name}.html`);
    const shows = (size) =>
      page.waitForFunction((wanted) => document.querySelector('textarea')?.style.fontSize === wanted, {}, size);
    for (const [action, size] of [
      ['Cancel', '16px'],
      ['OK', '17px'],
    ]) {
      await press(page, 'Settings…');
      await (await page.waitForSelector('facet-settings >>> facet-slider', { visible: true })).focus();
      await page.keyboard.press('ArrowUp');
      await shows('17px');
      await press(page, action);
      await page.waitForSelector('facet-settings:not([open])');
      await shows(size);
    }
    await page.reload();
    await shows('17px');
    assert.deepEqual(page.problems, []);
  });
}
