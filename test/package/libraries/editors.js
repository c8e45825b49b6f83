import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { chord } from '../../support/browser.js';
import { assertGuarded, cancel, frames, isDirty, open, values, warned } from '../../support/libraries.js';

describe('editors', () => {
  const EDITORS = {
    Monaco: ['.view-line:nth-child(3)', () => window.editor.getValue()],
    CodeMirror: ['.cm-line:nth-child(3)', () => `${window.editor.state.doc}`],
  };
  for (const [show, [line, text]] of Object.entries(EDITORS)) {
    test(`${show}: moving about in a long text is no edit, and Cancel leaves the text alone`, async () => {
      const page = await open(show, 'modal', 'direct');
      const before = await page.evaluate(text);
      await page.locator(line).click();
      for (const keys of [['PageDown'], ['Control', 'End'], ['Shift', 'ArrowUp'], ['Control', 'c']]) {
        await chord(page, ...keys);
        await frames(page);
      }
      await page.mouse.wheel({ deltaY: -9000 });
      await frames(page);
      assert.deepEqual([await isDirty(page), await values(page)], [false, {}]);
      await cancel(page);
      assert.deepEqual([(await page.evaluate(text)) === before, warned(page, '<facet-value>')], [true, 0]);
    });

    for (const keys of [['x'], ['Backspace'], ['Alt', 'ArrowUp']]) {
      test(`${show}: ${keys.join('+')} is guarded, and Cancel warns and writes nothing`, async () => {
        const page = await open(show, 'modal', 'direct');
        await page.locator(line).click();
        await chord(page, ...keys);
        await assertGuarded(page);
        const edited = await page.evaluate(text);
        await cancel(page);
        assert.deepEqual([(await page.evaluate(text)) === edited, warned(page, '<facet-value>')], [true, 1]);
      });
    }
  }

  for (const command of ['transformToUppercase', 'insertLineAfter']) {
    test(`Monaco: a toolbar's ${command} is guarded, though a search is not`, async () => {
      const page = await open('Monaco', 'modal', 'direct');
      await page.locator('.view-line:nth-child(3)').click();
      await chord(page, 'Control', 'f');
      await page.waitForSelector('.find-widget.visible');
      await frames(page);
      assert.equal(await isDirty(page), false);
      await page.$eval(
        'facet-dialog',
        (dialog, name) => {
          const onclick = () => window.editor.trigger('toolbar', `editor.action.${name}`);
          dialog.append(Object.assign(document.createElement('button'), { id: 'tool', textContent: name, onclick }));
          window.editor.setPosition({ lineNumber: 3, column: 2 });
        },
        command,
      );
      await page.click('#tool');
      await assertGuarded(page);
    });
  }

  test('Monaco: folding is no edit', async () => {
    const page = await open('Monaco', 'modal', 'direct');
    await page.evaluate(() => window.editor.setValue('a\n  b\n  c\nd\ne'));
    await page.locator('.view-line ::-p-text(b)').click();
    await page.waitForSelector('.codicon-folding-expanded');
    for (const state of ['expanded', 'collapsed']) {
      await page.locator(`.codicon-folding-${state}`).click();
      await page.waitForSelector('.inline-folded', { hidden: state === 'collapsed' });
      await frames(page);
      assert.equal(await isDirty(page), false);
    }
  });

  test('CodeMirror: a search is no edit', async () => {
    const page = await open('CodeMirror', 'modal', 'direct');
    await page.click('.cm-line');
    await chord(page, 'Control', 'f');
    await page.keyboard.type('line 2000\n');
    await page.waitForSelector('.cm-line::-p-text(line 2001)');
    assert.deepEqual([await isDirty(page), await values(page)], [false, {}]);
  });

  test('TipTap: a changed link is guarded, though a click is not', async () => {
    const page = await open('TipTap', 'modal', 'direct');
    await page.click('.tiptap a');
    assert.equal(await isDirty(page), false);
    await page.click('#relink');
    await assertGuarded(page);
    await cancel(page);
    assert.equal(warned(page, '<facet-value>'), 1);
  });
});
