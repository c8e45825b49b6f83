import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromeOptions } from '../scripts/chrome.mjs';
import { bundleSize } from '../scripts/sizes.mjs';
import { serve } from '../scripts/static-server.mjs';
import { median } from './subjects/shared.js';

const ROUNDS = Number(process.env.ROUNDS ?? 9);
/** Subject, work, size. The first subject at each work and size is what the ratios are of. */
const RUNS = [
  ...['facet', 'floor', 'webawesome', 'vaadin'].map((subject) => [subject, 'fields', 1000]),
  ...['facet', 'floor', 'webawesome', 'vaadin'].map((subject) => [subject, 'unlabelled', 1000]),
  ['facet', 'fields', 10_000],
  ...['tree', 'parents', 'binary'].flatMap((shape) => ['facet', 'vaadin'].map((subject) => [subject, shape, 100_000])),
  // Web Awesome's tree has an element for each node, so it gets fewer.
  ...['facet', 'webawesome'].map((subject) => [subject, 'tree', 1000]),
  ...[1, 50, 500].map((pages) => ['facet', 'dialog', pages]),
  ...['settings', 'rjsf'].map((subject) => [subject, 'settings', 1000]),
  ['settings', 'settings', 10_000],
  ['settings', 'list', 1000],
  ...['table', 'records'].flatMap((work) => [10, 1000].map((size) => ['settings', work, size])),
  ...[400, 4000].map((kilobytes) => ['settings', 'store', kilobytes]),
  ...[9, 90].map((levels) => ['settings', 'union', levels]),
  ...[5, 50].map((megabytes) => ['editor', 'editor', megabytes]),
].filter((run) => run.join(' ').match(process.argv[2] ?? ''));

const webAwesome = (...names) => names.map((name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`);
const BUNDLES = {
  'Facet spinner': ['../dist/spinner.js'],
  'Vaadin number field': ['@vaadin/number-field'],
  'Web Awesome number input': webAwesome('number-input'),
  'Facet dialog, page and tree': ['../dist/dialog.js'],
  'Web Awesome dialog, tree and tabs': webAwesome('dialog', 'tree', 'tab-group'),
  'Facet, the root entry': ['../dist/index.js'],
  'Facet settings': ['../dist/settings.js'],
  'Facet settings, the model alone': ['../dist/model/settings/index.js'],
  'react-jsonschema-form, ajv8 and React': ['./subjects/rjsf.js'],
};

async function preparePages() {
  mkdirSync('bench/dist', { recursive: true });
  const subjects = [...new Set(RUNS.map(([subject]) => subject))];
  await build({
    entryPoints: subjects.map((name) => `bench/subjects/${name}.js`),
    bundle: true,
    format: 'esm',
    minify: true,
    outdir: 'bench/dist',
  });
  for (const name of subjects) {
    const styles = name === 'webawesome' ? `<link rel="stylesheet" href="${name}.css">` : '';
    writeFileSync(
      `bench/dist/${name}.html`,
      `<!doctype html><html lang="en">${styles}<body><script type="module" src="${name}.js"></script>`,
    );
  }
}

async function measure(browser, url, [subject, work, size]) {
  // The editor would recover the last round's document.
  const context = subject === 'editor' ? await browser.createBrowserContext() : null;
  const page = await (context ?? browser).newPage();
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(subject === 'editor' ? `${url}/demo/editor/` : `${url}/bench/${subject}.html`);
  if (subject === 'editor') await page.addScriptTag({ url: '/bench/editor.js', type: 'module' });
  // The last page is still being torn down, and would take one of the cores.
  await delay(500);
  const result = await page.evaluate((name, argument) => window.works[name](argument), work, size);
  await (context ?? page).close();
  return result;
}

function report(results) {
  const figure = (run, name) => median(results.get(run).map((result) => result[name]));
  for (const run of RUNS) {
    const first = RUNS.find(([, work, size]) => work === run[1] && size === run[2]);
    const cells = Object.keys(results.get(run)[0]).map((name) => {
      const ratio = run === first ? '' : ` (${first[0]} ${(figure(first, name) / figure(run, name)).toFixed(2)}×)`;
      return `${name} ${figure(run, name).toFixed(1)} ${name === 'heap' ? 'MB' : 'ms'}${ratio}`;
    });
    console.log(`${run.join(' ').padEnd(24)} ${cells.join(', ')}`);
  }
}

await preparePages();
const server = await serve({ bench: 'bench/dist', demo: 'demo', dist: 'dist' });
const options = await chromeOptions();
const browser = await puppeteer.launch({
  ...options,
  args: [...options.args, '--js-flags=--expose-gc', '--enable-precise-memory-info'],
});
try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${ROUNDS} rounds`);
  for (const [name, imports] of Object.entries(BUNDLES)) {
    console.log(`${name.padEnd(40)} ${((await bundleSize(imports, 'bench')).bytes / 1000).toFixed(1)} kB`);
  }
  const results = new Map(RUNS.map((run) => [run, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of round % 2 ? RUNS.toReversed() : RUNS)
      results.get(run).push(await measure(browser, server.url, run));
  }
  report(results);
} finally {
  await browser.close();
  server.stop();
}
