import { editPen } from './pen-dialog.js';

const $ = (selector) => document.querySelector(selector);
const report = (element, text) => (element.closest('section').querySelector('output').value = text);

for (const button of document.querySelectorAll('[data-opens]')) {
  button.addEventListener('click', async () => {
    const { action, values } = await $(`#${button.dataset.opens}`).show();
    report(button, `${action}: ${JSON.stringify(values)}`);
  });
}

/** Stands for a request to a device. */
async function connect({ host }) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (host === 'offline') throw new Error('The host “offline” did not answer.');
}
$('#connection').addEventListener('facet-apply', (event) => event.waitUntil(connect(event.detail.values)));

const pens = [
  { name: 'Marker', width: 8, opacity: 60, angle: 45, spacing: 1 },
  { name: 'Pencil', width: 1, opacity: 100, angle: 0, spacing: 2 },
];
for (const button of document.querySelectorAll('[data-pen]')) {
  const pen = pens[button.dataset.pen];
  button.addEventListener('click', async () => report(button, `${await editPen(pen)}: ${JSON.stringify(pen)}`));
}

const many = (count, label, parent, children) =>
  Array.from({ length: count }, (_, index) => {
    const id = `${parent}${parent && '.'}${index + 1}`;
    return { id, label: `${label} ${id}`, children: children?.(id) };
  });
const tree = $('#big-tree');
tree.nodes = many(100, 'Rack', '', (rack) => many(27, 'Module', rack, (module) => many(36, 'Channel', module)));
tree.expand('1');
tree.addEventListener('facet-select', (event) => report(tree, `selected: ${event.detail.id}`));
$('#filter').addEventListener('input', (event) => (tree.filter = event.target.value));
$('#expand').addEventListener('click', () => tree.expandAll());
$('#collapse').addEventListener('click', () => tree.collapseAll());
