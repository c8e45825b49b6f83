import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import puppeteer from 'puppeteer-core';
import { chromeOptions } from '../../scripts/chrome.mjs';
import { serve, STRICT_POLICY } from '../../scripts/static-server.mjs';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Chrome, and a server for `folders` that imposes the strict content security policy. */
export async function startBrowser(folders = { demo: 'demo', dist: 'dist' }, policy = STRICT_POLICY) {
  const server = await serve(folders, { headers: policy ? { 'content-security-policy': policy } : {} });
  const browser = await puppeteer.launch(await chromeOptions());
  return {
    browser,
    url: server.url,
    /** A page with its own storage. `page.problems` collects its errors and warnings. */
    async open(path, { width = 1100, height = 720, dark = false, before } = {}) {
      const page = await (await browser.createBrowserContext()).newPage();
      page.problems = [];
      page.on('pageerror', (error) => page.problems.push(error.message));
      page.on('console', (message) => {
        const isProblem = /error|warn/.test(message.type()) && !message.location().url?.endsWith('favicon.ico');
        if (isProblem) page.problems.push(message.text());
      });
      page.setDefaultTimeout(20_000);
      // Puppeteer looks again only when the light DOM changes, and would miss what comes in a shadow root.
      const waitForSelector = page.waitForSelector.bind(page);
      page.waitForSelector = (selector, options) => waitForSelector(selector, { polling: 20, ...options });
      await page.setViewport({ width, height });
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: dark ? 'dark' : 'light' }]);
      await before?.(page);
      await page.goto(new URL(path, server.url).href);
      return page;
    },
    async stop() {
      await browser.close();
      server.stop();
    },
  };
}

/** Clicks the visible element with this role and accessible name. */
export const press = (page, name, role = 'button') =>
  page.locator(`::-p-aria([name="${name}"][role="${role}"])`).click();

/** Selects all that is in a field and types over it. */
export async function typeInto(page, selector, text) {
  const host = await page.waitForSelector(selector, { visible: true });
  const input = await host.evaluateHandle((element) => element.shadowRoot?.querySelector('input') ?? element);
  await input.click({ count: 3 });
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

export async function chord(page, ...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.reverse()) await page.keyboard.up(key);
}

export async function tabTo(page, name) {
  for (let count = 0; count < 40; count++) {
    const found = await page.evaluate(() => {
      let focused = document.activeElement;
      while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
      return focused.ariaLabel ?? focused.labels?.[0]?.textContent ?? focused.textContent;
    });
    if (found.trim() === name) return;
    await page.keyboard.press('Tab');
  }
  assert.fail(`Tab never reached "${name}"`);
}

export async function assertAccessible(page) {
  await page.evaluate(axeSource);
  const violations = await page.evaluate(async () => {
    const results = await window.axe.run({ preload: false, rules: { 'target-size': { enabled: true } } });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  });
  assert.deepEqual(violations, []);
}
