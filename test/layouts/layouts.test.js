import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { after, before, describe, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromeOptions, findOnPath } from '../../scripts/chrome.mjs';
import { serve } from '../../scripts/static-server.mjs';

/** X's codes for keys, named by what a US keyboard has there. A key's name would be looked up in the layout. */
// prettier-ignore
const CODES = {
  ctrl: 37, shift: 50, alt: 64, altGr: 108, caps: 66, space: 65, f8: 74, f9: 75, 1: 10, 6: 15, 7: 16, 8: 17, '-': 20, '=': 21,
  q: 24, e: 26, y: 29, '[': 34, ']': 35, a: 38, s: 39, j: 44, ';': 47, z: 52, m: 58, ',': 59, '.': 60, '/': 61,
};

/** For each layout: the keys by position, what they are (null for nothing), and what they must not be taken for. */
const LAYOUTS = {
  us: [
    ['ctrl s', 'Mod+S', 'Mod+Shift+S', 'S'],
    ['ctrl shift s', 'Mod+Shift+S', 'Mod+S'],
    ['ctrl shift 1', 'Mod+Shift+1', 'Mod+1'],
    ['shift /', '?', '/'],
    ['ctrl shift =', 'Mod++', 'Mod+='],
    ['ctrl alt j', 'Mod+Alt+J', 'Mod+J'],
    ['ctrl space', 'Mod+Space', 'Mod+Shift+Space'],
  ],
  de: [
    ['ctrl y', 'Mod+Z', 'Mod+Y'],
    ['shift 7', '/', '7'],
    ['ctrl shift 7', 'Mod+Shift+7', 'Mod+7'],
    ['ctrl ;', 'Mod+Ö', 'Mod+;'],
    ['ctrl -', 'Mod+ß', 'Mod+-'],
    ['ctrl ]', 'Mod++', 'Mod+]'],
    ['altGr 8', '[', 'Mod+Alt+8', '8'],
    ['altGr q', '@', 'Mod+Alt+Q', 'Q'],
  ],
  fr: [
    ['ctrl q', 'Mod+A', 'Mod+Q'],
    ['ctrl ;', 'Mod+M', 'Mod+;'],
    ['ctrl m', 'Mod+,', 'Mod+M'],
    ['ctrl 1', 'Mod+1', 'Mod+&'],
    ['ctrl 6', 'Mod+6', 'Mod+-'],
    ['ctrl shift 1', 'Mod+Shift+1', 'Mod+1'],
    ['shift 1', '1', '&'],
    ['shift .', '/', '>'],
  ],
  ru: [
    ['ctrl s', 'Mod+S', 'Mod+Shift+S'],
    ['ctrl shift z', 'Mod+Shift+Z', 'Mod+Z'],
    ['ctrl alt s', 'Mod+Alt+S', 'Mod+S'],
    ['j', 'J', 'Mod+J'],
    ['ctrl [', 'Mod+[', 'Mod+X'],
  ],
  gr: [
    ['ctrl s', 'Mod+S', 'S'],
    ['ctrl shift z', 'Mod+Shift+Z', 'Mod+Z'],
  ],
  ara: [
    ['ctrl s', 'Mod+S', 'S'],
    ['ctrl shift z', 'Mod+Shift+Z', 'Mod+~'],
    ['shift /', '?', '/'],
  ],
  pl: [
    ['ctrl a', 'Mod+A', 'A'],
    ['altGr a', null, 'Mod+Alt+A', 'Alt+A', 'A', 'Ą'],
    ['altGr shift s', null, 'Mod+Alt+Shift+S', 'Shift+S', 'Shift+Ś'],
  ],
  'us(dvorak)': [
    ['ctrl ;', 'Mod+S', 'Mod+;'],
    ['ctrl s', 'Mod+O', 'Mod+S'],
    ['ctrl q', "Mod+'", 'Mod+Q'],
    ['ctrl alt q', "Mod+Alt+'", 'Mod+Alt+Q'],
    ['ctrl [', 'Mod+/', 'Mod+['],
    ['ctrl /', 'Mod+Z', 'Mod+/'],
  ],
};

