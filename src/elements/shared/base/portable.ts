import { type CSSResult, ReactiveElement } from '@lit/reactive-element';

/** A constructed sheet belongs to one document. */
const sheets = new WeakMap<Window, Map<CSSResult, CSSStyleSheet>>();

function sheetFor(styles: CSSResult, view: typeof window): CSSStyleSheet {
  if (view === window && styles.styleSheet) return styles.styleSheet;
  const made = sheets.get(view) ?? new Map<CSSResult, CSSStyleSheet>();
  if (!made.has(styles)) {
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(styles.cssText);
    sheets.set(view, made.set(styles, sheet));
  }
  return made.get(styles) as CSSStyleSheet;
}

type Styles = readonly (CSSResult | CSSStyleSheet)[];

/** A sheet that an app has made itself can't be had in another window. */
function sheetsIn(tree: Node, styles: Styles): CSSStyleSheet[] {
  const view = (tree.ownerDocument ?? (tree as Document)).defaultView;
  return view ? styles.flatMap((each) => ('cssText' in each ? sheetFor(each, view) : view === window ? each : [])) : [];
}

/**
 * Adds styles to a document or a shadow root, in whichever window it is. Returns a function that takes them
 * off again. Unlike a shadow root's own rules, those of the tree round it can outrank that tree's CSS reset.
 */
export function adoptStyles(tree: Node, styles: Styles): () => void {
  const root = tree as Document | ShadowRoot;
  const own = root.adoptedStyleSheets as CSSStyleSheet[] | undefined;
  const added = own ? sheetsIn(root, styles).filter((sheet) => !own.includes(sheet)) : [];
  if (own && added.length) root.adoptedStyleSheets = [...own, ...added];
  return () =>
    void (added.length && (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => !added.includes(each))));
}

/** An element's shadow root, with its styles. Lit's own would be those of the window that loaded it. */
export function styledRoot(element: ReactiveElement): ShadowRoot {
  const { shadowRootOptions, elementStyles } = element.constructor as typeof ReactiveElement;
  const old = element.shadowRoot;
  const root = old ?? element.attachShadow(shadowRootOptions);
  // Reading a root's sheets is slow, and a new one has none.
  if (old) adoptStyles(root, elementStyles);
  else if ('adoptedStyleSheets' in root) root.adoptedStyleSheets = sheetsIn(root, elementStyles);
  return root;
}

/** An element that works in any document. A move to another takes a shadow root's sheets away. */
export class PortableElement extends ReactiveElement {
  /** @internal */
  adoptedCallback(): void {
    if (this.renderRoot) styledRoot(this);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return styledRoot(this);
  }
}
