import type { Contenter } from '../../../model/dialogs/contenter.js';
import type { PageTreeNode } from '../../../model/dialogs/dialog-structure.js';
import type { Area } from '../../../model/shared/area.js';
import type { Status } from '../../shared/widgets/status-mark.js';

/** A page as the tree and the step list see it. */
export interface PageEntry {
  readonly id: string;
  readonly page: Area<Node>;
  readonly parent: PageEntry | null;
  readonly children: PageEntry[];
  /** The contenters on the page: usually one, or several as tabs. */
  readonly contents: Contenter<Node>[];
}

/** It is asked of every page at each keystroke, so it makes no garbage. */
export function statusOf(contents: readonly Contenter<Node>[]): Status {
  let status: Status;
  for (const each of contents) {
    if (!each.isDisabled() && each.validationMessage()) return 'error';
    if (each.hasChanged()) status = 'changed';
  }
  return status;
}

export const isDisabled = ({ contents }: PageEntry): boolean =>
  contents.length > 0 && contents.every((each) => each.isDisabled());

export const flatten = (entries: readonly PageEntry[]): PageEntry[] =>
  entries.flatMap((each) => [each, ...flatten(each.children)]);

/** `contentsOf` gives the contenters on a page. */
export function entriesOf(
  nodes: readonly PageTreeNode<Node>[],
  contentsOf: (page: Area<Node>) => Contenter<Node>[],
): PageEntry[] {
  const ids = new Set<string>();
  const entryOf = ({ page, children }: PageTreeNode<Node>, parent: PageEntry | null, index: number): PageEntry => {
    const contents = contentsOf(page);
    let id = contents[0]?.name() ?? `${parent?.id}/${index}`;
    while (ids.has(id)) id += '+';
    ids.add(id);
    const entry: PageEntry = { id, page, parent, contents, children: [] };
    for (const [at, child] of children.entries()) entry.children.push(entryOf(child, entry, at));
    return entry;
  };
  return nodes.map((node, index) => entryOf(node, null, index));
}
