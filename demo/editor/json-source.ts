import type { TextContenter, Viewer } from 'facet-elements';
import type { JsonIndex, JsonProblem } from './json-index.js';

export type JsonViewer = Viewer<Node, string>;

/** What the views need of a JSON document. */
export interface JsonSource extends TextContenter<Node> {
  /** Of the last text that was valid. */
  readonly index: JsonIndex | null;
  readonly problem: JsonProblem | null;
  /** The index, if it matches the text: only then is it safe to edit by. */
  currentIndex(): JsonIndex | null;
}

/** The path of the selected value. */
export const selectedPath = (viewer: JsonViewer): string => (viewer.selection.value as string | null) ?? '$';
