import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromeOptions } from '../../scripts/chrome.mjs';
import { startBrowser } from '../support/browser.js';
import { examples, withChecks } from '../support/manual.js';
import { scratchFolder } from '../support/package.js';

const scratch = scratchFolder();
const [withZod, ...recipes] = examples('docs/settings-store.md', 'mjs');
writeFileSync(join(scratch, 'recipes.mjs'), recipes.join('\n'));
mkdirSync(join(scratch, 'node_modules'));
symlinkSync(resolve('.'), join(scratch, 'node_modules/facet-elements'));
symlinkSync(resolve('node_modules/zod'), join(scratch, 'node_modules/zod'));

const runInNode = (code) =>
  promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], { cwd: scratch });

const WRITERS = ['a', 'b', 'c'];
const SCHEMA = { additionalProperties: { type: 'integer' } };
const ALL = Object.fromEntries(WRITERS.flatMap((name) => [0, 1, 2, 3, 4].map((at) => [name + at, at])));

/** Three processes save five settings each, one at a time. */
const race = (storage) =>
  Promise.all(
    WRITERS.map((name) =>
      runInNode(`
        import { SettingsStore } from 'facet-elements/settings/model';
        import * as recipes from './recipes.mjs';
        const store = new SettingsStore({ schema: ${JSON.stringify(SCHEMA)}, storage: recipes.${storage} });
        for (let at = 0; at < 5; at++) await (store.set('${name}' + at, at), store.save());`),
    ),
  );

test('the manual’s Zod example gives what it says', async () => {
  assert.equal((await runInNode(withChecks(withZod))).stderr, '');
});

test('with the manual’s file storage, three processes all win', async () => {
  await race("fileStorage('settings.json')");
  assert.deepEqual(JSON.parse(readFileSync(join(scratch, 'settings.json'), 'utf8')), ALL);
});

test('with the manual’s server storage, three processes all win', async (context) => {
  let [text, version] = [null, 0];
  const server = createServer(async (request, response) => {
    const body = (await request.toArray()).join('');
    const etag = `"${version}"`;
    if (request.method === 'GET') return response.writeHead(text === null ? 404 : 200, { etag }).end(text);
    const isCurrent = text === null ? request.headers['if-none-match'] === '*' : request.headers['if-match'] === etag;
    if (isCurrent) [text, version] = [body, version + 1];
    return response.writeHead(isCurrent ? 204 : 412).end();
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  context.after(() => server.close());
  await race(`serverStorage('http://127.0.0.1:${server.address().port}/')`);
  assert.deepEqual(JSON.parse(text), ALL);
});

test('with the manual’s extension storage, three pages of a real extension all win, and hear of each other', async (context) => {
  const folder = join(scratch, 'extension');
  cpSync('dist/cdn/facet-settings.js', join(folder, 'facet.js'));
  writeFileSync(join(folder, 'recipe.js'), recipes.at(-1));
  writeFileSync(join(folder, 'page.html'), '<!doctype html>');
  writeFileSync(
    join(folder, 'manifest.json'),
    JSON.stringify({ manifest_version: 3, name: 'Test', version: '1', permissions: ['storage'] }),
  );
  const browser = await puppeteer.launch({ ...(await chromeOptions()), pipe: true, enableExtensions: true });
  context.after(() => browser.close());
  const id = await browser.installExtension(folder);
  const pages = await Promise.all(WRITERS.map(() => browser.newPage()));
  for (const page of pages) await page.goto(`chrome-extension://${id}/page.html`);
  const saveFive = async (schema, name) => {
    const [{ SettingsStore }, { extensionStorage }] = await Promise.all([import('/facet.js'), import('/recipe.js')]);
    const store = new SettingsStore({ schema, storage: extensionStorage('settings') });
    const hasAll = new Promise((done) => store.subscribe(() => Object.keys(store.values).length === 15 && done()));
    for (let at = 0; at < 5; at++) await (store.set(name + at, at), store.save());
    return hasAll.then(() => store.values);
  };
  assert.deepEqual(await Promise.all(pages.map((page, at) => page.evaluate(saveFive, SCHEMA, WRITERS[at]))), [
    ALL,
    ALL,
    ALL,
  ]);
});

test('three real tabs that save to a named storage at the same instant all win, at any depth', async (context) => {
  writeFileSync(join(scratch, 'tab.html'), '<!doctype html>');
  const site = await startBrowser({ pages: scratch, dist: 'dist' });
  context.after(() => site.stop());
  const first = await site.open('/pages/tab.html');
  const tabs = [first, await first.browserContext().newPage(), await first.browserContext().newPage()];
  await first.evaluate(() =>
    localStorage.setItem(
      'facet-elements:settings:race',
      '{"list": [{"id": 1, "n": 1.0} /* kept */], "map": {"bad": "x"}}',
    ),
  );
  for (const [me, tab] of tabs.entries()) {
    await tab.goto(first.url());
    await tab.evaluate(async (me) => {
      const { SettingsStore } = await import('/dist/cdn/facet-settings.js');
      const schema = {
        properties: {
          list: { type: 'array', items: { type: 'object' } },
          map: { additionalProperties: { type: 'integer' } },
        },
      };
      const store = (window.store = new SettingsStore({ schema, storage: 'race' }));
      window.channel = new BroadcastChannel('start');
      window.channel.onmessage = ({ data: { round, at } }) => {
        store.set(['list', 0, `tab${me}`], round);
        store.set(['list', store.get('list').length], { round, me });
        if (round % 2) store.reset(['map', `tab${me}`]);
        else store.set(['map', `tab${me}`], round);
        // Each tab spins until the same millisecond.
        while (Date.now() < at);
        void store.save();
      };
    }, me);
  }
  const ROUNDS = 25;
  for (let round = 0; round < ROUNDS; round++) {
    await first.evaluate((round) => new BroadcastChannel('start').postMessage({ round, at: Date.now() + 40 }), round);
    const hasRound = (round) =>
      window.store.text === localStorage.getItem('facet-elements:settings:race') &&
      window.store.get('list').filter((item) => item.round === round).length === 3;
    for (const tab of tabs) await tab.waitForFunction(hasRound, { polling: 20 }, round);
  }
  const { text, values } = await first.evaluate(() => ({ text: window.store.text, values: window.store.values }));
  const last = { tab0: ROUNDS - 1, tab1: ROUNDS - 1, tab2: ROUNDS - 1 };
  assert.deepEqual([values.list.length, values.list[0], values.map], [1 + 3 * ROUNDS, { id: 1, n: 1, ...last }, last]);
  assert.match(text, /"n": 1\.0[^]*\/\* kept \*\/[^]*"bad": "x"/);
});
