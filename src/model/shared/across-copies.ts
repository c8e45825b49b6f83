/**
 * One object for every copy of the toolkit on a page, as there are with several script-tag files: the first copy's.
 * Another release may be among them, so an object that changes its shape needs a new name.
 */
export const acrossCopies = <State extends object>(name: string, initial: State): State =>
  ((globalThis as unknown as Record<symbol, State | undefined>)[Symbol.for(`facet-elements.${name}`)] ??= initial);
