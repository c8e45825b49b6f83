import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { press, typeInto } from '../../support/browser.js';
import { frames, isDirty, load, warned } from '../../support/libraries.js';

describe("controls in Angular's forms", () => {
  const SAVED = { size: 's', count: 20, days: ['mon'], host: 'a', tone: 'low', wifi: false, held: 20 };
  const formValue = (page) => frames(page).then(() => page.evaluate(() => window.form.value));

  async function openForm() {
    const page = await load('AngularForm');
    await page.waitForSelector('#s:checked');
    await frames(page);
    return page;
  }

  async function step(page, select, key) {
    await page.focus(select);
    await page.keyboard.press(key);
  }

  test('those whose values Angular keeps are left out, with a warning, unless a <facet-value> holds them', async () => {
    const page = await openForm();
    await step(page, '#held', 'ArrowUp');
    await press(page, 'Apply');
    assert.deepEqual(await page.evaluate(() => window.sent), { host: 'a', tone: 'low', held: 10 });
    const warnings = ['size', 'count', 'days', 'wifi'].map((name) => warned(page, `"${name}" gives no value`));
    assert.deepEqual([warnings, await formValue(page)], [[1, 1, 1, 1], { ...SAVED, held: 10 }]);
  });

  test('Cancel reaches the form behind each, also where that is updated at blur', async () => {
    const page = await openForm();
    await typeInto(page, '[name=host]', 'b');
    for (const each of ['#l', 'input[value=high]', '[role=switch]']) await page.click(each);
    for (const each of ['[name=count]', '#held']) await step(page, each, 'ArrowUp');
    await step(page, '[name=days]', 'ArrowDown');
    const edited = { size: 'l', count: 10, days: ['tue'], host: 'b', tone: 'high', wifi: true, held: 10 };
    assert.deepEqual(await formValue(page), edited);
    await press(page, 'Cancel');
    assert.deepEqual([await formValue(page), await isDirty(page), page.problems], [SAVED, false, []]);
  });

  test("Restore defaults leaves alone radio buttons whose form can't be told of none", async () => {
    const page = await openForm();
    await press(page, 'Restore defaults');
    const { size, tone } = await formValue(page);
    const chosen = await page.$$eval('[type=radio]', (all) => all.map(({ checked }) => checked));
    assert.deepEqual([size, tone, chosen], ['s', 'low', [true, false, true, false]]);
  });
});
