import '../../dist/index.js';
import { busyTime, fieldWorks, heapMegabytes, keystrokeTime, medianOf, painted, timed, treeWorks } from './shared.js';

async function tree(nodes) {
  const before = heapMegabytes();
  const element = Object.assign(document.createElement('facet-page-tree'), { style: 'height: 600px' });
  const show = await timed(() => {
    element.nodes = nodes;
    element.expandAll();
    return document.body.appendChild(element).updateComplete;
  });
  const heap = heapMegabytes() - before;
  const scroller = element.shadowRoot.firstElementChild;
  const press = (key) => busyTime(() => scroller.dispatchEvent(new KeyboardEvent('keydown', { key })));
  element.focus();
  const fold = await medianOf(20, (index) => press(index % 2 ? 'ArrowRight' : 'ArrowLeft'));
  const key = await medianOf(20, () => press('PageDown'));
  const scroll = await medianOf(20, () =>
    busyTime(() => ((scroller.scrollTop += 2000), scroller.dispatchEvent(new Event('scroll')))),
  );
  const filters = [];
  for (const text of ['i', 'it', 'item', 'item 7', 'item 7.', 'item 7.1', ''])
    filters.push(await busyTime(() => (element.filter = text)));
  return { show, heap, key, fold, scroll, filter: Math.max(...filters) };
}

async function dialog(pages) {
  const field = (page, index) =>
    `<facet-spinner name="f${page}-${index}" label="Field ${index}" value="1"></facet-spinner>`;
  const page = (_, at) =>
    `<facet-page label="Page ${at}">${Array.from({ length: 20 }, (_, index) => field(at, index)).join('')}</facet-page>`;
  const before = heapMegabytes();
  document.body.innerHTML = `<facet-dialog actions="apply cancel ok">${Array.from({ length: pages }, page).join('')}</facet-dialog>`;
  const element = document.body.firstElementChild;
  await painted();
  const open = await timed(() => void element.show());
  const keystroke = await keystrokeTime();
  if (!element.dirty) throw new Error('The keystrokes changed nothing');
  const input = document.activeElement.shadowRoot.activeElement;
  const step = await medianOf(41, (index) =>
    busyTime(() =>
      input.dispatchEvent(
        new KeyboardEvent('keydown', { key: index % 2 ? 'ArrowDown' : 'ArrowUp', bubbles: true, composed: true }),
      ),
    ),
  );
  return { open, keystroke, step, heap: heapMegabytes() - before };
}

window.works = { ...fieldWorks('facet-spinner', Number), ...treeWorks(tree), dialog };
