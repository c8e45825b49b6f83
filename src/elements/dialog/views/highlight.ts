import { css } from 'lit';
import { findWords, searchWords } from '../../../model/shared/search-text.js';
import { stopAll, windowOf } from '../../shared/dom/dom.js';
import { isDialog } from '../../shared/dom/own-target.js';
import { adoptStyles } from '../../shared/base/portable.js';

const HIGHLIGHT = 'facet-search';

const highlightStyles = css`
  ::highlight(facet-search) {
    background: #ffd75e;
    color: #000;
  }
`;

function textNodes(node: Node): Text[] {
  if (node.nodeType === Node.TEXT_NODE) return [node as Text];
  const { shadowRoot, localName } = node as Element;
  const slotted = localName === 'slot' ? (node as HTMLSlotElement).assignedNodes() : [];
  return (slotted.length ? slotted : [...(shadowRoot && !isDialog(node as Element) ? shadowRoot : node).childNodes])
    .filter((each) => !/^(facet-page|select|textarea|style|script)$/i.test(each.nodeName) && !isDialog(each as Element))
    .flatMap(textNodes);
}

/** Paints the query's words in `parts` without touching their DOM. Returns a function that takes it off. */
export function highlight(parts: Node[], query: string): () => void {
  const { CSS, Highlight, Range } = windowOf(parts[0] as Node);
  if (!CSS.highlights) return () => {};
  const words = searchWords(query);
  const painted = CSS.highlights.get(HIGHLIGHT) ?? new Highlight();
  const ranges = parts.flatMap(textNodes).flatMap((node) =>
    findWords(node.data, words).map(([start, end]) => {
      const range = new Range();
      range.setStart(node, start);
      range.setEnd(node, end);
      painted.add(range);
      return range;
    }),
  );
  CSS.highlights.set(HIGHLIGHT, painted);

  // A highlight takes its style from the tree that its text is in.
  const roots = new Set(ranges.map(({ startContainer }) => startContainer.getRootNode()));
  return stopAll(...[...roots].map((root) => adoptStyles(root, [highlightStyles])), () => {
    for (const range of ranges) painted.delete(range);
    if (!painted.size) CSS.highlights.delete(HIGHLIGHT);
  });
}
