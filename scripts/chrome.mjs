import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
];

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

async function packagedChrome() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome was found. Install it, or set CHROME_PATH.');
  }
  // This makes the package unpack and use its own NSS libraries, which a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs22.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath(), headless: 'shell' };
}

/** Puppeteer's launch options for `CHROME_PATH`, else the system's Chrome, else the packaged one. */
export async function chromeOptions() {
  const { CHROME_PATH } = process.env;
  const system = CHROME_PATH !== 'packaged' && (CHROME_PATH || findOnPath(NAMES) || INSTALLED.find(existsSync));
  return {
    ...(system ? { executablePath: system } : await packagedChrome()),
    args: ['--disable-component-update', '--disable-quic', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
    // Real scroll bars take up room, which the scroll lock has to allow for.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  };
}
