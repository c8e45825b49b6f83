import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { blocksOf, examplePage, PAGES } from '../../scripts/examples.mjs';
import { modulesOf } from '../../site/bundles.mjs';
import { liveExamples } from '../../site/live-examples.mjs';
import { outputOf } from '../../site/pages.mjs';
import { assertAccessible, press, startBrowser } from '../support/browser.js';
import { scratchFolder } from '../support/package.js';

const FOLDER = '/some/deep/folder/';
const host = scratchFolder();
cpSync('_site', join(host, FOLDER), { recursive: true });
const FILES = readdirSync('_site', { recursive: true }).map((name) => name.replaceAll('\\', '/'));

let site;
before(async () => (site = await startBrowser(host, null)));
after(() => site.stop());

/** Opens a file of the site, and fails if it has an error or asks for anything that isn't in the site's folder. */
async function visit(path, use, options) {
  const page = await site.open(FOLDER + path, {
    width: 1440,
    height: 900,
    ...options,
    before: (page) =>
      page.on('request', (request) => {
        const isInside = request.url().startsWith(site.url + FOLDER) || /^(data|blob):/.test(request.url());
        if (!isInside) page.problems.push(`Asked for ${request.url()}`);
      }),
  });
  try {
    await use(page);
    assert.deepEqual(page.problems, []);
  } finally {
    await page.browserContext().close();
  }
}

const drawn = (frame) =>
  frame.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Scrolls to an example, which makes it load, and returns its frame. */
async function reveal(page, iframe) {
  await iframe.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await page.waitForFunction(({ style }) => style.getPropertyValue('--height'), {}, iframe);
  const frame = await iframe.contentFrame();
  await frame.waitForFunction(() => document.readyState === 'complete');
  return frame;
}

/** The page and the frame's selector of the manual's first example whose own code passes the test. */
function findExample(isWanted) {
  for (const source of PAGES) {
    const blocks = blocksOf(source);
    const example = liveExamples(source).find((each, index) => each && isWanted(blocks[index]));
    if (example) return [outputOf(source), `iframe[src$="/${example.name}.html"]`];
  }
  assert.fail(`The manual has no example for ${isWanted}`);
}

async function assertLinksLead(page) {
  const links = await page.$$eval('a[href]', (all) => all.map((each) => [each.getAttribute('href'), each.href]));
  for (const [written, address] of links.filter(([each]) => !/^(https?|mailto):/.test(each))) {
    const { pathname, hash } = new URL(address);
    const file = join(host, decodeURIComponent(pathname));
    assert.ok(pathname.startsWith(FOLDER) && existsSync(file), `${written} leads nowhere`);
    const id = `id="${decodeURIComponent(hash.slice(1))}"`;
    assert.ok(!hash || readFileSync(file, 'utf8').includes(id), `${written} has no such anchor`);
  }
}

for (const source of PAGES) {
  test(`${source} has sound links, runs its examples without their taking the focus, and fits 360 px`, () =>
    visit(outputOf(source), async (page) => {
      await assertLinksLead(page);
      const iframes = await page.$$('iframe');
      assert.equal(iframes.length, liveExamples(source).filter(Boolean).length);
      for (const iframe of iframes) {
        const frame = await reveal(page, iframe);
        await drawn(page);
        const unknown = await frame.$$eval(':not(:defined)', (all) => all.map(({ localName }) => localName));
        assert.deepEqual(unknown, [], frame.url());
        assert.equal(await page.evaluate(() => document.activeElement.localName), 'body', frame.url());
      }
      await page.setViewport({ width: 360, height: 700 });
      assert.ok(await page.$eval('html', (root) => root.scrollWidth <= root.clientWidth), 'It scrolls sideways');
    }));
}

for (const path of FILES.filter((name) => /^(demo|source)\/.*\.html$/.test(name)))
  test(`${path} loads, and has sound links`, () => visit(path, assertLinksLead));

test("the sidebar has every page, in the order of the README's table", () =>
  visit('index.html', async (page) => {
    const addresses = (selector) => page.$$eval(selector, (all) => all.map(({ href }) => href));
    const listed = await addresses('article td:first-child a[href^="docs/"]');
    const sidebar = await addresses('#site-pages > ul > li > a');
    assert.deepEqual(sidebar.slice(1, listed.length + 1), listed);
    assert.equal(sidebar.length, PAGES.length);
  }));

