/** Visibility is inherited, so it counts only where it differs from the parent's. */
export function isUnspoken(node: Element): boolean {
  if (node.nodeType !== 1) return false;
  const { display, visibility } = getComputedStyle(node);
  const isInvisible =
    visibility !== 'visible' && visibility !== getComputedStyle(node.parentElement ?? node).visibility;
  return node.ariaHidden === 'true' || display === 'none' || isInvisible;
}

/** What a node adds to the name of `control`: its text, with what images and labelled elements stand for. */
export function spokenText(node: Node | null | undefined, control: Element): string {
  if (node?.nodeType !== 1) return node?.nodeType === 3 ? (node as Text).data : '';
  const element = node as Element;
  const own = element.getAttribute('aria-label') ?? element.getAttribute('alt');
  if (element === control) return '';
  const shown = [...element.childNodes].filter((child) => child !== control && !isUnspoken(child as Element));
  return own ? ` ${own} ` : shown.map((child) => spokenText(child, control)).join('');
}

const tidy = (texts: string[]): string => texts.join(' ').replace(/\s+/g, ' ').trim();

/** The text of the elements that an attribute such as `aria-labelledby` points to. */
export function referencedText(host: Element, attribute: string): string {
  const ids = host.getAttribute(attribute)?.split(/\s+/);
  if (!ids) return '';
  return tidy(ids.map((id) => spokenText((host.getRootNode() as Document).getElementById?.(id), host)));
}

const labelledIds = new Map<Node, Set<string>>();

/** `internals.labels` searches the whole page, so it is asked only if one shared search finds a label. */
function hasLabelFor({ id }: Element, root: Node): boolean {
  if (!labelledIds.size) queueMicrotask(() => labelledIds.clear());
  if (!labelledIds.has(root)) {
    const labels = (root as ParentNode).querySelectorAll<HTMLLabelElement>('label[for]');
    labelledIds.set(root, new Set([...labels].map((label) => label.htmlFor)));
  }
  return !!labelledIds.get(root)?.has(id);
}

/** The name that the page gives a control from outside. Ids don't reach into a shadow root, but text does. */
export function outerName(host: Element, internals: ElementInternals): string {
  const ariaName = referencedText(host, 'aria-labelledby') || host.getAttribute('aria-label');
  // ARIA allows a name only on an element with a role.
  if (ariaName && !host.hasAttribute('role')) host.setAttribute('role', 'group');
  if (ariaName || !(host.closest('label') || (host.id && hasLabelFor(host, host.getRootNode())))) return ariaName ?? '';
  return tidy([...internals.labels].map((label) => spokenText(label, host)));
}
