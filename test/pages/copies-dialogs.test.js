// Dialogs from facet-dialog.js, beside the dialogs and classes of facet-settings.js.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press } from '../support/browser.js';
import { pagesWithCopies } from '../support/copies.js';

const open = pagesWithCopies();
const FILES = ['facet-dialog', 'facet-settings'];
const SETTINGS = `id="upper" schema='{ "properties": { "on": { "type": "boolean" } } }'`;

async function showBoth(markup) {
  const page = await open(FILES, markup);
  for (const id of ['#lower', '#upper']) await page.$eval(id, (dialog) => (dialog.show(), dialog.updateComplete));
  return page;
}

test('of two overlays, the later is in front, and the page stays inert until both have closed', async () => {
  const page = await showBoth(`<main>Page</main><facet-dialog id="lower" mode="overlay"><input></facet-dialog>
    <facet-settings ${SETTINGS} mode="overlay"></facet-settings>`);
  const ranks = await page.$$eval('#lower, #upper', (dialogs) =>
    dialogs.map(({ shadowRoot }) => shadowRoot.querySelector('dialog').style.getPropertyValue('--_rank')),
  );
  const inertAfterClosing = (id) => page.$eval(id, (dialog) => (dialog.close(), document.querySelector('main').inert));
  assert.deepEqual(
    [ranks, await inertAfterClosing('#lower'), await inertAfterClosing('#upper')],
    [['0', '1'], true, false],
  );
});

test('closing a dialog closes a settings editor inside it', async () => {
  const page = await showBoth(`<facet-dialog id="lower"><facet-settings ${SETTINGS}></facet-settings></facet-dialog>`);
  const states = await page.evaluate(() => [window.upper.open, (window.lower.close(), window.upper.open)]);
  assert.deepEqual([states, page.problems], [[true, false], []]);
});

test("a surface hears another file's contenter", async () => {
  const page = await open(FILES);
  const trigger = await page.evaluate(() => {
    const { Contenter, ContentRoot, DialogActions, DialogSurface } = window.copies['facet-settings'];
    const contenter = new (class extends Contenter {
      edits = 0;
      title = () => 'Page';
      newContentRoot = () => new ContentRoot('Page').attachFacet(document.createElement('p'));
      hasChanged = () => this.edits > 0;
      applyChanges = () => void (window.applied = this.edits);
    })();
    const { FacetDialogSurface } = window.copies['facet-dialog'];
    const surface = new FacetDialogSurface(null, null, 'Title', DialogActions.APPLY_OK_CANCEL, [contenter]);
    void surface.launch();
    window.contenter = contenter;
    return DialogSurface.findDialogTrigger(surface.surfaceRootTargeter(), 'Apply')?.action;
  });
  await page.evaluate(() => (window.contenter.edits++, window.contenter.notify()));
  await press(page, 'Apply');
  assert.deepEqual([trigger, await page.evaluate(() => window.applied), page.problems], ['apply', 1, []]);
});
