import '@awesome.me/webawesome/dist/components/number-input/number-input.js';
import '@awesome.me/webawesome/dist/components/tree/tree.js';
import '@awesome.me/webawesome/dist/styles/themes/default.css';
import { fieldWorks, timed, treeNodes } from './shared.js';

function item({ label, children = [] }) {
  const element = Object.assign(document.createElement('wa-tree-item'), { expanded: children.length > 0 });
  element.append(label, ...children.map(item));
  return element;
}

window.works = {
  ...fieldWorks('wa-number-input'),
  async tree(count) {
    const nodes = treeNodes(count);
    const show = await timed(() => {
      const tree = Object.assign(document.createElement('wa-tree'), { style: 'height: 600px; overflow: auto' });
      tree.append(...nodes.map(item));
      return document.body.appendChild(tree).updateComplete;
    });
    return { show };
  },
};
