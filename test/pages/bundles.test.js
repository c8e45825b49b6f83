import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as strings from '../../dist/elements/shared/language/strings.js';
import { translations } from '../../dist/elements/shared/language/translations.js';
import { faultStrings } from '../../dist/model/settings/faults.js';
import { bundleSize } from '../../scripts/sizes.mjs';
import { press, startBrowser, typeInto } from '../support/browser.js';
import { scratchFolder } from '../support/package.js';

/** Bytes, minified and gzipped. docs/performance.md has the present sizes. */
const BUDGETS = {
  'facet-elements/spinner': 22_200,
  'facet-elements/dialog': 54_600,
  'facet-elements': 99_600,
  'facet-elements/settings': 159_800,
};
const MARKUP =
  '<facet-dialog heading="Size" open><facet-spinner name="n" label="N" max="9"></facet-spinner></facet-dialog>';

const scratch = scratchFolder();
let site;
before(async () => (site = await startBrowser({ pages: scratch, dist: 'dist' })));
after(() => site.stop());

function writePage(name, markup) {
  writeFileSync(join(scratch, name), `<!doctype html><meta charset="utf-8">${markup}`);
  return `/pages/${name}`;
}

for (const [entry, budget] of Object.entries(BUDGETS)) {
  test(`${entry} is within its size budget`, async () => {
    const { bytes } = await bundleSize([entry]);
    assert.ok(bytes > budget / 2 && bytes <= budget, `${bytes} bytes`);
  });
}

test('the spinner alone bundles no other tag', async () => {
  const { files } = await bundleSize(['facet-elements/spinner']);
  assert.deepEqual(
    Object.keys(files).filter((path) => /dialog|page|tree|document|workspace|slider/.test(path)),
    [],
  );
});

test('both CDN bundles export what the root does, and two copies on a page coexist', async () => {
  const scripts =
    '<script src="/dist/cdn/facet.iife.js"></script><script type="module" src="/dist/cdn/facet.js"></script>';
  const page = await site.open(writePage('twice.html', scripts + MARKUP));
  const names = await page.evaluate(async () => {
    const second = await import('/dist/cdn/facet.js');
    second.registerTranslation('en', { ok: 'Done' });
    document.querySelector('facet-spinner').model = window.model = new second.SpinnerNumberModel(1);
    return [second, window.Facet].map((copy) => Object.keys(copy).sort());
  });
  const root = Object.keys(await import('facet-elements'));
  assert.deepEqual(names, [root, root]);
  await typeInto(page, 'facet-spinner', '5');
  await press(page, 'Done');
  assert.deepEqual([await page.evaluate(() => window.model.getValue()), page.problems], [5, []]);
});

test('the classic scripts work from file://, a language before or after the toolkit', async () => {
  const script = (name) => `<script src="${pathToFileURL(`dist/cdn/${name}.js`)}"></script>`;
  writePage(
    'file.html',
    `<html lang="de-AT">${['translations/de', 'facet.iife', 'translations/pl'].map(script).join('')}${MARKUP}`,
  );
  const page = await site.open(pathToFileURL(join(scratch, 'file.html')).href);
  const message = () => page.$eval('facet-spinner', (spinner) => spinner.validationMessage);
  await typeInto(page, 'facet-spinner', '10');
  assert.equal(await message(), 'Geben Sie höchstens 9 ein.');
  await page.evaluate(() => (document.documentElement.lang = 'pl'));
  assert.equal(await message(), 'Wpisz co najwyżej 9.');
  await press(page, 'Anuluj');
  assert.deepEqual(page.problems, []);
});

test('every language has every string, with the same placeholders, and all its plural forms', async () => {
  const english = Object.assign({}, ...Object.values(strings), faultStrings);
  const placeholders = (message) => (message.other ?? message).match(/{\w+}/g)?.sort();
  const languages = readdirSync('src/translations').map((name) => name.replace('.ts', ''));
  assert.equal(languages.length, 12);
  for (const language of languages) {
    await import(`facet-elements/translations/${language}`);
    const table = translations.tables.get(language);
    for (const key in english)
      assert.deepEqual([language, key, placeholders(table[key])], [language, key, placeholders(english[key])]);
    const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
    if (table.matches.other) assert.deepEqual(Object.keys(table.matches).sort(), forms.sort());
  }
});

test('200 cycles of create, open, close and remove leave no listeners, nodes or heap behind', async () => {
  const page = await site.open(writePage('cycles.html', '<script type="module" src="/dist/cdn/facet.js"></script>'));
  const devtools = await page.createCDPSession();
  async function cycles(count) {
    await page.evaluate(async (total) => {
      const Facet = await import('/dist/cdn/facet.js');
      const model = (window.model ??= new Facet.SpinnerNumberModel());
      const make = (tag, properties, ...children) => {
        const element = Object.assign(document.createElement(tag), properties);
        element.append(...children);
        return element;
      };
      for (let done = 0; done < total; done++) {
        const pages = ['facet-spinner', 'facet-slider'].map((tag) =>
          make('facet-page', { label: tag }, make(tag, { model })),
        );
        const dialog = document.body.appendChild(make('facet-dialog', {}, ...pages, make('facet-workspace')));
        const closed = dialog.show();
        await new Promise(requestAnimationFrame);
        dialog.close();
        await closed;
        dialog.remove();
      }
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }, count);
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    return page.metrics();
  }
  // The first cycles fill caches and compile code.
  const start = await cycles(200);
  const end = await cycles(200);

  assert.deepEqual([end.JSEventListeners, end.Nodes], [start.JSEventListeners, start.Nodes]);
  // Compiled code still grows a little.
  assert.ok(end.JSHeapUsedSize < start.JSHeapUsedSize * 1.1);
});

test('a facet-apply listener that throws keeps the dialog open, and reloading then asks first', async () => {
  const save = "localStorage.setItem('big', 'x'.repeat(2e7))";
  writeFileSync(
    join(scratch, 'full.js'),
    `document.querySelector('facet-dialog').addEventListener('facet-apply', () => ${save});`,
  );
  const scripts =
    '<script type="module" src="/dist/cdn/facet.js"></script><script type="module" src="full.js"></script>';
  const page = await site.open(writePage('full.html', scripts + MARKUP));
  await typeInto(page, 'facet-spinner', '5\n');
  assert.match(await page.$eval('facet-dialog >>> [role=alert]', ({ textContent }) => textContent), /quota/);
  const asked = new Promise((resolve) =>
    page.once('dialog', (question) => question.dismiss().then(() => resolve(question.type()))),
  );
  await page.evaluate(() => void setTimeout(() => location.reload()));
  assert.equal(await asked, 'beforeunload');
  assert.deepEqual(await page.$eval('facet-dialog', ({ open, dirty, values }) => [open, dirty, values]), [
    true,
    true,
    { n: 5 },
  ]);
});
