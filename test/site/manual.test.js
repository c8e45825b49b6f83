import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { blocksOf, bodyOf, examplePage, PAGES, readmeExample } from '../../scripts/examples.mjs';
import { linksOf, resolveLink } from '../../scripts/links.mjs';
import { referencePages } from '../../scripts/reference-pages.mjs';
import { press, startBrowser, typeInto } from '../support/browser.js';
import { scratchFolder } from '../support/package.js';

const scratch = scratchFolder();
let site;
let count = 0;
before(async () => (site = await startBrowser({ examples: scratch, dist: 'dist' }, null)));
after(() => site.stop());

function openExample(markup) {
  writeFileSync(join(scratch, `${++count}.html`), examplePage(markup));
  return site.open(`/examples/${count}.html`);
}

for (const path of PAGES) {
  test(`the examples and links of ${path} work`, async () => {
    const blocks = blocksOf(path);
    for (const markup of blocks.flatMap((_, index) => bodyOf(blocks, index) ?? [])) {
      const page = await openExample(markup);
      const faults = await page.evaluate(() => [
        ...[...document.querySelectorAll(':not(:defined)')].map(({ localName }) => localName),
        ...[...document.styleSheets].filter(({ cssRules }) => !cssRules.length).map(() => 'an empty style sheet'),
      ]);
      assert.deepEqual([...faults, ...page.problems], [], markup);
      await page.browserContext().close();
    }
    for (const target of linksOf(path)) assert.ok(existsSync(resolveLink(path, target).file), target);
  });
}

test("the README's dialog gives its values", async () => {
  const page = await openExample(readmeExample('facet-dialog'));
  const logged = new Promise((resolve) =>
    page.on('console', (message) => message.type() === 'log' && resolve(message.args()[1].jsonValue())),
  );
  await typeInto(page, 'facet-spinner', '8');
  await press(page, 'OK');
  assert.deepEqual(await logged, { tabSize: 8, font: 'Menlo', wrap: 'Never', ligatures: false, volume: 50 });
});

test('the reference is what `npm run docs` makes of the source', () => {
  const manifest = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  for (const [path, text] of Object.entries(referencePages(manifest.modules[0].declarations)))
    assert.equal(readFileSync(path, 'utf8'), text, `${path} is out of date`);
});
