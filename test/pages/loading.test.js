import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, before, test } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { bundle, modulesOf } from '../../site/bundles.mjs';
import { press, startBrowser, typeInto } from '../support/browser.js';
import { examples } from '../support/manual.js';
import { scratchFolder } from '../support/package.js';

const KEY = 'facet-elements:settings:my-app';
const scratch = scratchFolder();
const folders = { app: scratch, dist: 'dist' };
const main = join(scratch, 'main.js');
let site;
before(async () => {
  mkdirSync(join(scratch, 'node_modules'));
  symlinkSync(resolve('.'), join(scratch, 'node_modules/facet-elements'), 'junction');
  writeFileSync(main, examples('docs/loading.md', 'js')[0]);
  site = await startBrowser(folders, null);
});
after(() => site.stop());

async function frameworkRecipe(language) {
  const [code] = examples('docs/loading.md', language);
  await bundle(modulesOf({ language, code }), { splitting: true, entryNames: 'main', outdir: join(scratch, language) });
  return `<script type="module" src="app/${language}/main.js"></script>`;
}

/** Each builds a recipe of the manual, and gives the markup of its page. */
const RECIPES = {
  'script tags': () => examples('docs/loading.md', 'html').at(-1),
  async esbuild() {
    await build({
      entryPoints: [main],
      bundle: true,
      splitting: true,
      format: 'esm',
      outdir: join(scratch, 'esbuild'),
    });
    return '<script type="module" src="app/esbuild/main.js"></script>';
  },
  async Rollup() {
    const built = await rollup({ input: main, plugins: [nodeResolve({ browser: true })] });
    await built.write({ dir: join(scratch, 'rollup') });
    return '<script type="module" src="app/rollup/main.js"></script>';
  },
  React: () => frameworkRecipe('jsx'),
  Vue: () => frameworkRecipe('vue'),
};

/** The editor's parts can be told by their form controls, and by its words. */
function holdsEditorCode(url) {
  const [, top, ...rest] = new URL(url).pathname.split('/');
  return /attachInternals|Edit as JSON/.test(readFileSync(join(folders[top], ...rest), 'utf8'));
}

for (const [name, recipe] of Object.entries(RECIPES)) {
  test(`with ${name}, the editor comes on a click, and the click after a failed download works`, async () => {
    writeFileSync(join(scratch, 'index.html'), `<!doctype html><meta charset="utf-8"><base href="/">${await recipe()}`);
    const scripts = [];
    let isOffline = false;
    const page = await site.open('/app/index.html', {
      async before(opening) {
        await opening.evaluateOnNewDocument((key) => localStorage.setItem(key, '{ "fontSize": 20, "other": 1 }'), KEY);
        await opening.setRequestInterception(true);
        opening.on('request', (request) => {
          if (request.resourceType() === 'script') scripts.push(request.url());
          return isOffline ? request.abort() : request.continue();
        });
      },
    });
    const fontSize = () => page.evaluate(() => (document.querySelector('main') ?? document.body).style.fontSize);
    await page.waitForSelector('button');
    assert.equal(await fontSize(), '20px');
    assert.deepEqual([...new Set(scripts.splice(0).map(holdsEditorCode))], [false]);

    isOffline = true;
    for (let tries = 2; tries--;) {
      const failed = new Promise((resolve) => page.once('requestfailed', resolve));
      await press(page, 'Settings');
      await failed;
      await page.waitForFunction(() => document.querySelector('output').value.includes('Try again'));
      assert.equal(await fontSize(), '20px');
    }
    scripts.length = 0;

    isOffline = false;
    page.problems.length = 0;
    await press(page, 'Settings');
    await typeInto(page, 'facet-settings >>> facet-spinner', '18\n');
    await page.waitForFunction(() => !document.querySelector('facet-settings').open);
    assert.equal(await page.evaluate((key) => localStorage.getItem(key), KEY), '{ "fontSize": 18, "other": 1 }');

    await press(page, 'Settings');
    await page.waitForSelector('facet-settings >>> facet-spinner', { visible: true });
    const editors = await page.$$('facet-settings');
    assert.deepEqual(
      [await fontSize(), scripts.map(holdsEditorCode), editors.length, page.problems],
      ['18px', [true], 1, []],
    );
  });
}

for (const name of ['React', 'Vue']) {
  test(`with ${name}, an earlier click's download that fails late leaves the open editor alone`, async () => {
    writeFileSync(
      join(scratch, 'index.html'),
      `<!doctype html><meta charset="utf-8"><base href="/">${await RECIPES[name]()}`,
    );
    const page = await site.open('/app/index.html');
    await page.waitForSelector('button');
    await page.setRequestInterception(true);
    let isOffline = true;
    // The first click's second try, under a new address, is left hanging.
    const stalled = new Promise((resolve) =>
      page.on('request', (request) => {
        if (!isOffline) request.continue();
        else if (request.url().includes('?retry')) resolve(request);
        else request.abort();
      }),
    );
    await press(page, 'Settings');
    const request = await stalled;
    isOffline = false;
    await press(page, 'Settings');
    await typeInto(page, 'facet-settings >>> facet-spinner', '18');
    await Promise.all([new Promise((resolve) => page.once('requestfailed', resolve)), request.abort()]);
    await press(page, 'OK');
    await page.waitForFunction(() => document.querySelector('main').style.fontSize === '18px');
    assert.equal(await page.$eval('output', ({ value }) => value), '');
  });
}
