import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import * as strings from '../../dist/elements/shared/language/strings.js';
import { translations } from '../../dist/elements/shared/language/translations.js';
import { faultStrings } from '../../dist/model/settings/faults.js';
import { bundleSize, fileSize } from '../../scripts/sizes.mjs';
import { press, startBrowser, typeInto } from '../support/browser.js';
import { scratchFolder } from '../support/package.js';

/** Bytes, minified and gzipped. docs/performance.md has the present sizes. */
const BUDGETS = {
  'facet-elements/spinner': 22_300,
  'facet-elements/shortcut': 14_500,
  'facet-elements/dialog': 63_700,
  'facet-elements': 115_100,
  'facet-elements/settings': 182_800,
  'facet-elements/settings/model': 39_800,
};
/** The entries that register tags. Each has wrappers for React and for Vue. */
const TAG_ENTRIES = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([name, file]) => file === `./dist/${name.slice(2)}.js` && !/testing|\*/.test(name))
  .map(([name]) => name.slice(2));
const SCRIPT_FILES = { spinner: 'spinner', dialog: 'dialog', store: 'settings/model' };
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

for (const framework of ['react', 'vue']) {
  test(`each tag's entry for ${framework} adds at most 3 kB, and has the components of /${framework}`, async () => {
    const all = await import(`facet-elements/${framework}`);
    const seen = [];
    for (const entry of TAG_ENTRIES) {
      const name = `facet-elements/${framework}/${entry}`;
      const [own, wrapped] = await Promise.all(
        [`facet-elements/${entry}`, name].map((each) => bundleSize([each], '.', [framework, '#vue'])),
      );
      assert.ok(wrapped.bytes <= own.bytes + 3000, `${name}: ${wrapped.bytes - own.bytes} bytes more`);
      assert.ok(`dist/${entry}.js` in wrapped.files, `${name} registers its tags`);
      for (const [key, component] of Object.entries(await import(name))) {
        assert.equal(component, all[key], key);
        seen.push(key);
      }
    }
    assert.deepEqual(
      seen.sort(),
      Object.keys(all).filter((key) => key.startsWith('Facet')),
    );
  });

  test(`a bundler keeps the tags that an import for ${framework} registers, and no editor that isn't used`, async () => {
    const cases = [
      [`import 'facet-elements/${framework}/spinner'`, ['spinner']],
      [`import 'facet-elements/${framework}/settings'`, ['spinner', 'settings']],
      [`export { FacetSpinner } from 'facet-elements/${framework}'`, ['spinner', 'workspace']],
      [`export { FacetSettings } from 'facet-elements/${framework}'`, ['spinner', 'workspace', 'settings']],
    ];
    for (const [contents, tags] of cases) {
      const options = { bundle: true, write: false, format: 'esm', external: [framework, '#vue'] };
      const { outputFiles, warnings } = await build({ ...options, stdin: { contents, resolveDir: '.' } });
      const [{ text }] = outputFiles;
      const found = ['spinner', 'workspace', 'settings'].filter((tag) => text.includes(`define("facet-${tag}"`));
      assert.deepEqual([found, warnings], [tags, []], contents);
    }
  });
}

test('every entry for React is a client module', () => {
  for (const name of ['index', ...TAG_ENTRIES.map((entry) => `entries/${entry}`)])
    assert.match(readFileSync(`dist/frameworks/react/${name}.js`, 'utf8'), /^'use client';/, name);
});

for (const [name, entry] of Object.entries(SCRIPT_FILES)) {
  test(`facet-${name}.js is one file, with the exports of its entry and at most 1 kB more`, async () => {
    const file = `dist/cdn/facet-${name}.js`;
    const over = fileSize(file) - (await bundleSize([`facet-elements/${entry}`])).bytes;
    assert.ok(over <= 1000, `${over} bytes more`);
    assert.deepEqual(Object.keys((await bundleSize([`./${file}`])).files), [file]);
    const page = await site.open(writePage('empty.html', ''));
    const names = await page.evaluate(async (url) => Object.keys(await import(url)), `/${file}`);
    assert.deepEqual(names, Object.keys(await import(`facet-elements/${entry}`)));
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
