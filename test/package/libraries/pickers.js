import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { press } from '../../support/browser.js';
import { assertGuarded, cancel, frames, isDirty, isOpen, open, values, warned } from '../../support/libraries.js';

describe('controls whose value is not where a native one has it', () => {
  for (const [show, thumb] of [
    ['WebAwesome', 'wa-slider >>> [role=slider]'],
    ['Material', 'md-slider >>> input'],
  ]) {
    test(`${show}: a slider with two thumbs has both as its value, and is put back`, async () => {
      const page = await open(show, 'modal', 'direct');
      await page.focus(thumb);
      await page.keyboard.press('ArrowRight');
      await assertGuarded(page);
      assert.deepEqual(await values(page), { span: [21, 80] });
      await cancel(page);
      const shown = await page.$eval(thumb, (each) => each.ariaValueNow ?? each.value);
      assert.deepEqual([await values(page), shown, warned(page, '<facet-value>')], [{ span: [20, 80] }, '20', 0]);
    });
  }

  for (const [show, opener, option] of [
    ['ElementPlus', '.el-select', '[role=option] ::-p-text(Banana)'],
    ['Choices', '.choices', '[role=option]::-p-text(Banana)'],
  ]) {
    test(`${show}: a choice is guarded, and Cancel warns that it can't put it back`, async () => {
      const page = await open(show, 'overlay', 'direct');
      await page.click(opener);
      await page.waitForSelector(option, { visible: true });
      assert.equal(await isDirty(page), false);
      await page.locator(option).click();
      await assertGuarded(page);
      await cancel(page);
      await frames(page);
      assert.equal(warned(page, '<facet-value>'), 1);
    });
  }

  test('ElementPlus: a named select is left out of the values, and its search input is not written', async () => {
    const page = await open('ElementPlus', 'overlay', 'direct');
    await page.$eval('facet-dialog', (dialog) => (dialog.appliedValues = { fruit: 'Banana' }));
    const search = await page.$eval('[name=fruit]', ({ value }) => value);
    assert.deepEqual([await values(page), search, await isDirty(page)], [{}, '', false]);
  });

  const modelOf = (page) => page.evaluate(() => JSON.stringify(window.model.value));

  for (const [show, prefix] of [
    ['VueBoxes', '#'],
    ['ElementBoxes', '.'],
    ['VuetifyBoxes', '#'],
  ]) {
    for (const mode of ['modal', 'inline']) {
      test(`${show}: Cancel puts several boxes of one v-model back, in ${mode} mode`, async () => {
        const page = await open(show, mode, 'direct');
        for (const name of ['Apple', 'Banana', 'Cherry']) await page.click(prefix + name);
        assert.equal(await modelOf(page), '["Banana","Cherry"]');
        await press(page, 'Cancel');
        await frames(page);
        const ticks = await page.$$eval('input', (all) => all.map(({ checked }) => checked));
        assert.deepEqual([await modelOf(page), ticks, await isDirty(page)], ['["Apple"]', [true, false, false], false]);
      });
    }
  }

  test('Vue: boxes of one v-model whose section Cancel has closed go back as it is opened again', async () => {
    const page = await open('VueSection', 'modal', 'direct');
    for (const id of ['section', 'Apple', 'Banana', 'Cherry']) await page.locator(`#${id}`).click();
    await cancel(page);
    for (const id of ['open', 'section']) await page.locator(`#${id}`).click();
    await frames(page);
    assert.deepEqual([await modelOf(page), await values(page)], ['["Apple"]', { fruit: ['Apple'] }]);
  });

  test('Vue: a first choice that is away at Cancel is warned of, and comes back unapplied', async () => {
    const page = await open('VueRadioSection', 'modal', 'direct');
    for (const id of ['Banana', 'section']) await page.locator(`#${id}`).click();
    await cancel(page);
    for (const id of ['open', 'section']) await page.locator(`#${id}`).click();
    await frames(page);
    const isDirty = await page.$eval('facet-dialog', ({ dirty }) => dirty);
    assert.deepEqual([await values(page), isDirty, warned(page, "can't put back")], [{ fruit: 'Banana' }, true, 1]);
  });

  test('Ant Design: with instant, only the day that is clicked is sent, and not those under the pointer', async () => {
    const page = await open('AntDatePicker', 'overlay', 'direct');
    await page.$eval('facet-dialog', (dialog) => {
      dialog.instant = true;
      dialog.addEventListener('facet-apply', ({ detail }) => (window.sent ??= []).push(detail.values.day.slice(-2)));
    });
    await page.click('#opener');
    for (const day of ['14', '15', '16']) {
      await page.locator(`td[title$="-${day}"]`).hover();
      await frames(page);
    }
    await page.click('td[title$="-16"]');
    await page.waitForFunction(() => window.sent?.includes('16'));
    assert.deepEqual(await page.evaluate(() => window.sent), ['16']);
  });

  test('Element Plus: Cancel puts a radio group back, and leaves one that was empty unapplied, with a warning', async () => {
    const page = await open('ElementRadios', 'inline', 'direct');
    async function cancelChoiceOf(fruit) {
      await page.click(fruit);
      await press(page, 'Cancel');
      await frames(page);
      return [await modelOf(page), await values(page), await isDirty(page)];
    }
    assert.deepEqual(await cancelChoiceOf('.Apple'), ['"Apple"', { fruit: 'Apple' }, true]);
    await press(page, 'Apply');
    assert.equal(warned(page, '"fruit"'), 1);
    assert.deepEqual(await cancelChoiceOf('.Banana'), ['"Apple"', { fruit: 'Apple' }, false]);
  });

  async function pickInVuetify(page) {
    await page.click('.v-field');
    await page.locator('.v-list-item::-p-text(Banana)').click();
    await page.waitForSelector('.v-list-item', { hidden: true });
  }

  for (const [show, edit, value] of [
    ['VuetifySelect', pickInVuetify, 'Banana'],
    ['VuetifySlider', (page) => page.focus('[role=slider]').then(() => page.keyboard.press('ArrowRight')), '3'],
    ['VuetifyRating', (page) => page.click('.v-rating__wrapper:nth-of-type(3) label'), '3'],
  ]) {
    test(`${show}: what Cancel leaves on the screen stays unapplied, and is what OK sends`, async () => {
      const page = await open(show, 'overlay', 'direct');
      await edit(page);
      await cancel(page);
      await page.click('#open');
      await assertGuarded(page);
      await press(page, 'OK');
      await frames(page);
      const { values: sent } = await page.evaluate(() => window.result);
      assert.deepEqual([sent, warned(page, '<facet-value>')], [{ fruit: value }, 1]);
    });
  }

  test("Vuetify: an autocomplete is guarded, and its search text doesn't pass for its value", async () => {
    const page = await open('VuetifySearch', 'overlay', 'direct');
    await pickInVuetify(page);
    await assertGuarded(page);
    await press(page, 'Apply');
    assert.deepEqual([await values(page), warned(page, '"fruit" gives no value')], [{}, 1]);
  });

  const ENTRIES = {
    ElementTags: (page) => page.type('[name=tags]', 'blue\n'),
    async ElementColor(page) {
      await page.click('.el-color-picker');
      await page.locator('.el-color-svpanel').click();
      await page.locator('.el-color-footer__btn').click();
      await page.waitForSelector('.el-color-svpanel', { hidden: true });
    },
  };
  for (const [show, enter] of Object.entries(ENTRIES)) {
    test(`${show}: an edit is guarded, and Cancel warns`, async () => {
      const page = await open(show, 'overlay', 'direct');
      assert.equal(await isDirty(page), false);
      await enter(page);
      await assertGuarded(page);
      await cancel(page);
      await frames(page);
      assert.equal(warned(page, '<facet-value>'), 1);
    });
  }

  test('ElementDate: Cancel puts the date back, and leaves the calendar shut', async () => {
    const page = await open('ElementDate', 'overlay', 'direct');
    await page.click('[name=day]');
    await page.locator('td.available ::-p-text(15)').click();
    await page.waitForSelector('.el-picker-panel', { hidden: true });
    await cancel(page);
    await page.waitForSelector('.el-picker-panel', { hidden: true });
    assert.deepEqual(
      [await modelOf(page), await page.$eval('[name=day]', ({ ariaExpanded }) => ariaExpanded)],
      ['"2026-01-02"', 'false'],
    );
  });

  test('Tagify: its rewording of an assigned value is no edit, and a new tag is', async () => {
    const page = await open('Tagify', 'modal', 'direct');
    await page.$eval('facet-dialog', (dialog) => (dialog.appliedValues = { tags: 'green,blue' }));
    await page.waitForSelector('tag[value=blue]');
    await page.waitForFunction(() => document.querySelector('[name=tags]').value.startsWith('['));
    assert.equal(await isDirty(page), false);
    await page.type('.tagify__input', 'pink\n');
    await page.waitForFunction(() => document.querySelector('[name=tags]').value.includes('pink'));
    await assertGuarded(page);
    const tags = JSON.parse((await values(page)).tags).map(({ value }) => value);
    assert.deepEqual(tags, ['green', 'blue', 'pink']);
  });

  test('Shoelace: a dialog opens on an input that has yet to render, which then works fully', async () => {
    const page = await open('ShoelaceInput', 'modal', 'direct');
    assert.deepEqual([await isOpen(page), await isDirty(page)], [true, false]);
    await page.keyboard.press('End');
    await page.keyboard.type('b');
    await assertGuarded(page);
    assert.deepEqual([await values(page), await cancel(page), page.problems], [{ host: 'ab' }, { host: 'a' }, []]);
  });
});

