import { busyTime, heapMegabytes, medianOf, painted, timed } from './shared.js';

/** Milliseconds from an edit until its recovery record is stored, and the longest task once storing has begun. */
async function keeping(edit) {
  const { transaction } = IDBDatabase.prototype;
  let [isStoring, isStored, longest] = [false, false, 0];
  IDBDatabase.prototype.transaction = function (...given) {
    const started = transaction.apply(this, given);
    isStoring = true;
    started.addEventListener('complete', () => (isStored = true));
    return started;
  };
  const start = performance.now();
  edit();
  while (!isStored) {
    const before = performance.now();
    await new Promise((resolve) => setTimeout(resolve));
    if (isStoring) longest = Math.max(longest, performance.now() - before);
  }
  IDBDatabase.prototype.transaction = transaction;
  return [performance.now() - start, longest];
}

/** Runs in the demo's JSON editor. */
async function editor(megabytes) {
  const record = (id) =>
    JSON.stringify({ id, name: `Part ${id}`, price: id / 4, tags: ['a', 'b'], stocked: true }, null, 2);
  const count = Math.round((megabytes * 2 ** 20) / (record(20_000 * megabytes).length + 2));
  const file = new File(
    [`{"count": ${count}, "parts": [\n${Array.from({ length: count }, (_, id) => record(id)).join(',\n')}]}`],
    'big.json',
  );
  const before = heapMegabytes();
  const find = (selector) => document.querySelector(selector);
  const text = await timed(() => find('facet-workspace').open(file));
  const outline = await timed(async () => {
    while (!find('.inspector facet-spinner')) await painted();
  });
  const heap = heapMegabytes() - before;
  const increment = find('.inspector facet-spinner').shadowRoot.querySelector('[part=increment]');
  const [firstKept, keepStall] = await keeping(() => increment.click());
  const [kept] = await keeping(() => increment.click());
  const step = await medianOf(11, () => busyTime(() => increment.click()));
  find('.source > div').shadowRoot.querySelector('.cm-content').focus();
  // Each letter breaks the syntax, so each starts a new check of the file. CodeMirror reads it within the frame.
  const keystroke = await medianOf(11, () => timed(() => document.execCommand('insertText', false, 'x')));
  if (!find('.source > div').shadowRoot.textContent.includes('xxx')) throw new Error('The keystrokes changed nothing');
  return { text, outline: text + outline, heap, step, keystroke, firstKept, kept, keepStall };
}

window.works = { editor };
