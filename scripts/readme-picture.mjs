import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startBrowser } from '../test/support/browser.js';
import { examples } from '../test/support/manual.js';

// The README's picture is of its own first example. The page adds nothing but a font.
const folder = mkdtempSync(join(tmpdir(), 'facet-'));
const head = '<!doctype html><html lang="en" style="font: 14px system-ui"><meta charset="utf-8"><base href="/">';
writeFileSync(join(folder, 'index.html'), head + examples('README.md', 'html')[0]);
const site = await startBrowser({ page: folder, dist: 'dist' }, null);
const page = await site.open('/page/');
await page.setViewport({ width: 860, height: 380, deviceScaleFactor: 1.5 });
await page.keyboard.press('ArrowUp');
await page.waitForSelector('facet-spinner:state(changed)');
await (await page.$('facet-dialog >>> dialog')).screenshot({ path: 'docs/preferences.png' });
await site.stop();
rmSync(folder, { recursive: true });
