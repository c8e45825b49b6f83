import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { press, typeInto } from '../../support/browser.js';
import { cancel, frames, inDialog, isDirty, isOpen, open, values, warned } from '../../support/libraries.js';

describe('PrimeVue, whose fields cancel each key and write the text themselves', () => {
  const openPrime = (show) => open(show, 'modal', 'direct');
  const typeNumber = (page) => page.click('#held', { count: 3 }).then(() => page.keyboard.type('3456'));
  async function state(page) {
    await frames(page);
    const [text, model] = await page.$eval('#held', ({ value }) => [value, window.model.value]);
    return { text, model, value: (await values(page)).prime, dirty: await isDirty(page) };
  }
  const isGuarded = (page) =>
    page.evaluate(() => !window.dispatchEvent(new Event('beforeunload', { cancelable: true })));

  test('OK stays open for a number that is being typed as its save ends, and leaving the page asks', async () => {
    const page = await openPrime('PrimeNumber');
    await inDialog(page, (dialog) =>
      dialog.addEventListener('facet-apply', (event) => event.waitUntil(new Promise((end) => (window.endSave = end)))),
    );
    await typeInto(page, '[name=title]', 'a');
    await press(page, 'OK');
    await typeNumber(page);
    await page.evaluate(() => window.endSave());
    await frames(page);
    assert.deepEqual([await isOpen(page), await isGuarded(page)], [true, true]);
    await page.keyboard.press('Tab');
    assert.deepEqual(await state(page), { text: '3,456', model: 3456, value: 3456, dirty: true });
  });

  test('a key that the field refuses is no typing, so the field follows appliedValues', async () => {
    const page = await openPrime('PrimeNumber');
    await page.type('#held', 'x');
    await inDialog(page, (dialog) => (dialog.appliedValues = { prime: 7 }));
    assert.deepEqual(await state(page), { text: '7', model: 7, value: 7, dirty: false });
  });

  for (const [show, value] of [
    ['PrimeNumber', 1200],
    ['PrimeBareNumber', '1,200'],
  ]) {
    for (const way of ['Discard', 'Cancel']) {
      test(`${show}: ${way} puts back the text and the state`, async () => {
        const page = await openPrime(show);
        await typeNumber(page);
        if (way === 'Discard') await page.keyboard.press('Escape');
        await press(page, way);
        await page.click('#open');
        assert.deepEqual([await state(page), page.problems], [{ text: '1,200', model: 1200, value, dirty: false }, []]);
      });
    }
  }

  test("a number that is passed on only as a script's cancel closes the dialog stays unapplied", async () => {
    const page = await openPrime('PrimeNumber');
    await typeNumber(page);
    await inDialog(page, (dialog) => void (dialog.open = false));
    await frames(page);
    await page.click('#open');
    assert.deepEqual(await state(page), { text: '3,456', model: 3456, value: 3456, dirty: true });
    await cancel(page);
    assert.deepEqual(await state(page), { text: '1,200', model: 1200, value: 1200, dirty: false });
  });

  test('with instant, a masked field is sent once, when it is left', async () => {
    const page = await openPrime('PrimeMask');
    await inDialog(page, (dialog) => {
      dialog.instant = true;
      dialog.addEventListener('facet-apply', ({ detail }) => (window.sent ??= []).push(detail.values.prime));
    });
    await page.click('#held');
    await frames(page);
    for (const key of ['1', '2', '3', '4', 'Tab']) await page.keyboard.press(key).then(() => frames(page));
    assert.deepEqual(await page.evaluate(() => window.sent), ['12-34']);
    assert.equal(await page.$('#held[data-facet-look]'), null);
  });

  test('a switch that drops its name is warned of at an apply, and a field leaves its width alone', async () => {
    const page = await openPrime('PrimeSwitch');
    await page.click('[role=switch]');
    await press(page, 'Apply');
    const { width } = await (await page.$('.p-toggleswitch')).boundingBox();
    assert.deepEqual([warned(page, '"Prime" gives no value'), width < 60], [1, true]);
  });

  test('a first choice of a radio button stays unapplied after Cancel, with a warning', async () => {
    const page = await openPrime('PrimeRadios');
    await page.click('#Banana');
    await cancel(page);
    await page.click('#open');
    assert.deepEqual([(await values(page)).prime, await isDirty(page), warned(page, '"prime"')], ['Banana', true, 1]);
  });
});

test('Ant Design: a tap on OK waits for a typed date, which the picker passes on some frames after it is left', async () => {
  const page = await open('AntHeldDate', 'overlay', 'direct');
  await page.type('#opener', '2025-01-02');
  // The calendar may cover the button.
  await page.$eval('facet-dialog >>> [data-action=ok]', (ok) => (ok.focus(), ok.click()));
  await page.waitForFunction(() => window.result);
  assert.deepEqual(await page.evaluate(() => window.result.values), { day: '2025-01-02' });
});
