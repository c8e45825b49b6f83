import type { CSSResult } from '@lit/reactive-element';
import { windowOf } from './dom.js';

/** A constructed sheet belongs to one document. */
const sheets = new WeakMap<Window, Map<CSSResult, CSSStyleSheet>>();

/** Adds styles to the tree that a node is in. Unlike a shadow root's rules, they can outrank that tree's CSS reset. */
export function adoptPageStyles(node: Node, styles: CSSResult): void {
  const root = node.getRootNode() as Document | ShadowRoot;
  const view = windowOf(node);
  const made = sheets.get(view) ?? new Map<CSSResult, CSSStyleSheet>();
  if (!root.adoptedStyleSheets) return;
  if (!made.has(styles)) {
    const sheet = (view === window && styles.styleSheet) || new view.CSSStyleSheet();
    if (view !== window) sheet.replaceSync(styles.cssText);
    sheets.set(view, made.set(styles, sheet));
  }
  const sheet = made.get(styles) as CSSStyleSheet;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
