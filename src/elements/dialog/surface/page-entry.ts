import type { Contenter } from '../../../model/dialogs/contenter.js';
import type { Area } from '../../../model/shared/area.js';
import type { Status } from '../../shared/status-mark.js';

/** A page as the tree and the step list see it. */
export interface PageEntry {
  readonly id: string;
  readonly page: Area<Node>;
  readonly parent: PageEntry | null;
  readonly children: PageEntry[];
  /** The contenters on the page: usually one, or several as tabs. */
  readonly contents: Contenter<Node>[];
}

export function statusOf(contents: readonly Contenter<Node>[]): Status {
  if (contents.some((each) => !each.isDisabled() && each.validationMessage())) return 'error';
  return contents.some((each) => each.hasChanged()) ? 'changed' : undefined;
}

export const isDisabled = ({ contents }: PageEntry): boolean =>
  contents.length > 0 && contents.every((each) => each.isDisabled());

export const flatten = (entries: readonly PageEntry[]): PageEntry[] =>
  entries.flatMap((each) => [each, ...flatten(each.children)]);
