/** Resolves once the frame after the present work has been painted. */
export const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Milliseconds from the start of `work` to a painted frame. */
export async function timed(work) {
  await painted();
  const start = performance.now();
  await work();
  await painted();
  return performance.now() - start;
}

/** Milliseconds of script, style and layout for `work`: what has to fit in a frame, without the wait for one. */
export async function busyTime(work) {
  await painted();
  const start = performance.now();
  work();
  for (let turns = 0; turns < 10; turns++) await null;
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export async function medianOf(count, measure) {
  const results = [];
  for (let index = 0; index < count; index++) results.push(await measure(index));
  return median(results);
}

export function heapMegabytes() {
  window.gc();
  return performance.memory.usedJSHeapSize / 2 ** 20;
}

export const fieldWorks = (tag, asValue) => ({
  fields: (count) => fields(tag, count, asValue),
  unlabelled: (count) => fields(tag, count, asValue, ''),
});

/** Mounts fields of one tag, then gives each a new value. */
async function fields(tag, count, asValue = String, label = 'label="Size"') {
  const holder = document.body.appendChild(document.createElement('form'));
  // Left to flow, some subjects would have six to a line and others one, and a browser paints only what is near the view.
  holder.style = 'display: grid; grid-template-columns: repeat(6, minmax(0, 1fr))';
  const updated = () => Promise.all([...holder.children].map((field) => field.updateComplete));
  const before = heapMegabytes();
  const mount = await timed(() => {
    holder.innerHTML = `<${tag} ${label} value="5" min="0" max="100000" step="1"></${tag}>`.repeat(count);
    return updated();
  });
  const set = await timed(() => {
    [...holder.children].forEach((field, index) => (field.value = asValue(index + 6)));
    return updated();
  });
  const last = holder.lastElementChild;
  const shown = (last.shadowRoot.querySelector('input') ?? last.querySelector('input')).value;
  if (shown !== String(count + 5)) throw new Error(`${tag} shows "${shown}"`);
  return { mount, set, heap: heapMegabytes() - before };
}

const families = (count, size) =>
  Array.from({ length: count / size }, (_, parent) => ({
    id: `${parent}`,
    label: `Group ${parent}`,
    children: Array.from({ length: size - 1 }, (_, child) => ({
      id: `${parent}.${child}`,
      label: `Item ${parent}.${child}`,
    })),
  }));

function binaryTree(count, id = 1) {
  const children = [2 * id, 2 * id + 1].filter((each) => each <= count).map((each) => binaryTree(count, each));
  return { id: `${id}`, label: `Item ${id}`, ...(children.length && { children }) };
}

/** Makes one work for each shape of tree from `show`, which is given the nodes and the label of the tenth row or so. */
export const treeWorks = (show) => ({
  tree: (count) => show(families(count, 1000), 'Item 0.9'),
  parents: (count) => show(families(count, 100), 'Item 0.9'),
  binary: (count) => show([binaryTree(count)], 'Item 1024'),
});

export const treeNodes = (count) => families(count, 1000);

/** A schema of `count` settings in groups of 20: texts, numbers, booleans and choices in turn. */
export function settingsSchema(count) {
  const kinds = [
    { type: 'string', default: 'text' },
    { type: 'integer', minimum: 0, maximum: 100, default: 5 },
    { type: 'boolean', default: true },
    { type: 'string', enum: ['one', 'two', 'three'], default: 'one' },
  ];
  const object = (length, name, make) => ({
    type: 'object',
    properties: Object.fromEntries(Array.from({ length }, (_, at) => [name + at, make(at)])),
  });
  const setting = (at) => ({ ...structuredClone(kinds[at % kinds.length]), description: `What setting ${at} does.` });
  return object(count / 20, 'group', () => object(20, 'setting', setting));
}

/** The median cost of a keystroke in the field that has focus. */
export const keystrokeTime = () =>
  medianOf(41, (index) => busyTime(() => document.execCommand(index % 2 ? 'delete' : 'insertText', false, '7')));
