import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { startBrowser } from './browser.js';
import { scratchFolder } from './package.js';

/**
 * Gives a function that opens markup and then imports files of dist/cdn, one after another. The page has their
 * exports in `copies`, by name. Call it at the top level.
 */
export function pagesWithCopies() {
  const scratch = scratchFolder();
  let site;
  before(async () => (site = await startBrowser({ pages: scratch, dist: 'dist' })));
  after(() => site.stop());
  return async (files, markup = '') => {
    writeFileSync(join(scratch, 'index.html'), `<!doctype html><html lang="en"><meta charset="utf-8">${markup}`);
    const page = await site.open('/pages/index.html');
    await page.evaluate(async (names) => {
      window.copies = {};
      for (const name of names) window.copies[name] = await import(`/dist/cdn/${name}.js`);
    }, files);
    return page;
  };
}
