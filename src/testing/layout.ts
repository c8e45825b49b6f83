import { supply, type View } from './supply.js';

const nothing = (): void => {};

function isRendered(element: Element | null): boolean {
  if (!element) return true;
  const isClosed = element.localName === 'dialog' && !element.hasAttribute('open');
  const isUnslotted = !!element.parentElement?.shadowRoot && !element.assignedSlot;
  if (isClosed || isUnslotted || element.hasAttribute('hidden')) return false;
  return isRendered(
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null,
  );
}

/** There is no layout here: nothing has a size, scrolls or matches a media query, and only markup hides an element. */
export function addLayout(view: View): void {
  supply(view, {
    ResizeObserver: class {
      observe = nothing;
      unobserve = nothing;
      disconnect = nothing;
    },
    matchMedia: (media: string) =>
      Object.assign(new view.EventTarget(), { media, matches: false, addListener: nothing, removeListener: nothing }),
    CSS: {},
  });
  // happy-dom's own throws while focus is in another shadow tree.
  const { get } = Object.getOwnPropertyDescriptor(view.ShadowRoot.prototype, 'activeElement') ?? {};
  Object.defineProperty(view.ShadowRoot.prototype, 'activeElement', {
    configurable: true,
    get(): unknown {
      try {
        return get?.call(this) ?? null;
      } catch {
        return null;
      }
    },
  });
  supply(view.CSS, { supports: () => false });
  supply(view.Element.prototype, {
    scrollTo: nothing,
    scrollIntoView: nothing,
    setPointerCapture: nothing,
    releasePointerCapture: nothing,
    hasPointerCapture: () => false,
    checkVisibility(): boolean {
      return this.isConnected && isRendered(this);
    },
    get assignedSlot(): HTMLSlotElement | null {
      const slots = this.parentElement?.shadowRoot?.querySelectorAll('slot') ?? [];
      return [...slots].find((slot) => (slot.getAttribute('name') ?? '') === (this.getAttribute('slot') ?? '')) ?? null;
    },
  });
}
