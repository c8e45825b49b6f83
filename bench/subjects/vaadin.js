import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-tree-column.js';
import '@vaadin/number-field';
import { fields, painted, timed, treeNodes } from './shared.js';

window.works = {
  fields: (count) => fields('vaadin-number-field', count),
  async tree(count) {
    const nodes = treeNodes(count);
    const show = await timed(async () => {
      const grid = Object.assign(document.createElement('vaadin-grid'), {
        style: 'height: 600px',
        itemIdPath: 'id',
        expandedItems: nodes,
      });
      grid.append(Object.assign(document.createElement('vaadin-grid-tree-column'), { path: 'label' }));
      grid.dataProvider = ({ parentItem, page, pageSize }, deliver) => {
        const siblings = parentItem?.children ?? nodes;
        deliver(siblings.slice(page * pageSize, (page + 1) * pageSize), siblings.length);
      };
      await document.body.appendChild(grid).updateComplete;
      while (!grid.textContent.includes('Item 0.9')) await painted();
    });
    return { show };
  },
};
