// The app with other people's libraries. It is installed once, for the one test file that imports this.
import { after, before } from 'node:test';
import { press, startBrowser } from './browser.js';
import { buildApp, pack, scratchFolder } from './package.js';

const scratch = scratchFolder();
let site;
before(async () => {
  buildApp(scratch, pack(scratch), 'libraries');
  // These libraries write their styles inline.
  site = await startBrowser({ apps: scratch }, null);
});
after(() => site.stop());

export const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
export const inDialog = (page, read, ...rest) => page.$eval('facet-dialog', read, ...rest);
export const values = (page) => inDialog(page, (dialog) => dialog.values);
export const isOpen = (page) => inDialog(page, (dialog) => dialog.open);
export const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent.trim());
export const warned = (page, word) => page.problems.filter((text) => text.includes(word)).length;

export const isDirty = (page) => inDialog(page, (dialog) => dialog.dirty);
export const load = (show, mode = 'modal', app = 'direct') =>
  site.open(`/apps/libraries/dist/${app}.html?show=${show}&mode=${mode}`);

/** `main` has the dialog in React, and `direct` has it in a plain page. */
export async function open(show, mode, app = 'main') {
  const page = await load(show, mode, app);
  await page.locator('#open').click();
  await frames(page);
  return page;
}

/** Apply is on with no help from a script's read, and closing asks first. */
export async function assertGuarded(page) {
  await page.waitForSelector('facet-dialog >>> [data-action=apply]:enabled');
  await page.focus('facet-dialog >>> [data-action=ok]');
  await page.keyboard.press('Escape');
  await press(page, 'Keep editing');
}

export async function cancel(page) {
  await press(page, 'Cancel');
  await frames(page);
  return page.evaluate(() => window.result.values);
}
