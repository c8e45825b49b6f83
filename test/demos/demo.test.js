import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { assertAccessible, chord, press, startBrowser, tabTo, typeInto } from '../support/browser.js';

let site;
before(async () => (site = await startBrowser()));
after(() => site.stop());

const picture = (page) => page.$eval('canvas', (canvas) => canvas.toDataURL());
const state = (page) =>
  page.$eval('#prefs', ({ open, dirty, values }) => ({
    open,
    dirty,
    duration: values.duration,
    width: values.lineWidth,
  }));
const box = (page) => page.$eval('#prefs >>> dialog', (dialog) => dialog.getBoundingClientRect().toJSON());
const outputOf = (page, card) =>
  page
    .waitForFunction((at) => document.querySelectorAll('output')[at].value, {}, card)
    .then((text) => text.jsonValue());

test('the plotter: edit two pages, Apply, edit again, Cancel, reopen, OK, reload', async () => {
  const page = await site.open('/demo/');
  await press(page, 'Preferences…');
  const first = await picture(page);
  await typeInto(page, '[name=duration]', '10');
  await press(page, 'Line', 'treeitem');
  await page.click('[name=lineWidth] >>> [part=increment]');
  assert.deepEqual(await state(page), { open: true, dirty: true, duration: 10, width: 1.25 });
  assert.equal(await picture(page), first);

  await press(page, 'Apply');
  assert.deepEqual(await state(page), { open: true, dirty: false, duration: 10, width: 1.25 });
  const applied = await picture(page);
  assert.notEqual(applied, first);

  await typeInto(page, '[name=lineWidth]', '7,5');
  assert.equal((await state(page)).width, 7.5);
  await press(page, 'Cancel');
  assert.deepEqual(await state(page), { open: false, dirty: false, duration: 10, width: 1.25 });
  assert.equal(await picture(page), applied);

  await press(page, 'Preferences…');
  await typeInto(page, '[name=lineWidth]', '3');
  await press(page, 'OK');
  await page.reload();
  assert.deepEqual(await state(page), { open: false, dirty: false, duration: 10, width: 3 });
  assert.ok((await page.$eval('#prefs', ({ values }) => Object.keys(values).length)) >= 55);
  assert.deepEqual(page.problems, []);
});

test('the plot is tuned live from the panel beside it, and the preferences follow', async () => {
  const page = await site.open('/demo/');
  await page.waitForSelector('#tuner >>> [data-open]');
  const first = await picture(page);
  await page.focus('#tuner [name=xPhase]');
  await page.keyboard.press('PageUp');
  assert.notEqual(await picture(page), first);
  await page.reload();
  assert.deepEqual([await page.$eval('#prefs', ({ values }) => values.xPhase), page.problems], [100, []]);
});

test('the list of notes: a new row blocks OK until it is filled in, and Cancel brings a removed one back', async () => {
  const page = await site.open('/demo/');
  const notes = () => page.$$eval('facet-value input', (inputs) => inputs.map(({ value }) => value));
  await press(page, 'Preferences…');
  await press(page, 'Notes', 'treeitem');
  await press(page, 'Add a note');
  await page.keyboard.press('Enter');
  await typeInto(page, 'facet-value facet-field:nth-child(2) input', 'End');
  await press(page, 'Apply');
  await press(page, 'Remove note 1');
  assert.deepEqual(await notes(), ['End']);
  await press(page, 'Cancel');
  assert.deepEqual([await notes(), page.problems], [['Start', 'End'], []]);
});

