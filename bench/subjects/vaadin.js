import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-tree-column.js';
import '@vaadin/number-field';
import { fieldWorks, painted, timed, treeWorks } from './shared.js';

window.works = {
  ...fieldWorks('vaadin-number-field'),
  ...treeWorks(async (nodes, label) => {
    const parentsIn = (list = []) => list.flatMap((node) => (node.children ? [node, ...parentsIn(node.children)] : []));
    const expandedItems = parentsIn(nodes);
    const show = await timed(async () => {
      const grid = Object.assign(document.createElement('vaadin-grid'), {
        style: 'height: 600px',
        itemIdPath: 'id',
        expandedItems,
      });
      grid.append(Object.assign(document.createElement('vaadin-grid-tree-column'), { path: 'label' }));
      grid.dataProvider = ({ parentItem, page, pageSize }, deliver) => {
        const siblings = parentItem?.children ?? nodes;
        deliver(siblings.slice(page * pageSize, (page + 1) * pageSize), siblings.length);
      };
      await document.body.appendChild(grid).updateComplete;
      while (!grid.textContent.includes(label)) await painted();
    });
    return { show };
  }),
};
