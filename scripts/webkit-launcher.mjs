import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { findOnPath } from './chrome.mjs';

const PORT = Number(process.env.WEBKIT_PORT ?? 8766);
/** WebDriver's codes for keys that type nothing. */
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  '\n': '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
  F3: '\ue033',
  F4: '\ue034',
};

async function call(method, path, body) {
  const response = await fetch(`http://127.0.0.1:${PORT}${path}`, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error} ${value.message}`);
  return value;
}

/** Runs tests in WebKitGTK over plain WebDriver. Unlike the stock launcher, it can hold a key down. */
export class WebKitLauncher {
  name = 'WebKit';
  /** Makes the runner's key and mouse commands use `getPage()`. */
  type = 'puppeteer';
  #driver;
  #session;
  #active = null;
  #pointerAt;
  #scrolled = 0;

  async initialize() {
    const driver = findOnPath(['WebKitWebDriver']);
    if (!driver) throw new Error('WebKitWebDriver was not found. On Debian it is in webkit2gtk-driver.');
    if (!process.env.DISPLAY) throw new Error('WebKit needs a display: run the tests under xvfb-run.');
    this.#driver = spawn(driver, [`--port=${PORT}`, '--host=127.0.0.1'], { stdio: 'ignore' });
    for (let tries = 100; tries && !(await call('GET', '/status').catch(() => null)); tries--) await delay(100);
    this.#session = `/session/${(await call('POST', '/session', { capabilities: {} })).sessionId}`;
    await call('POST', `${this.#session}/window/rect`, { width: 1000, height: 800 });
  }

  async startSession(id, url) {
    this.#active = id;
    await call('POST', `${this.#session}/url`, { url });
  }

  isActive(id) {
    return this.#active === id;
  }

  getBrowserUrl() {
    return call('GET', `${this.#session}/url`);
  }

  async stopSession() {
    this.#active = null;
    await call('POST', `${this.#session}/url`, { url: 'about:blank' });
    return {};
  }

  async stop() {
    if (this.#session) await call('DELETE', this.#session);
    this.#driver?.kill();
  }

  getPage() {
    const send = (type, ...actions) =>
      call('POST', `${this.#session}/actions`, { actions: [{ type, id: type, actions }] });
    const key = (type, name) => ({ type, value: KEYS[name] ?? name });
    const stroke = (name) => [key('keyDown', name), key('keyUp', name)];
    const button = (type, options) => ({
      type,
      button: ['left', 'middle', 'right'].indexOf(options?.button ?? 'left'),
    });
    const move = (x, y) => ({ type: 'pointerMove', ...(this.#pointerAt = { x, y }) });
    return {
      keyboard: {
        type: (text) => send('key', ...[...text].flatMap(stroke)),
        press: (name) => send('key', ...stroke(name)),
        down: (name) => send('key', key('keyDown', name)),
        up: (name) => send('key', key('keyUp', name)),
      },
      mouse: {
        move: (x, y) => send('pointer', move(x, y)),
        click: (x, y, options) =>
          send('pointer', move(x, y), button('pointerDown', options), button('pointerUp', options)),
        down: (options) => send('pointer', button('pointerDown', options)),
        up: (options) => send('pointer', button('pointerUp', options)),
        // This driver scrolls by the difference from the last delta that it was sent.
        wheel: ({ deltaY }) =>
          send('wheel', { type: 'scroll', ...this.#pointerAt, deltaX: 0, deltaY: (this.#scrolled += deltaY) }),
      },
    };
  }
}
