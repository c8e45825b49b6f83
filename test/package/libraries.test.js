import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { press, typeInto } from '../support/browser.js';
import { assertGuarded, cancel, frames, inDialog, isOpen, open, textOf, values, warned } from '../support/libraries.js';
// These are no test files of their own, since each would install the app again.
import './libraries/angular.js';
import './libraries/editors.js';
import './libraries/pickers.js';
import './libraries/saves.js';
import './libraries/typing.js';

async function pickBanana(page) {
  await page.focus('#select');
  await page.keyboard.type('Ban\n');
}

describe("other libraries' controls", () => {
  for (const id of ['switch', 'checkbox', 'large']) {
    test(`Radix: #${id} is guarded, and put back by Cancel`, async () => {
      const page = await open('RadixToggles');
      await page.click(`#${id}`);
      await assertGuarded(page);
      await cancel(page);
      const on = await page.$$eval('[aria-checked=true]', (all) => all.map((each) => each.id));
      assert.deepEqual([on, page.problems], [['small'], []]);
    });
  }

  test('Radix: a named switch in a form has a value, both ways', async () => {
    const page = await open('RadixForm');
    const isOn = () => page.$eval('#switch', ({ ariaChecked }) => ariaChecked);
    await page.click('#switch');
    await assertGuarded(page);
    assert.deepEqual(await values(page), { wifi: true });
    assert.deepEqual([await cancel(page), await isOn()], [{ wifi: false }, 'false']);
    await inDialog(page, (dialog) => (dialog.values = { wifi: true }));
    assert.deepEqual([await isOn(), await values(page), page.problems], ['true', { wifi: true }, []]);
  });

  test('Headless UI: a switch and a radio group have values, are named as changed, and are put back', async () => {
    const page = await open('HeadlessToggles', 'inline');
    const state = async () => {
      await frames(page);
      const on = await page.$$eval('[aria-checked=true]', (all) => all.map((each) => each.id));
      return [on, await values(page), await inDialog(page, (dialog) => dialog.dirty)];
    };
    const edit = () => page.click('#switch').then(() => page.click('#large'));
    await inDialog(page, (dialog) => dialog.addEventListener('facet-apply', ({ detail }) => (window.sent = detail)));
    await edit();
    await press(page, 'Cancel');
    assert.deepEqual(await state(), [['small'], { wifi: false, size: 's' }, false]);
    await edit();
    await press(page, 'Apply');
    assert.deepEqual(await state(), [['switch', 'large'], { wifi: true, size: 'l' }, false]);
    assert.deepEqual([await page.evaluate(() => window.sent.changed), page.problems], [['wifi', 'size'], []]);
  });

  test("Ant Design: an apply warns that a segmented control's buttons have no values", async () => {
    const page = await open('AntSegmented');
    await page.click('[title=Large]');
    await press(page, 'Apply');
    assert.equal(warned(page, 'gives no value'), 1);
  });

  test("Radix: a slider is guarded, and Cancel warns that it can't put it back", async () => {
    const page = await open('RadixSlider');
    await page.focus('#thumb');
    await page.keyboard.press('ArrowRight');
    await assertGuarded(page);
    await cancel(page);
    assert.equal(warned(page, '<facet-value>'), 1);
  });

  for (const show of ['BareSelect', 'NamelessSelect']) {
    test(`react-select: ${show} is guarded, and Cancel warns`, async () => {
      const page = await open(show);
      await pickBanana(page);
      await assertGuarded(page);
      await cancel(page);
      assert.equal(warned(page, '<facet-value>'), 1);
    });
  }

  test('react-select: looking at its options is no edit', async () => {
    const page = await open('NamelessSelect');
    await page.keyboard.press('ArrowDown');
    await page.waitForSelector('[role=option]');
    assert.equal(await inDialog(page, (dialog) => dialog.dirty), false);
  });

  test('react-select: in <facet-value> it is cancelled, reset and applied', async () => {
    const page = await open('HeldSelect');
    const [apple, banana] = [
      { label: 'Apple', value: 'a' },
      { label: 'Banana', value: 'b' },
    ];
    await pickBanana(page);
    await assertGuarded(page);
    assert.deepEqual(await values(page), { tags: [apple, banana] });
    assert.deepEqual(
      [await cancel(page), await textOf(page, 'facet-value [class*=control]')],
      [{ tags: [apple] }, 'Apple'],
    );
    await page.click('#open');
    await press(page, 'Restore defaults');
    await press(page, 'OK');
    assert.deepEqual(
      [await values(page), await textOf(page, 'facet-value [class*=control]'), page.problems],
      [{ tags: [] }, 'Select...', []],
    );
  });

  for (const key of ['x', 'Backspace', 'Enter']) {
    test(`CodeMirror: ${key} is guarded, though a click alone is not`, async () => {
      const page = await open('BareEditor');
      await page.click('.cm-content');
      await frames(page);
      assert.equal(await inDialog(page, (dialog) => dialog.dirty), false);
      await page.keyboard.press(key);
      await assertGuarded(page);
      await cancel(page);
      assert.equal(warned(page, '<facet-value>'), 1);
    });
  }

  test('CodeMirror: in <facet-value> it has a value and is put back', async () => {
    const page = await open('HeldEditor');
    await page.click('.cm-content');
    await page.keyboard.type('!');
    await assertGuarded(page);
    assert.deepEqual(await values(page), { code: 'one!' });
    assert.deepEqual(
      [await cancel(page), await textOf(page, '.cm-content'), page.problems],
      [{ code: 'one' }, 'one', []],
    );
  });

  test('Vaadin: values are its own and not what it shows, and its validity counts', async () => {
    const page = await open('Vaadin');
    const shown = () => page.$eval('vaadin-combo-box input', ({ value }) => value);
    assert.deepEqual(await values(page), { fruit: 'a', ripe: false });
    await inDialog(page, (dialog) => (dialog.values = { fruit: 'b' }));
    assert.equal(await shown(), 'Banana');
    await page.click('vaadin-checkbox');
    await assertGuarded(page);
    await press(page, 'Restore defaults');
    assert.deepEqual([await values(page), await shown()], [{ fruit: 'a', ripe: false }, 'Apple']);
    await typeInto(page, 'vaadin-combo-box input', '');
    await page.keyboard.press('Tab');
    await press(page, 'OK');
    assert.match(await textOf(page, 'facet-dialog >>> [part=message]'), /^Fruit: ./);
    assert.deepEqual([await cancel(page), await shown()], [{ fruit: 'b', ripe: false }, 'Banana']);
  });

  test('MUI: Cancel reaches the state behind a text field, a switch and a slider', async () => {
    const page = await open('Mui');
    await typeInto(page, '[name=host]', 'b');
    await page.click('[name=on]');
    await page.focus('[name=level]');
    await page.keyboard.press('ArrowRight');
    assert.deepEqual(await values(page), { host: 'b', on: true, level: 6 });
    await cancel(page);
    assert.deepEqual(
      [JSON.parse(await textOf(page, '#state')), page.problems],
      [{ host: 'a', on: false, level: 5 }, []],
    );
  });

  test('MUI: Cancel puts back two thumbs that have both gone past one of their places', async () => {
    const page = await open('MuiRange');
    for (const thumb of await page.$$('[name=hours]')) {
      await thumb.focus();
      await page.keyboard.press('PageDown');
    }
    assert.deepEqual(await values(page), { hours: [0, 7] });
    await cancel(page);
    assert.deepEqual(await values(page), { hours: [9, 17] });
  });

  test('MUI: Cancel puts back a slider that moves only from mark to mark', async () => {
    const page = await open('MuiMarks');
    await page.focus('[name=steps]');
    for (let mark = 0; mark < 4; mark++) await page.keyboard.press('ArrowRight');
    assert.deepEqual(await values(page), { steps: 100 });
    await cancel(page);
    assert.deepEqual([await values(page), page.problems], [{ steps: 10 }, []]);
  });

  test("MUI: a first choice that Cancel can't take away stays unapplied, and only that is warned of", async () => {
    const page = await open('MuiUnchosen');
    await inDialog(page, (dialog) => (dialog.appliedValues = { team: null, stars: null }));
    await typeInto(page, '[name=note]', 'a');
    await cancel(page);
    assert.deepEqual(page.problems, []);
    await page.click('#open');
    await page.click('[value=red]');
    await cancel(page);
    await page.click('#open');
    await assertGuarded(page);
    assert.deepEqual([await inDialog(page, (dialog) => dialog.appliedValues.team), warned(page, '"team"')], [null, 1]);
  });

  for (const way of ['a click', 'Tab']) {
    test(`react-select: with instant, a choice by ${way} after typing is sent at once`, async () => {
      const page = await open('InstantSelect');
      await page.type('#select', 'Ban');
      await (way === 'Tab' ? page.keyboard.press('Tab') : page.locator('[role=option]').click());
      await page.waitForFunction(() => window.sent?.tags.length === 2);
      assert.equal(await page.evaluate(() => document.activeElement.id), 'select');
    });
  }

  for (const [show, text, key, sent] of [
    ['Clamped', '75', 'Enter', [50]],
    ['InstantClamped', '75', 'Tab', [50]],
    ['InstantClamped', '75', 'Escape', [50]],
    ['BareClamped', '75', 'Enter', ['50']],
    ['BareInstantClamped', '75', 'Tab', ['50']],
    ['BareInstantNumber', '75', 'Tab', [50]],
    ['BareAriaNumber', '250', 'Tab', ['100']],
    ['InstantTags', 'vip', 'Escape', [['a', 'vip']]],
  ]) {
    test(`${show} gives at ${key} the value that it settles on when it is left`, async () => {
      const page = await open(show);
      await page.click('#held', { count: 3 });
      await page.keyboard.type(text);
      await page.keyboard.press(key);
      // The first closes the component's own list.
      if (show === 'InstantTags') await page.keyboard.press(key);
      await page.waitForFunction(() => window.sent);
      await frames(page);
      assert.deepEqual(await page.evaluate(() => window.sent), sent);
    });
  }

  for (const typed of ['Fr', 'France']) {
    test(`Mantine: with instant, a click on an option after typing ${typed} is sent at once`, async () => {
      const page = await open('InstantSearch');
      await page.type('#held', typed);
      await page.locator('[role=option]').click();
      await page.waitForFunction(() => window.sent);
      assert.deepEqual(await page.evaluate(() => [window.sent, document.activeElement.id]), [['France'], 'held']);
    });
  }

  test('Mantine: Escape asks about a tag that counts only once its field is left', async () => {
    const page = await open('Tags');
    await page.type('#held', 'vip');
    // The first closes the component's own list.
    for (const key of ['Escape', 'Escape']) await page.keyboard.press(key);
    await press(page, 'Keep editing');
    assert.deepEqual(await values(page), { held: ['a', 'vip'] });
  });

  test('React Aria: OK stays open for a number that is being typed as its save ends', async () => {
    const page = await open('SlowAriaNumber');
    await typeInto(page, '#held', '60');
    await press(page, 'OK');
    await typeInto(page, '#held', '75');
    await page.evaluate(() => window.endSave());
    await frames(page);
    await page.keyboard.press('Tab');
    await assertGuarded(page);
    assert.deepEqual(await values(page), { held: 75 });
  });

  test('Mantine: a PIN that Cancel leaves other than it was stays unapplied', async () => {
    const page = await open('Pin');
    await page.type('input', '1234');
    await cancel(page);
    await page.click('#open');
    await assertGuarded(page);
    assert.deepEqual([await inDialog(page, (dialog) => dialog.appliedValues), warned(page, '"pin"')], [{ pin: '' }, 1]);
  });

  test('Mantine: Cancel warns of a rating that ignores being put back', async () => {
    const page = await open('Stars');
    await page.focus('[name=stars]:checked');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Space');
    await assertGuarded(page);
    await cancel(page);
    assert.equal(warned(page, '<facet-value>'), 1);
  });

  test('MUI: a field names its input and leaves its look alone', async () => {
    const page = await open('Mui');
    const look = (selector) =>
      page.$eval(selector, (each) =>
        ['border', 'padding', 'background', 'height'].map((name) => getComputedStyle(each)[name]),
      );
    assert.deepEqual(await look('#inside'), await look('#outside'));
    assert.match((await look('::-p-aria([name="Host"][role="textbox"])'))[0], /^0px/);
  });

  test('React: the fields of a section that Cancel has closed all go back as it is opened again', async () => {
    const page = await open('Section');
    await page.click('[name=on]');
    for (const name of ['host', 'note']) await typeInto(page, `[name=${name}]`, 'x');
    await cancel(page);
    for (const each of ['#open', '[name=on]']) await page.click(each);
    await frames(page);
    assert.deepEqual([await values(page), await textOf(page, '#state')], [{ on: true, host: 'a', note: 'b' }, 'ab']);
  });

  test('React rows: removing one is guarded, and Cancel leaves the others their own values', async () => {
    const page = await open('Rows');
    await page.click('#remove-a');
    await assertGuarded(page);
    const rows = (...keys) => ({ rows: keys.map((key) => ({ key })) });
    assert.deepEqual([await cancel(page), await values(page)], [rows('a', 'b', 'c'), rows('b', 'c')]);
    assert.equal(warned(page, '<facet-value>'), 1);
  });

  for (const show of ['Zod', 'Valibot']) {
    test(`${show}: a complaint leads to its field, goes with the edit, and transforms nothing`, async () => {
      const page = await open(show);
      await press(page, 'OK');
      await page.waitForSelector('[name="server.host"]:focus');
      assert.equal(await textOf(page, 'facet-dialog >>> [part=message]'), 'Host: Too short');
      assert.equal(await textOf(page, 'facet-field >>> [part=message]'), 'Too short');
      await typeInto(page, '[name="server.host"]', ' abc \n');
      await page.waitForFunction(() => window.result);
      assert.deepEqual(await page.evaluate(() => window.result.values), { title: 'x', server: { host: ' abc ' } });
    });
  }
});

