import { expect, fixtureCleanup, fixtureSync, nextFrame } from '@open-wc/testing';
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../dist/index.js';

export { expect };

export const engine = /Firefox/.test(navigator.userAgent)
  ? 'firefox'
  : /Chrome/.test(navigator.userAgent)
    ? 'chromium'
    : 'webkit';

/** `it`, but skipped in the given engines for a stated reason. */
export const itExcept = (engines, reason) => (title, test) =>
  engines.includes(engine) ? it.skip(`${title} (skipped: ${reason})`) : it(title, test);

export const itWithDevtools = itExcept(['firefox', 'webkit'], "only Chrome's protocol can compose text or touch");
export const devtools = (method, params) => executeServerCommand('devtools', { method, params });

/** Lets updates, observers and layout catch up. */
export async function settle() {
  await nextFrame();
  await nextFrame();
}

/** Resolves in the first frame in which `condition` holds. The test's own time limit ends a vain wait. */
export async function until(condition) {
  while (!condition()) await nextFrame();
}

export async function mount(markup) {
  const element = fixtureSync(markup);
  await settle();
  return element;
}

const cleanUps = [];
/** Replaces a property until the end of the test. */
export function replace(object, name, value) {
  const old = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { value, configurable: true, writable: true });
  cleanUps.push(() => (old ? Object.defineProperty(object, name, old) : delete object[name]));
}
afterEach(() => {
  fixtureCleanup();
  for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
  localStorage.clear();
  scrollTo(0, 0);
});

export function warnings() {
  const texts = [];
  replace(console, 'warn', (text) => texts.push(text));
  return texts;
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export const isShown = (element) => element.checkVisibility({ visibilityProperty: true });

/** Presses keys in turn. One may be a chord, such as `Shift+Tab`. */
export async function press(...chords) {
  for (const chord of chords) {
    const keys = chord.split(/\+(?=.)/);
    const last = keys.pop();
    for (const down of keys) await sendKeys({ down });
    await sendKeys({ press: last });
    for (const up of keys) await sendKeys({ up });
  }
  await nextFrame();
}

export async function type(text) {
  await sendKeys({ type: text });
  await nextFrame();
}

/** Selects the text of a field, native or not, and types over it. */
export async function typeOver(field, text) {
  field.focus();
  field.select();
  await (text ? type(text) : press('Backspace'));
}

/** A point in an element, as fractions of its width and height. */
export function pointIn(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width * across), Math.round(top + height * down)];
}

export async function click(target, button = 'left') {
  const position = Array.isArray(target) ? target : pointIn(target);
  await sendMouse({ type: 'click', position, button });
  await nextFrame();
}

export const mouse = {
  moveTo: (target) => sendMouse({ type: 'move', position: Array.isArray(target) ? target : pointIn(target) }),
  down: () => sendMouse({ type: 'down' }),
  up: () => sendMouse({ type: 'up' }).then(nextFrame),
  wheel: (deltaY) => executeServerCommand('wheel', { deltaY }).then(settle),
};

export async function drag(from, to) {
  await mouse.moveTo(from);
  await mouse.down();
  await mouse.moveTo(to);
  await mouse.up();
}

/** Records events as their type, or as whatever `describe` makes of them. */
export function record(target, types, describe = (event) => event.type) {
  const log = [];
  for (const type of types.split(' ')) target.addEventListener(type, (event) => log.push(describe(event)));
  return log;
}

/** Takes over `setTimeout`, so that a test runs timers itself rather than waiting for them. */
export function manualTimers() {
  const pending = new Map();
  let count = 1e6;
  const [realSet, realClear] = [setTimeout, clearTimeout];
  // The runner's own time limits are long, and stay real.
  replace(window, 'setTimeout', (run, delay) =>
    delay > 5000 ? realSet(run, delay) : pending.set(++count, { run, delay }) && count,
  );
  replace(window, 'clearTimeout', (id) => pending.delete(id) || realClear(id));
  /** Runs what is pending, or only that with at most this delay, and returns the delays that were asked for. */
  return (longest = Infinity) =>
    [...pending]
      .filter(([, { delay = 0 }]) => delay <= longest)
      .map(([id, { run, delay }]) => {
        pending.delete(id);
        run();
        return delay;
      });
}

export async function expectAccessible(element) {
  await import('axe-core/axe.min.js');
  const { violations } = await window.axe.run(element, { elementRef: true, rules: { region: { enabled: false } } });
  // Axe takes a label that is only scrolled out of view for a hidden one.
  const hasShownLabel = ({ element: control }) => {
    const label = control.getRootNode().getElementById(control.getAttribute('aria-labelledby'));
    return label?.textContent && label.checkVisibility();
  };
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.filter((node) => id !== 'label-title-only' || !hasShownLabel(node)).map(({ html }) => `${id}: ${html}`),
  );
  expect(found).to.deep.equal([]);
}
