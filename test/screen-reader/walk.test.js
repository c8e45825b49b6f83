import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromeOptions } from '../../scripts/chrome.mjs';
import { serve } from '../../scripts/static-server.mjs';

const POLLS = Number(process.env.POLLS ?? 160);
let server, browser, page;
let heardUpTo = 0;

const spoken = () =>
  [...readFileSync(process.env.ORCA_LOG, 'utf8').matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:\{|voice=|$)/gm)].map(
    ([, words]) => words,
  );

/** Waits until Orca has said something that matches, and returns all that it said since the last such wait. */
async function hear(expected, polls = POLLS) {
  const said = () => spoken().slice(heardUpTo).join(' | ');
  for (let poll = 0; poll < polls && !expected.test(said()); poll++) await pause(50);
  const words = said();
  heardUpTo = spoken().length;
  assert.match(words, expected);
  return words;
}

/** A driver's keys would go round the X server, and so round Orca. */
const press = (...keys) => execFileSync('xdotool', ['key', '--delay', '80', ...keys]);
const focus = (selector) => page.$eval(selector, (element) => element.focus());

/** While it takes in a new page, Orca passes over focus events. Once it has heard one, it is listening. */
async function focusStart(tries = 10) {
  try {
    for (const button of ['Other', 'Start']) {
      await focus(`#${button.toLowerCase()}`);
      await hear(RegExp(button), POLLS / 4);
    }
  } catch (failure) {
    if (!tries) throw failure;
    await focus('#start');
    await focusStart(tries - 1);
  }
}

/** Opens a dialog as a user would, by the button that has focus. */
async function show(selector, options) {
  await page.$eval(
    selector,
    (dialog, given) => (document.querySelector('#start').onclick = () => void dialog.show(given)),
    options,
  );
  press('Return');
}

before(async () => {
  server = await serve({ walk: 'test/screen-reader', dist: 'dist' });
  const options = await chromeOptions();
  const args = [...options.args, '--force-renderer-accessibility', '--start-maximized'];
  browser = await puppeteer.launch({ ...options, args, headless: false, defaultViewport: null });
  [page] = await browser.pages();
  await page.goto(`${server.url}/walk/walk.html`);
  // Focus starts in the address bar.
  execFileSync('xdotool', ['mousemove', '900', '700', 'click', '1']);
  await hear(/Walk|Other/);
});
after(async () => {
  await browser?.close();
  server.stop();
});

/** Orca now and then drops an event that comes hard on another's heels, so a walk has three tries, each from a fresh page. */
const walk = (name, steps) =>
  test(name, async (context) => {
    for (let tries = 1; ; tries++) {
      try {
        await page.evaluate(() => {
          const fresh = (window.fresh ??= document.querySelector('main').cloneNode(true));
          document.querySelector('main').replaceWith(fresh.cloneNode(true));
        });
        await focusStart();
        return await steps();
      } catch (failure) {
        if (tries === 3) throw failure;
        context.diagnostic(failure.message.replace(/\s+/g, ' '));
      }
    }
  });

walk('fields say their names, values and descriptions, and an error names its field', async () => {
  press('Tab');
  await hear(/Width.*5.px/);
  press('Up');
  await hear(/6.px/);
  press('ctrl+a', '9', '9', 'Tab');
  await hear(/^(?=.*Height.*In metres\. Measured from the floor\.)(?=.*Width:[ |]*Enter 10.px or less)/);
  press('Tab');
  await hear(/Volume.*slider.*30/);
  press('Right');
  await hear(/31/);
  press('Tab');
  await hear(/Band, from.*20/);
  press('Tab');
  await hear(/Band, to.*80/);
});

walk('a shortcut says its keys, that it is recording, and what was recorded', async () => {
  await focus('facet-shortcut');
  await hear(/Save.*button.*Ctrl.*S/);
  press('Return');
  await hear(/Recording\. Press the keys/);
  // Orca takes most letters for its own commands, and then passes over the focus events after them.
  press('ctrl+F8');
  await hear(/Recorded Ctrl.*F8/);
});

walk('Home and End are spoken in a long tree', async () => {
  await page.$eval(
    'facet-page-tree',
    (tree) => (tree.nodes = Array.from({ length: 5000 }, (_, id) => ({ id: `${id}`, label: `Part ${id}` }))),
  );
  await focus('facet-page-tree');
  await hear(/Part 0/);
  press('End');
  await hear(/Part 4999/);
  press('Home');
  await hear(/Part 0/);
});

walk('a question is read out', async () => {
  await show('#question');
  await hear(/Delete.*This removes the layer for good/);
});

walk('a dialog tells of Apply and Restore defaults, and goes to the field that has an error', async () => {
  await show('#preferences', { page: 'General' });
  await hear(/Title/);
  press('b');
  for (const [action, news] of [
    ['apply', /Applied/],
    ['defaults', /Defaults restored/],
  ]) {
    await focus(`#preferences >>> [data-action=${action}]`);
    await hear(/button/);
    press('Return');
    await hear(news);
  }
  await page.$eval('[name=port]', (port) => (port.value = null));
  await focus('#preferences >>> [data-action=ok]');
  await hear(/OK/);
  press('Return');
  assert.doesNotMatch(await hear(/Port.*Enter a number/), /tree/);
  press('Escape');
  await hear(/Keep editing/);
  press('Return');
  assert.doesNotMatch(await hear(/Port/), /tree/);
});

walk('the splitter says where it is, and the move button gets the arrows', async () => {
  await show('#preferences', { page: 'General' });
  await hear(/Title/);
  press('shift+Tab');
  await hear(/Resize the panes/);
  press('Right');
  await hear(/29/);
  await focus('#preferences >>> [part=close]');
  await hear(/Close/);
  press('shift+Tab');
  await hear(/Move with the arrow keys/);
  const box = await page.$('#preferences >>> [part=dialog]');
  const left = await box.evaluate(({ offsetLeft }) => offsetLeft);
  press('Right');
  await page.waitForFunction(({ offsetLeft }, from) => offsetLeft > from, { timeout: POLLS * 50 }, box, left);
});

walk("a wizard's next step is announced, with the field that has focus", async () => {
  await show('#wizard');
  await hear(/User/);
  press('Return');
  await hear(/Step 2 of 2: Server.*Host/);
});

walk('a setting has its title, state and description', async () => {
  await show('facet-settings');
  await hear(/Settings/);
  await focus('facet-settings >>> [type=checkbox]');
  await hear(/Wrap lines.*not checked.*Folds long lines/);
});

walk('an item is named as it opens, as the user comes back, and as it is removed', async () => {
  await show('#records', { setting: 'accounts' });
  await hear(/Home/);
  press('Return');
  await hear(/Home/);
  await focus('#records >>> .back');
  await hear(/Back to Accounts/);
  press('Return');
  await hear(/Accounts: Home/);
  await focus('#records >>> .remove');
  await hear(/Remove.*Home/);
  press('Return');
  await hear(/Removed: Home/);
});

walk("a workspace's question is read out", async () => {
  await page.$eval('facet-workspace', async (workspace) => {
    const { ViewableFrame, ViewerContenter } = await import('/dist/cdn/facet-settings.js');
    class Note extends ViewerContenter {
      newContentViewable = () => new ViewableFrame('Note', '');
      newContentViewers = () => document.createElement('output');
      attachContentRootFacets() {}
    }
    workspace.add(new Note({}));
    void workspace.close();
  });
  await hear(/Save your changes before closing/);
});
