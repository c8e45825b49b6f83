import { setAttributes } from '../shared/dom/dom.js';

/** Attributes that a field sets on the page's elements, and can take back without harm to the page's own. */
export class LentAttributes {
  readonly #lent = new Map<Element, Map<string, { own: string | null; shown: string }>>();

  /** What the page itself has given. */
  own(element: Element, name: string): string | null {
    const now = element.getAttribute(name);
    const lent = this.#lent.get(element)?.get(name);
    return lent?.shown === now ? lent.own : now;
  }

  /** With no value, the attribute is the page's again. */
  lend(element: Element, name: string, value: string | null | false): void {
    const own = this.own(element, name);
    const lent = this.#lent.get(element) ?? new Map<string, { own: string | null; shown: string }>();
    this.#lent.set(element, lent);
    if (value) lent.set(name, { own, shown: value });
    else lent.delete(name);
    setAttributes(element, { [name]: value || own });
  }

  /** Takes everything back from all but these elements. */
  keepTo(elements: readonly Element[]): void {
    for (const [element, lent] of this.#lent) {
      if (elements.includes(element)) continue;
      for (const name of lent.keys()) this.lend(element, name, null);
      this.#lent.delete(element);
    }
  }
}