test('an example that opens a dialog leaves the page where it is, and can be closed, reopened and run again', () => {
  const [path, selector] = findExample(
    ({ language, code }) => language === 'html' && /<facet-dialog[^]*await .*show\(\)/.test(code),
  );
  return visit(path, async (page) => {
    const iframe = await page.$(selector);
    const frame = await reveal(page, iframe);
    const whenOpen = () => frame.waitForFunction(() => document.querySelector('facet-dialog')?.open, { polling: 20 });
    const button = (name) => page.locator(`.live:has(${selector}) ${name}`);
    await whenOpen();

    await page.evaluate(() => scrollTo(0, 0));
    await iframe.evaluate(
      (element) =>
        new Promise((resolve) => {
          element.addEventListener('load', resolve);
          element.contentWindow.location.reload();
        }),
    );
    await whenOpen();
    await drawn(page);
    assert.deepEqual(await page.evaluate(() => [scrollY, document.activeElement.localName]), [0, 'body']);

    await reveal(page, iframe);
    await frame.locator('facet-dialog >>> [data-action=ok]').click();
    await page.waitForSelector(`${selector} + .output .log`);
    await button('.open').click();
    await whenOpen();
    await page.keyboard.press('Escape');
    await frame.waitForFunction(() => !document.querySelector('facet-dialog').open);
    await button('.again').click();
    await page.waitForSelector(`${selector} + .output:empty`);
    await whenOpen();
  });
});

test('a checked line shows what it gave', () => {
  const [path, selector] = findExample(({ code }) => code.includes("parseNumber('1,5', { locale: 'en' }); // →"));
  return visit(path, async (page) => {
    await reveal(page, await page.$(selector));
    const shown = await page.$$eval(`${selector} + .output .result`, (all) => all.map(({ innerText }) => innerText));
    assert.ok(shown.includes("parseNumber('1,5', { locale: 'en' })\n{ value: 1.5 }"), shown.join('\n'));
  });
});

for (const wanted of ['tsx', 'vue'])
  test(`a ${wanted} example renders its component`, () => {
    const [path, selector] = findExample(({ language, code }) => language === wanted && code.includes('<FacetSpinner'));
    return visit(path, async (page) => {
      const frame = await reveal(page, await page.$(selector));
      await frame.waitForSelector('facet-spinner:defined');
    });
  });

test('a block that needs props, another file or Node is only shown', () => {
  const runs = (language, code) => !!modulesOf({ language, code });
  assert.ok(runs('jsx', 'export const Plain = () => <p />;'));
  assert.ok(runs('vue', '<template><p /></template>'));
  assert.ok(!runs('jsx', 'export const Needy = ({ text }) => <p>{text}</p>;'));
  assert.ok(!runs('jsx', "import { store } from './store.js'; export default () => <p />;"));
  assert.ok(!runs('mjs', "import 'node:fs'; import 'facet-elements/model';"));
});

test("an example's import map gives each entry's exports", () =>
  visit('docs/reference.html', async (page) => {
    const markup = examplePage('');
    const entries = Object.keys(JSON.parse(/"importmap">(.*?)<\/script>/.exec(markup)[1]).imports);
    await page.setContent(markup);
    for (const entry of entries.filter((each) => !each.endsWith('/'))) {
      const given = await page.evaluate(async (name) => Object.keys(await import(name)), entry);
      const missing = Object.keys(await import(entry)).filter((name) => !given.includes(name));
      assert.deepEqual(missing, [], entry);
    }
  }));

test('the search leads to a section, by keyboard', () =>
  visit('docs/theming.html', async (page) => {
    await page.keyboard.press('/');
    await page.keyboard.type('validIncrement');
    await page.waitForSelector('.search [role=status]::-p-text(validIncrement)');
    await assertLinksLead(page);
    await assertAccessible(page);
    assert.ok(await page.$('.search a[href$="reference-classes.html#numberpolicy"]'));
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.match(await page.$eval('article', ({ textContent }) => textContent), /validIncrement/);
  }));

test('the search finds nothing for a word that is nowhere', () =>
  visit('docs/theming.html', async (page) => {
    await page.keyboard.press('/');
    await page.keyboard.type('zzqq');
    await page.waitForSelector('.search [role=status]::-p-text(No results for “zzqq”)');
  }));

test('the chosen colour scheme reaches the examples, and lasts to the next page', () => {
  const [path, selector] = findExample(({ language }) => language === 'html');
  const isDark = (frame) => frame.$eval('html', (root) => getComputedStyle(root).color === 'rgb(255, 255, 255)');
  return visit(path, async (page) => {
    const frame = await reveal(page, await page.$(selector));
    assert.equal(await isDark(frame), false);
    await press(page, 'Dark theme');
    assert.equal(await isDark(frame), true);
    await page.reload();
    assert.equal(await isDark(await reveal(page, await page.$(selector))), true);
  });
});

test('at 360 px, the menu leads to the pages', () =>
  visit(
    'index.html',
    async (page) => {
      await press(page, 'Pages');
      await Promise.all([page.waitForNavigation(), page.locator('#site-pages a[href$="theming.html"]').click()]);
      assert.match(await page.title(), /Theming/);
    },
    { width: 360 },
  ));

for (const dark of [false, true])
  test(`a page with examples and tables passes axe, in ${dark ? 'dark' : 'light'}`, () =>
    visit(
      'docs/numbers.html',
      async (page) => {
        for (const iframe of await page.$$('iframe')) await reveal(page, iframe);
        await page.evaluate(() => scrollTo(0, 0));
        await assertAccessible(page);
      },
      { dark },
    ));
