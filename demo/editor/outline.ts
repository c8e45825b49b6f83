import type { TreeNode } from 'facet-elements';
import { type JsonSource, type JsonViewer, selectedPath } from './json-source.js';
import type { JsonIndex } from './json-index.js';
import { make } from './make.js';
import { preferences } from './preferences.js';

const PREVIEW_LENGTH = 80;

/** Labels are read from the text when shown, so they cost nothing until then and never go stale. */
class OutlineNode implements TreeNode {
  readonly children?: () => TreeNode[];

  constructor(
    readonly index: JsonIndex,
    readonly node: number,
    readonly id: string,
    readonly position: number | string,
  ) {
    if (!index.children(node, 1).length) return;
    this.children = () => index.children(node).map((child, at) => new OutlineNode(index, child, `${id}/${at}`, at));
  }

  get label(): string {
    const { index, node } = this;
    const name = String(index.key(node) ?? this.position) || '""';
    if (!preferences.previews) return name;
    if (index.isContainer(node))
      return `${name} ${index.kind(node) === 'array' ? '[' : '{'}${this.children ? '…' : ''}${index.kind(node) === 'array' ? ']' : '}'}`;
    return `${name}: ${index.text.slice(index.start(node), Math.min(index.end(node), index.start(node) + PREVIEW_LENGTH))}`;
  }
}

export function attachOutline(viewer: JsonViewer, json: JsonSource): void {
  const tree = make('facet-page-tree', { label: 'Outline', selectOnFocus: true, className: 'outline' });
  tree.addEventListener('facet-select', (event) => (viewer.selection.value = event.detail.id));
  let shown: JsonIndex | null = null;

  viewer.attachFacet(tree, () => {
    const { index } = json;
    const path = selectedPath(viewer);
    if (index && index !== shown) {
      tree.nodes = [new OutlineNode(index, 0, '$', 'root')];
      if (!shown) tree.expand('$');
      shown = index;
    }
    if (path !== tree.selected) {
      for (const { index: end } of path.matchAll(/\//g)) tree.expand(path.slice(0, end));
      tree.selected = path;
    }
    tree.requestUpdate();
  });
}
