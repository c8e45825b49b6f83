import { Unproxied } from './unproxied.js';

/** How an area without a facet of its own shows its children. */
export type Arrangement = 'tabs' | 'row' | 'column';

/** A titled part of a window, in a tree of such parts. Its facet is the thing that shows it. */
export class Area<Facet = unknown> extends Unproxied {
  /** What its tab or its row in a tree says. */
  title: string;
  /** The areas in it, in order. */
  readonly children: readonly Area<Facet>[];
  /** How it shows its children, if it has no facet. */
  readonly arrangement: Arrangement;
  /** The area that it is in; null at the top. */
  parent: Area<Facet> | null = null;
  /** The child that is in view or in use. */
  activeChild: Area<Facet> | null;
  /** What shows it; null until one is attached. */
  facet: Facet | null = null;
  #updateFacet?: (area: Area<Facet>) => void;

  /** The children become its own, and the first is active. The arrangement is `tabs` by default. */
  constructor(title: string, children: readonly Area<Facet>[] = [], arrangement: Arrangement = 'tabs') {
    super();
    this.title = title;
    this.children = [...children];
    this.arrangement = arrangement;
    this.activeChild = children[0] ?? null;
    for (const child of children) child.parent = this;
  }

  /** `update` brings the facet up to date; it runs at each retargeting. */
  attachFacet(facet: Facet, update?: (area: Area<Facet>) => void): this {
    this.facet = facet;
    this.#updateFacet = update;
    return this;
  }

  /** Makes this area the active one, all the way up. */
  activate(): void {
    if (!this.parent) return this.notify();
    this.parent.activeChild = this;
    this.parent.activate();
  }

  /** Says that something changed. Whatever holds the tree then retargets it, once for a burst. */
  notify(notice?: unknown): void {
    this.parent?.notify(notice);
  }

  /** Brings the facets of this area and all below it up to date. */
  retarget(): void {
    for (const child of this.children) child.retarget();
    this.#updateFacet?.(this);
  }
}

/** Heads the area tree of one contenter. */
export class ContentRoot<Facet = unknown> extends Area<Facet> {}

/** The top of an area tree, which hands every notice to the tree's owner. */
export class TopArea<Facet> extends Area<Facet> {
  readonly #owner: { notify(notice?: unknown): void };

  constructor(title: string, children: readonly Area<Facet>[], owner: { notify(notice?: unknown): void }) {
    super(title, children);
    this.#owner = owner;
  }

  override notify(notice?: unknown): void {
    this.#owner.notify(notice);
  }
}
