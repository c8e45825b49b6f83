import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PAGES } from '../../scripts/examples.mjs';
import { linksOf, resolveLink } from '../../scripts/links.mjs';
import { startBrowser } from '../support/browser.js';
import { pack, run, scratchFolder } from '../support/package.js';

const scratch = scratchFolder();
const tarball = pack(scratch);
const ENTRIES = [
  '',
  '/spinner',
  '/slider',
  '/range-slider',
  '/fields',
  '/dialog',
  '/page-tree',
  '/workspace',
  '/model',
  '/settings',
  '/settings/model',
  '/vue',
  ...readdirSync('src/frameworks/vue/entries').map((name) => `/vue/${name.replace('.ts', '')}`),
  '/testing',
  '/translations/de',
  '/dist/cdn/translations/de.js',
];

for (const [source, specifier] of [
  ['a tarball', tarball],
  ['a git URL', `git+${pathToFileURL('.')}`],
]) {
  const folder = join(scratch, source.replaceAll(' ', '-'));
  const installed = join(folder, 'node_modules/facet-elements');

  test(`installed from ${source}, its entry points import in bare Node`, () => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', specifier);
    const imports = ENTRIES.map((entry) => `await import('facet-elements${entry}');`).join('');
    const use = `const { parseNumber } = await import('facet-elements/model'); console.log(parseNumber('1,5', { locale: 'en' }).value);`;
    assert.equal(run(folder, process.execPath, '--input-type=module', '-e', imports + use), '1.5\n');
    assert.deepEqual(
      readdirSync(join(folder, 'node_modules')).filter((name) => /^(react|vue|@angular)$/.test(name)),
      [],
    );
  });

  test(`installed from ${source}, it holds the manual and all that it links to, but not the site`, () => {
    const isMissing = (page, target) => !existsSync(join(installed, resolveLink(page, target).file));
    const dead = PAGES.flatMap((page) => linksOf(join(installed, page)).filter((target) => isMissing(page, target)));
    assert.deepEqual(dead, [], 'Add these to `files` in package.json, or link to something else');
    assert.deepEqual(
      readdirSync(installed).filter((name) => name.includes('site')),
      [],
    );
  });

  test(`installed from ${source}, its demos run from there`, async (context) => {
    const site = await startBrowser(installed);
    context.after(() => site.stop());
    for (const name of readdirSync('demo', { recursive: true }).filter((each) => each.endsWith('.html'))) {
      const page = await site.open(`/demo/${name}`);
      await page.waitForFunction(() => customElements.get('facet-dialog'));
      assert.deepEqual(page.problems, [], name);
      await page.browserContext().close();
    }
  });
}

test('publint and attw are clean', () => {
  assert.match(run('.', 'npx', 'publint', '--strict', tarball), /All good/);
  assert.match(run('.', 'npx', 'attw', tarball, '--profile', 'esm-only'), /facet-elements/);
});