function press(keys) {
  const codes = keys.split(' ').map((key) => String(CODES[key]));
  execFileSync('xdotool', [
    ...codes.flatMap((code) => ['keydown', code]),
    ...codes.toReversed().flatMap((code) => ['keyup', code]),
  ]);
}

const useLayout = (layout) => execFileSync('setxkbmap', [layout]);

const BROWSERS = {
  Chromium: chromeOptions,
  Firefox: () => ({
    browser: 'firefox',
    executablePath: process.env.FIREFOX_PATH ?? findOnPath(['firefox', 'firefox-esr']),
  }),
};

let server, windowManager;
before(async () => {
  server = await serve({ layouts: 'test/layouts', dist: 'dist' });
  // Only a window manager gives a window the keyboard.
  windowManager = spawn('openbox', { stdio: 'ignore' });
});
after(() => (server.stop(), windowManager.kill()));

for (const [name, options] of Object.entries(BROWSERS)) {
  describe(`real layouts in ${name}`, () => {
    let browser, page;

    /** Presses keys, and then F8, which marks that the page has had them all. Returns the texts that they matched. */
    async function pressed(keys, focus, texts = []) {
      await page.$eval(
        focus,
        (element, given) => (element.focus(), Object.assign(window, { texts: given, matched: [], isDone: false }), 0),
        texts,
      );
      for (const each of [...keys, 'f8']) press(each);
      await page.waitForFunction(() => window.isDone, { polling: 10 });
      return page.evaluate(() => window.matched);
    }

    /** Keys that are nothing leave it recording, so it then gets the F9 after them. */
    async function record(keys, texts) {
      const heard = await pressed(['space', keys, 'f9'], 'facet-shortcut', texts);
      assert.deepEqual(heard, [], `the page heard ${keys}`);
      return page.$eval('facet-shortcut', ({ value }) => (value === 'F9' ? null : value));
    }

    before(async () => {
      useLayout('us');
      browser = await puppeteer.launch({ ...(await options()), headless: false, defaultViewport: null });
      [page] = await browser.pages();
      await page.goto(`${server.url}/layouts/page.html`);
      await page.evaluate(async () => {
        const { matchesShortcut } = await import('/dist/cdn/facet.js');
        addEventListener('keydown', (event) => {
          window.isDone = event.code === 'F8';
          window.matched?.push(...window.texts.filter((text) => matchesShortcut(event, text)));
          if (event.target.localName !== 'input' && (event.code !== 'Space' || event.ctrlKey)) event.preventDefault();
        });
        addEventListener('click', () => (window.wasClicked = true));
      });
      // Focus starts in the address bar.
      while (!(await page.evaluate(() => window.wasClicked && document.hasFocus())))
        execFileSync('xdotool', ['mousemove', '400', '450', 'click', '1']);
    });
    after(() => browser?.close());

    for (const [layout, cases] of Object.entries(LAYOUTS)) {
      test(layout, async () => {
        useLayout(layout);
        for (const [keys, right, ...wrong] of cases) {
          assert.equal(await record(keys, [right, ...wrong]), right, keys);
          assert.deepEqual(await pressed([keys], '#elsewhere', [right, ...wrong]), right ? [right] : [], keys);
        }
      });
    }

    test('Caps Lock has no effect', async () => {
      useLayout('us');
      const texts = ['Mod+S', 'Mod+Shift+S', 'J', 'Shift+J'];
      assert.deepEqual(await pressed(['caps', 'ctrl s', 'j', 'shift j', 'caps'], '#elsewhere', texts), [
        'Mod+S',
        'J',
        'Shift+J',
      ]);
    });

    test('a dead key and what is typed in a field match nothing', async () => {
      useLayout('de');
      const texts = ['E', 'É', '=', '@', '/', 'Mod+Alt+Q'];
      assert.deepEqual(await pressed(['=', 'e', 'altGr q', 'shift 7'], 'input', texts), []);
      // Firefox doesn't always compose the accent on a bare display.
      assert.match(await page.$eval('input', ({ value }) => value), /^[eé]@\/$/);
    });
  });
}