test('dragged to the edge, it is on screen again in a smaller window', async () => {
  const page = await site.open('/demo/', { width: 1400, height: 900 });
  await press(page, 'Preferences…');
  const { x, y } = await box(page);
  await page.mouse.move(x + 200, y + 20);
  await page.mouse.down();
  await page.mouse.move(1399, 899);
  await page.mouse.up();
  assert.deepEqual([(await box(page)).right, (await box(page)).bottom], [1400, 900]);
  await press(page, 'Cancel');
  await page.setViewport({ width: 900, height: 500 });
  await press(page, 'Preferences…');
  assert.deepEqual(await box(page), {
    x: 80,
    left: 80,
    y: 0,
    top: 0,
    width: 820,
    height: 500,
    right: 900,
    bottom: 500,
  });
  await page.setViewport({ width: 700, height: 500 });
  await page.waitForFunction(() => document.querySelector('#prefs').shadowRoot.firstElementChild.offsetLeft === 0);
});

test('on a narrow screen it fills the screen, and its tree is a list to drill into', async () => {
  const page = await site.open('/demo/', { width: 360, height: 640 });
  await press(page, 'Preferences…');
  assert.deepEqual([(await box(page)).width, (await box(page)).height], [360, 640]);
  await press(page, 'Curve', 'treeitem');
  await typeInto(page, '[name=duration]', '999');
  await assertAccessible(page);
  await press(page, 'Pages');
  await page.waitForSelector('[name=duration]', { hidden: true });
  await press(page, 'OK');
  await page.waitForSelector('[name=duration]', { visible: true });
});

test('the preferences work by keyboard alone', async () => {
  const page = await site.open('/demo/');
  await tabTo(page, 'Preferences…');
  await page.keyboard.press('Enter');
  await tabTo(page, 'Search');
  await page.keyboard.type('glow');
  await tabTo(page, 'Width');
  await page.keyboard.type('4\n');
  assert.deepEqual(await state(page), { open: false, dirty: false, duration: 24, width: 4 });
});

test('tabs, the wizard, the contenters and the big tree work by keyboard alone', async () => {
  const page = await site.open('/demo/dialogs.html');
  const enterAt = (name) => tabTo(page, name).then(() => page.keyboard.press('Enter'));
  await enterAt('Connection…');
  await chord(page, 'Shift', 'Tab');
  await page.keyboard.press('ArrowRight');
  await tabTo(page, 'Retries');
  await page.keyboard.type('7\n');
  assert.match(await outputOf(page, 0), /^ok: .*"retries":7/);

  await enterAt('New project…');
  await page.keyboard.type('Atlas\n\n\n');
  assert.match(await outputOf(page, 1), /^finish: .*"project":"Atlas"/);

  await enterAt('Marker…');
  await page.keyboard.press('Escape');
  await enterAt('Pencil…');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  assert.match(await outputOf(page, 2), /^ok: .*"Pencil","width":2/);

  await enterAt('Expand all');
  await tabTo(page, 'Rack 1');
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  assert.equal(await outputOf(page, 3), 'selected: 100.27.36');
  assert.deepEqual(page.problems, []);
});

test('the locale switch reaches every example', async () => {
  const page = await site.open('/demo/numbers.html');
  await page.select('#locale', 'de-DE');
  assert.equal(await page.$eval('facet-spinner >>> input', ({ value }) => value), '1.200,50\u00a0$');
  assert.deepEqual(page.problems, []);
});

for (const dark of [false, true]) {
  test(`axe finds nothing in ${dark ? 'dark' : 'light'}`, async () => {
    const plotter = await site.open('/demo/', { dark });
    await assertAccessible(plotter);
    await press(plotter, 'Preferences…');
    await typeInto(plotter, '[name=duration]', 'x\n');
    for (const name of await plotter.$$eval('facet-page', (pages) => pages.map(({ name }) => name))) {
      await plotter.$eval('#prefs', (dialog, page) => (dialog.page = page), name);
      await assertAccessible(plotter);
    }
    await assertAccessible(await site.open('/demo/numbers.html', { dark }));
    const dialogs = await site.open('/demo/dialogs.html', { dark });
    await assertAccessible(dialogs);
    for (const opener of ['Connection…', 'New project…', 'Marker…']) {
      await press(dialogs, opener);
      await assertAccessible(dialogs);
      await press(dialogs, 'Cancel');
    }
  });
}