describe("other libraries' popups", () => {
  test("Cancel warns of MUI's autocomplete, and leaves its list closed", async () => {
    const page = await open('MuiAutocomplete', 'overlay');
    await page.click('#opener');
    await page.locator('[role=option]::-p-text(Banana)').click();
    await cancel(page);
    assert.deepEqual([warned(page, 'facet-value'), await page.$('[role=listbox]')], [1, null]);
  });

  const POPUPS = {
    MuiSelect: ['[role=option]::-p-text(Banana)', { fruit: 'Apple' }, { fruit: 'Banana' }],
    MuiAutocomplete: ['[role=option]::-p-text(Banana)', { fruit: 'Apple' }, { fruit: 'Banana' }],
    RadixSelect: ['[role=option] ::-p-text(Banana)', { fruit: 'Apple' }, { fruit: 'Banana' }],
    Flatpickr: [
      '.open [aria-label="January 15, 2026"]',
      { first: '', day: '2026-01-02' },
      { first: '', day: '2026-01-15' },
    ],
  };
  for (const [show, [option, before, after]] of Object.entries(POPUPS)) {
    for (const mode of ['overlay', 'modeless']) {
      test(`${show} works in ${mode} mode, and its Escape closes only the popup`, async () => {
        const page = await open(show, mode);
        await page.click('#opener');
        await page.waitForSelector(option, { visible: true });
        await frames(page);
        await page.keyboard.press('Escape');
        await page.waitForSelector(option, { hidden: true });
        assert.equal(await isOpen(page), true);
        await page.click('#opener');
        await page.locator(option).click();
        await page.waitForSelector(option, { hidden: true });
        assert.deepEqual(await values(page), after);
        await assertGuarded(page);
        assert.deepEqual([await cancel(page), warned(page, 'overlay')], [before, 0]);
      });
    }

    test(`${show} in a modal dialog gets one warning that names overlay`, async () => {
      const page = await open(show);
      await page.click('#opener');
      await frames(page);
      await page.keyboard.press('ArrowDown');
      await frames(page);
      assert.equal(warned(page, 'overlay'), 1);
    });
  }

  test('a toast can be clicked beside an overlay, and the page under it cannot', async () => {
    const page = await open('MuiSelect', 'overlay');
    await page.$eval('#toasts', (toasts) => {
      toasts.append(
        Object.assign(document.createElement('button'), { textContent: 'Undo', onclick: () => toasts.remove() }),
      );
    });
    await press(page, 'Undo');
    assert.deepEqual([await page.$('#toasts'), await page.$eval('#open', ({ inert }) => inert)], [null, true]);
  });

  for (const show of ['LooseAutocomplete', 'PagedAutocomplete']) {
    test(`${show}: a popup rendered in place opens under its field`, async () => {
      const page = await open(show);
      await page.click('input');
      await page.waitForSelector('[role=listbox]');
      await frames(page);
      const [field, popup] = await Promise.all(
        ['.MuiTextField-root', '.MuiAutocomplete-popper'].map(async (each) => (await page.$(each)).boundingBox()),
      );
      assert.ok(
        Math.abs(popup.x - field.x) < 2 && Math.abs(popup.y - field.y - field.height) < 2,
        JSON.stringify([field, popup]),
      );
    });
  }
});
