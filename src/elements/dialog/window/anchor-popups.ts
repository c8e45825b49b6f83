/**
 * Libraries place a popup by its `offsetParent`, which never names an element of a shadow root. A page is
 * one that it does name. For content in no page, they fall back on the nearest transformed ancestor, so the
 * dialog's panel is made one for as long as such a popup is there. Returns a function that ends this.
 */
export function anchorPopups(dialog: HTMLElement, box: HTMLElement): () => void {
  let popups: HTMLElement[] = [];
  const isAdrift = (node: HTMLElement): boolean =>
    node.isConnected && node.style?.position === 'absolute' && !dialog.contains(node.offsetParent);
  const observer = new MutationObserver((records) => {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes] as HTMLElement[]);
    popups = [...popups.filter(({ isConnected }) => isConnected), ...added.filter(isAdrift)];
    box.classList.toggle('anchors', popups.length > 0);
  });
  observer.observe(dialog, { childList: true, subtree: true });
  return () => {
    observer.disconnect();
    box.classList.remove('anchors');
  };
}
