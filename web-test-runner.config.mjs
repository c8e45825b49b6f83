import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import puppeteer from 'puppeteer-core';
import { chromeOptions, findOnPath } from './scripts/chrome.mjs';
import { WebKitLauncher } from './scripts/webkit-launcher.mjs';

const LAUNCHERS = {
  chromium: async () => chromeLauncher({ launchOptions: await chromeOptions() }),
  firefox() {
    const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox', 'firefox-esr']);
    if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
    return Object.assign(chromeLauncher({ puppeteer, launchOptions: { browser: 'firefox', executablePath } }), {
      name: 'Firefox',
    });
  },
  webkit: () => new WebKitLauncher(),
};

/** Input that the stock commands lack: the wheel, and Chrome's own protocol for touch and IME. */
const morePlugin = {
  name: 'more-input',
  async executeCommand({ command, payload, session }) {
    if (command !== 'wheel' && command !== 'devtools') return undefined;
    const page = session.browser.getPage(session.id);
    if (command === 'wheel') await page.mouse.wheel(payload);
    else await (page.devtools ??= await page.createCDPSession()).send(payload.method, payload.params);
    return true;
  },
};

export default {
  files: 'test/elements/**/*.test.js',
  nodeResolve: { exportConditions: ['production'] },
  browsers: [await LAUNCHERS[process.env.ENGINE ?? 'chromium']()],
  plugins: [sendKeysPlugin(), sendMousePlugin(), morePlugin],
  // There is one keyboard and one mouse.
  concurrency: 1,
  // For "localhost" or "127.0.0.1" the server would listen on every interface. This spelling binds loopback alone.
  hostname: '127.1',
  port: Number(process.env.TEST_PORT ?? 8765),
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 600_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en-US"><body><script type="module" src="${framework}"></script></body></html>`,
};
