import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startBrowser } from '../test/support/browser.js';
import { examplePage, readmeExample } from './examples.mjs';

// The README's pictures are of its own examples. The page adds nothing but a font.
const folder = mkdtempSync(join(tmpdir(), 'facet-'));
const site = await startBrowser({ examples: folder, dist: 'dist' }, null);

async function draw(tag, path, size, prepare) {
  writeFileSync(join(folder, `${tag}.html`), examplePage(readmeExample(tag)));
  const before = (page) => page.setViewport({ ...size, deviceScaleFactor: 2 });
  const page = await site.open(`/examples/${tag}.html`, { before });
  const box = await page.waitForSelector(`${tag} >>> dialog`, { visible: true });
  await prepare(page, box);
  // Without the backdrop, the rounded corners are clear on any background. A caret would differ from run to run.
  await box.evaluate((dialog) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      'dialog { box-shadow: none !important; caret-color: transparent } ::backdrop { display: none !important }',
    );
    dialog.getRootNode().adoptedStyleSheets.push(sheet);
    return Promise.all(dialog.getAnimations({ subtree: true }).map(({ finished }) => finished));
  });
  await box.screenshot({ path, omitBackground: true });
}

/** Makes the window just high enough for the page in view, so that the picture has no empty half and no scroll bar. */
async function fitHeight(page, box) {
  const overflow = () =>
    box.evaluate(async (dialog) => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const within = (node) => [node, ...[...(node.shadowRoot?.children ?? []), ...node.children].flatMap(within)];
      const scrollers = within(dialog.getRootNode().host).filter((each) =>
        /auto|scroll/.test(getComputedStyle(each).overflowY),
      );
      return Math.max(0, ...scrollers.map((each) => each.scrollHeight - each.clientHeight));
    });
  for (let extra; (extra = await overflow()) && page.viewport().height < 800;)
    await page.setViewport({ ...page.viewport(), height: page.viewport().height + extra + 8 });
}

try {
  await draw('facet-settings', 'docs/settings.png', { width: 860, height: 380 }, fitHeight);
  await draw('facet-dialog', 'docs/preferences.png', { width: 860, height: 380 }, async (page) => {
    await page.keyboard.press('ArrowUp');
    await page.waitForSelector('facet-spinner:state(changed)');
  });
} finally {
  await site.stop();
  rmSync(folder, { recursive: true });
}
