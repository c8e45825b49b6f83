const warned = new WeakMap<Element, Set<string>>();

/** Tells the developer, once for each element and text. */
export function warn(element: Element, problem: string): void {
  const given = warned.get(element) ?? new Set();
  if (!given.has(problem)) console.warn(`<${element.localName}>: ${problem}`);
  warned.set(element, given.add(problem));
}

export function warnUnusable(element: Element, name: string, value: unknown): void {
  warn(element, `${name} can't be ${typeof value === 'object' ? 'this object' : `"${String(value)}"`}; it is ignored`);
}
