import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, test } from 'node:test';
import { reference } from '../../scripts/reference.mjs';
import { press, startBrowser, typeInto } from '../support/browser.js';
import { examples, withChecks } from '../support/manual.js';
import { scratchFolder } from '../support/package.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const imports = Object.fromEntries(
  ['', '/model', '/dialog', '/settings/model'].map((entry) => [
    `facet-elements${entry}`,
    `/dist/cdn/facet${entry.includes('settings') ? '-settings' : ''}.js`,
  ]),
);

const scratch = scratchFolder();
let site;
let count = 0;
before(async () => (site = await startBrowser({ examples: scratch, dist: 'dist' }, null)));
after(() => site.stop());

function openExample(markup) {
  const head = `<!doctype html><meta charset="utf-8"><base href="/"><script type="importmap">${JSON.stringify({ imports })}</script>`;
  const toolkit = markup.includes('cdn/facet') ? '' : '<script type="module" src="dist/cdn/facet.js"></script>';
  writeFileSync(join(scratch, `${++count}.html`), head + toolkit + markup);
  return site.open(`/examples/${count}.html`);
}

for (const path of PAGES) {
  test(`the examples and links of ${path} work`, async () => {
    const scripts = examples(path, 'js').map((code) => `<script type="module">${withChecks(code)}</script>`);
    const styles = examples(path, 'css').map((code) => `<style>${code}</style>`);
    for (const markup of [...examples(path, 'html'), ...scripts, ...styles]) {
      const page = await openExample(markup);
      const faults = await page.evaluate(() => [
        ...[...document.querySelectorAll(':not(:defined)')].map(({ localName }) => localName),
        ...[...document.styleSheets].filter(({ cssRules }) => !cssRules.length).map(() => 'an empty style sheet'),
      ]);
      assert.deepEqual([...faults, ...page.problems], [], markup);
      await page.browserContext().close();
    }
    for (const [, target] of readFileSync(path, 'utf8').matchAll(/\]\((?!http)([^)#]+)/g))
      assert.ok(existsSync(join(dirname(path), target)), target);
  });
}

test("the README's dialog gives its values", async () => {
  const page = await openExample(examples('README.md', 'html')[0]);
  const logged = new Promise((resolve) =>
    page.on('console', (message) => message.type() === 'log' && resolve(message.args()[1].jsonValue())),
  );
  await typeInto(page, 'facet-spinner', '8');
  await press(page, 'OK');
  assert.deepEqual(await logged, { tabSize: 8, font: 'Menlo', wrap: 'Never', ligatures: false, volume: 50 });
});

test('docs/reference.md is what `npm run docs` makes of the source', () => {
  const manifest = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  assert.equal(readFileSync('docs/reference.md', 'utf8'), reference(manifest.modules[0].declarations));
});