describe('Escape in a popup that leaves the key unclaimed', () => {
  for (const [show, popup] of [
    ['ShoelaceSelect', 'sl-option'],
    ['MantineSelect', '[role=option]'],
    ['AntDatePicker', '.ant-picker-panel'],
  ]) {
    for (const mode of ['modal', 'overlay']) {
      test(`${show} in ${mode} mode: the first closes the popup, and the second the dialog`, async () => {
        const page = await open(show, mode, 'direct');
        await page.click('#opener');
        await page.waitForSelector(popup, { visible: true });
        await frames(page);
        await page.keyboard.press('Escape');
        await page.waitForSelector(popup, { hidden: true });
        assert.equal(await isOpen(page), true);
        await page.keyboard.press('Escape');
        await page.waitForFunction(() => window.result);
        assert.equal(await isOpen(page), false);
      });
    }
  }
});

describe('what a choice in such a popup is', () => {
  for (const [show, option, chosen, warnings] of [
    ['ShoelaceSelect', 'sl-option[value=Banana]', /^Banana$/, 0],
    ['MantineSelect', '[role=option] ::-p-text(Banana)', /^Banana$/, 1],
    ['AntDatePicker', '.ant-picker-cell-in-view', /^\d{4}-\d\d-01$/, 1],
  ]) {
    test(`${show}: it has a value and is guarded, and Cancel ${warnings ? 'warns' : 'puts it back'}`, async () => {
      const page = await open(show, 'overlay', 'direct');
      const before = await values(page);
      await page.click('#opener');
      await page.locator(option).click();
      await page.waitForSelector(option, { hidden: true });
      assert.match(Object.values(await values(page))[0], chosen);
      await assertGuarded(page);
      assert.deepEqual(await cancel(page), before);
      await frames(page);
      if (!warnings) assert.deepEqual(await values(page), before);
      assert.equal(warned(page, '<facet-value>'), warnings);
    });
  }
});
